import type { TableFormula } from '../certificate';
import type { Budget } from './checking';
import { isConverseCut } from './converse';
import { isFrameCut } from './cut-checker';
import type { CheckedCondition } from './frames/condition';

/**
 * Clauses about cuts that hold at every state. Each cut of the frame does. So does this: □¬b fails beside a diamond that
 * hands on b, and beside such a box if the state has a successor. For each relation with a □¬b, in the table's order, one
 * more variable after `known` says that it has.
 */
export function cutClauses(
  formulas: TableFormula[],
  frame: readonly CheckedCondition[],
  known: number,
  budget: Budget,
): { variables: number; clauses: number[][] } {
  const clauses: number[][] = [];
  if (!formulas.some(({ op }) => op === 'denied')) return { variables: 0, clauses };
  const relations = new Map<string | undefined, { hasSuccessor: number; denying: Map<number, number> }>();
  const steps = [...formulas.keys()].filter((id) => {
    const { op, name, component } = formulas[id];
    return (op === 'box' || op === 'diamond') && name !== undefined && !component;
  });
  for (const id of formulas.keys())
    if (isFrameCut(formulas, frame, id) || isConverseCut(formulas, id)) clauses.push([id + 1]);
  for (const id of steps) {
    const { op, name, args } = formulas[id];
    if (op !== 'box' || formulas[args[0]]?.op !== 'denied') continue;
    const relation = relations.get(name) ?? { hasSuccessor: known + relations.size + 1, denying: new Map() };
    relations.set(name, relation);
    relation.denying.set(formulas[args[0]].args[0], id);
  }
  const stepArguments = new Set(steps.flatMap((id) => formulas[id].args));
  for (const id of steps) {
    const { op, name, args } = formulas[id];
    const relation = relations.get(name);
    if (!relation) continue;
    if (op === 'diamond') clauses.push([-id - 1, relation.hasSuccessor]);
    const handed = new Set(args);
    for (const formula of handed) {
      const never = relation.denying.get(formula);
      if (never !== undefined) clauses.push([-id - 1, -never - 1].concat(op === 'box' ? -relation.hasSuccessor : []));
      if (formulas[formula]?.op === 'and' && (args.includes(formula) || !stepArguments.has(formula)))
        for (const part of formulas[formula].args) handed.add(part);
    }
    budget.spend(10 * handed.size, 'listing the cuts');
  }
  return { variables: relations.size, clauses };
}
