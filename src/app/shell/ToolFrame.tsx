import { TOOL_CONTENTS } from '../registry/contents';
import { isHomework, TOOLS, type Tool } from '../registry/tools';
import { openTool, undoWork, useWork } from '../state/work-store';
import { OnDemand } from '../ui/OnDemand';

/** A tool, in place of the tableau and the inspector. */
export function ToolFrame({ tool }: { tool: Tool }) {
  const canUndo = useWork(({ earlier }) => earlier.length > 0);
  const { title } = TOOLS[tool];
  const Content = TOOL_CONTENTS[tool];
  return (
    <section className="tool" aria-label={title}>
      <div className="tool-bar">
        <h2>{title}</h2>
        {!isHomework(tool) && (
          <button type="button" className="quiet" aria-disabled={!canUndo} onClick={undoWork}>
            Undo
          </button>
        )}
        <button type="button" className="quiet" onClick={() => openTool(undefined)}>
          Back to the tableau
        </button>
      </div>
      <OnDemand key={tool}>
        <Content />
      </OnDemand>
    </section>
  );
}
