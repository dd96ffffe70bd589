import { type Formula, type Program, type Term, UNNAMED_RELATION } from './formula';
import type { Coalition } from './operators';
import type { Problem } from './problem';
import { isPlainName } from './readings';

type Piece = string | Term;

export const printName = (name: string): string =>
  isPlainName(name) ? name : `"${name.replace(/["\\“”„]/g, '\\$&')}"`;

const CONNECTIVES = { and: ' ∧ ', or: ' ∨ ', implies: ' → ', iff: ' ↔ ' };
const NEEDS_BRACKETS = new Set([
  'and',
  'or',
  'implies',
  'iff',
  'until',
  'mu',
  'nu',
  'sequence',
  'choice',
  'demonicChoice',
]);

/** Brackets go wherever precedence would otherwise decide. */
const operand = (term: Term): Piece[] =>
  NEEDS_BRACKETS.has(term.kind) || (term.kind === 'operator' && term.operator.family === 'conditional')
    ? ['(', term, ')']
    : [term];

const POSTFIXES = { star: '*', dual: '^d', demonicStar: '^x' };
const INFIXES = { sequence: ';', choice: ' + ', demonicChoice: ' ∩ ' };

/** The name of a relation, an agent or a move, which may also be a number. */
export const printLabel = (name: string): string => (/^\d+$/.test(name) ? name : printName(name));

export function printCoalition({ agents, committed, strategies }: Coalition, braced: boolean): string {
  const list = (names: string[]) => names.map(printLabel).join(',');
  const tuple = (names: string[]) => (names.length > 1 ? `(${list(names)})` : list(names));
  const choosers = braced ? `{${list(agents)}}` : list(agents);
  return committed.length === 0 ? choosers : `${choosers}; ${tuple(committed)}: {${strategies.map(tuple).join(', ')}}`;
}

function modalPrefix(kind: 'box' | 'diamond', program: Program): Piece[] {
  if (program.kind === 'relation' && program.name === UNNAMED_RELATION) return [kind === 'box' ? '□' : '◇'];
  return kind === 'box' ? ['[', program, ']'] : ['⟨', program, '⟩'];
}

function piecesOf(term: Term): Piece[] {
  switch (term.kind) {
    case 'constant':
      return [term.value ? '⊤' : '⊥'];
    case 'atom':
    case 'abbreviation':
      return [printName(term.name)];
    case 'variable':
      return [printName(term.binding.name)];
    case 'not':
      return ['¬', ...operand(term.operand)];
    case 'and':
    case 'or':
      return term.operands.flatMap((part, index) => [index > 0 ? CONNECTIVES[term.kind] : '', ...operand(part)]);
    case 'implies':
    case 'iff':
      return [...operand(term.left), CONNECTIVES[term.kind], ...operand(term.right)];
    case 'until':
      return [...operand(term.left), ` ${term.operator} `, ...operand(term.right)];
    case 'box':
    case 'diamond':
      return [...modalPrefix(term.kind, term.program), ...operand(term.operand)];
    case 'everywhere':
    case 'somewhere':
      return [term.kind === 'everywhere' ? '[*]' : '⟨*⟩', ...operand(term.operand)];
    case 'at':
      return [`@${printName(term.nominal)} `, ...operand(term.operand)];
    case 'delta':
      return ['Δ(', term.program, ')'];
    case 'mu':
    case 'nu': {
      const name = printName(term.binding.name);
      return [`${term.kind === 'mu' ? 'μ' : 'ν'}${name.startsWith('"') ? ' ' : ''}${name}. `, term.body];
    }
    case 'operator': {
      const template = (term.dual && term.dualTemplate) || term.template;
      const isEnclosed = template[template.length - 1] !== '';
      return [
        template[0],
        ...term.operands.flatMap((part, index) => [...(isEnclosed ? [part] : operand(part)), template[index + 1]]),
      ];
    }
    case 'quantified':
      if (term.coalition) {
        const agents = printCoalition(term.coalition, false);
        return [term.quantifier === 'A' ? `⟪${agents}⟫` : `[[${agents}]]`, ...operand(term.operand)];
      }
      if (term.operand.kind === 'until') return [`${term.quantifier}[`, term.operand, ']'];
      // AF p is CTL's one operator, and A F G p a quantifier over a path formula.
      return (term.operand.kind === 'temporal' && term.shape !== 'path') || NEEDS_BRACKETS.has(term.operand.kind)
        ? [term.quantifier, ...operand(term.operand)]
        : [`${term.quantifier} `, term.operand];
    case 'temporal':
      return [`${term.operator} `, ...operand(term.operand)];
    case 'relation':
      return [printLabel(term.name)];
    case 'anyRelation':
      return ['-'];
    case 'test':
      return ['atom', 'constant', 'variable', 'abbreviation'].includes(term.condition.kind)
        ? [term.condition, '?']
        : ['(', term.condition, ')?'];
    case 'star':
    case 'dual':
    case 'demonicStar':
      return term.body.kind === 'relation' || term.body.kind === 'anyRelation'
        ? [term.body, POSTFIXES[term.kind]]
        : ['(', term.body, ')', POSTFIXES[term.kind]];
    case 'sequence':
    case 'choice':
    case 'demonicChoice': {
      const right = term.right.kind === term.kind ? [term.right] : operand(term.right);
      return [...operand(term.left), INFIXES[term.kind], ...right];
    }
  }
}

const isLeaf = (term: Term): boolean =>
  term.kind === 'not'
    ? term.operand.kind === 'atom'
    : ['constant', 'atom', 'abbreviation', 'variable', 'relation', 'anyRelation'].includes(term.kind);

/** The name to print in place of a part, if it has one. */
type NameOf = (part: Term) => string | undefined;

/** A name needs no brackets, so those around a named part go with it. */
function withNames(pieces: Piece[], nameOf: NameOf): Piece[] {
  const names = pieces.map((piece) => (typeof piece === 'string' ? undefined : nameOf(piece)));
  const isBracketed = (at: number) => names[at] !== undefined && pieces[at - 1] === '(' && pieces[at + 1] === ')';
  return pieces.flatMap((piece, at) => (isBracketed(at - 1) || isBracketed(at + 1) ? [] : (names[at] ?? piece)));
}

/** Prints down to `maxDepth`, and stops once the text is longer than `maxLength`. */
function printCut(root: Term, maxDepth: number, maxLength: number, nameOf?: NameOf): string {
  let text = '';
  const stack: [Piece, number][] = [[root, 0]];
  for (let next = stack.pop(); next && text.length <= maxLength; next = stack.pop()) {
    const [piece, depth] = next;
    if (typeof piece === 'string') {
      text += piece;
    } else if (depth > maxDepth && !isLeaf(piece)) {
      text += '…';
    } else {
      // A path operator and its quantifier read as one operator.
      const below = piece.kind === 'quantified' || isLeaf(piece) ? depth : depth + 1;
      const parts = nameOf ? withNames(piecesOf(piece), nameOf) : piecesOf(piece);
      for (const part of parts.reverse()) stack.push([part, below]);
    }
  }
  return text;
}

/** A formula in the symbols of the papers. Parsing the result gives the formula back. */
export const printFormula = (formula: Formula): string => printCut(formula, Infinity, Infinity);

/** A term with names in place of some of its parts. */
export const printNamed = (term: Term, nameOf: NameOf): string => printCut(term, Infinity, Infinity, nameOf);

/** At most `maxLength` characters: the innermost parts give way to “…” first, so the main connective stays. */
export function printShort(formula: Formula, maxLength: number): string {
  const whole = printCut(formula, Infinity, maxLength);
  if (whole.length <= maxLength) return whole;
  let best = `${[...whole].slice(0, maxLength - 1).join('')}…`;
  for (let depth = 0; depth < 40; depth++) {
    const text = printCut(formula, depth, maxLength);
    if (text.length > maxLength) break;
    best = text.replaceAll('(…)', '…');
  }
  return best;
}

/** The question without its keyword: `φ, ψ`, or `φ, ψ ⊨ χ`. */
export function printQuestion({ premises, conclusion }: Problem, print = printFormula): string {
  const left = premises.map((premise) => print(premise)).join(', ');
  if (!conclusion) return left;
  return left ? `${left} ⊨ ${print(conclusion)}` : print(conclusion);
}

export function printProblem(problem: Problem): string {
  return [
    ...(problem.inferred ? [] : [`logic: ${problem.logic}`]),
    ...(problem.hasAgents ? [`agents: ${problem.agents.map(printLabel).join(', ')}`] : []),
    ...(problem.nominals.length > 0 ? [`nominals: ${problem.nominals.map(printName).join(', ')}`] : []),
    ...problem.abbreviations.map(({ name, body }) => `let ${printName(name)} = ${printFormula(body)}`),
    ...problem.assumptions.map((assumption) => `assume: ${printFormula(assumption)}`),
    `${problem.conclusion ? 'valid' : 'sat'}: ${printQuestion(problem)}`,
  ].join('\n');
}
