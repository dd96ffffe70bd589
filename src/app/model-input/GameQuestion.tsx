import type { ModelWording } from '../../worker/models';

interface Props {
  question: ModelWording['question'];
  draft: number[];
  onDraft(draft: number[]): void;
  onMove(move: number[]): void;
}

/** The user's turn: to pick one option, or a set of them. */
export function GameQuestion({ question: { prompt, options, isDraftLegal }, draft, onDraft, onMove }: Props) {
  const toggle = (id: number) => onDraft(draft.includes(id) ? draft.filter((other) => other !== id) : [...draft, id]);
  return (
    <fieldset className="game-question">
      <legend>{prompt}</legend>
      {options.map(({ id, claim }) =>
        isDraftLegal === undefined ? (
          <button key={id} type="button" onClick={() => onMove([id])}>
            {claim}
          </button>
        ) : (
          <label key={id}>
            <input type="checkbox" checked={draft.includes(id)} onChange={() => toggle(id)} /> {claim}
          </label>
        ),
      )}
      {isDraftLegal !== undefined && (
        <>
          <p className={isDraftLegal ? 'sat' : 'muted'}>
            {isDraftLegal ? '✓ This set satisfies the modality.' : '✗ This set does not satisfy the modality.'}
          </p>
          <button
            type="button"
            className="primary"
            aria-disabled={!isDraftLegal}
            onClick={() => isDraftLegal && onMove(draft.toSorted((a, b) => a - b))}
          >
            Play this set
          </button>
        </>
      )}
    </fieldset>
  );
}
