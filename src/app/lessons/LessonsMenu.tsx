import { open } from '../share/address';
import { chooseFile } from '../share/files';
import { snapshotOfLesson } from '../share/snapshot';
import { Menu, MenuItem } from '../ui/Menu';
import { KeptWork } from './KeptWork';
import { LESSON_TITLES } from './titles';

export function LessonsMenu() {
  return (
    <Menu label="Lessons" className="quiet">
      {Object.entries(LESSON_TITLES).map(([name, title], index) => (
        <MenuItem key={name} onSelect={() => open({ snapshot: snapshotOfLesson({ name }) })}>
          {index + 1}. {title}
        </MenuItem>
      ))}
      <MenuItem onSelect={chooseFile}>Open a lesson file…</MenuItem>
      <KeptWork />
    </Menu>
  );
}
