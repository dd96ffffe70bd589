import type { Command } from '../../worker/protocol';
import { send } from '../solver/controller';
import { useRun } from '../state/run-store';
import { select, setView, useView } from '../state/view-store';

/** Whatever the user does to the run ends playback. */
export function act(command: Command): void {
  // While presenting, the caption is about the selection, and should go back to the run.
  setView(({ presenting }) => ({ playing: false, ...(presenting && { selected: undefined, world: undefined }) }));
  void send(command);
}

/** Opens the unexpanded node that a student would turn to next: a child of `after`, or else the newest. */
export function selectOpenNode(after?: number): void {
  const open = useRun.getState().scene.nodes.filter(({ status, shape }) => status === 'unexpanded' && shape !== 'box');
  const newestParent = open.at(-1)?.parent;
  const next = open.find(({ parent }) => parent === after) ?? open.find(({ parent }) => parent === newestParent);
  if (next) select(next.id);
}

/** Work by hand is on single nodes, so it turns to the rules, and opens a node once they are drawn. */
export function startByHand(): void {
  const openOnceDrawn = () => {
    if (useRun.getState().level !== 'rules') return;
    unsubscribe();
    selectOpenNode();
  };
  const unsubscribe = useRun.subscribe(openOnceDrawn);
  setView({ byHand: true, playing: false, level: 'rules', world: undefined });
  openOnceDrawn();
}

/** Makes a move by hand, and then opens the next node to work on. */
export function actByHand(command: Command): void {
  const before = useRun.getState();
  const unsubscribe = useRun.subscribe(({ runId, progress }) => {
    if (
      runId === before.runId &&
      (progress?.activity === 'solving' || progress?.position === before.progress?.position)
    )
      return;
    unsubscribe();
    if (runId === before.runId) selectOpenNode(progress?.expandedNode);
  });
  setView({ byHand: true, level: 'rules' });
  act(command);
}

const STEP_MS = 1100;

/** Steps while `playing` is set. Each step waits for the one before, so a slow one cannot pile up others. */
export function connectPlayback(): void {
  let timer: number | undefined;
  let generation = 0;
  const tick = async (own: number) => {
    await send({ kind: 'step' });
    if (own === generation) timer = window.setTimeout(() => tick(own), STEP_MS / useView.getState().speed);
  };
  useView.subscribe(({ playing }, before) => {
    if (playing === before.playing) return;
    window.clearTimeout(timer);
    generation++;
    if (playing) void tick(generation);
  });
  useRun.subscribe(({ progress, hint }, before) => {
    const ended = progress?.finished && !before.progress?.finished;
    if (useView.getState().playing && (!progress || ended || progress.pause || progress.inconclusive))
      setView({ playing: false });
    if (hint?.node !== undefined && hint.node !== before.hint?.node) select(hint.node);
  });
}

/** At the end of a finished run, Play starts it again from the beginning. */
export function togglePlayback(): void {
  const { playing } = useView.getState();
  if (!playing && useRun.getState().progress?.finished) void send({ kind: 'seek', position: 0 });
  setView({ playing: !playing });
}
