import { useState } from 'react';
import type { Side } from '../../worker/protocol';
import { useProblem } from '../state/problem-store';
import { useRun } from '../state/run-store';
import { useView } from '../state/view-store';
import { setWork } from '../state/work-store';

const SIDES: [Side, string][] = [
  [
    'builder',
    'You claim that there is a model. You pick a case of each disjunction. You lose at a clash, and on a loop that puts off a least fixpoint.',
  ],
  [
    'refuter',
    'You claim that there is none. At each state you pick the successor to look at. You lose if there is none, and on every other loop.',
  ],
];

/** The rules, and the choice of a side and a start. */
export function GameStart() {
  const parsed = useProblem((problem) => problem.parsed);
  const node = useView((view) => view.selected) ?? 0;
  const [fromRoot, setFromRoot] = useState(false);
  if (!parsed?.ok) return <p className="empty-tab">The game starts once the problem can be read.</p>;
  const start = (side: Side) => {
    const { moves, progress } = useRun.getState();
    const from = node > 0 && !fromRoot ? { node, moves, position: progress?.position ?? 0 } : undefined;
    setWork('game', { side, from, choices: [] });
  };
  return (
    <div className="game-start">
      <p>
        A formula is satisfiable exactly if the builder can win this game against any refuter. Take a side, and play
        against the computed strategy.
        {parsed.problem.asksValidity && ' The question is validity, so the builder is after a countermodel.'}
      </p>
      <div className="game-sides">
        {SIDES.map(([side, task]) => (
          <div key={side}>
            <button type="button" className="primary" onClick={() => start(side)}>
              Play the {side}
            </button>
            <p>{task}</p>
          </div>
        ))}
      </div>
      {node > 0 ? (
        <label>
          <input type="checkbox" checked={!fromRoot} onChange={() => setFromRoot(!fromRoot)} /> Start from node{' '}
          {node + 1}, not from the root
        </label>
      ) : (
        <p className="muted">To start from another node, select it in the tableau first.</p>
      )}
    </div>
  );
}
