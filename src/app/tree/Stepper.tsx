import { useEffect, useEffectEvent, useState } from 'react';
import { useClicker } from '../shell/presenting';
import { useWork } from '../state/work-store';
import { Scrubber } from '../timeline/Scrubber';
import { Prose } from '../ui/Prose';
import { type Shown, seek, timelineOf } from './actions';

const STEP_MS = 1400;

/** The controls of the machine's work, with a sentence on the last step. */
export function Stepper(shown: Shown) {
  const { remark, ahead } = shown.view;
  const timeline = timelineOf(shown);
  const last = timeline.length;
  // From the store, so that quick presses add up while the worker is busy.
  const position = useWork(({ work }) => Math.min(work.tree?.position ?? 0, last));
  const [wantsPlay, setWantsPlay] = useState(false);
  const isPlaying = wantsPlay && position < last;
  const goTo = (wanted: number) => {
    setWantsPlay(false);
    if (wanted >= 0 && wanted <= last) seek(timeline, wanted);
  };
  useClicker(position, last, goTo);
  const advance = useEffectEvent(() => seek(timeline, position + 1));
  useEffect(() => {
    const timer = isPlaying ? window.setInterval(advance, STEP_MS) : undefined;
    return () => window.clearInterval(timer);
  }, [isPlaying]);
  const togglePlay = () => {
    if (!isPlaying && last > 0) seek(timeline, position < last ? position + 1 : 0);
    setWantsPlay(!isPlaying);
  };
  return (
    <section className="timeline" aria-label="Steps of the tree">
      <div className="narration">
        <p aria-live="polite">
          {typeof ahead === 'string' && position === last ? (
            `${ahead} Work on it by hand, or let the tab Tableau decide the problem.`
          ) : (
            <>
              <b>Step {shown.view.position}.</b> {remark.headline} <Prose text={remark.text} />
            </>
          )}
        </p>
      </div>
      <div className="controls">
        <div className="transport">
          <button type="button" aria-disabled={position === 0} onClick={() => goTo(position - 1)}>
            <span aria-hidden>◂ </span>Back
          </button>
          <button type="button" className="primary play" aria-disabled={last === 0} onClick={togglePlay}>
            <span aria-hidden>{isPlaying ? '❚❚ ' : '▶ '}</span>
            {isPlaying ? 'Pause' : 'Play'}
          </button>
          <button type="button" aria-disabled={position === last} onClick={() => goTo(position + 1)}>
            Step<span aria-hidden> ▸</span>
          </button>
          <button type="button" className="solve" aria-disabled={position === last} onClick={() => goTo(last)}>
            Solve
          </button>
        </div>
        <Scrubber position={position} last={last} onSeek={goTo} />
      </div>
    </section>
  );
}
