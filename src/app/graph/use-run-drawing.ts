import { useEffect, useMemo, useState } from 'react';
import type { Room } from '../../drawing/fitting';
import type { Drawing } from '../../drawing/geometry';
import { layOut } from '../../drawing/layout';
import { planWorlds } from '../../drawing/worlds/plan';
import { reveal } from '../../drawing/worlds/reveal';
import type { Scene } from '../../worker/protocol';
import { useMarks, withMarks } from '../exercises/marks-on-graph';
import { useIsPlainTree } from '../state/problem-store';
import { useRun } from '../state/run-store';
import { measureText } from './measure';

const NOTHING = layOut({ nodes: [], edges: [] }, measureText);

/** A cache hit is named in full at the step that makes it, which is when a class needs telling. */
function withCacheHitsNamed(scene: Scene, active: number | undefined, name: string): Scene {
  // Several labels of that length would cover each other.
  const first = scene.edges.find(({ source, cacheHit }) => cacheHit && source === active);
  if (!first) return scene;
  return {
    ...scene,
    edges: scene.edges.map((edge) => (edge === first ? { ...edge, label: `${edge.label} · ${name}` } : edge)),
  };
}

/** The drawing of the run's scene. Worlds are laid out in the background, and meanwhile keep their old places. */
export function useRunDrawing(active: number | undefined, room: Room | undefined): Drawing {
  const { runId, scene, plan, direction } = useRun();
  const hit = useIsPlainTree() ? 'ancestor' : 'cache hit';
  const [planned, setPlanned] = useState<{ runId: number; drawing: Drawing }>();
  useEffect(() => {
    if (!plan || !room) return;
    let isWanted = true;
    void planWorlds(plan, room, measureText, () => isWanted).then(
      (drawing) => isWanted && setPlanned({ runId, drawing }),
    );
    return () => {
      isWanted = false;
    };
  }, [runId, plan, room]);
  const places = planned?.runId === runId ? planned.drawing : undefined;
  const marks = useMarks((state) => state.marks);
  const named = plan ? undefined : active;
  return useMemo(() => {
    if (!plan) return layOut(withCacheHitsNamed(withMarks(scene, marks), named, hit), measureText, direction);
    return places ? reveal(scene, places, measureText) : NOTHING;
  }, [scene, plan, places, named, hit, direction, marks]);
}

/** The run as it is drawn, for an export. That may be asked for while another tab is open. */
export async function drawRun(room: Room): Promise<Drawing> {
  const { scene, plan, direction } = useRun.getState();
  return plan
    ? reveal(scene, await planWorlds(plan, room, measureText), measureText)
    : layOut(scene, measureText, direction);
}
