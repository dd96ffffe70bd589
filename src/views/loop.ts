import { type FormulaId, fixpointKind, isFixpoint, type TraceLink } from '../core/closure';
import { REFUTER } from '../core/game';
import { winningMove } from '../core/witness';
import type { Moment } from './moment';

/** A loop that the winner of a node can keep to, and one formula's way around it. */
export interface Loop {
  /** From the node up to the loop; empty if the node is on it. */
  stem: number[];
  /** The first node is not repeated at the end. */
  cycle: number[];
  edges: number[];
  /** The outermost fixpoint that the trace unfolds: a μ if the refuter wins, a ν if the builder does. */
  fixpoint?: FormulaId;
  trace: { node: number; formula: FormulaId }[];
  /** Least fixpoints that are unfolded on a loop which the builder wins all the same. */
  fulfilled: FormulaId[];
}

const MOST_NODES_SEARCHED = 20_000;

/** The shortest non-empty way, as a list of arcs, from `start` to a vertex that `isEnd`. */
function shortestWay<Arc>(
  start: number,
  arcsOf: (vertex: number) => Arc[],
  endOf: (arc: Arc) => number,
  isEnd: (vertex: number) => boolean,
): Arc[] | undefined {
  const cameBy = new Map<number, { arc: Arc; from: number } | undefined>([[start, undefined]]);
  for (const vertex of cameBy.keys()) {
    if (cameBy.size > MOST_NODES_SEARCHED) return undefined;
    for (const arc of arcsOf(vertex)) {
      const next = endOf(arc);
      if (isEnd(next)) {
        const way = [arc];
        for (let back = cameBy.get(vertex); back; back = cameBy.get(back.from)) way.push(back.arc);
        return way.reverse();
      }
      if (!cameBy.has(next)) cameBy.set(next, { arc, from: vertex });
    }
  }
  return undefined;
}

function lasso({ tableau }: Moment, start: number): { stem: number[]; edges: number[] } | undefined {
  const { solver, graph } = tableau;
  const edgesOf = (node: number) =>
    winningMove(tableau, node)
      .needed.map((index) => graph.firstEdge[node] + index)
      .filter((edge) => solver.causes[graph.target[edge]] === 'loop');
  const cycleThrough = (node: number) =>
    shortestWay(
      node,
      edgesOf,
      (edge) => graph.target[edge],
      (end) => end === node,
    );
  const own = cycleThrough(start);
  if (own) return { stem: [], edges: own };
  const walked = new Set<number>();
  let node = start;
  while (!walked.has(node)) {
    walked.add(node);
    const edge = edgesOf(node).at(0);
    if (edge === undefined || walked.size > MOST_NODES_SEARCHED) return undefined;
    node = graph.target[edge];
  }
  const edges = cycleThrough(node);
  const onCycle = new Set(edges?.map((edge) => graph.source[edge]));
  const stem = [...walked].slice(
    0,
    [...walked].findIndex((stop) => onCycle.has(stop)),
  );
  const entry = [...walked][stem.length];
  const turn = edges?.findIndex((edge) => graph.source[edge] === entry) ?? 0;
  return edges && { stem, edges: [...edges.slice(turn), ...edges.slice(0, turn)] };
}

/** Explains a node that was decided by solving loops. */
export function loopAt(moment: Moment, start: number): Loop | undefined {
  const found = lasso(moment, start);
  return found && traceAround(moment, found, moment.tableau.solver.winnerOf(start) === REFUTER ? 1 : 0);
}

/** A loop with a trace whose highest priority has this parity, or with an empty one if there is none. */
export function traceAround(
  { closure, tableau }: Moment,
  { stem, edges }: Pick<Loop, 'stem' | 'edges'>,
  parity: 0 | 1,
): Loop {
  const { graph } = tableau;
  const cycle = edges.map((edge) => graph.source[edge]);
  const steps = edges.map(
    (edge, index) => tableau.applicationAt(cycle[index]).conclusions[edge - graph.firstEdge[cycle[index]]].step,
  );
  const unfolded = steps.flatMap(({ principal = -1 }) =>
    principal >= 0 && isFixpoint(closure.formulas[principal]) ? [principal] : [],
  );
  const fulfilled = parity === 0 ? [...new Set(unfolded)].filter((id) => closure.priority[id] % 2 === 1) : [];

  // A point of a trace is a place on the loop and a formula there.
  const count = closure.formulas.length;
  const linksFrom = (point: number): (TraceLink & { place: number })[] => {
    const [place, from] = [Math.floor(point / count), point % count];
    const { principal, links } = steps[place];
    const onward =
      principal !== undefined && principal !== from
        ? [{ from, to: from, priority: 0 }]
        : links.filter((link) => link.from === from);
    return onward.map((link) => ({ ...link, place }));
  };
  const endOf = ({ place, to }: { place: number; to: FormulaId }) => ((place + 1) % cycle.length) * count + to;
  const candidates = steps.flatMap(({ links }, place) => links.map((link) => ({ ...link, place })));
  for (const first of candidates.sort((a, b) => b.priority - a.priority || a.from - b.from)) {
    const unfoldsBinder = first.priority > 0 || fixpointKind(closure.formulas[first.from]) === 'nu';
    if (first.priority % 2 !== parity || !unfoldsBinder) continue;
    const origin = first.place * count + first.from;
    const allowed = (point: number) => linksFrom(point).filter(({ priority }) => priority <= first.priority);
    const rest = endOf(first) === origin ? [] : shortestWay(endOf(first), allowed, endOf, (point) => point === origin);
    if (!rest) continue;
    const trace = [first, ...rest].map(({ place, from }) => ({ node: cycle[place], formula: from }));
    const region = closure.regions.find(
      ({ priority, members }) => priority === first.priority && members.includes(first.from),
    );
    const fixpoint = region?.binders.includes(first.from) ? first.from : region?.binders[0];
    const turn = trace.findIndex(({ node }) => node === cycle[0]);
    return { stem, cycle, edges, fixpoint, trace: [...trace.slice(turn), ...trace.slice(0, turn)], fulfilled };
  }
  return { stem, cycle, edges, trace: [], fulfilled };
}
