import { useProblem } from '../state/problem-store';
import { setView, useView } from '../state/view-store';
import { useWork } from '../state/work-store';
import { ModeSwitch } from '../ui/ModeSwitch';
import { type Shown, setByHand, startAgain } from './actions';
import { ByHand } from './ByHand';
import { RuleList } from './RuleList';
import { Stepper } from './Stepper';
import { NO_TREE_WORK } from './stored';
import { TreeCanvas } from './TreeCanvas';
import { TreeVerdict } from './TreeVerdict';
import { useTree } from './use-tree';
import './tree.css';
import './tree-side.css';

function Bar({ work: { byHand, moves } }: Shown) {
  return (
    <div className="tree-bar">
      <button
        type="button"
        aria-pressed={byHand !== undefined}
        onClick={() => setByHand(byHand ? undefined : 'guided')}
      >
        <span aria-hidden>{byHand ? '☑' : '☐'}</span> By hand
      </button>
      {byHand && (
        <ModeSwitch isStrict={byHand === 'strict'} onChange={(isStrict) => setByHand(isStrict ? 'strict' : 'guided')} />
      )}
      {moves.length > 0 && (
        <button type="button" className="quiet" onClick={startAgain}>
          Start again
        </button>
      )}
    </div>
  );
}

function ByMachine(shown: Shown) {
  const { view } = shown;
  const isPresenting = useView(({ presenting }) => presenting);
  return (
    <>
      <div className="tree-body">
        <TreeCanvas view={view} />
        <aside
          className={`tree-side ${view.outcome ? '' : 'idle'} ${view.outcome && !('model' in view.outcome) ? 'brief' : ''}`}
          aria-label="About the tree"
        >
          <TreeVerdict {...shown} />
          <RuleList rules={view.rules} isOpen={!view.outcome && !isPresenting} />
        </aside>
      </div>
      <Stepper {...shown} />
    </>
  );
}

/** On a phone the tree lies below the problem, and needs the whole screen once it is worked on. */
const fillScreen = () => document.querySelector('.screenful')?.scrollIntoView({ block: 'start' });

export default function TreeTab() {
  const text = useProblem((problem) => problem.text);
  const isReadable = useProblem(({ parsed }) => parsed?.ok === true);
  const work = useWork((state) => state.work.tree ?? NO_TREE_WORK);
  const { value, failure } = useTree(text, work);
  if (!value && !failure) return <p className="empty-tab">Starting the tree…</p>;
  if (!value || typeof value.view === 'string')
    return (
      <div className="empty-tab">
        <p role="alert">{typeof value?.view === 'string' ? value.view : failure}</p>
        {failure && work.moves.length > 0 && (
          <button type="button" onClick={startAgain}>
            Start again
          </button>
        )}{' '}
        {isReadable && (
          <button type="button" onClick={() => setView({ tab: 'tableau' })}>
            Decide it in the tableau
          </button>
        )}
      </div>
    );
  const shown = { view: value.view, work: value.work };
  return (
    // The old problem's tree stays until the new one's has come, but takes no more moves.
    <div className="tree" inert={value.text !== text} onClickCapture={fillScreen}>
      <Bar {...shown} />
      {shown.view.record.length < shown.work.moves.length && (
        <p className="notice" role="alert">
          This tree is damaged: only its first {shown.view.record.length} moves could be made. You can go on from there.
        </p>
      )}
      {shown.work.byHand ? (
        <ByHand key={`${shown.work.byHand} ${value.text}`} {...shown} />
      ) : (
        <ByMachine key={value.text} {...shown} />
      )}
    </div>
  );
}
