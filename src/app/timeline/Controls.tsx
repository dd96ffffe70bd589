import type { ReactNode } from 'react';
import { traitsOf } from '../registry/tabs';
import { useProblem } from '../state/problem-store';
import { useRun } from '../state/run-store';
import { setView, useView } from '../state/view-store';
import { useMustWorkByHand, useWork } from '../state/work-store';
import { switchToStrict } from '../strict/switching';
import { ModeSwitch } from '../ui/ModeSwitch';
import { act, startByHand, togglePlayback } from './actions';
import { Caption } from './Caption';
import { Narration } from './Narration';
import { RunScrubber } from './RunScrubber';
import './timeline.css';

const SPEEDS = [0.5, 1, 2, 4, 10, 30];

/** Marked unavailable rather than disabled, so that the keyboard focus survives the end of a run. */
function Control({
  available,
  className,
  onPress,
  children,
}: {
  available: boolean;
  className?: string;
  onPress(): void;
  children: ReactNode;
}) {
  const press = () => {
    if (!available) return;
    onPress();
    // On a phone the graph may be scrolled out of sight, and the press would seem to do nothing.
    document.querySelector('.screenful')?.scrollIntoView({ block: 'nearest' });
  };
  return (
    <button type="button" className={className} aria-disabled={!available} onClick={press}>
      {children}
    </button>
  );
}

function HandControls({ available }: { available: boolean }) {
  const byHand = useView((view) => view.byHand);
  const offersStrict = useView(({ tab }) => traitsOf(tab).nodes !== undefined);
  const isExercise = useWork(({ work }) => work.exercise !== undefined);
  const toggle = () => (byHand ? setView({ byHand: false, playing: false }) : startByHand());
  return (
    <>
      {byHand && offersStrict && !isExercise && <ModeSwitch isStrict={false} onChange={switchToStrict} />}
      {byHand && (
        <Control available={available} className="by-hand" onPress={() => act({ kind: 'hint' })}>
          Hint
        </Control>
      )}
      <button type="button" className="by-hand" aria-pressed={byHand} onClick={toggle}>
        <span aria-hidden>{byHand ? '☑' : '☐'}</span> By hand
      </button>
    </>
  );
}

export function Controls() {
  const progress = useRun((run) => run.progress);
  const ready = useProblem(({ parsed }) => parsed?.ok === true);
  const isPresenting = useView((view) => view.presenting);
  const playing = useView((view) => view.playing);
  const speed = useView((view) => view.speed);
  const busy = progress?.activity === 'solving' || progress?.activity === 'checking';
  const canAdvance = ready && !progress?.finished;
  const byHandOnly = useMustWorkByHand();
  const canStep = byHandOnly ? progress !== undefined && progress.position < progress.length : canAdvance;
  return (
    <section className="timeline" aria-label="Run">
      {isPresenting ? <Caption /> : <Narration />}
      <div className="controls">
        <div className="transport">
          <Control available={Boolean(progress?.position)} onPress={() => act({ kind: 'back' })}>
            <span aria-hidden>◂ </span>Back
          </Control>
          <Control available={ready && !busy && !byHandOnly} className="primary play" onPress={togglePlayback}>
            <span aria-hidden>{playing ? '❚❚ ' : '▶ '}</span>
            {playing ? 'Pause' : 'Play'}
          </Control>
          <Control available={canStep} onPress={() => act({ kind: 'step' })}>
            Step<span aria-hidden> ▸</span>
          </Control>
          <Control available={canAdvance} onPress={() => act({ kind: 'propagate' })}>
            Propagate
          </Control>
          <Control
            available={(canAdvance && !byHandOnly) || busy}
            className="solve"
            onPress={() => act({ kind: busy ? 'stop' : 'solve' })}
          >
            {busy ? 'Stop' : 'Solve'}
          </Control>
        </div>
        <RunScrubber />
        <div className="pace">
          <select aria-label="Speed" value={speed} onChange={({ target }) => setView({ speed: Number(target.value) })}>
            {SPEEDS.map((factor) => (
              <option key={factor} value={factor}>
                Speed {factor}×
              </option>
            ))}
          </select>
          <HandControls available={canAdvance} />
        </div>
      </div>
    </section>
  );
}
