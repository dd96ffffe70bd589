import type { Formula, Term } from './formula';
import { type Piece, piecesOf } from './pieces';
import { printLabel, printName } from './print-names';
import { logicAsWritten, type Problem, statedAssumptions } from './problem';
import { shorthandOf } from './shorthand';
import type { Style } from './style';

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
  const stack: [Piece, number, Style?][] = [[root, 0]];
  for (let next = stack.pop(); next && text.length <= maxLength; next = stack.pop()) {
    const [piece, depth, outerStyle] = next;
    if (typeof piece === 'string') {
      text += piece;
    } else if (depth > maxDepth && !isLeaf(piece)) {
      text += '…';
    } else {
      // A path operator and its quantifier read as one operator.
      const below = (piece.kind === 'quantified' && !shorthandOf(piece)) || isLeaf(piece) ? depth : depth + 1;
      const style = piece.style ?? outerStyle;
      const parts = piecesOf(piece, style);
      for (const part of (nameOf ? withNames(parts, nameOf) : parts).reverse()) stack.push([part, below, style]);
    }
  }
  return text;
}

/** A formula in the symbols of the papers, or in its style. Parsing the result gives the formula back. */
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
    ...(problem.inferred ? [] : [`logic: ${logicAsWritten(problem)}`]),
    ...(problem.hasAgents ? [`agents: ${problem.agents.map(printLabel).join(', ')}`] : []),
    ...(problem.nominals.length > 0 ? [`nominals: ${problem.nominals.map(printName).join(', ')}`] : []),
    ...problem.abbreviations.map(({ name, body }) => `let ${printName(name)} = ${printFormula(body)}`),
    ...statedAssumptions(problem).map((assumption) => `assume: ${printFormula(assumption)}`),
    `${problem.conclusion ? 'valid' : 'sat'}: ${printQuestion(problem)}`,
  ].join('\n');
}
