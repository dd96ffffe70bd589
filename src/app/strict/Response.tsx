import type { Judgement, StrictTask, StrictView } from '../../worker/protocol';
import { Feedback, type Tone } from '../ui/Feedback';
import { Prose } from '../ui/Prose';
import { tallyOf } from '../ui/WorkRecord';

const TONES: Record<Judgement['kind'], Tone> = {
  step: 'right',
  machine: 'right',
  mistake: 'wrong',
  hint: 'hint',
  note: 'open',
};

const SO = { valid: ' So the claim is valid.', invalid: ' So the claim is not valid.', sat: '', unsat: '' };

/** What to do, while there is nothing to say to an entry. */
function instruction({ question, heading }: StrictView, goal: StrictTask['goal']): string {
  if (question?.kind === 'conclusions')
    return `Give the formulas${question.mayBranch ? ', in one branch or several' : ''}. If the graph has that label already, name its node.`;
  if (question)
    return question.kind === 'partner'
      ? 'Point out the other half of the clash.'
      : 'Yes, a loop makes it fail. Show why.';
  return goal === 'all'
    ? 'Give each node its status, from the leaves up. For a clash, pick one of its formulas and the rule “clash”.'
    : `${heading.isValidity ? 'Node 1 denies the claim. ' : ''}Pick a formula, and name its rule. Claim each status once it follows, until the root has one.`;
}

/** What the page says to the student's latest entry. */
export function Response({ view, goal }: { view: StrictView; goal: StrictTask['goal'] }) {
  const { judgement, ending, record } = view;
  if (ending && 'internalError' in ending) return <Feedback tone="open">{ending.internalError}</Feedback>;
  if (!judgement || judgement.text.length === 0) return <Feedback tone="open">{instruction(view, goal)}</Feedback>;
  const { kind, headline, text } = judgement;
  return (
    <Feedback tone={TONES[kind]} headline={ending ? 'Right, and finished.' : kind === 'step' ? 'Correct.' : headline}>
      <Prose text={text} />
      {ending && `${SO[ending.verdict]} It took ${tallyOf(record)}.`}
    </Feedback>
  );
}
