import { type Result, type Run, unlessInconclusive } from '../core/run';
import { toDot } from '../drawing/export/dot';
import { toForest } from '../drawing/export/forest';
import { toSvg } from '../drawing/export/svg';
import { toTikz } from '../drawing/export/tikz';
import { treeToSvg } from '../drawing/export/tree-svg';
import { estimateWidth } from '../drawing/font';
import type { Drawing } from '../drawing/geometry';
import { withKeyDrawn } from '../drawing/key';
import { layOut } from '../drawing/layout';
import { layOutModel, withOutlinesExplained } from '../drawing/model-layout';
import { planWorlds } from '../drawing/worlds/plan';
import { reveal } from '../drawing/worlds/reveal';
import { refusalOf, solvedView } from '../tools/tree';
import {
  discoveryTree,
  type Level,
  Moment,
  modelViewOf,
  pgsolverGame,
  refutationTree,
  refutedWorlds,
  treeScene,
  withKey,
  worldScene,
  worldsAt,
} from '../views';

const WRITERS = { svg: toSvg, tikz: toTikz, dot: toDot };

/** Worlds are arranged to fit a slide. */
const SLIDE = { width: 1280, height: 720, leastZoom: 0.75, bestZoom: 1.3 };

export interface ExportRequest {
  part: 'tableau' | 'refutation' | 'model' | 'game' | 'tree';
  format: keyof typeof WRITERS;
  level: Level;
  unfold?: boolean;
}

/** The file's text, with a note if it leaves something out; or only a note, on why there is none. */
export interface Exported {
  text?: string;
  note?: string;
  /** Set if a limit is why. */
  cutShort?: boolean;
}

/** The labelled tree, if its verdict is the run's. Its LaTeX is for `forest`, which draws with TikZ. */
function exportTree({ setup: { problem } }: Run, result: Result, format: ExportRequest['format']): Exported {
  const refusal = refusalOf(problem);
  if (refusal) return { note: `${refusal} Export the tableau instead.` };
  const view = solvedView(problem, () => result);
  if (typeof view === 'string') return { note: `${view} Export the tableau instead.`, cutShort: true };
  const { figure, outcome } = view;
  if (outcome && 'fault' in outcome) return { note: outcome.fault };
  return { text: format === 'svg' ? treeToSvg(figure, estimateWidth) : toForest(figure), note: outcome?.unchecked };
}

export async function exportRun(
  run: Run,
  result: Result,
  { part, format, level, unfold }: ExportRequest,
): Promise<Exported> {
  if (part === 'tree') return exportTree(run, result, format);
  const moment = new Moment(run, run.length);
  const written = (drawing: Drawing, ifFolded: string) => ({
    text: WRITERS[format](drawing),
    note: drawing.nodes.some(({ node }) => node.shape === 'box') ? ifFolded : undefined,
  });
  const missing = (other: string) => ({
    note: `There is no ${part}, since the verdict is ${run.verdict ?? 'unknown'}. Export the ${run.verdict ? other : 'tableau'} instead.`,
  });
  if (part === 'game') return { text: pgsolverGame(moment) };
  if (part === 'model') {
    if (moment.status(0) !== 'sat') return missing('refutation');
    const view = unlessInconclusive(() => modelViewOf(run));
    if (typeof view === 'string') return { note: view, cutShort: true };
    const drawing = withOutlinesExplained(
      await layOutModel(view, !view.leanScene?.partitions, estimateWidth),
      estimateWidth,
    );
    return written(drawing, 'Only the first states are drawn. “check --certificate” prints them all.');
  }
  if (part === 'refutation' && moment.status(0) !== 'unsat') return missing('model');
  if (level === 'worlds') {
    const graph = part === 'refutation' ? refutedWorlds(worldsAt(moment)) : worldsAt(moment);
    const scene = withKey(run.setup, worldScene(graph, graph, { detailed: [] }));
    const drawing = reveal(scene, await planWorlds(scene, SLIDE, estimateWidth), estimateWidth);
    return written(
      withKeyDrawn(drawing, scene.key, estimateWidth),
      'Only the first worlds are drawn. --level rules --unfold draws every node.',
    );
  }
  const tree = part === 'refutation' ? refutationTree(moment) : discoveryTree(moment);
  const scene = withKey(
    run.setup,
    treeScene(moment, tree, level, { foldDecided: false, unfolded: unfold, pinned: [], opened: [] }),
  );
  const drawing = withKeyDrawn(layOut(scene, estimateWidth), scene.key, estimateWidth);
  return written(drawing, 'Most nodes are folded into boxes. --unfold draws them all.');
}
