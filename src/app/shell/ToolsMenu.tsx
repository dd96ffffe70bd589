import { isHomework, TOOL_NAMES, TOOLS } from '../registry/tools';
import { openHomework } from '../sheets/entering';
import { openTool, useWork } from '../state/work-store';
import { switchToStrict } from '../strict/switching';
import { Menu, MenuGroup, MenuItem } from '../ui/Menu';

export function ToolsMenu({ onMakeExercise }: { onMakeExercise(): void }) {
  const mayPractise = useWork(({ work }) => !work.strict && !work.exercise);
  return (
    <Menu label="Tools" className="quiet">
      {TOOL_NAMES.filter((tool) => !isHomework(tool)).map((tool) => (
        <MenuItem key={tool} onSelect={() => openTool(tool)}>
          {TOOLS[tool].title}
        </MenuItem>
      ))}
      <MenuItem disabled={!mayPractise} onSelect={switchToStrict}>
        Practise in strict mode
      </MenuItem>
      <MenuItem onSelect={onMakeExercise}>Make an exercise…</MenuItem>
      <MenuGroup label="Homework">
        {TOOL_NAMES.filter(isHomework).map((tool) => (
          <MenuItem key={tool} onSelect={() => openHomework(tool)}>
            {TOOLS[tool].title}
          </MenuItem>
        ))}
      </MenuGroup>
    </Menu>
  );
}
