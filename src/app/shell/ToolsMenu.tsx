import { TOOL_NAMES, TOOLS } from '../registry/tools';
import { openTool, useWork } from '../state/work-store';
import { switchToStrict } from '../strict/switching';
import { Menu, MenuItem } from '../ui/Menu';

export function ToolsMenu({ onMakeExercise }: { onMakeExercise(): void }) {
  const mayPractise = useWork(({ work }) => !work.strict && !work.exercise);
  return (
    <Menu label="Tools" className="quiet">
      {TOOL_NAMES.map((tool) => (
        <MenuItem key={tool} onSelect={() => openTool(tool)}>
          {TOOLS[tool].title}
        </MenuItem>
      ))}
      <MenuItem disabled={!mayPractise} onSelect={switchToStrict}>
        Practise in strict mode
      </MenuItem>
      <MenuItem onSelect={onMakeExercise}>Make an exercise…</MenuItem>
    </Menu>
  );
}
