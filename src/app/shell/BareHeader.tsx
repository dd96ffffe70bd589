import { QuickAnswer } from '../editor/QuickAnswer';
import { Suggestion } from '../editor/Suggestion';
import { Verdict } from '../editor/Verdict';
import { OwnTabLink } from '../embedded/OwnTabLink';
import { traitsOf } from '../registry/tabs';
import { TOOLS } from '../registry/tools';
import { useRun } from '../state/run-store';
import { useView } from '../state/view-store';
import { useWork } from '../state/work-store';
import { stopPresenting } from './presenting';

/** What is left above the graph when presenting or embedded: the question, the verdict, and the way out. */
export function BareHeader() {
  const reading = useRun((run) => run.reading);
  const isDecided = useRun((run) => run.progress?.outcome !== undefined);
  const presenting = useView((view) => view.presenting);
  const tool = useWork(({ work }) => work.tool);
  const hidesRun = useView(({ tab }) => traitsOf(tab).hidesRun);
  const isStrict = useWork(({ work }) => work.strict !== undefined);
  const problem = !tool || TOOLS[tool].usesProblem ? reading : undefined;
  return (
    <header className="bare-header">
      <h1>
        {problem?.question ?? (tool ? TOOLS[tool].title : 'μscope')}
        {(tool || hidesRun || !isDecided) && problem && <span className="muted"> {problem.setting}</span>}
        {problem && problem.assumptions.length > 0 && (
          <small className="muted"> assuming {problem.assumptions.join('; ')}</small>
        )}
      </h1>
      {problem && !isStrict && <Suggestion />}
      {!tool && !hidesRun && !isStrict && (
        <>
          <QuickAnswer />
          <Verdict />
        </>
      )}
      {presenting ? (
        <button type="button" onClick={stopPresenting}>
          Leave (Esc)
        </button>
      ) : (
        <OwnTabLink />
      )}
    </header>
  );
}
