import type { Application } from '../../../core/calculi';
import type { FormulaId } from '../../../core/closure';
import { withKey } from '../../../views/key';
import type { Line } from '../../../views/line';
import type { Status } from '../../../views/moment';
import { avoidedAt } from '../../../views/one-step-view';
import { wordsOf } from '../../../views/prose';
import { edgeLabel } from '../../../views/rules';
import { distinctEdges, type Scene, type SceneEdge, withUnfoldingsNamed } from '../../../views/scene';
import { successorRule } from '../../../views/successor-rules';
import type { Board } from './board';

const LONGEST_ASIDE = 24;

export function statusOf(board: Board, node: number): Status {
  const { status, application } = board.nodes[node];
  return status ?? (application ? 'undecided' : 'unexpanded');
}

/**
 * A node's formulas in the order of its label, with no mark that the student has not earned. The `formula` of a line is
 * its place in the label, as an entry names it.
 */
export function linesAt(board: Board, node: number, write: (formula: FormulaId) => string): Line[] {
  const { formulas, frameCuts } = board.closure;
  const { sequent, application } = board.nodes[node];
  const clash = application?.rule === 'clash' ? application.formulas : [];
  const hadT = (id: FormulaId) => formulas.some(({ notation, args }) => notation === 'reflexive' && args[1] === id);
  const lines = [
    ...sequent.label.map((id, place): Line => {
      if (formulas[id].kind === 'mark' && frameCuts.size > 0) return { text: write(id), mark: 'done' };
      return {
        formula: place,
        expands: place,
        text: write(id),
        mark: clash.includes(id) ? 'clash' : undefined,
        note: hadT(id) ? 'T' : undefined,
      };
    }),
    ...[...sequent.expanded.keys()].map((id): Line => ({ text: write(id), mark: 'done' })),
    ...avoidedAt(board.moment, sequent, LONGEST_ASIDE).map(
      (text): Line => ({ text: `without ${text}`, mark: 'aside' }),
    ),
  ];
  return lines.length > 0 ? lines : [{ text: '⊤' }];
}

/** An edge bears the rule that the student named, with its relation if the problem has several. */
function labelOfEdge(board: Board, application: Application, index: number): string {
  const label = edgeLabel(board.moment, application, index);
  const successor = application.rule === 'modal' ? application.successors.at(index) : undefined;
  if (successor?.relational?.demandedBy === undefined) return label;
  const { name } = successorRule(board.setup, successor);
  return name === '◇' || name === label ? label : label === '◇' ? name : `${name} ${label}`;
}

/** The student's graph. A node turns square only once the student has treated it as a state or closed it. */
export function sceneOf(board: Board): Scene {
  const nodes = board.nodes.map(({ origin, application }, id): Scene['nodes'][number] => ({
    id,
    parent: origin?.node,
    caption: String(id + 1),
    shape: application && application.rule !== 'local' ? 'state' : 'choice',
    lines: linesAt(board, id, board.moment.drawn),
    status: statusOf(board, id),
  }));
  const edges = board.nodes.flatMap(({ application, targets }, source) =>
    targets.flatMap((target, index): SceneEdge[] => {
      if (!application || target === undefined) return [];
      const { origin } = board.nodes[target];
      const tree = origin?.node === source && origin.index === index;
      const label = labelOfEdge(board, application, index);
      return [{ id: `${source}.${index}`, source, target, label, tree, cacheHit: !tree }];
    }),
  );
  const treeFirst = edges.sort((a, b) => Number(b.tree) - Number(a.tree));
  const hasT = nodes.some(({ lines }) => lines.some(({ note }) => note));
  const key = hasT ? [wordsOf(['A small T marks a box that has had the rule T.'])] : [];
  return withKey(board.setup, withUnfoldingsNamed({ nodes, edges: distinctEdges(treeFirst), key }));
}
