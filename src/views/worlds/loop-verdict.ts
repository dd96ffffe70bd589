import type { Region } from '../../core/closure';
import type { World } from './atlas';
import { strategies } from './parts';
import { Rounds } from './rounds';
import type { WorldGraph } from './world-graph';

/** What going round a loop of worlds comes to. `worlds` are those of the loop that this is said of. */
export type LoopVerdict = { worlds: World[] } & (
  | /** A model may go round for ever, and unfolds these eventualities without putting them off. */
  { kind: 'fine'; fulfilled: Region[] }
  /** Every way of going round that the worlds' cases force puts off one of these for ever. */
  | { kind: 'lost'; culprits: Region[] }
  /** The worlds are decided without going round. If every round puts off an eventuality, it is the culprit. */
  | { kind: 'left'; status: 'sat' | 'unsat'; culprits: Region[] }
  | { kind: 'open' }
);

/** The frame, the inspector and the narration all ask about the same loop. */
const verdicts = new WeakMap<World[], LoopVerdict>();

/** Before: `loop` is one of the graph's own. */
export function verdictOn(graph: WorldGraph, loop: World[]): LoopVerdict {
  const verdict = verdicts.get(loop) ?? judge(graph, loop);
  verdicts.set(loop, verdict);
  return verdict;
}

function judge(graph: WorldGraph, loop: World[]): LoopVerdict {
  const { atlas } = graph;
  const [sat, unsat] = (['sat', 'unsat'] as const).map((wanted) => loop.filter(({ status }) => status === wanted));
  if (!atlas.isWhole || sat.length + unsat.length === 0) return { kind: 'open', worlds: loop };
  const [built, refuted] = [sat, unsat].map((worlds) => new Rounds(atlas, strategies(atlas.moment), worlds));
  if (built.worlds.length > 0) return { kind: 'fine', worlds: built.worlds, fulfilled: built.unfolded };
  const whicheverWay = new Rounds(atlas, graph.part, loop).alwaysPutOff;
  if (refuted.worlds.length > 0) {
    if (whicheverWay) return { kind: 'lost', worlds: loop, culprits: [whicheverWay] };
    const always = refuted.alwaysPutOff;
    return { kind: 'lost', worlds: refuted.worlds, culprits: always ? [always] : refuted.sometimesPutOff };
  }
  const status = sat.length > 0 ? 'sat' : 'unsat';
  return { kind: 'left', status, worlds: status === 'sat' ? sat : unsat, culprits: whicheverWay ? [whicheverWay] : [] };
}
