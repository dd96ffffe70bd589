import type { Refutation, TableFormula } from '../certificate';
import { type Closure, type ClosureFormula, fixpointKind } from '../closure';
import { isConverse, operatorKey, relationUnder } from '../syntax';

export const ofComponent = (component: number) => (component > 0 ? { component } : {});

function entryOf(formula: ClosureFormula): TableFormula {
  const { args } = formula;
  if (formula.kind === 'literal') return { op: formula.positive ? 'atom' : 'not', args, name: formula.atom };
  if (formula.kind === 'modal') {
    const { operator } = formula;
    const common = { args, ...ofComponent(operator.component) };
    if (operator.kind === 'other')
      return { op: 'operator', name: operatorKey(operator.operator, operator.positive), ...common };
    if (operator.relation && isConverse(operator.relation))
      return { op: operator.kind, name: relationUnder(operator.relation), converse: true, ...common };
    return { op: operator.kind, name: operator.relation, ...common };
  }
  if (formula.kind === 'at') return { op: 'at', args, name: formula.nominal };
  if (formula.kind === 'mark' && formula.finalAlong !== undefined)
    return { op: 'final', args, name: formula.finalAlong };
  return { op: formula.kind === 'mark' ? 'true' : formula.kind, args };
}

/** A closure as a refutation lists it. */
export function tableOf({
  formulas,
  priority,
  paths,
  goal,
  assumptions,
  alwaysBlocks,
}: Closure): Omit<Refutation, 'nodes'> {
  const entries = formulas.map((formula, id) => {
    const entry = entryOf(formula);
    const { block } = formula;
    if (priority[id] > 0 && fixpointKind(formula)) entry.priority = priority[id];
    if (block) entry.block = { quantifier: block.quantifier, members: block.members, principal: block.principal };
    return entry;
  });
  const ofBlocks = paths.length > 0 && { paths: paths.map(({ op, args }) => ({ op, args })), alwaysBlocks };
  return { formulas: entries, ...ofBlocks, goal, assumptions };
}
