/** A model as a textbook writes it, `W = {w1, w2}`, `R = {(w1, w2)}`, `V(p) = {w2}`, is refused, but can be rewritten. */

const NAME = String.raw`[\p{L}\p{N}_']+`;
const PAIR = new RegExp(String.raw`[(<⟨]\s*(${NAME})\s*,\s*(?:(${NAME})\s*,\s*)?(${NAME})\s*[)>⟩]`, 'gu');
const EQUATION = new RegExp(String.raw`^(${NAME}(?: states?)?)(?:\((${NAME})\))? ?(?::=|[:=]) ?(.*)$`, 'u');
/** `a: {w1, w2} {w3}` or `~a = {{w1, w2}, {w3}}`. With a single set, the line would as well be an atom's. */
const CLASSES = new RegExp(String.raw`^(?:[~∼]_?|R_)?(${NAME}) ?[:=] ?(\{ ?\{.*\}|\{[^{}]*\}[ ,|]*\{.*\})$`, 'u');
const LONGEST_LINE = 100_000;

const unbraced = (set: string) => set.replace(/^(?:\{(.*)\}|∅)$/, '$1').trim();

function rewritten(line: string): string | undefined {
  const bare = line.replace(/\s+/g, ' ').trim().replace(/[;.]$/, '');
  const initial = new RegExp(`^(?:init|initial|start)(?: state)? (${NAME})$`, 'iu').exec(bare);
  if (initial) return `initial: ${initial[1]}`;
  const [, agent, classes] = CLASSES.exec(bare) ?? [];
  if (classes) return `agent ${agent}: ${classes.replace(/^\{ ?(\{.*\}) ?\}$/, '$1')}`;
  const [, name, argument, right] = EQUATION.exec(bare) ?? [];
  if (name === undefined) return undefined;
  const members = unbraced(right);
  const isRelation = /^(?:R(?:_\w+|\w)?|[Ee]dges|[Tt]ransitions|[Rr]elations?)$/.test(name);
  const relation = /^R(?!elation)_?(.*)$/.exec(name)?.[1] ?? '';
  const arrow = (label = relation) => (label ? `-${label}->` : '->');
  if (argument && isRelation) return members ? `${argument} ${arrow()} ${members}` : `${argument}:`;
  // Whether `V(x)` lists the states of an atom or the atoms of a state is settled as for any line `x: y`.
  if (argument) return `${argument}: ${members}`;
  if (!isRelation || !/[(<⟨>→]/.test(members)) return `${name.replace(' ', '_')}: ${members}`;
  if (/->|→/.test(members)) return members.split(/ ?[,;] ?(?=[^,;]*(?:->|→))/).join('\n');
  if (/[^\s,;]/.test(members.replace(PAIR, ''))) return undefined;
  return Array.from(members.matchAll(PAIR), ([, from, label, to]) => `${from} ${arrow(label)} ${to}`).join('\n');
}

/** The line in μscope's notation, with its comment, if it has one of the forms above. */
export function withoutSetNotation(line: string): string | undefined {
  const comment = line.search(/\/\/|%|$/);
  const meant = line.length <= LONGEST_LINE ? rewritten(line.slice(0, comment)) : undefined;
  return meant && `${meant} ${line.slice(comment)}`.trimEnd();
}
