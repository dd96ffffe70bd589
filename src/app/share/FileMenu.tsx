import { Menu, MenuGroup, MenuItem } from '../ui/Menu';
import { openProblem } from './address';
import { chooseFile, download } from './files';
import { forgetRecent, useRecent } from './recent';
import { runFileText } from './run-file';
import { currentSnapshot } from './snapshot-state';

/** Without its comments, since a title often survives edits to the formula under it. */
const summaryOf = (problem: string) =>
  problem
    .split('\n')
    .map((line) => line.trim())
    .filter((line) => line && !/^(\/\/|%)/.test(line))
    .join(' · ')
    .slice(0, 100);

export function FileMenu() {
  const { problems, isKept } = useRecent();
  return (
    <Menu label="File" className="quiet">
      <MenuItem onSelect={chooseFile}>Open a run, problems, a model or a lesson…</MenuItem>
      <MenuItem onSelect={() => download('run.muscope.json', runFileText(currentSnapshot()), 'application/json')}>
        Save this run
      </MenuItem>
      {problems.length > 0 && (
        <MenuGroup
          label={isKept ? 'Recent problems' : 'Recent problems (storage is full or off, so they go with this tab)'}
        >
          {problems.map((problem) => (
            <MenuItem key={problem} onSelect={() => openProblem(problem)}>
              <code>{summaryOf(problem)}</code>
            </MenuItem>
          ))}
          <MenuItem onSelect={forgetRecent}>Forget these</MenuItem>
        </MenuGroup>
      )}
    </Menu>
  );
}
