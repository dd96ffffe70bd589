import { useState } from 'react';
import { open } from '../share/address';
import { MenuGroup, MenuItem } from '../ui/Menu';
import { allCopies, snapshotOfCopy, whenSaved } from './copies';

/** The menu's way back to work on a lecturer's lessons and sheets, which needs neither their file nor their link. */
export function KeptWork() {
  const [kept] = useState(() =>
    allCopies().flatMap((copy) => {
      const { source, student } = copy.lesson;
      if (!('text' in source)) return [];
      const title = /^# (.{1,60})/m.exec(source.text)?.[1] ?? 'Untitled';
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
