import { TOOL_NAMES, TOOLS } from '../registry/tools';
import { openTool } from '../state/work-store';
import { Menu, MenuItem } from '../ui/Menu';

export function ToolsMenu({ onMakeExercise }: { onMakeExercise(): void }) {
  return (
    <Menu label="Tools" className="quiet">
      {TOOL_NAMES.map((tool) => (
        <MenuItem key={tool} onSelect={() => openTool(tool)}>
          {TOOLS[tool].title}
        </MenuItem>
      ))}
      <MenuItem onSelect={onMakeExercise}>Make an exercise…</MenuItem>
    </Menu>
  );
}
