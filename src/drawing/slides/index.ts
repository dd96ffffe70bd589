import type { Level, ModelView, Scene, Script, Storyboard, TreeStoryboard } from '../../views';
import { FOREST_PREAMBLE, forestOf } from '../export/forest';
import { latexWidth } from '../export/latex-width';
import { pictureOf } from '../export/tikz/picture';
import type { Drawing } from '../geometry';
import { layOutModel, outlinesExplained } from '../model-layout';
import { layOutTree } from '../tree-layout';
import { toBeamer } from './beamer';
import { type Aspect, GOOD_TYPE, LEAST_TYPE, mostReadable, pagesFor, typeOn } from './page';
import { type Staging, stage, stageStill } from './staging';

export { ASPECTS, type Aspect } from './page';

/** A Beamer document, and what the lecturer should know before showing it. */
export interface Slide {
  text: string;
  warnings: string[];
}

/** Finest first. */
const LEVELS: Level[] = ['rules', 'cases', 'worlds'];
/** A labelled tree as `forest` sets it, in pixels. */
const FOREST_ROOM = { widestFormula: Infinity, lineHeight: 19.2 };

const points = (type: number) => `${Math.floor(10 * type) / 10} pt`;

const tooSmall = (type: number, advice: string): string[] =>
  type < LEAST_TYPE
    ? [`The formulas come out at ${points(type)}, and a projector needs ${LEAST_TYPE} pt. ${advice}`.trim()]
    : [];

const written = (script: Script, { page, overlays }: Staging) => toBeamer(script, page, pictureOf(overlays));

type Attempt = Staging & { board: Storyboard };

const reaches = (wanted: number) => (attempt: Attempt) => attempt.type >= wanted && !attempt.board.omission;

/** A folded graph is small, but shows little. */
function best(attempts: Attempt[]): Attempt {
  const whole = attempts.filter(({ board }) => !board.omission);
  return attempts.find(reaches(GOOD_TYPE)) ?? mostReadable(whole.length > 0 ? whole : attempts);
}

/**
 * A run on a slide, at `level`. Without one it takes the first level, from `finest` on, that reads well. `boardAt` is
 * asked only as far as needed.
 */
export async function runSlide(
  boardAt: (level: Level) => Storyboard | Promise<Storyboard>,
  aspect: Aspect,
  level?: Level,
  finest: Level = 'rules',
): Promise<Slide & { level: Level }> {
  const attempts: Attempt[] = [];
  for (const tried of LEVELS.slice(LEVELS.indexOf(level ?? finest))) {
    if (attempts.some(reaches(level ? LEAST_TYPE : GOOD_TYPE))) break;
    const board = await boardAt(tried);
    attempts.push({ board, ...(await stage(board, pagesFor(board, board.plan.key ?? [], aspect))) });
  }
  const better = best(attempts);
  const chosen = level ? attempts[0] : better;
  const { board } = chosen;
  const advice =
    better === chosen
      ? `Try a smaller problem${aspect === '4:3' ? ', or 16:9' : ''}.`
      : `The level “${better.board.level}” fits better, at ${points(better.type)}.`;
  const warnings = board.omission
    ? [...tooSmall(chosen.type, ''), `${board.omission} ${advice}`]
    : tooSmall(chosen.type, advice);
  if (!board.isDecided) warnings.push('The run is not finished, so the slide ends without a verdict.');
  return { text: written(board, chosen), level: board.level, warnings };
}

/** A drawing on a slide, in the best of its layouts. */
export function stillSlide(layouts: Drawing[], script: Script, aspect: Aspect, key: Scene['key'] = []): Slide {
  const staging = stageStill(layouts, pagesFor(script, [...key, ...outlinesExplained(layouts[0])], aspect));
  return { text: written(script, staging), warnings: tooSmall(staging.type, 'Try a smaller one.') };
}

export async function modelSlide(view: ModelView, impliedEdges: boolean, script: Script, aspect: Aspect) {
  const layouts = await Promise.all(
    (['LR', 'TB'] as const).map((direction) => layOutModel(view, impliedEdges, latexWidth, undefined, direction)),
  );
  const isLean = !impliedEdges && view.leanScene !== undefined && !view.leanScene.partitions;
  const key: Scene['key'] = isLean ? [[{ text: 'The edges that the logic implies are left out.', mark: 'aside' }]] : [];
  return stillSlide(layouts, script, aspect, key);
}

export function treeSlide(board: TreeStoryboard, aspect: Aspect): Slide {
  const size = layOutTree(board.figure, FOREST_ROOM, latexWidth);
  const { page, type } = mostReadable(pagesFor(board, [], aspect).map((page) => ({ page, type: typeOn(page, size) })));
  return {
    text: toBeamer(board, page, forestOf(board.figure, board.shots), FOREST_PREAMBLE),
    warnings: [
      ...tooSmall(type, 'The tableau, by cases or by worlds, may fit better.'),
      ...(board.omission ? [board.omission] : []),
    ],
  };
}
