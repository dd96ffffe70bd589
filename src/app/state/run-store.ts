import { create } from 'zustand';
import type { Batch, Move, Scene, SceneEvents } from '../../worker/protocol';

interface RunState extends Partial<Omit<Batch, 'scene'>> {
  runId: number;
  moves: Move[];
  scene: Scene;
  plan?: Scene;
}

const blank = (runId: number, moves: Move[]): RunState => ({ runId, moves, scene: { nodes: [], edges: [] } });

/** What the worker has told the page about the current run. */
export const useRun = create<RunState>(() => blank(0, []));

/** Forgets the old run at once, so that none of its nodes can be seen beside the new problem. */
export function beginRun(moves: Move[]): number {
  useRun.setState(({ runId }) => blank(runId + 1, moves), true);
  return useRun.getState().runId;
}

/** Untouched nodes and edges keep their identity, which is how the drawing knows to leave them alone. */
function applyEvents(scene: Scene, events: SceneEvents): Scene {
  const unchanged = events.nodes.length + events.edges.length + events.statuses.length === 0;
  const hasSameKey = JSON.stringify(scene.key) === JSON.stringify(events.key);
  if (
    unchanged &&
    hasSameKey &&
    scene.nodes.length === events.nodeIds.length &&
    scene.edges.length === events.edgeIds.length
  )
    return scene;
  const nodes = new Map([...scene.nodes, ...events.nodes].map((node) => [node.id, node]));
  const edges = new Map([...scene.edges, ...events.edges].map((edge) => [edge.id, edge]));
  for (const [id, status] of events.statuses) {
    const node = nodes.get(id);
    if (node) nodes.set(id, { ...node, status });
  }
  return {
    nodes: events.nodeIds.flatMap((id) => nodes.get(id) ?? []),
    edges: events.edgeIds.flatMap((id) => edges.get(id) ?? []),
    key: events.key,
  };
}

export function receive(batch: Batch): void {
  const { runId, scene, plan } = useRun.getState();
  if (batch.runId !== runId) return;
  const { plan: next = plan } = batch.scene;
  useRun.setState({ ...batch, scene: applyEvents(scene, batch.scene), plan: next ?? undefined });
}
