import { type Closure, type ClosureFormula, type FormulaId, isFixpoint } from '../../../core/closure';
import { operatorKey } from '../../../core/syntax';
import { isLastingBox } from '../../../views/successor-rules';

/** Formulas share their parts, so a comparison could take exponential time. Past this it counts them as different. */
const MOST_COMPARISONS = 50_000;

/**
 * Under T a box is stored as “its argument here, and the box”. Under 5 with a converse, it comes before what it says of
 * its cluster. This gives the box.
 */
const withoutT = ({ formulas }: Closure, id: FormulaId): FormulaId =>
  formulas[id].notation === 'reflexive'
    ? formulas[id].args[1]
    : formulas[id].notation === 'cluster'
      ? formulas[id].args[0]
      : id;

function headOf(formula: ClosureFormula): string {
  if (formula.kind === 'literal') return `${formula.positive} ${formula.atom}`;
  if (formula.kind === 'at') return `at ${formula.nominal}`;
  if (formula.kind !== 'modal') return formula.kind;
  const { operator } = formula;
  return operator.kind === 'other'
    ? `other ${operator.positive} ${operatorKey(operator.operator)}`
    : `${operator.kind} ${JSON.stringify(operator.relation)}`;
}

const isJunction = ({ kind, args, notation }: ClosureFormula) =>
  (kind === 'and' || kind === 'or') && args.length > 1 && notation !== 'reflexive' && notation !== 'cluster';

/** The operands as they are written: those of (p ∧ q) ∧ r are p, q and r, and a box has one whatever its frame adds. */
function operandsOf(closure: Closure, id: FormulaId): FormulaId[] {
  const formula = closure.formulas[id];
  if (formula.kind === 'modal' && formula.operator.kind !== 'other') return formula.args.slice(0, 1);
  if (!isJunction(formula)) return formula.args;
  return formula.args.flatMap((arg) => {
    const inner = closure.formulas[arg];
    return inner.kind === formula.kind && isJunction(inner) ? operandsOf(closure, arg) : [arg];
  });
}

/**
 * Have two formulas the same negation normal form, but for the order of ∧ and ∨ and the names of variables? Each lies
 * in its own closure, which has done the normalising. `named` has the fixpoints of the first closure that only stand
 * for one of the second.
 */
export function isSameFormula(
  [typed, own]: [Closure, Closure],
  pair: [FormulaId, FormulaId],
  named: ReadonlyMap<FormulaId, FormulaId>,
): boolean {
  /** The pairs of fixpoints that the comparison is inside. */
  const inside: [FormulaId, FormulaId][] = [];
  let comparisons = 0;

  /** A cycle means what its outermost fixpoint says, and that is the one with the smallest id. */
  const agreeOn = (cycle: typeof inside) =>
    typed.formulas[Math.min(...cycle.map(([left]) => left))].kind ===
    own.formulas[Math.min(...cycle.map(([, right]) => right))].kind;

  const same = (first: FormulaId, second: FormulaId): boolean => {
    const [left, right] = [withoutT(typed, first), withoutT(own, second)];
    if (named.has(left)) return named.get(left) === right;
    const [a, b] = [typed.formulas[left], own.formulas[right]];
    if (++comparisons > MOST_COMPARISONS || headOf(a) !== headOf(b)) return false;
    if (a.block || b.block || isLastingBox(own, right)) return false;
    const entered = inside.findIndex(([earlier]) => earlier === left);
    if (entered >= 0) return inside[entered][1] === right && agreeOn(inside.slice(entered));
    const [lefts, rights] = [operandsOf(typed, left), operandsOf(own, right)];
    if (isFixpoint(a)) inside.push([left, right]);
    const isSame =
      lefts.length === rights.length &&
      (isJunction(a)
        ? lefts.every((part) => rights.some((other) => same(part, other))) &&
          rights.every((other) => lefts.some((part) => same(part, other)))
        : lefts.every((part, index) => same(part, rights[index])));
    if (isFixpoint(a)) inside.pop();
    return isSame;
  };
  return same(...pair);
}
