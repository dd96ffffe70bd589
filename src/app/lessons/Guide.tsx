import { lazy, useEffect, useMemo, useState } from 'react';
import { MorePractice } from '../practice/MorePractice';
import { open } from '../share/address';
import { chooseFile, download } from '../share/files';
import { snapshotOfLesson } from '../share/snapshot';
import { currentSnapshot } from '../share/snapshot-state';
import { printSheet } from '../sheets/printing';
import { IS_EMBEDDED } from '../shell/embedding';
import { useIsQuestion, useWork } from '../state/work-store';
import { Menu, MenuItem } from '../ui/Menu';
import { OnDemand } from '../ui/OnDemand';
import { Band } from './Band';
import { fromPlainText } from './commonmark';
import { type Lesson, readLesson } from './format';
import { connectKeeping } from './keeping';
import { PageList, standingsOf } from './PageList';
import { pagesOf } from './pages';
import { StorageNotes, saveWork } from './StorageNotes';
import type { LessonWork } from './stored';
import { LESSON_TITLES } from './titles';
import { begin, forgetWork, resetPage, textOf, turnTo } from './turning';

const QuestionPage = lazy(() => import('../questions/QuestionPage'));
const PrintedSheet = lazy(() => import('../sheets/PrintedSheet'));
const HandInDialog = lazy(() => import('../questions/HandInDialog'));

interface Props {
  work: LessonWork;
  lesson: Lesson;
  text: string;
}

function HandIn({ work, lesson, text, isDue }: Props & { isDue: boolean }) {
  const [isOpen, setOpen] = useState(false);
  return (
    <>
      <button
        type="button"
        className={isDue ? 'primary' : undefined}
        aria-haspopup="dialog"
        onClick={() => setOpen(true)}
      >
        Hand in
      </button>
      {isOpen && (
        <OnDemand onFailure={() => setOpen(false)}>
          <HandInDialog work={work} sheet={lesson} text={text} onClose={() => setOpen(false)} />
        </OnDemand>
      )}
    </>
  );
}

function OpenLesson({ work, lesson, text }: Props) {
  const { title, pages } = lesson;
  const page = Math.min(work.page ?? 0, pages.length - 1);
  const { question } = pages[page];
  const isQuestion = useIsQuestion();
  const isSheet = pages.some((own) => own.question);
  const isLast = page === pages.length - 1;
  const names = Object.keys(LESSON_TITLES);
  const following = 'name' in work.source ? names[names.indexOf(work.source.name) + 1] : undefined;
  const practice = 'text' in work.source ? work.source.practice : undefined;
  const turn = (to: number) => pages[to] && turnTo(to, pages[to]);
  const standings = standingsOf(pages, pagesOf(currentSnapshot()));
  return (
    <>
      <StorageNotes lesson={work} />
      <Band
        kind={isSheet ? 'Sheet' : 'Lesson'}
        heading={
          <>
            {title} · {page + 1} of {pages.length} · <b>{pages[page].title}</b>
            {work.student && <bdi className="guide-student"> · {work.student}</bdi>}
          </>
        }
        text={pages[page].text}
        pageList={
          <PageList
            pages={pages}
            standings={standings}
            current={page}
            word={work.marks ? 'right' : 'done'}
            onTurn={turn}
          />
        }
      >
        <button type="button" aria-disabled={page === 0} onClick={() => turn(page - 1)}>
          Previous
        </button>
        {(!isLast || following) && (
          <button
            type="button"
            className={isLast ? undefined : 'primary'}
            onClick={() => turn(page + 1) ?? (following && open({ snapshot: snapshotOfLesson({ name: following }) }))}
          >
            {isLast ? 'Next lesson' : 'Next'}
          </button>
        )}
        {work.marks ? (
          <button type="button" onClick={() => history.back()}>
            Back to the marks
          </button>
        ) : (
          <>
            {practice ? (
              <MorePractice practice={practice} isDue={isLast} />
            ) : (
              isSheet && <HandIn work={work} lesson={lesson} text={text} isDue={isLast} />
            )}
            <Menu label="More" className="quiet">
              <MenuItem onSelect={saveWork}>Save my work as a file</MenuItem>
              {IS_EMBEDDED && <MenuItem onSelect={chooseFile}>Open saved work…</MenuItem>}
              {isSheet && <MenuItem onSelect={printSheet}>Print the sheet</MenuItem>}
              {!isSheet && <MenuItem onSelect={() => download('lesson.md', text)}>Save the lesson’s text</MenuItem>}
              <MenuItem onSelect={() => resetPage(page, pages[page])}>Start this page again</MenuItem>
              <MenuItem onSelect={() => forgetWork(work, pages[0])}>
                Remove all my work on it from this browser
              </MenuItem>
            </Menu>
          </>
        )}
      </Band>
      {isSheet && (
        <OnDemand>
          <PrintedSheet text={text} />
        </OnDemand>
      )}
      {question && isQuestion && (
        <OnDemand>
          <QuestionPage key={`${lesson.id} ${page}`} question={question} />
        </OnDemand>
      )}
    </>
  );
}

function LessonBand({ work }: { work: LessonWork }) {
  const text = textOf(work.source);
  const lesson = useMemo(
    () =>
      text === undefined ? 'This site has no lesson of that name. Choose one from the Lessons menu.' : readLesson(text),
    [text],
  );
  useEffect(connectKeeping, []);
  useEffect(() => {
    if (work.page === undefined && typeof lesson !== 'string') void begin(work, lesson);
  }, [work, lesson]);
  if (typeof lesson === 'string')
    return <Band kind="Lesson" heading="This lesson cannot be read" text={fromPlainText(lesson)} />;
  return <OpenLesson work={work} lesson={lesson} text={text ?? ''} />;
}

/** The band above the explorer that holds a lesson's page or an exercise's prompt. */
export default function Guide() {
  const { lesson, exercise } = useWork(({ work }) => work);
  if (lesson) return <LessonBand work={lesson} />;
  return exercise && <Band kind="Exercise" heading="Exercise" text={fromPlainText(exercise.prompt)} />;
}
