import type { TableFormula } from '../certificate';

const Stage = { unvisited: 0, open: 1, finished: 2, assigned: 3 };

/**
 * The strongly connected parts, among `vertices`, that contain a cycle. Kosaraju's two passes: the solver's own
 * routine is not used here, so that one fault cannot deceive both.
 */
export function loopingParts(
  vertices: readonly number[],
  successors: (vertex: number) => readonly number[],
): number[][] {
  // Within, a vertex goes by its place in `vertices`.
  const places = new Map<number, number>();
  for (let place = 0; place < vertices.length; place++) places.set(vertices[place], place);
  const stage = new Uint8Array(vertices.length);
  /** The edges that have been met, each as its two ends. */
  const edges: number[] = [];
  const finished: number[] = [];
  let hasCycle = false;
  const stack = [...places.values()];
  for (let entry = stack.pop(); entry !== undefined; entry = stack.pop()) {
    if (entry < 0) {
      finished.push(~entry);
      stage[~entry] = Stage.finished;
    } else if (stage[entry] === Stage.unvisited) {
      stage[entry] = Stage.open;
      stack.push(~entry);
      for (const successor of successors(vertices[entry])) {
        const next = places.get(successor);
        if (next === undefined) continue;
        edges.push(entry, next);
        if (stage[next] === Stage.unvisited) stack.push(next);
        hasCycle ||= stage[next] === Stage.open;
      }
    }
  }
  if (!hasCycle) return [];
  const predecessors = vertices.map((): number[] => []);
  for (let at = 0; at < edges.length; at += 2) predecessors[edges[at + 1]].push(edges[at]);
  const parts: number[][] = [];
  for (const leader of finished.reverse()) {
    if (stage[leader] === Stage.assigned) continue;
    stage[leader] = Stage.assigned;
    const part = [leader];
    for (const member of part) {
      for (const previous of predecessors[member]) {
        if (stage[previous] !== Stage.assigned) part.push(previous);
        stage[previous] = Stage.assigned;
      }
    }
    if (part.length > 1 || predecessors[leader].includes(leader)) parts.push(part.map((place) => vertices[place]));
  }
  return parts;
}

export interface Arc {
  from: number;
  to: number;
  priority: number;
}

/** A higher odd priority is better for a bad trace, and a higher even one worse. Taking maxima keeps this order. */
export const merit = (priority: number): number => (priority % 2 === 1 ? priority : -priority);

/** Is there a cycle of arcs whose highest priority is odd? */
export function hasOddCycle(arcs: readonly Arc[]): boolean {
  if (arcs.some(({ from, to, priority }) => from === to && priority % 2 === 1)) return true;
  for (const odd of new Set(arcs.map(({ priority }) => priority).filter((priority) => priority % 2 === 1))) {
    const successors = new Map<number, number[]>();
    for (const { from, to, priority } of arcs) {
      if (!successors.has(from)) successors.set(from, []);
      if (priority <= odd) successors.get(from)?.push(to);
    }
    const partOf = new Map<number, number[]>();
    for (const part of loopingParts([...successors.keys()], (vertex) => successors.get(vertex) ?? [])) {
      for (const vertex of part) partOf.set(vertex, part);
    }
    if (
      arcs.some(({ from, to, priority }) => priority === odd && partOf.has(from) && partOf.get(from) === partOf.get(to))
    )
      return true;
  }
  return false;
}

/** For each formula on a loop of a refutation's table, the formulas of that loop. */
export type TableLoops = ReadonlyMap<number, number[]>;

export const loopsOfTable = (formulas: readonly TableFormula[]): TableLoops =>
  new Map(
    loopingParts([...formulas.keys()], (id) => formulas[id].args).flatMap((loop) => loop.map((id) => [id, loop])),
  );

/** The formulas that can lie on a bad trace for ever. */
export function recurringIn(formulas: readonly TableFormula[], loopOf: TableLoops): TableLoops {
  const odd = new Set([...loopOf].filter(([id]) => (formulas[id].priority ?? 0) % 2 === 1).map(([, loop]) => loop));
  return new Map([...loopOf].filter(([, loop]) => odd.has(loop)));
}
