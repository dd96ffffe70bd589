import { useState } from 'react';
import { open } from '../share/address';
import { CopyField, useCopying } from '../share/CopyField';
import { pageAddress, shareFragment } from '../share/link';
import type { Snapshot } from '../share/snapshot';
import { currentSnapshot } from '../share/snapshot-state';
import { useProblem } from '../state/problem-store';
import { Modal } from '../ui/Modal';
import { exerciseOn } from './setting';
import { EXERCISE_KINDS, type Exercise, mayBeStrict } from './stored';
import './exercises.css';

const KINDS: Record<Exercise['kind'], { title: string; note: string; prompt: string }> = {
  tableau: {
    title: 'Finish the tableau by hand',
    note: 'Students take over at the step that you are showing.',
    prompt: 'Finish this tableau by hand, until the root is decided.',
  },
  statuses: {
    title: 'Mark each node’s status',
    note: 'They get the graph so far, or at step 0 all of it, before any propagation.',
    prompt: 'Say for each node what a propagation will make of it.',
  },
  model: {
    title: 'Draw a model or countermodel',
    note: 'They are told which formula fails at which state.',
    prompt: 'Draw a model of the formula. If the question is validity, draw a countermodel.',
  },
  formula: {
    title: 'Write an equivalent formula',
    note: 'Your formula is hidden, so describe it. A wrong answer gets a model that separates the two.',
    prompt: '',
  },
};

const STRICT_STATUSES = 'Give each node its status, and show why it has it.';

export default function ExerciseDialog({ onClose }: { onClose(): void }) {
  const isReadable = useProblem(({ parsed }) => parsed?.ok);
  const [kind, setKind] = useState<Exercise['kind']>('tableau');
  const [isStrict, setIsStrict] = useState(true);
  const [routine, setRoutine] = useState(true);
  const strict = isStrict && mayBeStrict(kind);
  const [ownPrompt, setOwnPrompt] = useState<string>();
  const [made, setMade] = useState<Snapshot | string>();
  const { message, copy } = useCopying();
  const prompt = ownPrompt ?? (strict && kind === 'statuses' ? STRICT_STATUSES : KINDS[kind].prompt);
  const make = async () => {
    if (!isReadable) return setMade('The problem cannot be read. Mend it first.');
    if (!prompt.trim()) return setMade('Write a prompt, so that students know what is wanted.');
    const exercise = await exerciseOn(currentSnapshot(), { kind, strict, routine }, prompt);
    setMade(exercise);
    if (typeof exercise !== 'string') await copy(pageAddress() + shareFragment(exercise), 'link');
  };
  return (
    <Modal
      title="Make an exercise"
      description="It is made from the current problem, and all of it is in one link."
      onClose={onClose}
    >
      <form
        className="exercise-form"
        onChange={() => setMade(undefined)}
        onSubmit={(event) => {
          event.preventDefault();
          void make();
        }}
      >
        <fieldset className="rows">
          <legend className="visually-hidden">Kind of exercise</legend>
          {EXERCISE_KINDS.map((name) => (
            <label key={name}>
              <input type="radio" name="kind" checked={name === kind} onChange={() => setKind(name)} />
              <span>
                {KINDS[name].title}
                <small className="muted">{KINDS[name].note}</small>
              </span>
            </label>
          ))}
        </fieldset>
        {mayBeStrict(kind) && (
          <div className="exercise-options">
            <label>
              <input type="checkbox" checked={isStrict} onChange={() => setIsStrict(!isStrict)} /> Strict mode:{' '}
              {kind === 'tableau'
                ? 'students give each rule, conclusion and status'
                : 'students get the whole graph, and must show each status'}
            </label>
            {isStrict && (
              <label>
                <input type="checkbox" checked={routine} onChange={() => setRoutine(!routine)} /> They may hand over
                routine steps that they have shown they can do
              </label>
            )}
          </div>
        )}
        <label>
          Prompt
          <textarea
            rows={2}
            value={prompt}
            placeholder="Say in CTL that p can always be reached again."
            onChange={({ target }) => setOwnPrompt(target.value)}
          />
        </label>
        <p className="callout undecided">
          A link does not keep an answer secret. It holds the whole problem, a hidden formula too, and anyone can read
          it or have it solved. Use exercises for practice, not for marks.
        </p>
        <button type="submit" className="primary">
          Make the link
        </button>
      </form>
      {typeof made === 'string' && (
        <p className="callout unsat" role="alert">
          {made}
        </p>
      )}
      {typeof made === 'object' && (
        <div className="exercise-link">
          <p aria-live="polite">{message}</p>
          <CopyField label="Link" text={pageAddress() + shareFragment(made)} onCopy={copy} />
          <button
            type="button"
            onClick={() => {
              open({ snapshot: made });
              onClose();
            }}
          >
            Try it as a student
          </button>
        </div>
      )}
    </Modal>
  );
}
