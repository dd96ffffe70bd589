import { type FormulaId, type FormulaTable, isUntil, type ModalOperator } from '../closure';
import type { FrameFormulas } from '../frames';
import { isFiniteTime } from '../logics';
import {
  type Deep,
  type Formula,
  type FormulaOf,
  NOWHERE,
  operatorKey,
  type Problem,
  UNNAMED_RELATION,
} from '../syntax';
import { DUAL } from './blocks';
import { finiteNext } from './finite-words';
import { unreachable } from './unreachable';

/** Missing in LTL. There each state has one successor, so X is a box whatever its sign. */
type Quantified = Omit<FormulaOf<'quantified'>, 'operand'> | undefined;

const under = (quantified: Quantified, path: Formula): Formula =>
  quantified ? { ...quantified, operand: path } : path;

const keyOf = (quantified: Quantified) =>
  quantified
    ? `${quantified.quantifier} ${quantified.component} ${quantified.coalition ? operatorKey(quantified.coalition) : ''}`
    : '';

/** Turns the operators of CTL, ATL and LTL into fixpoints over one step. */
export class TemporalOperators {
  constructor(
    private readonly problem: Problem,
    private readonly table: FormulaTable,
    private readonly frame: FrameFormulas | undefined,
    private readonly formula: (formula: Formula, positive: boolean) => Deep<FormulaId>,
  ) {}

  next(quantified: Quantified, operand: FormulaId, isWeak: boolean): FormulaId {
    if (isFiniteTime(this.problem)) return finiteNext(this.table, operand, isWeak);
    const { quantifier = 'A', coalition, component = 0 } = quantified ?? {};
    const operator: ModalOperator = coalition
      ? { kind: 'other', operator: coalition, positive: quantifier === 'A', component }
      : { kind: quantifier === 'A' ? 'box' : 'diamond', relation: UNNAMED_RELATION, component };
    const path: Formula = { kind: 'temporal', operator: 'X', operand: this.table.shown(operand), span: NOWHERE };
    if (this.frame && operator.kind === 'box')
      return this.frame.box(`AX ${operand}`, UNNAMED_RELATION, operand, under(quantified, path));
    const wrapped = this.frame?.diamond(`EX ${operand}`, UNNAMED_RELATION, operand, under(quantified, path));
    if (wrapped !== undefined) return wrapped;
    return this.table.add(
      `${keyOf(quantified)}X ${operand}`,
      { kind: 'modal', operator, args: [operand], notation: 'temporal' },
      under(quantified, path),
    );
  }

  *temporal(quantified: Quantified, path: Formula, positive: boolean): Deep<FormulaId> {
    const { table } = this;
    if (path.kind !== 'temporal' && path.kind !== 'until') return unreachable(path);
    const guard = path.kind === 'until' ? yield* this.formula(path.left, positive) : undefined;
    const target = yield* this.formula(path.kind === 'until' ? path.right : path.operand, positive);
    const operator = positive ? path.operator : DUAL[path.operator];
    if (operator === 'X')
      return this.next(quantified, target, (path.kind === 'temporal' && !!path.isWeak) === positive);
    const key = `${keyOf(quantified)}${operator} ${guard} ${target}`;
    const known = table.find(key);
    if (known !== undefined) return known;
    const shownPath: Formula =
      operator === 'F' || operator === 'G'
        ? { kind: 'temporal', operator, operand: table.shown(target), span: NOWHERE }
        : { kind: 'until', operator, left: table.shown(guard ?? target), right: table.shown(target), span: NOWHERE };
    const self = table.open(key, isUntil(operator) ? 'mu' : 'nu', 'temporal', under(quantified, shownPath));
    const [outer, inner] = 'FUW'.includes(operator) ? (['or', 'and'] as const) : (['and', 'or'] as const);
    const later = this.next(quantified, self, !isUntil(operator));
    return table.close(
      self,
      table.junction(outer, [target, guard === undefined ? later : table.junction(inner, [guard, later])]),
    );
  }
}
