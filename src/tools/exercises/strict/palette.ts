import { isFixpoint } from '../../../core/closure';
import { witnessFor } from '../../../core/frames';
import { LOGICS } from '../../../core/logics';
import { localRule, takesNote } from '../../../views/rules';
import type { Board } from './board';

export const CLASH = 'clash';
export const CUT = 'cut';
/** The modal rule of a logic in which it takes a solver. */
export const MACHINE_STEP = 'modal step';
export const DIAMOND_RULES = ['◇', 'EX', 'X₁', '4'];
export const SERIAL_RULES = ['serial', 'X₀', 'X'];

/** Rules that are offered together, so that the one on offer does not give away the one that is needed. */
const FAMILIES = [
  ['∧', '∨'],
  ['→', '¬→'],
  ['↔', '¬↔'],
  ['μ', 'ν'],
  ['⟨*⟩', '[*]'],
];

/** The name of the rule that this frame has for a diamond's successor, such as Löb's. */
export const ruleOfFrame = ({ setup }: Board): string | undefined => witnessFor(setup.problem.axioms)?.rule;

function modalRules(board: Board): string[] {
  const { closure, calculus } = board;
  const hasSolver =
    calculus.components.some(({ logic }) => !LOGICS[logic].isRelational) ||
    closure.nominals.length > 0 ||
    closure.frameRule !== undefined ||
    closure.formulas.some(({ kind }) => kind === 'somewhere');
  const machine = hasSolver ? [MACHINE_STEP] : [];
  if (!calculus.components.some(({ logic }) => LOGICS[logic].isRelational)) return machine;
  if (closure.linear) return ['X', ...machine];
  if (closure.paths.length > 0) return ['X₁', 'X₀', ...machine];
  const modal = closure.formulas.filter(({ kind }) => kind === 'modal');
  const isTemporal = modal.length > 0 && modal.every(({ notation }) => notation === 'temporal');
  if (isTemporal && closure.relational) return ['EX', 'serial', ...machine];
  return ['◇', 'T', '4', ruleOfFrame(board) ?? 'serial', ...(closure.frameCuts.size > 0 ? [CUT] : []), ...machine];
}

/** The rules to choose from. They are the same at every node of a problem. */
export function paletteOf(board: Board): string[] {
  const { closure } = board;
  const used = closure.formulas.flatMap((formula, id) =>
    (formula.kind === 'and' || formula.kind === 'or' || isFixpoint(formula)) && !takesNote(closure, id)
      ? [localRule(closure, id).name]
      : [],
  );
  const families = FAMILIES.filter((family, index) => index === 0 || family.some((name) => used.includes(name)));
  const others = used.filter((name) => name !== 'T').sort();
  return [...new Set([...families.flat(), ...others, ...modalRules(board), CLASH])];
}
