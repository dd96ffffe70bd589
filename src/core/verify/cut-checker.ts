import type { TableFormula } from '../certificate';
import { isConverse } from '../syntax';
import type { CheckedCondition } from './frames/condition';

/** A formula that is the same at every state: an @ formula, or the denial of one. */
export function isAboutNamedState(formulas: TableFormula[], id: number): boolean {
  const { op, args } = formulas[id];
  return op === 'at' || (op === 'denied' && formulas[args[0]]?.op === 'at');
}

/** Is the formula true wherever the label is? For @iφ that may be because the label has i and φ. */
export function followsFromLabel(
  formulas: TableFormula[],
  nominals: readonly string[],
  label: readonly number[],
  id: number,
): boolean {
  const { op, name = '', args } = formulas[id] ?? {};
  if (label.includes(id)) return true;
  if (op !== 'at' || !nominals.includes(name) || args.length !== 1) return false;
  const has = (test: (formula: TableFormula) => boolean) =>
    label.some((other) => formulas[other].name === name && test(formulas[other]));
  return (
    has((other) => other.op === 'at' && other.args[0] === args[0]) ||
    (has((other) => other.op === 'atom') && label.includes(args[0]))
  );
}

/** φ ∨ ¬φ. */
export function isExcludedMiddle(formulas: TableFormula[], id: number): boolean {
  const { op, args } = formulas[id] ?? {};
  return op === 'or' && formulas[args[1]]?.op === 'denied' && formulas[args[1]].args[0] === args[0];
}

/**
 * Is this □¬□φ ∨ ψ, where ψ follows, in this frame, from a successor's having □φ? Under B, φ follows. Under 5, so does
 * φ at all states within reach, and □φ fails either at all of those or at none.
 */
export function isFrameCut(formulas: TableFormula[], frame: readonly CheckedCondition[], id: number): boolean {
  const [reachesBack, reachesAll] = ['here', 'within reach'].map((where) =>
    frame.some(({ fromBoxAhead }) => fromBoxAhead === where),
  );
  const { op, args } = formulas[id] ?? {};
  if (!(reachesBack || reachesAll) || op !== 'or' || args.length !== 2) return false;
  const relation = formulas[args[0]]?.name;
  // The converse of a Euclidean relation need not be Euclidean.
  if (isConverse(relation)) return false;
  /** The argument of a box along the relation, which under 5 may hand itself on. */
  const boxed = (box: number): number | undefined => {
    const { op, name, args, priority } = formulas[box] ?? {};
    const isProper =
      op === 'box' &&
      name !== undefined &&
      name === relation &&
      !priority &&
      args.slice(1).every((arg) => arg === box && reachesAll);
    return isProper ? args[0] : undefined;
  };
  const denial = formulas[boxed(args[0]) ?? -1];
  const box = denial?.op === 'denied' ? formulas[denial.args[0]] : undefined;
  if (box?.op !== 'box' || box.name !== relation) return false;
  const follows = (part: number) =>
    formulas[part]?.op === 'true' ||
    (reachesBack && part === box.args[0]) ||
    (reachesAll && boxed(part) === box.args[0]);
  return (
    box.args.length > 0 &&
    (follows(args[1]) || (formulas[args[1]]?.op === 'and' && formulas[args[1]].args.every(follows)))
  );
}
