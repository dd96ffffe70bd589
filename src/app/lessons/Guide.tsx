import { useEffect, useMemo } from 'react';
import { open } from '../share/address';
import { download } from '../share/files';
import { snapshotOfLesson } from '../share/snapshot';
import { currentSnapshot } from '../share/snapshot-state';
import { useWork } from '../state/work-store';
import { Menu, MenuItem } from '../ui/Menu';
import { Band } from './Band';
import { type Lesson, readLesson } from './format';
import { connectKeeping } from './keeping';
import { PageList, standingsOf } from './PageList';
import { pagesOf } from './pages';
import { StorageNotes, saveWork } from './StorageNotes';
import type { LessonWork } from './stored';
import { LESSON_TITLES } from './titles';
import { begin, forgetWork, resetPage, textOf, turnTo } from './turning';

function OpenLesson({ work, lesson: { title, pages } }: { work: LessonWork; lesson: Lesson }) {
  const page = Math.min(work.page ?? 0, pages.length - 1);
  const isLast = page === pages.length - 1;
  const names = Object.keys(LESSON_TITLES);
  const following = 'name' in work.source ? names[names.indexOf(work.source.name) + 1] : undefined;
  const turn = (to: number) => pages[to] && turnTo(to, pages[to]);
  const standings = standingsOf(pages, pagesOf(currentSnapshot()));
  return (
    <>
      <StorageNotes lesson={work} />
      <Band
        kind="Lesson"
        heading={
          <>
            {title} · {page + 1} of {pages.length} · <b>{pages[page].title}</b>
          </>
        }
        text={pages[page].paragraphs.join('\n\n')}
        pageList={<PageList pages={pages} standings={standings} current={page} onTurn={turn} />}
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
        <Menu label="More" className="quiet">
          <MenuItem onSelect={saveWork}>Save my work as a file</MenuItem>
          <MenuItem onSelect={() => download('lesson.md', textOf(work.source) ?? '')}>Save the lesson’s text</MenuItem>
          <MenuItem onSelect={() => resetPage(page, pages[page])}>Start this page again</MenuItem>
          <MenuItem onSelect={() => forgetWork(work, pages[0])}>Remove all my work on it from this browser</MenuItem>
        </Menu>
      </Band>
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
    if (work.page === undefined && typeof lesson !== 'string') void begin(work.source, lesson.pages[0]);
  }, [work, lesson]);
  // The message quotes the file, so its marks are no markup.
  if (typeof lesson === 'string')
    return <Band kind="Lesson" heading="This lesson cannot be read" text={lesson.replace(/[!-/:-@[-`{-~]/g, '\\$&')} />;
  return <OpenLesson work={work} lesson={lesson} />;
}

/** The band above the explorer that holds a lesson's page or an exercise's prompt. */
export default function Guide() {
  const { lesson, exercise } = useWork(({ work }) => work);
  if (lesson) return <LessonBand work={lesson} />;
  return exercise && <Band kind="Exercise" heading="Exercise" text={exercise.prompt.replace(/\n+/g, '\n\n')} />;
}
