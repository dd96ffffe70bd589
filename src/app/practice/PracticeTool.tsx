import { useEffect, useState } from 'react';
import { isPracticeLogic, TOPICS, type Topic } from '../../tools/practice/topics';
import type { PracticeApi, PracticeRequest } from '../../worker/practice';
import { open, replace } from '../share/address';
import { CopyField, useCopying } from '../share/CopyField';
import { pageAddress } from '../share/link';
import { snapshotOfLesson } from '../share/snapshot';
import { KIND_TITLES } from '../sheets/kinds';
import { SideWorker } from '../solver/side-worker';
import { notify } from '../state/notice-store';
import { setWork, useWork } from '../state/work-store';
import { asSeed, LONGEST_SEED, practiceFragment, snapshotOfPractice } from './link';
import type { PracticeWork } from './stored';
import './practice-tool.css';

const generator = new SideWorker<PracticeApi>(
  () => new Worker(new URL('../../worker/practice.ts', import.meta.url), { type: 'module' }),
);

const newSeed = () => String(Math.floor(100_000 + Math.random() * 900_000));

/** The nearest choice that there are questions for. */
function offered({ logic: name, kind: wanted, seed }: PracticeWork): Omit<PracticeRequest, 'set'> {
  const logic = isPracticeLogic(name) ? name : 'K';
  const { kinds }: Topic = TOPICS[logic];
  return { logic, kind: kinds.find((kind) => kind === wanted) ?? kinds[0], seed };
}

/** Makes a set, and puts it in place of this tool. If that fails, the choice is shown again. */
function Making({ practice, set }: { practice: PracticeWork; set: number }) {
  useEffect(() => {
    const life = new AbortController();
    const choice = offered(practice);
    const giveUp = (why?: string) => {
      replace(snapshotOfPractice(choice));
      notify(why);
    };
    if (choice.logic !== practice.logic || choice.kind !== practice.kind)
      giveUp(
        `There are no practice questions of the kind “${practice.kind.slice(0, 40)}” in “${practice.logic.slice(0, 40)}”. Check the link, or choose others below.`,
      );
    else
      void generator
        .ask((api) => api.practiceSheet({ ...choice, set }), life.signal)
        .then(({ value: text, failure }) => {
          if (life.signal.aborted) return;
          if (text === undefined) giveUp(failure);
          else replace(snapshotOfLesson({ text, practice }));
        });
    return () => life.abort();
  }, [practice, set]);
  return (
    <p className="practice-tool muted" role="status">
      Making questions…
    </p>
  );
}

function Choosing({ practice }: { practice: PracticeWork }) {
  const choice = offered(practice);
  const { kinds }: Topic = TOPICS[choice.logic];
  const { message, copy } = useCopying();
  const change = (part: Partial<PracticeWork>) => setWork('practice', { ...choice, ...part });
  return (
    <form
      className="practice-tool"
      onSubmit={(event) => {
        event.preventDefault();
        open({ snapshot: snapshotOfPractice({ ...choice, set: 1 }) });
      }}
    >
      <p>Small exercises in sets of five, as many as you like. Each answer is checked at once.</p>
      <label className="practice-field">
        Logic
        <select value={choice.logic} onChange={({ target }) => change({ logic: target.value })}>
          {Object.keys(TOPICS).map((logic) => (
            <option key={logic}>{logic}</option>
          ))}
        </select>
      </label>
      <fieldset>
        <legend>Kind of question</legend>
        {kinds.map((kind) => (
          <label key={kind}>
            <input type="radio" name="kind" checked={kind === choice.kind} onChange={() => change({ kind })} />{' '}
            {KIND_TITLES[kind]}
          </label>
        ))}
      </fieldset>
      <div className="practice-field">
        <label className="practice-field">
          Seed
          <input
            required
            maxLength={LONGEST_SEED}
            autoCapitalize="off"
            value={choice.seed}
            onChange={({ target }) => change({ seed: asSeed(target.value) })}
          />
        </label>
        <button type="button" className="quiet" onClick={() => change({ seed: newSeed() })}>
          New seed
        </button>
      </div>
      <button type="submit" className="primary">
        Start
      </button>
      {choice.seed && (
        <div className="practice-link">
          <CopyField label="Link for a class" text={pageAddress() + practiceFragment(choice)} onCopy={copy} />
          <p className="muted" aria-live="polite">
            {message || 'Everyone who opens it gets the same questions, in the same order.'}
          </p>
        </div>
      )}
    </form>
  );
}

export default function PracticeTool() {
  const [first] = useState<PracticeWork>(() => ({ logic: 'K', kind: 'valid', seed: newSeed() }));
  const practice = useWork(({ work }) => work.practice) ?? first;
  return practice.set ? <Making practice={practice} set={practice.set} /> : <Choosing practice={practice} />;
}
