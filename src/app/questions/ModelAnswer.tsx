import { useModelWork } from '../model-input/model-store';
import { TextRemarks } from '../model-input/TextRemarks';
import { Workbench } from '../model-input/Workbench';
import { undoWork, useWork } from '../state/work-store';
import { useOverview } from './use-overview';
import '../model-input/board.css';
import '../model-input/model-tool.css';

/** The model tool's board and editors, without its results. */
export default function ModelAnswer({ problem }: { problem: string }) {
  const { value: overview, failure, isPending } = useOverview(problem, useModelWork().text);
  const canUndo = useWork(({ earlier }) => earlier.length > 0);
  return (
    <>
      {failure && (
        <p className="notice" role="alert">
          {failure}
        </p>
      )}
      <div className="model-tool">
        <Workbench overview={overview}>
          <button type="button" className="quiet" aria-disabled={!canUndo} onClick={undoWork}>
            Undo
          </button>
        </Workbench>
      </div>
      {overview && <TextRemarks overview={overview} isStale={isPending} />}
    </>
  );
}
