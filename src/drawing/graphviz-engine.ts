import type { Graph, Viz } from '@viz-js/viz';
import * as v from 'valibot';

const Placement = v.object({
  objects: v.array(v.object({ name: v.string(), pos: v.string() })),
  edges: v.optional(v.array(v.object({ id: v.string(), pos: v.string(), lp: v.optional(v.string()) })), () => []),
});

/** Places a graph's nodes and edges, in Graphviz's own terms. */
export type Engine = (graph: Graph) => Promise<v.InferOutput<typeof Placement>>;

let loaded: Viz | undefined;

/** Runs Graphviz in the calling thread. It is loaded on demand, and the promise fails if that does. */
export const runGraphviz: Engine = async (graph) => {
  loaded ??= await (await import('@viz-js/viz')).instance();
  return v.parse(Placement, loaded.renderJSON(graph));
};
