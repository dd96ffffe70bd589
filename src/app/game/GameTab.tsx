import { useCallback } from 'react';
import type { Ending, Line, Play, Side, TableauWording, Turn } from '../../worker/protocol';
import { mayDrawAttention } from '../shell/embedding';
import { learning } from '../solver/learning';
import { useAnswer } from '../solver/side-worker';
import { useProblem } from '../state/problem-store';
import { setWork, useWork } from '../state/work-store';
import { keyed } from '../ui/keyed';
import { PlayEnding } from '../ui/PlayEnding';
import { Prose } from '../ui/Prose';
import { GameStart } from './GameStart';
import type { GameWork } from './stored';
import './game.css';

const OTHER: Record<Side, Side> = { builder: 'refuter', refuter: 'builder' };
const MOST_TURNS_SHOWN = 200;

function Label({ lines }: { lines: Line[] }) {
  return (
    <ul className="game-label">
      {keyed(lines).map(([key, { text, mark }]) => (
        <li key={key} className={`line ${mark ?? ''}`}>
          <span className="text">{text}</span>
        </li>
      ))}
    </ul>
  );
}

function PastTurn({ turn, side, mistake }: { turn: Turn<TableauWording>; side: Side; mistake?: number }) {
  const { from, by, move, number, isOnLoop } = turn;
  const isMistake = number !== undefined && number === mistake;
  const who = {
    user: `Move ${number}: you pick`,
    computer: `The ${OTHER[side]} picks`,
    rules: 'Next comes',
  };
  return (
    <li className={`${isOnLoop ? 'on-loop' : ''} ${isMistake ? 'mistake' : ''}`}>
      <Label lines={from} />
      <p className={by === 'user' ? undefined : 'muted'}>
        ↓ {who[by]} <Prose text={move} links={false} />.{isMistake && <b className="unsat"> ✗ This threw it away.</b>}
      </p>
    </li>
  );
}

function End({ ending: { userWins, reason, mistake }, side }: { ending: Ending<TableauWording>; side: Side }) {
  const { why, trace } = reason;
  return (
    <PlayEnding userWins={userWins} winner={userWins ? side : OTHER[side]}>
      <p>
        <Prose text={why} links={false} />
      </p>
      {trace.length > 0 && (
        <p>
          The trace:{' '}
          <Prose text={[...trace, trace[0]].flatMap((formula, index) => [index > 0 ? ' → ' : '', { formula }])} />
        </p>
      )}
      {mistake?.better && (
        <p>
          You threw away a won position at move {mistake.number}. The way to win was{' '}
          <Prose text={mistake.better} links={false} />.
        </p>
      )}
      {!userWins && !mistake && <p>You made no mistake: the {side} cannot win from this start. Try the other side.</p>}
    </PlayEnding>
  );
}

function Board({ game, play, isPending }: { game: GameWork; play: Play<TableauWording>; isPending: boolean }) {
  const { side } = game;
  const { turns, position, question, ending, movesMade } = play;
  const choices = game.choices.slice(0, movesMade);
  const keep = (kept: number[]) => isPending || setWork('game', { ...game, choices: kept });
  // The button that was pressed has gone, so the focus moves on to what is new.
  const reveal = useCallback((now: HTMLElement | null) => {
    if (mayDrawAttention()) now?.focus({ preventScroll: true });
    now?.parentElement?.parentElement?.scrollTo({ top: now.parentElement.scrollHeight });
  }, []);
  return (
    <>
      <div className="game-bar">
        <p>
          You are the <b>{side}</b>
          {game.from && `, from node ${game.from.node + 1}`}.
        </p>
        <button
          type="button"
          className="quiet"
          aria-disabled={choices.length === 0}
          onClick={() => keep(choices.slice(0, -1))}
        >
          Take back
        </button>
        <button
          type="button"
          className="quiet"
          onClick={() => setWork('game', { ...game, side: OTHER[side], choices: [] })}
        >
          Switch sides
        </button>
        <button type="button" className="quiet" onClick={() => setWork('game', undefined)}>
          New game
        </button>
      </div>
      {/* biome-ignore lint/a11y/noNoninteractiveTabindex: a region that scrolls must be reachable by keyboard */}
      <section className="game" aria-label="The play" tabIndex={0}>
        <ol>
          {keyed(turns.slice(-MOST_TURNS_SHOWN)).map(([key, turn]) => (
            <PastTurn key={key} turn={turn} side={side} mistake={ending?.mistake?.number} />
          ))}
          <li
            key={`now ${turns.length}`}
            ref={reveal}
            className={turns.at(-1)?.isOnLoop ? 'now on-loop' : 'now'}
            tabIndex={-1}
          >
            <Label lines={position} />
            {question && (
              <fieldset>
                <legend>
                  <Prose text={question.text} links={false} />
                </legend>
                <div className="buttons">
                  {keyed(question.options).map(([index, option]) => (
                    <button key={index} type="button" onClick={() => keep([...choices, index])}>
                      <Prose text={option} links={false} />
                    </button>
                  ))}
                </div>
              </fieldset>
            )}
            {ending && <End ending={ending} side={side} />}
            {ending?.mistake && (
              <button type="button" onClick={() => keep(choices.slice(0, (ending.mistake?.number ?? 1) - 1))}>
                Go back to move {ending.mistake.number}
              </button>
            )}
          </li>
        </ol>
      </section>
    </>
  );
}

function Game({ game }: { game: GameWork }) {
  const { text: problem, method } = useProblem();
  const { value, failure, isPending } = useAnswer(
    learning,
    useCallback(
      async (api) => {
        const { node, moves, position } = game.from ?? { node: 0, moves: [], position: 0 };
        return api.play({ problem, method, moves, position }, node, game.side, game.choices);
      },
      [problem, method, game],
    ),
  );
  if (typeof value === 'object') return <Board game={game} play={value} isPending={isPending} />;
  return (
    <p className="empty-tab" role={isPending ? undefined : 'alert'}>
      {isPending ? 'Working out a strategy…' : (value ?? failure)}{' '}
      <button type="button" className="link" onClick={() => setWork('game', undefined)}>
        Leave this game
      </button>
    </p>
  );
}

export default function GameTab() {
  const game = useWork(({ work }) => work.game);
  return game ? <Game game={game} /> : <GameStart />;
}
