import { Argument } from '../inspector/Argument';
import { useRun } from '../state/run-store';
import { useView } from '../state/view-store';
import { useWork } from '../state/work-store';
import { Stage } from './Stage';
import { ToolFrame } from './ToolFrame';
import './hall.css';

/** What a class sees: the open tool without its editors, or else the stage, with the argument beside it on request. */
export function Hall() {
  const tool = useWork(({ work }) => work.tool);
  const argument = useRun((run) => run.argument);
  const showsArgument = useView((view) => view.showsArgument);
  if (tool) return <ToolFrame tool={tool} />;
  return (
    <div className="hall">
      <Stage />
      {showsArgument && argument && <Argument sentences={argument} />}
    </div>
  );
}
