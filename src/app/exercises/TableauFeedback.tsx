import { useEffect, useState } from 'react';
import type { Move } from '../../worker/protocol';
import { useDone } from '../lessons/use-done';
import { useRun } from '../state/run-store';
import { useView } from '../state/view-store';
import { act, selectOpenNode } from '../timeline/actions';
import { Feedback } from '../ui/Feedback';
import { Prose } from '../ui/Prose';
import type { Exercise } from './stored';

function hasAutomaticStepsAfter(moves: Move[], given: number): boolean {
  let steps = 0;
  return moves.some((move) => {
    steps += move.kind === 'auto' ? move.steps : 1;
    return move.kind === 'auto' && steps > given;
  });
}

export function TableauFeedback({ exercise: { given } }: { exercise: Exercise }) {
  const { progress, moves, hint, scene } = useRun();
  const selected = useView((view) => view.selected);
  const [checkedAt, setCheckedAt] = useState<number>();
  const startsHere = selected === undefined && scene.nodes.length > 0 && progress?.length === given;
  useEffect(() => {
    if (startsHere) selectOpenNode();
  }, [startsHere]);
  const isDecided = progress?.outcome !== undefined && 'verdict' in progress.outcome;
  useDone(progress?.activity === 'idle' ? isDecided && !hasAutomaticStepsAfter(moves, given) : undefined);
  if (!progress) return <Feedback tone="open">Getting the graph ready…</Feedback>;
  const { outcome, position } = progress;
  if (hasAutomaticStepsAfter(moves, given))
    return (
      <Feedback tone="wrong">
        Some steps were automatic. Go back to step {given} on the timeline, and make them by hand.
      </Feedback>
    );
  if (outcome && 'verdict' in outcome) {
    const isModel = outcome.verdict === 'sat' || outcome.verdict === 'invalid';
    return (
      <Feedback tone="right">
        The root is {isModel ? 'satisfiable' : 'unsatisfiable'}. Share gives a link that replays your steps.
      </Feedback>
    );
  }
  if (hint && checkedAt === position)
    return (
      <Feedback tone="wrong">
        The root is still undecided. <Prose text={hint.text} links={false} />
      </Feedback>
    );
  const check = () => {
    setCheckedAt(position);
    act({ kind: 'hint' });
  };
  return (
    <Feedback tone="open">
      Click a formula to apply its rule, and press Propagate to see what follows.{' '}
      <button type="button" className="link" onClick={check}>
        Am I done?
      </button>
    </Feedback>
  );
}
