import { type FormulaId, fixpointKind } from '../../../core/closure';
import { cyclicComponents } from '../../../core/structures/components';
import type { Board } from './board';
import { shuffled } from './choices';

const MOST_OTHER_CHOICES = 6;

/** A step of a trace, between points that each stand for a node and a formula in it. */
interface Arc {
  from: number;
  to: number;
  formula: FormulaId;
  priority: number;
}

function arcsAmong(board: Board, nodes: number[]): Arc[] {
  const point = (node: number, formula: FormulaId) => node * board.closure.formulas.length + formula;
  return nodes.flatMap((node) =>
    board.applicationAt(node).conclusions.flatMap(({ step: { principal, links } }, index) => {
      const target = board.nodes[node].targets[index];
      if (target === undefined || !nodes.includes(target)) return [];
      const staying = principal === undefined ? [] : board.labelOf(node).filter((formula) => formula !== principal);
      return [...links, ...staying.map((from) => ({ from, to: from, priority: 0 }))].map(({ from, to, priority }) => ({
        from: point(node, from),
        to: point(target, to),
        formula: from,
        priority,
      }));
    }),
  );
}

/** The least fixpoints that some loop among these nodes unfolds for ever, with no greatest fixpoint around them. */
export function putOffAmong(board: Board, nodes: number[]): FormulaId[] {
  const arcs = arcsAmong(board, nodes);
  const found = new Set<FormulaId>();
  for (const { kind, priority, binders, members } of board.closure.regions) {
    if (kind !== 'mu') continue;
    const onward = new Map<number, number[]>();
    const allowed = arcs.filter((arc) => arc.priority <= priority && members.includes(arc.formula));
    for (const { from, to } of allowed) onward.set(from, [...(onward.get(from) ?? []), to]);
    for (const cycle of cyclicComponents(onward.keys(), (point) => [...(onward.get(point) ?? [])])) {
      const isUnfolding = (arc: Arc) => arc.priority === priority && cycle.includes(arc.from) && cycle.includes(arc.to);
      for (const { formula } of allowed.filter(isUnfolding))
        for (const binder of binders.includes(formula) ? [formula] : binders) found.add(binder);
    }
  }
  return [...found];
}

/** The least fixpoints that may have led back to themselves within a state, by way of this formula. */
export const putOffInCircle = ({ closure }: Board, formula: FormulaId): FormulaId[] =>
  closure.regions
    .filter(({ kind, members }) => kind === 'mu' && members.includes(formula))
    .flatMap(({ binders }) => binders);

/** The formulas to choose the eventuality from: the right ones, the other fixpoints, and a few that are none. */
export function eventualityChoices(board: Board, nodes: number[], putOff: FormulaId[]): string[] {
  const { formulas, loop } = board.closure;
  const seen = [...new Set(nodes.flatMap(board.labelOf))].filter((id) => !putOff.includes(id));
  const fixpoints = seen.filter((id) => fixpointKind(formulas[id]));
  // A stage of the eventuality's own unfolding, such as AX AF p, would be half right.
  const unrelated = seen.filter((id) => !putOff.some((other) => loop[other] === loop[id]));
  const others = [...new Set([...fixpoints, ...unrelated.slice(0, 2)])].slice(0, MOST_OTHER_CHOICES);
  return shuffled([...putOff, ...others].map(board.text));
}
