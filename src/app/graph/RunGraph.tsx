import { useMemo, useRef, useState } from 'react';
import { useShallow } from 'zustand/react/shallow';
import { isProper, type Size } from '../../drawing/geometry';
import type { Scene } from '../../worker/protocol';
import { clickOn, isExpandable, usePickedIn } from '../inspector/picked';
import { useRun } from '../state/run-store';
import { toggleWorld, useView } from '../state/view-store';
import type { Emphasis } from './emphasis';
import { GraphCanvas } from './GraphCanvas';
import { Legend } from './Legend';
import { roomOf, useReportedRoom } from './use-room';
import { useRunDrawing } from './use-run-drawing';

/** Worlds are meant to be seen whole, so following lets their text get this much smaller than that of a tree. */
const FOR_THE_WHOLE = 0.75;
/** A caption that takes another line must not rearrange the worlds. */
const SMALL_CHANGE = 60;

/** For each node of the tableau, the id of what is drawn for it. A node of an opened world comes before any card. */
function drawnIds({ nodes }: Scene): Map<number, number> {
  const ordered = nodes.filter(isProper).sort((a, b) => Number(a.shape !== 'card') - Number(b.shape !== 'card'));
  return new Map(ordered.flatMap(({ id, members = [id] }) => members.map((node) => [node, id])));
}

function useEmphasis(ids: Map<number, number>): Emphasis {
  const { scene, progress, inspection, matches, hint, plan } = useRun();
  const view = useView(useShallow(({ selected, world, trace, lit }) => ({ selected, world, trace, lit })));
  const trace = view.trace ? inspection?.trace : undefined;
  const isUnderWay = progress?.expandedNode !== undefined && !progress.outcome;
  const active = isUnderWay ? ids.get(progress.subjects.at(-1) ?? Number.NaN) : undefined;
  const card = view.world === undefined ? undefined : scene.nodes.find(({ world }) => world === view.world);
  const selected = card?.id ?? ids.get(view.selected ?? Number.NaN);
  const picked = usePickedIn(view.selected);
  return useMemo((): Emphasis => {
    const expandable = new Set(scene.nodes.filter(isExpandable).map(({ id }) => id));
    const base = { selected, active, takesFormulas: (id: number) => expandable.has(id) };
    const drawn = (nodes: number[]) => new Set(nodes.flatMap((node) => ids.get(node) ?? []));
    if (view.lit) return { ...base, lit: drawn(view.lit), litEdges: new Set() };
    if (trace) {
      const marks = (id: number, formula: number) =>
        trace.points.some((point) => ids.get(point.node) === id && point.formula === formula);
      return {
        ...base,
        lit: drawn(trace.points.map(({ node }) => node)),
        litEdges: plan ? undefined : new Set(trace.edges),
        marks,
      };
    }
    if (matches)
      return {
        ...base,
        lit: drawn(matches.nodes),
        litEdges: new Set(),
        marks: (_, formula) => matches.formulas.includes(formula),
      };
    if (picked !== undefined)
      return { ...base, marks: (id, formula) => id === selected && expandable.has(id) && formula === picked };
    return { ...base, marks: (id, formula) => id === ids.get(hint?.node ?? Number.NaN) && formula === hint?.formula };
  }, [selected, active, view.lit, trace, matches, hint, ids, plan, picked, scene]);
}

/** What the camera keeps in view: a trace that is followed, or else what the narration speaks of. */
function useFocus(ids: Map<number, number>, selected: number | undefined): number[] {
  const { scene, progress, inspection } = useRun();
  const trace = useView((view) => view.trace) ? inspection?.trace : undefined;
  const drawn = (nodes: number[]) => nodes.flatMap((node) => ids.get(node) ?? []);
  // A string, so that a batch which changes nothing of this does not move the camera.
  const key = (() => {
    if (trace) return drawn(trace.points.map(({ node }) => node).reverse());
    if (progress?.outcome && selected !== undefined) return [selected];
    if (progress?.activity !== 'solving') return drawn(progress?.subjects ?? []);
    return scene.nodes
      .filter(({ shape, status }) => shape === 'box' && status === 'undecided')
      .slice(0, 1)
      .map(({ id }) => id);
  })().join();
  return useMemo(() => (key ? key.split(',').map(Number) : []), [key]);
}

/** The tableau or the refutation, with whatever the user has asked to see in it. */
export function RunGraph({ name }: { name: string }) {
  const { scene, plan, progress, direction, level } = useRun();
  const presenting = useView((view) => view.presenting);
  const openWorld = useView((view) => view.openWorld);
  const area = useRef<HTMLDivElement>(null);
  useReportedRoom(area);
  const [size, setSize] = useState<Size>();
  const room = useMemo(() => size && roomOf(size, presenting), [size, presenting]);
  const ids = useMemo(() => drawnIds(scene), [scene]);
  const emphasis = useEmphasis(ids);
  const focus = useFocus(ids, emphasis.selected);
  const drawing = useRunDrawing(emphasis.active, room);
  const subject = plan ? JSON.stringify(drawing.bounds) : level;
  const drawn = (id?: number) => scene.nodes.find((node) => node.id === id);
  const open = (id: number) => {
    const world = drawn(id)?.world;
    if (world !== undefined) toggleWorld(world);
  };
  const resize = (next: Size) => {
    const change = size ? Math.max(Math.abs(next.width - size.width), Math.abs(next.height - size.height)) : Infinity;
    if (change > (progress?.position ? SMALL_CHANGE : 0) || !plan) setSize(next);
  };
  return (
    <div ref={area} className="run-graph">
      <GraphCanvas
        subject={drawing.nodes.length > 0 ? subject : undefined}
        name={name}
        drawing={drawing}
        keyEntries={scene.key}
        emphasis={emphasis}
        focus={focus}
        isLoop={progress?.activity !== 'solving' && progress?.expandedNode === undefined}
        still={progress?.activity === 'solving'}
        leastZoom={plan && room && openWorld === undefined ? FOR_THE_WHOLE * room.leastZoom : undefined}
        isCentred={plan !== undefined || direction === 'LR'}
        onActivate={(id, formula) => clickOn(drawn(id), formula)}
        onOpen={open}
        onResize={resize}
      />
      <Legend />
    </div>
  );
}
