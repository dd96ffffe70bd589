import { useWork } from '../state/work-store';
import { startAgain } from '../tree/actions';
import { ByHand } from '../tree/ByHand';
import { NO_TREE_WORK } from '../tree/stored';
import { useTree } from '../tree/use-tree';
import '../tree/tree.css';
import '../tree/tree-side.css';

/** The tree in strict mode, with no way to the guided one or to the machine's. */
export default function TreeAnswer({ problem }: { problem: string }) {
  const work = useWork((state) => state.work.tree ?? NO_TREE_WORK);
  const { value, failure } = useTree(problem, work);
  return (
    <div className="tree">
      {value && typeof value.view !== 'string' ? (
        <ByHand view={value.view} work={value.work} />
      ) : (
        <p className="empty-tab">{(typeof value?.view === 'string' ? value.view : failure) ?? 'Starting the tree…'}</p>
      )}
      {work.moves.length > 0 && (
        <button type="button" className="link tree-again" onClick={startAgain}>
          Start again
        </button>
      )}
    </div>
  );
}
