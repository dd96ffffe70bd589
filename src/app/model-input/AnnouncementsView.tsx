import type { Remote } from 'comlink';
import { useCallback, useMemo } from 'react';
import type { Announcements, ModelsApi, Subject } from '../../worker/models';
import { useClicker } from '../shell/presenting';
import { useAnswer } from '../solver/side-worker';
import { keyed } from '../ui/keyed';
import { changeWork, modelsWorker, useMarks, useModelWork } from './model-store';

function Steps({
  announcements: { index: sequence, steps },
  wanted,
}: {
  announcements: Announcements;
  wanted: number;
}) {
  const last = steps.length - 1;
  const step = Math.min(wanted, last);
  const { sentence, removed, asked, holdsAt, why } = steps[step];
  const legend = `✓ marks where ${step < last ? `the next announcement, “${asked}”,` : asked} holds${step > 0 ? ' now' : ''}.${removed.length > 0 ? ' Grey states are removed.' : ''}`;
  useMarks(useMemo(() => ({ holdsAt, removed, legend }), [holdsAt, removed, legend]));
  const goTo = (to: number) =>
    to !== step && to >= 0 && to <= last && changeWork({ announcement: { sequence, step: to } }, 'announcement');
  useClicker(step, last, goTo);
  return (
    <>
      <div className="buttons">
        <button type="button" aria-disabled={step === 0} onClick={() => goTo(step - 1)}>
          Take back
        </button>
        <button type="button" className="primary" aria-disabled={step === last} onClick={() => goTo(step + 1)}>
          Announce
        </button>
        <span className="muted announcement-count">
          {step} of {last} made
        </span>
      </div>
      <p className="announcement-sentence" role="status" aria-label="Announcement">
        {sentence}
      </p>
      {why && <p className="muted">{why}</p>}
      {step > 1 && <h3>Before that</h3>}
      <ol className="game-steps" aria-label="Earlier announcements">
        {keyed(steps.slice(1, step)).map(([number, earlier]) => (
          <li key={number}>{earlier.sentence}</li>
        ))}
      </ol>
    </>
  );
}

/** Makes the problem's announcements one at a time, and greys out the states that each removes. */
export function AnnouncementsView({ subject }: { subject: Subject }) {
  const { sequence, step } = useModelWork().announcement ?? { sequence: 0, step: 0 };
  const request = useCallback(
    async (api: Remote<ModelsApi>) => api.announcements(subject, sequence),
    [subject, sequence],
  );
  const { value, failure } = useAnswer(modelsWorker, request);
  if (!value) return <p className="muted">{failure}</p>;
  if (value.steps.length === 0)
    return (
      <p className="muted">
        The problem announces nothing. Try <code>[!p] K_a p</code>.
      </p>
    );
  return (
    <>
      {value.sequences.length > 1 && (
        <label className="setting-row">
          Follow
          <select
            value={value.index}
            onChange={({ target }) => changeWork({ announcement: { sequence: Number(target.value), step: 0 } })}
          >
            {keyed(value.sequences).map(([index, text]) => (
              <option key={index} value={index}>
                {text}
              </option>
            ))}
          </select>
        </label>
      )}
      <Steps announcements={value} wanted={step} />
    </>
  );
}
