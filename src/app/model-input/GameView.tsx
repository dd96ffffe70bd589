import type { Remote } from 'comlink';
import { useCallback, useMemo, useRef, useState } from 'react';
import type { ModelPlay, ModelsApi, Report, Subject } from '../../worker/models';
import { useAnswer } from '../solver/side-worker';
import { keyed } from '../ui/keyed';
import { PlayEnding } from '../ui/PlayEnding';
import { GameQuestion } from './GameQuestion';
import { changeWork, type Marks, modelsWorker, useMarks, useModelWork } from './model-store';
import type { ModelWork } from './stored';

type Game = NonNullable<ModelWork['game']>;

const FIRST_GAME: Game = { formula: 0, side: 'verifier', moves: [], about: 0 };
const OTHER = { verifier: 'falsifier', falsifier: 'verifier' };
const NOTHING: number[] = [];
const MOST_STEPS = 200;

/** Moves are positions in lists of options, so they mean nothing once the problem or the model has changed. */
function fingerprintOf(subject: Subject): number {
  let hash = 0;
  for (const character of JSON.stringify(subject)) hash = (Math.imul(hash, 31) + (character.codePointAt(0) ?? 0)) | 0;
  return hash;
}

/** The first claim and the result of each turn. A step is in the loop if a turn on the loop leads to it or from it. */
function stepsOf({ firstClaim, turns }: ModelPlay) {
  return [{ how: 'The verifier claims', claim: firstClaim }, ...turns.map(({ move }) => move)].map((step, index) => ({
    ...step,
    isInLoop: turns[index - 1]?.isOnLoop ?? turns[index]?.isOnLoop,
  }));
}

const lastClaimOf = ({ firstClaim, turns }: ModelPlay) => turns.at(-1)?.move.claim ?? firstClaim;

function marksOf(play: ModelPlay, onMove: (move: number[]) => void): Marks {
  const { question } = play;
  const { state } = play.position;
  const options = question?.options ?? [];
  const ringed = [...new Set(options.map((option) => option.state))];
  const isLocal = ringed.every((other) => other === state);
  const isByState = question?.isDraftLegal === undefined && ringed.length === options.length && !isLocal;
  return {
    token: state,
    ringed: isLocal ? [] : ringed,
    picks: new Map(isByState ? options.map((option) => [option.state, () => onMove([option.id])]) : []),
    legend: `● marks where the play stands: ${lastClaimOf(play)}.${isByState ? ' Pick a state with a ring.' : ''}`,
  };
}

function Outcome({ play: { ending }, side }: { play: ModelPlay; side: Game['side'] }) {
  if (!ending) return null;
  const { userWins, wasWinnable, reason, mistake } = ending;
  return (
    <PlayEnding userWins={userWins} winner={userWins ? side : OTHER[side]}>
      <p>{reason}</p>
      {!userWins && (
        <p>
          {wasWinnable
            ? `You could have won. ${mistake ? `The game was lost when you picked ${mistake.played.claim}.` : 'Leave the loop by another choice.'}`
            : `No play would have won: the first claim is ${side === 'falsifier'}.`}
        </p>
      )}
    </PlayEnding>
  );
}

export function GameView({ subject, report, names }: { subject: Subject; report: Report; names: string[] }) {
  const stored = useModelWork().game ?? FIRST_GAME;
  const about = useMemo(() => fingerprintOf(subject), [subject]);
  const game = useMemo(() => (stored.about === about ? stored : { ...stored, about, moves: [] }), [stored, about]);
  const [drafted, setDrafted] = useState({ game, draft: NOTHING });
  const draft = drafted.game === game ? drafted.draft : NOTHING;
  const turn = useRef<HTMLDivElement>(null);
  const request = useCallback(
    async (api: Remote<ModelsApi>) => api.play(subject, { ...game, draft }),
    [subject, game, draft],
  );
  const { value, failure, isPending } = useAnswer(modelsWorker, request);
  const play = typeof value === 'object' ? value : undefined;
  const change = (changes: Partial<Game>) => changeWork({ game: { ...game, moves: [], ...changes } });
  const onMove = useCallback(
    (move: number[]) => {
      if (isPending || !play) return;
      changeWork({ game: { ...game, moves: [...game.moves.slice(0, play.movesMade), move] } });
      // The button that was pressed is about to go.
      turn.current?.focus({ preventScroll: true });
    },
    [game, play, isPending],
  );
  useMarks(useMemo(() => (play ? marksOf(play, onMove) : {}), [play, onMove]));
  if (!play) return <p className="muted">{failure ?? (typeof value === 'string' && value)}</p>;
  const hasMoved = play.movesMade > 0;
  return (
    <>
      {report.findings.length > 1 && (
        <label className="setting-row">
          Formula
          <select value={game.formula} onChange={({ target }) => change({ formula: Number(target.value) })}>
            {keyed(report.findings).map(([index, { text }]) => (
              <option key={index} value={index}>
                {text}
              </option>
            ))}
          </select>
        </label>
      )}
      <label className="setting-row">
        Start at
        <select
          value={names.find((name) => name === game.state) ?? ''}
          onChange={({ target }) => change({ state: target.value || undefined })}
        >
          <option value="">the initial state</option>
          {report.properStates.map((state) => (
            <option key={state} value={names[state]}>
              {names[state]}
            </option>
          ))}
        </select>
      </label>
      <label className="setting-row">
        Play as
        <select
          value={game.side}
          onChange={({ target }) => change({ side: target.value === 'verifier' ? 'verifier' : 'falsifier' })}
        >
          <option value="verifier">verifier, who says it holds</option>
          <option value="falsifier">falsifier, who says it fails</option>
        </select>
      </label>
      <div ref={turn} className="game-turn" tabIndex={-1} aria-live="polite" aria-busy={isPending}>
        {play.question && (
          <p>
            The claim is now <span className="formula">{lastClaimOf(play)}</span>.
          </p>
        )}
        {play.question && (
          <GameQuestion
            question={play.question}
            draft={draft}
            onDraft={(next) => setDrafted({ game, draft: next })}
            onMove={onMove}
          />
        )}
        <Outcome play={play} side={game.side} />
      </div>
      <div className="buttons">
        <button
          type="button"
          aria-disabled={!hasMoved}
          onClick={() => hasMoved && change({ moves: game.moves.slice(0, play.movesMade - 1) })}
        >
          Take back
        </button>
        <button type="button" aria-disabled={!hasMoved} onClick={() => hasMoved && change({})}>
          Play again
        </button>
      </div>
      <h3>The play so far</h3>
      <ol className="game-steps" aria-label="The play so far">
        {keyed(stepsOf(play))
          .slice(-MOST_STEPS)
          .map(([index, { how, claim, isInLoop }]) => (
            <li key={index} data-loop={isInLoop}>
              <span className="muted">{how}:</span> {claim}
            </li>
          ))}
      </ol>
      {play.definitions.map((definition) => (
        <p key={definition} className="muted game-definition">
          {definition}.
        </p>
      ))}
      <details>
        <summary>Rules</summary>
        <p>
          Negations are pushed inwards. The verifier picks at ∨ and ◇, and the falsifier at ∧ and □. At any other
          modality the verifier picks a set of states that satisfies it, and the falsifier a member. An atom ends the
          play, and a player who cannot move loses. A loop is the verifier’s if its outermost fixpoint is a ν, and the
          falsifier’s if it is a μ. The verifier has a winning strategy exactly if the formula holds.
        </p>
        {report.hasAnnouncements && (
          <p>
            An announcement is moved inwards by the reduction axioms. At [!φ]K ψ the verifier either denies φ, or claims
            K [!φ]ψ, and so need only defend ψ at states that the announcement leaves.
          </p>
        )}
      </details>
    </>
  );
}
