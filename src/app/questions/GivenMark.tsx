import { useWork } from '../state/work-store';
import { counted } from '../ui/counted';
import { Feedback } from '../ui/Feedback';

/** What the marking made of the answer on this page, for a lecturer who has come from the table of marks. */
export function GivenMark({ outOf }: { outOf: number }) {
  const mark = useWork(({ work: { lesson } }) => lesson?.marks?.find(({ page }) => page === lesson.page));
  if (!mark) return null;
  const { status, points, feedback } = mark;
  return (
    <Feedback
      name="Mark"
      tone={status === 'right' || status === 'wrong' ? status : 'open'}
      headline={status === 'unmarked' ? 'Not marked.' : `${points} of ${counted(outOf, 'point')}.`}
    >
      {feedback}
    </Feedback>
  );
}
