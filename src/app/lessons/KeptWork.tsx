import { useState } from 'react';
import { open } from '../share/address';
import { MenuGroup, MenuItem } from '../ui/Menu';
import { allCopies, isSameSource, snapshotOfCopy, whenSaved } from './copies';
import type { LessonWork } from './stored';
import { LESSON_TITLES } from './titles';

const titleOf = (source: LessonWork['source']) =>
  'text' in source ? /^# (.{1,60})/m.exec(source.text)?.[1] : new Map(Object.entries(LESSON_TITLES)).get(source.name);

/** The menu's way back to work on a lecturer's lessons and sheets, which needs neither their file nor their link. */
export function KeptWork() {
  const [kept] = useState(() =>
    allCopies().flatMap((copy, _, all) => {
      const { source, student } = copy.lesson;
      // Our own lessons open at their latest copy, so they are listed only if they have several.
      if ('name' in source && all.filter(({ lesson }) => isSameSource(lesson.source, source)).length < 2) return [];
      const title = titleOf(source) ?? 'Untitled';
      return [{ copy, title, detail: `${student ? `${student.slice(0, 40)}, ` : ''}${whenSaved(copy)}` }];
    }),
  );
  if (kept.length === 0) return null;
  return (
    <MenuGroup label="Your work in this browser">
      {kept.map(({ copy, title, detail }) => (
        <MenuItem key={copy.lesson.copy} onSelect={() => open({ snapshot: snapshotOfCopy(copy) })}>
          {title} <small className="muted">{detail}</small>
        </MenuItem>
      ))}
    </MenuGroup>
  );
}
