/** Random formulas with a converse, each with its meaning on small models, written out apart from the checker's. */
import fc from 'fast-check';

const STATES = [0, 1, 2, 3];
const PAIRS = STATES.flatMap((from) => STATES.map((to) => [from, to]));

/** For each axiom, whether it calls for an edge that the relation may lack. */
const CALLS_FOR = {
  T: (_, from, to) => from === to,
  B: (sees, from, to) => sees(to, from),
  4: (sees, from, to) => STATES.some((via) => sees(from, via) && sees(via, to)),
  5: (sees, from, to) => STATES.some((via) => sees(via, from) && sees(via, to)),
};

function closed(pairs, axioms) {
  const edges = new Set(pairs.map(String));
  const sees = (from, to) => edges.has(`${from},${to}`);
  if (axioms.includes('D'))
    for (const from of STATES) if (!STATES.some((to) => sees(from, to))) edges.add(`${from},${from}`);
  for (let before = -1; before < edges.size; ) {
    before = edges.size;
    for (const pair of PAIRS) if (axioms.some((axiom) => CALLS_FOR[axiom]?.(sees, ...pair))) edges.add(String(pair));
  }
  return sees;
}

export function modelsOn(axioms) {
  const relation = fc.subarray(PAIRS, { maxLength: 4 }).map((pairs) => closed(pairs, axioms));
  const named = fc.constantFrom(...STATES).map((state) => [state]);
  return fc.record({ a: relation, b: relation, p: fc.subarray(STATES), q: fc.subarray(STATES), i: named, j: named });
}

const step = (text, name, isBackwards) => ({
  text,
  leads: (model, from, to) => (isBackwards ? model[name](to, from) : model[name](from, to)),
});

const iterated = (...steps) => ({
  text: `(${steps.map(({ text }) => text).join(' + ')})*`,
  leads(model, from, to) {
    const reached = new Set([from]);
    for (const at of reached)
      for (const next of STATES) if (steps.some(({ leads }) => leads(model, at, next))) reached.add(next);
    return reached.has(to);
  },
});

const [A, BACK, B] = [step('a', 'a', false), step('a^-', 'a', true), step('b', 'b', false)];

export const PROGRAMS = {
  steps: [A, BACK],
  twoRelations: [A, BACK, B],
  regular: [
    A,
    BACK,
    iterated(A),
    iterated(BACK),
    iterated(A, BACK),
    { text: '(a;b)^{-1}', leads: (model, from, to) => STATES.some((via) => model.a(to, via) && model.b(via, from)) },
  ],
};

const reachedBy = ({ leads }, model, from) => STATES.filter((to) => leads(model, from, to));

export function converseFormulas(programs, nominals = [], depth = 4) {
  const atom = fc
    .constantFrom('p', 'q', ...nominals)
    .map((text) => ({ text, holds: (model, at) => model[text].includes(at) }));
  if (depth === 0) return atom;
  const [part, program] = [converseFormulas(programs, nominals, depth - 1), fc.constantFrom(...programs)];
  const modal = fc.tuple(program, part, fc.boolean()).map(([along, { text, holds }, isBox]) => ({
    text: isBox ? `[${along.text}]${text}` : `<${along.text}>${text}`,
    holds: (model, at) => reachedBy(along, model, at)[isBox ? 'every' : 'some']((to) => holds(model, to)),
  }));
  const junction = fc.tuple(part, part, fc.boolean()).map(([left, right, isAnd]) => ({
    text: `(${left.text} ${isAnd ? '&' : '|'} ${right.text})`,
    holds: (model, at) => [left, right][isAnd ? 'every' : 'some'](({ holds }) => holds(model, at)),
  }));
  const negation = part.map(({ text, holds }) => ({ text: `~${text}`, holds: (model, at) => !holds(model, at) }));
  const jumps = nominals.map((name) =>
    part.map(({ text, holds }) => ({ text: `@${name} ${text}`, holds: (model) => holds(model, model[name][0]) })),
  );
  return fc.oneof(atom, negation, junction, modal, modal, modal, ...jumps);
}

export const holdsEverywhere = ({ holds }, model) => STATES.every((state) => holds(model, state));
