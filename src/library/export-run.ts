import { type Result, type Run, unlessInconclusive } from '../core/run';
import { toDot } from '../drawing/export/dot';
import { toForest } from '../drawing/export/forest';
import { latexWidth } from '../drawing/export/latex-width';
import { toSvg } from '../drawing/export/svg';
import { toTikz } from '../drawing/export/tikz';
import { treeToSvg } from '../drawing/export/tree-svg';
import { estimateWidth } from '../drawing/font';
import { withKeyDrawn } from '../drawing/key';
import { layOut } from '../drawing/layout';
import { layOutModel, withOutlinesExplained } from '../drawing/model-layout';
import { modelSlide, runSlide, type Slide, treeSlide } from '../drawing/slides';
import { planWorlds } from '../drawing/worlds/plan';
import { reveal } from '../drawing/worlds/reveal';
import { machineMoves, refusalOf, treeStoryboardOf, viewOf } from '../tools/tree';
import {
  discoveryTree,
  Moment,
  modelScriptOf,
  modelViewOf,
  pgsolverGame,
  refutationTree,
  refutedWorlds,
  type Scene,
  storyboardOf,
  treeScene,
  withKey,
  worldScene,
  worldsAt,
} from '../views';
import type { ExportRequest } from './export-request';

/** LaTeX's fonts are narrower than the page's, so its pictures are laid out by their own measure. */
const WRITERS = {
  svg: { write: toSvg, measure: estimateWidth },
  tikz: { write: toTikz, measure: latexWidth },
  dot: { write: toDot, measure: estimateWidth },
};

/** Worlds are arranged to fit a screen. */
const SCREEN = { width: 1280, height: 720, leastZoom: 0.75, bestZoom: 1.3 };

/** The file's text, with notes on what it leaves out; or only notes, on why there is none. */
export interface Exported {
  text?: string;
  notes: string[];
  /** Set if a limit is why. */
  cutShort?: boolean;
}

const slid = ({ text, warnings }: Slide): Exported => ({
  text,
  notes: warnings.map((warning) => `Warning: ${warning}`),
});

const isFolded = ({ nodes }: Pick<Scene, 'nodes'>) => nodes.some(({ shape }) => shape === 'box');

/** The labelled tree, if its verdict is the run's. Its LaTeX is for `forest`, which draws with TikZ. */
function exportTree({ setup: { problem } }: Run, result: Result, { format, aspect = '16:9' }: ExportRequest): Exported {
  const refusal = refusalOf(problem);
  if (refusal) return { notes: [`${refusal} Export the tableau instead.`] };
  const moves = machineMoves(problem);
  if (typeof moves === 'string') return { notes: [`${moves} Export the tableau instead.`], cutShort: true };
  const { figure, outcome } = viewOf(problem, { moves, position: moves.length }, () => result);
  if (outcome && 'fault' in outcome) return { notes: [outcome.fault] };
  const notes = outcome?.unchecked ? [outcome.unchecked] : [];
  if (format !== 'beamer')
    return { text: format === 'svg' ? treeToSvg(figure, estimateWidth) : toForest(figure), notes };
  const slide = slid(treeSlide(treeStoryboardOf(problem, moves), aspect));
  return { ...slide, notes: [...notes, ...slide.notes] };
}

async function exportModel(run: Run, { format, aspect = '16:9' }: ExportRequest): Promise<Exported> {
  const view = unlessInconclusive(() => modelViewOf(run));
  if (typeof view === 'string') return { notes: [view], cutShort: true };
  const impliedEdges = !view.leanScene?.partitions;
  const notes = isFolded(view.scene) ? ['Only the first states are drawn. “check --certificate” prints them all.'] : [];
  if (format === 'beamer') {
    const slide = slid(await modelSlide(view, impliedEdges, modelScriptOf(run), aspect));
    return { ...slide, notes: [...notes, ...slide.notes] };
  }
  const { write, measure } = WRITERS[format];
  return { text: write(withOutlinesExplained(await layOutModel(view, impliedEdges, measure), measure)), notes };
}

async function exportGraph(moment: Moment, part: 'tableau' | 'refutation', request: ExportRequest): Promise<Exported> {
  const { format, level = 'rules', unfold, aspect = '16:9' } = request;
  const { run } = moment;
  if (format === 'beamer') {
    const slide = await runSlide((tried) => storyboardOf(run, part, tried), aspect, request.level);
    const { text, notes } = slid(slide);
    return { text, notes: request.level ? notes : [`The slide is at the level “${slide.level}”.`, ...notes] };
  }
  const { write, measure } = WRITERS[format];
  if (level === 'worlds') {
    const graph = part === 'refutation' ? refutedWorlds(worldsAt(moment)) : worldsAt(moment);
    const scene = withKey(run.setup, worldScene(graph, graph, { detailed: [] }));
    const drawing = reveal(scene, await planWorlds(scene, SCREEN, measure), measure);
    const notes = isFolded(scene) ? ['Only the first worlds are drawn. --level rules --unfold draws every node.'] : [];
    return { text: write(withKeyDrawn(drawing, scene.key, measure)), notes };
  }
  const tree = part === 'refutation' ? refutationTree(moment) : discoveryTree(moment);
  const scene = withKey(
    run.setup,
    treeScene(moment, tree, level, { foldDecided: false, unfolded: unfold, pinned: [], opened: [] }),
  );
  const notes = isFolded(scene) ? ['Most nodes are folded into boxes. --unfold draws them all.'] : [];
  return { text: write(withKeyDrawn(layOut(scene, measure), scene.key, measure)), notes };
}

export async function exportRun(run: Run, result: Result, request: ExportRequest): Promise<Exported> {
  const { part } = request;
  if (part === 'tree') return exportTree(run, result, request);
  const moment = new Moment(run, run.length);
  const missing = (other: string) => ({
    notes: [
      `There is no ${part}, since the verdict is ${run.verdict ?? 'unknown'}. Export the ${run.verdict ? other : 'tableau'} instead.`,
    ],
  });
  if (part === 'game') return { text: pgsolverGame(moment), notes: [] };
  if (part === 'model') return moment.status(0) === 'sat' ? exportModel(run, request) : missing('refutation');
  if (part === 'refutation' && moment.status(0) !== 'unsat') return missing('model');
  return exportGraph(moment, part, request);
}
