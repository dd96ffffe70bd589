import { useRun } from '../state/run-store';
import { select, setView, useView } from '../state/view-store';
import { counted } from '../ui/counted';
import { Menu, MenuItem, MenuToggle } from '../ui/Menu';

const TOGGLES = [
  { option: 'mergeChains', label: 'Merge chains of propositional steps', levels: ['rules'] },
  { option: 'mergeEqual', label: 'Merge nodes with equal labels', levels: ['rules'] },
  { option: 'foldDecided', label: 'Fold decided parts', levels: ['rules', 'cases'] },
  { option: 'priorities', label: 'Show priorities on edges', levels: ['rules', 'cases'] },
] as const;

function Find() {
  const find = useView((view) => view.find);
  const matches = useRun((run) => run.matches);
  const selectNext = () => {
    const { selected = -1 } = useView.getState();
    select(matches?.nodes.find((node) => node > selected) ?? matches?.nodes[0]);
  };
  return (
    <div className="find">
      <input
        type="search"
        aria-label="Find a formula"
        placeholder="Find a formula"
        title="Enter goes to the next node that has it"
        value={find}
        onChange={({ target }) => setView({ find: target.value })}
        onKeyDown={({ key }) => key === 'Enter' && selectNext()}
      />
      <span className="find-count" aria-live="polite">
        {matches && `${matches.cutShort ? 'at least ' : ''}${counted(matches.nodes.length, 'node')}`}
      </span>
    </div>
  );
}

export function ViewOptions() {
  const view = useView();
  const level = useRun((run) => run.level);
  // An option that means nothing at this level takes the view to the rules.
  const toggle = ({ option, levels }: (typeof TOGGLES)[number], checked: boolean) =>
    setView({
      [option]: checked,
      opened: [],
      ...(checked && !levels.some((own) => own === level) && { level: 'rules' }),
    });
  return (
    <div className="view-options">
      <Find />
      <Menu label="View" className="quiet">
        {TOGGLES.map((entry) => (
          <MenuToggle key={entry.option} checked={view[entry.option]} onChange={(checked) => toggle(entry, checked)}>
            {entry.label}
          </MenuToggle>
        ))}
        <MenuItem
          disabled={view.opened.length === 0 && view.openWorld === undefined}
          onSelect={() => setView({ opened: [], openWorld: undefined })}
        >
          {level === 'worlds' ? 'Close the world that was opened' : 'Close the boxes that were opened'}
        </MenuItem>
      </Menu>
    </div>
  );
}
