import { type ReactNode, useCallback, useMemo, useState } from 'react';
import type { Answer, Check, Question } from '../../tools/sheets/format';
import { useDone } from '../lessons/use-done';
import { useAnswer } from '../solver/side-worker';
import { useWork } from '../state/work-store';
import { Feedback, type Tone } from '../ui/Feedback';
import { answerIn } from './answers';
import { isDone, marker } from './marker';

const TONES: Record<Check['status'], Tone> = {
  right: 'right',
  wrong: 'wrong',
  held: 'hint',
  blank: 'open',
  unfinished: 'open',
  unmarked: 'open',
};

function Checked({ question, answer }: { question: Question; answer: Answer | null }) {
  const { value, failure, isPending } = useAnswer(
    marker,
    useCallback(async (api) => api.checkAnswer(question, answer), [question, answer]),
  );
  useDone(isPending ? undefined : isDone(value));
  return (
    <div className="answer-status" aria-busy={isPending}>
      <Feedback
        name="Your answer"
        tone={TONES[value?.status ?? 'blank']}
        headline={value?.status === 'held' ? '' : undefined}
      >
        {value?.feedback ?? failure ?? 'Checking…'}
      </Feedback>
    </div>
  );
}

interface Props {
  question: Question;
  /** Then right or wrong is said only on request, and not of every keystroke or tick on the way. */
  hasCheckButton?: boolean;
  children?: ReactNode;
}

/** The fields of an answer, and how it stands. It is kept as it is entered, whether or not it is checked. */
export function AnswerForm({ question, hasCheckButton, children }: Props) {
  const { question: entered, tree, strict, model, done, lesson } = useWork(({ work }) => work);
  const answer = useMemo(
    () => answerIn(question, { question: entered, tree, strict, model }),
    [question, entered, tree, strict, model],
  );
  const [submitted, setSubmitted] = useState<Answer | null>();
  const isMarked = lesson?.marks !== undefined;
  const waits = hasCheckButton && question.feedback === 'immediate' && !isMarked;
  return (
    <form
      className="answer-form"
      onSubmit={(event) => {
        event.preventDefault();
        setSubmitted(answer);
      }}
    >
      {children}
      {waits && (
        <button type="submit" className="primary">
          Check
        </button>
      )}
      {!isMarked && (!waits || done || submitted === answer) && <Checked question={question} answer={answer} />}
    </form>
  );
}
