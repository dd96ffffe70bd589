import { lazy, useState } from 'react';
import { Group, Panel, Separator } from 'react-resizable-panels';
import { ProblemPanel, RunNotes } from '../editor/ProblemPanel';
import { ReadingPanel } from '../editor/ReadingPanel';
import { Inspector } from '../inspector/Inspector';
import { traitsOf } from '../registry/tabs';
import { TOOLS } from '../registry/tools';
import { useRun } from '../state/run-store';
import { useView } from '../state/view-store';
import { useWork } from '../state/work-store';
import { OnDemand } from '../ui/OnDemand';
import { useIsNarrow } from '../ui/use-narrow';
import { Stage } from './Stage';
import { ToolFrame } from './ToolFrame';
import { useHasWork, useIsUntouched, Welcome } from './Welcome';

const Marking = lazy(() => import('../exercises/Marking'));
const FormulaExercise = lazy(() => import('../exercises/FormulaExercise'));

/** On a phone it stands above the editor, which would jump if it went at the first keystroke or step. */
function LastingWelcome() {
  const [wasUntouched] = useState(useIsUntouched());
  const hasWork = useHasWork();
  return wasUntouched && !hasWork && <Welcome />;
}

const PassingWelcome = () => useIsUntouched() && <Welcome />;

/** Three panels side by side, or on a phone one below the other. */
export function Workspace() {
  const tool = useWork(({ work }) => work.tool);
  const hidesRun = useView(({ tab }) => traitsOf(tab).hidesRun);
  const isNarrow = useIsNarrow();
  const exercise = useWork(({ work }) => work.exercise);
  const pageKey = useWork(({ work }) => work.lesson?.page);
  const isMarking = useRun(
    ({ progress }) => exercise?.kind === 'statuses' && (progress?.position ?? 0) <= exercise.given,
  );
  const inspector =
    exercise && isMarking ? (
      <OnDemand>
        <Marking exercise={exercise} />
      </OnDemand>
    ) : (
      <Inspector />
    );
  if (exercise?.kind === 'formula' && !tool)
    return (
      <OnDemand>
        <FormulaExercise key={`${pageKey} ${exercise.problem}`} exercise={exercise} />
      </OnDemand>
    );
  if (tool) {
    return (
      <div className="tooling">
        {TOOLS[tool].usesProblem && (
          <div className="panel">
            <ProblemPanel />
          </div>
        )}
        <ToolFrame tool={tool} />
      </div>
    );
  }
  if (isNarrow) {
    return (
      <div className="stacked">
        <LastingWelcome />
        <div className="panel">
          <ProblemPanel hasNotes={false} />
        </div>
        <div className="screenful">
          <RunNotes />
          <Stage />
        </div>
        {!hidesRun && inspector}
        <div className="panel">
          <ReadingPanel />
        </div>
      </div>
    );
  }
  return (
    <Group className="workspace">
      <Panel defaultSize={window.innerWidth < 1200 ? 262 : 330} minSize={230}>
        <div className="panel">
          <ProblemPanel />
          <ReadingPanel />
        </div>
      </Panel>
      <Separator className="separator" aria-label="Width of the problem panel" />
      <Panel minSize={340}>
        <div className="stage-panel">
          <Stage />
          <PassingWelcome />
        </div>
      </Panel>
      {!hidesRun && (
        <>
          <Separator className="separator" aria-label="Width of the inspector" />
          <Panel defaultSize={window.innerWidth < 1200 ? 250 : 320} minSize={220}>
            {inspector}
          </Panel>
        </>
      )}
    </Group>
  );
}
