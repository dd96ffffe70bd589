import {
  type Arithmetic,
  argumentsOf,
  type Binding,
  type Formula,
  type FormulaOf,
  negation,
  operatorKey,
} from '../../syntax';
import { areSame } from './sameness';
import { allOf, anyOf, type Head, type Terms } from './terms';

const DEEPEST = 64;

/** Under two fixpoints, the one on the strong side is supposed to imply the other. Each stands with its negation, if any. */
interface Supposition {
  strong: [Binding, isNegated: boolean];
  weak: [Binding, isNegated: boolean];
}

/** Linear bounds: does `s + c ⋈ 0` give `t + d ⋈ 0`? It does if t is a positive multiple of s, with room to spare in d. */
function boundImplies(strong: Arithmetic, weak: Arithmetic): boolean {
  const isLinear = [strong, weak].every(
    ({ relation, modulus, polynomial }) =>
      (relation === '>' || relation === '>=') &&
      modulus === undefined &&
      polynomial.every(({ variables }) => variables.length <= 1),
  );
  if (!isLinear || strong.family !== weak.family || JSON.stringify(strong.relations) !== JSON.stringify(weak.relations))
    return false;
  const factorOf = ({ polynomial }: Arithmetic, variable?: number) =>
    polynomial.reduce((sum, { coefficient, variables }) => sum + (variables[0] === variable ? coefficient : 0n), 0n);
  const [s, t] = [factorOf(strong, 0), factorOf(weak, 0)];
  if (s * t <= 0n || strong.relations.some((_, at) => factorOf(strong, at) * t !== factorOf(weak, at) * s))
    return false;
  const [c, d] = [factorOf(strong) * s * t * t, factorOf(weak) * t * s * s].map((value) => (s > 0n ? value : -value));
  return d > c || (d === c && !(strong.relation === '>=' && weak.relation === '>'));
}

/** The pairs of operands of which the first has to imply the second. Undefined if the operators do not allow it. */
function operandsOf(
  strong: FormulaOf<'operator'>,
  weak: FormulaOf<'operator'>,
  isNegated: boolean,
): Formula[][] | undefined {
  const isDual = strong.dual === true;
  if (isDual !== (weak.dual === true) || (strong.component ?? 0) !== (weak.component ?? 0)) return undefined;
  const isDenied = isNegated !== isDual;
  const [from, to] = isDenied ? [weak.operator, strong.operator] : [strong.operator, weak.operator];
  if (operatorKey(from) !== operatorKey(to) && !('polynomial' in from && 'polynomial' in to && boundImplies(from, to)))
    return undefined;
  return argumentsOf(strong.operator, !isDenied).map(({ operand, positive }) =>
    [strong, weak].map(({ operands }) => (positive === isDual ? negation(operands[operand]) : operands[operand])),
  );
}

/** Is it one monotone modality on both sides? A negated box is a diamond, and @ is its own dual. */
function isSameModality(a: Head, b: Head): boolean {
  const [strong, weak] = [a.term, b.term];
  if (strong.kind === 'at' && weak.kind === 'at') return strong.nominal === weak.nominal;
  if ((strong.kind !== 'box' && strong.kind !== 'diamond') || (weak.kind !== 'box' && weak.kind !== 'diamond'))
    return false;
  if (((strong.kind === 'box') !== a.isNegated) !== ((weak.kind === 'box') !== b.isNegated)) return false;
  const [own, other] = [strong.program, weak.program];
  const isSameRelation = own.kind === 'relation' && other.kind === 'relation' && own.name === other.name;
  return isSameRelation && (strong.component ?? 0) === (weak.component ?? 0);
}

/** Does the first formula imply the second, by monotonicity and by what an operator says of the present? */
export function impliesPlainly(terms: Terms, first: Formula, second: Formula): boolean {
  const supposed: Supposition[] = [];

  const byTerms = (a: Head, b: Head, depth: number): boolean => {
    const [strong, weak] = [a.term, b.term];
    const signed = ({ isNegated }: Head, part: Formula) => (isNegated ? negation(part) : part);
    const isAt = ([binding, isNegated]: Supposition['weak'], head: Head) =>
      head.term.kind === 'variable' && head.term.binding === binding && head.isNegated === isNegated;
    if (strong.kind === 'variable') return supposed.some((pair) => isAt(pair.strong, a) && isAt(pair.weak, b));
    if ('body' in strong && 'binding' in strong && 'body' in weak && 'binding' in weak) {
      // A greatest fixpoint need not lie within a least one.
      if (strong.kind === (a.isNegated ? 'mu' : 'nu') && weak.kind === (b.isNegated ? 'nu' : 'mu')) return false;
      supposed.push({ strong: [strong.binding, a.isNegated], weak: [weak.binding, b.isNegated] });
      const follows = implies(signed(a, strong.body), signed(b, weak.body), depth);
      supposed.pop();
      return follows;
    }
    if (strong.kind === 'operator' && weak.kind === 'operator' && a.isNegated === b.isNegated)
      return operandsOf(strong, weak, a.isNegated)?.every(([from, to]) => implies(from, to, depth)) ?? false;
    return (
      'operand' in strong &&
      'operand' in weak &&
      isSameModality(a, b) &&
      implies(signed(a, strong.operand), signed(b, weak.operand), depth)
    );
  };

  const implies = (strong: Formula, weak: Formula, above: number): boolean => {
    const depth = above + 1;
    if (depth > DEEPEST) return false;
    const [a, b] = [terms.headOf(strong), terms.headOf(weak)];
    if (a.op === 'false' || b.op === 'true') return true;
    // No variable is free under ↔ or in a `let`, so no supposition bears on those.
    const isClosed = a.op === 'iff' || a.term.kind === 'atom' || a.term.kind === 'abbreviation';
    if ((isClosed || supposed.length === 0) && areSame(terms, strong, weak)) return true;
    if (!a.op && !b.op) return byTerms(a, b, depth);
    const isMonotone = (a.op === b.op && a.op !== 'iff') || ['U W', 'M R'].includes(`${a.op} ${b.op}`);
    if (isMonotone && a.args.length === b.args.length && a.args.every((arg, at) => implies(arg, b.args[at], depth)))
      return true;
    const gives = (part: Formula) => implies(part, weak, depth);
    const follows = (part: Formula) => implies(strong, part, depth);
    if (a.op === 'or') return a.args.every(gives);
    if (b.op === 'and') return b.args.every(follows);
    return (
      (a.op === 'and' && a.args.some(gives)) ||
      ((a.op === 'U' || a.op === 'W') && gives(anyOf(a.args))) ||
      ((a.op === 'G' || a.op === 'R' || a.op === 'M') && a.args.slice(-1).some(gives)) ||
      (b.op === 'or' && b.args.some(follows)) ||
      ((b.op === 'R' || b.op === 'M') && follows(allOf(b.args))) ||
      ((b.op === 'F' || b.op === 'U' || b.op === 'W') && b.args.slice(-1).some(follows))
    );
  };
  return implies(first, second, 0);
}
