import { modelSlide, runSlide, type Slide, stillSlide } from '../../drawing/slides';
import { nearestGraph, traitsOf } from '../registry/tabs';
import { requestModel, requestModelScript, requestStoryboard } from '../solver/controller';
import type { OnShow } from '../state/drawings-store';
import { useRun } from '../state/run-store';
import { useView } from '../state/view-store';
import { useAspect } from './aspect-store';

/** The solver gives a reason in place of what it cannot give, and nothing once the problem has changed. */
function given<Answer extends object>(answer: Answer | string | undefined): Answer {
  if (typeof answer === 'object') return answer;
  throw new Error(answer ?? 'The problem has changed.');
}

/** At the level that the user has chosen, and otherwise at the one on show, or a coarser one if the slide needs that. */
export async function slideOfRun(): Promise<Slide> {
  const { tab, level } = useView.getState();
  const part = traitsOf(nearestGraph(tab)).nodes === 'refutation' ? 'refutation' : 'tableau';
  const onShow = useRun.getState().level;
  const slide = await runSlide(
    async (tried) => given(await requestStoryboard(part, tried)),
    useAspect.getState().aspect,
    level === 'auto' ? undefined : level,
    onShow,
  );
  const other =
    slide.level === onShow ? [] : [`The slide is at the level “${slide.level}”, which is easier to read there.`];
  return { ...slide, warnings: [...other, ...slide.warnings] };
}

export async function slideOfModel(): Promise<Slide> {
  const [view, script] = await Promise.all([requestModel(), requestModelScript()]);
  return modelSlide(given(view), useView.getState().impliedEdges, given(script), useAspect.getState().aspect);
}

export function slideOfDrawing({ name, drawing, key }: OnShow): Slide {
  const script = { heading: { title: [name], context: [] }, sentences: [] };
  return stillSlide([drawing], script, useAspect.getState().aspect, key);
}
