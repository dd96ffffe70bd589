import { type ReactNode, useEffect, useRef } from 'react';
import { HeaderLinks } from '../embedded/HeaderLinks';
import { ExerciseFeedback } from '../exercises/ExerciseFeedback';
import { FIRST_PROBLEM } from '../gallery/first-problem';
import { open, openProblem } from '../share/address';
import { currentSnapshot } from '../share/snapshot-state';
import { IS_EMBEDDED } from '../shell/embedding';
import { useWork } from '../state/work-store';
import { withoutStrict } from '../strict/switching';
import { Markdown } from './Markdown';
import './guide.css';

async function leave(): Promise<void> {
  const now = currentSnapshot();
  // The explorer would answer the question.
  if (now.work?.question) return openProblem(FIRST_PROBLEM);
  const snapshot = now.work?.exercise ? await withoutStrict(now) : now;
  const { lesson, pages, exercise, done, edition, ...work } = snapshot.work ?? {};
  open({ snapshot: { ...snapshot, work } });
}

interface Props {
  kind: string;
  heading: ReactNode;
  text: string;
  /** It stands under the buttons, which are the children. */
  pageList?: ReactNode;
  children?: ReactNode;
}

export function Band({ kind, heading, text, pageList, children }: Props) {
  const { exercise, lesson } = useWork(({ work }) => work);
  const textArea = useRef<HTMLDivElement>(null);
  useEffect(() => {
    textArea.current?.scrollTo(0, 0);
    // In a small frame the buttons stay in view, so they may be pressed far below the text.
    if (IS_EMBEDDED) window.scrollTo(0, 0);
  }, [text]);
  return (
    <section className="guide" aria-label={kind}>
      <div ref={textArea} className="guide-text" aria-live="polite">
        <h2>{heading}</h2>
        <Markdown text={text} />
      </div>
      <div className="guide-side">
        <div className="buttons">
          {children}
          {!IS_EMBEDDED && (
            <button type="button" className="quiet" aria-label={`Leave the ${kind.toLowerCase()}`} onClick={leave}>
              Leave
            </button>
          )}
        </div>
        {pageList}
        {exercise && <ExerciseFeedback key={lesson?.page} exercise={exercise} />}
        {IS_EMBEDDED && <HeaderLinks />}
      </div>
    </section>
  );
}
