import { type ReactNode, useEffect, useMemo } from 'react';
import { ExerciseFeedback } from '../exercises/ExerciseFeedback';
import type { Exercise } from '../exercises/stored';
import { open } from '../share/address';
import { download } from '../share/files';
import { snapshotOfLesson } from '../share/snapshot';
import { currentSnapshot } from '../share/snapshot-state';
import { useWork } from '../state/work-store';
import { withoutStrict } from '../strict/switching';
import { keyed } from '../ui/keyed';
import { Prose } from '../ui/Prose';
import { readLesson } from './format';
import type { LessonWork } from './stored';
import { LESSON_TITLES } from './titles';
import { textOf, turnTo } from './turning';
import './guide.css';

async function leave(): Promise<void> {
  const now = currentSnapshot();
  const snapshot = now.work?.exercise ? await withoutStrict(now) : now;
  open({ snapshot: { ...snapshot, work: { ...snapshot.work, lesson: undefined, exercise: undefined } } });
}

interface BandProps {
  kind: string;
  heading: ReactNode;
  paragraphs: string[];
  exercise?: Exercise;
  children?: ReactNode;
}

function Band({ kind, heading, paragraphs, exercise, children }: BandProps) {
  return (
    <section className="guide" aria-label={kind}>
      <div className="guide-text" aria-live="polite">
        <h2>{heading}</h2>
        {keyed(paragraphs).map(([key, text]) => (
          <p key={key}>
            <Prose
              text={text
                .split(/(?<!`)`([^`]+)`(?!`)/)
                .map((piece, index) => (index % 2 === 1 ? { formula: piece } : piece))}
            />
          </p>
        ))}
      </div>
      <div className="guide-side">
        <div className="buttons">
          {children}
          <button type="button" className="quiet" aria-label={`Leave the ${kind.toLowerCase()}`} onClick={leave}>
            Leave
          </button>
        </div>
        {exercise && <ExerciseFeedback exercise={exercise} />}
      </div>
    </section>
  );
}

function LessonBand({ work, exercise }: { work: LessonWork; exercise?: Exercise }) {
  const text = textOf(work.source);
  const lesson = useMemo(
    () =>
      text === undefined ? 'This site has no lesson of that name. Choose one from the Lessons menu.' : readLesson(text),
    [text],
  );
  useEffect(() => {
    if (work.page === undefined && typeof lesson !== 'string') void turnTo(work, 0, lesson.pages[0]);
  }, [work, lesson]);
  if (typeof lesson === 'string')
    return <Band kind="Lesson" heading="This lesson cannot be read" paragraphs={[lesson]} />;
  const { title, pages } = lesson;
  const page = Math.min(work.page ?? 0, pages.length - 1);
  const names = Object.keys(LESSON_TITLES);
  const following = 'name' in work.source ? names[names.indexOf(work.source.name) + 1] : undefined;
  const turn = (to: number) => pages[to] && turnTo(work, to, pages[to]);
  const heading = (
    <>
      {title} · {page + 1} of {pages.length} · <b>{pages[page].title}</b>
    </>
  );
  return (
    <Band kind="Lesson" heading={heading} paragraphs={pages[page].paragraphs} exercise={exercise}>
      <button type="button" aria-disabled={page === 0} onClick={() => turn(page - 1)}>
        Previous
      </button>
      {page < pages.length - 1 || following ? (
        <button
          type="button"
          className={page < pages.length - 1 ? 'primary' : undefined}
          onClick={() => turn(page + 1) ?? (following && open({ snapshot: snapshotOfLesson({ name: following }) }))}
        >
          {page < pages.length - 1 ? 'Next' : 'Next lesson'}
        </button>
      ) : null}
      <button
        type="button"
        className="quiet"
        aria-label="Save the lesson as a file"
        onClick={() => download('lesson.md', text ?? '')}
      >
        Save
      </button>
    </Band>
  );
}

/** The band above the explorer that holds a lesson's page or an exercise's prompt. */
export default function Guide() {
  const { lesson, exercise } = useWork(({ work }) => work);
  if (lesson) return <LessonBand work={lesson} exercise={exercise} />;
  return (
    exercise && <Band kind="Exercise" heading="Exercise" paragraphs={exercise.prompt.split('\n')} exercise={exercise} />
  );
}
