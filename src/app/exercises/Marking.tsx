import { useEffect } from 'react';
import type { Mark } from '../../worker/protocol';
import { useDone } from '../lessons/use-done';
import { select, useView } from '../state/view-store';
import { setWork } from '../state/work-store';
import { act } from '../timeline/actions';
import { counted } from '../ui/counted';
import { Feedback } from '../ui/Feedback';
import { Paragraphs } from '../ui/Prose';
import { useMarks } from './marks-on-graph';
import type { Exercise } from './stored';
import { useStatuses } from './use-statuses';
import './exercises.css';

const MARKS: [Mark, string][] = [
  ['sat', 'sat'],
  ['unsat', 'unsat'],
  ['undecided', 'open'],
];

export function MarkingFeedback({ exercise }: { exercise: Exercise }) {
  const { nodes, failure } = useStatuses(exercise);
  const right = nodes.filter(({ mark, marked }) => mark === marked).length;
  const wrong = nodes.filter(({ mark, marked }) => marked && mark !== marked);
  const misses = exercise.marks.filter(([id, mark]) =>
    nodes.some((node) => node.node === id && node.mark !== mark),
  ).length;
  useDone(nodes.length === 0 ? undefined : right === nodes.length);
  if (failure || nodes.length === 0) return <Feedback tone="open">{failure ?? 'Getting the graph ready…'}</Feedback>;
  if (right === nodes.length)
    return (
      <Feedback tone="right">
        All {nodes.length} marks are right{misses > 0 ? `, after ${counted(misses, 'wrong one')}` : ' at the first try'}
        .{' '}
        <button type="button" className="link" onClick={() => act({ kind: 'propagate' })}>
          Propagate to see it
        </button>
      </Feedback>
    );
  return (
    <Feedback tone={wrong.length > 0 ? 'wrong' : 'open'}>
      {wrong.length > 0 && `The mark of node ${wrong[0].node + 1} is wrong; the list says why. `}
      {right} of {nodes.length} nodes are marked rightly.
    </Feedback>
  );
}

/** Stands in place of the inspector, which would give the answers away. */
export default function Marking({ exercise }: { exercise: Exercise }) {
  const { nodes } = useStatuses(exercise);
  const selected = useView((view) => view.selected);
  useEffect(() => {
    const marked = nodes.flatMap(({ node, mark, marked }) =>
      marked ? [[node, { mark: marked, isRight: marked === mark }] as const] : [],
    );
    useMarks.setState({ marks: new Map(marked) });
    return () => useMarks.setState({ marks: undefined });
  }, [nodes]);
  const mark = (node: number, as: Mark) => {
    setWork('exercise', { ...exercise, marks: [...exercise.marks, [node, as]] });
    select(node);
  };
  return (
    <aside className="panel inspector marking" aria-label="Marks">
      <h2>Your marks</h2>
      <p className="muted">A node stays open if it depends on one that is not expanded. Start at the leaves.</p>
      {nodes.map(({ node, mark: right, marked, why }) => (
        <fieldset key={node} className={node === selected ? 'selected' : undefined} aria-label={`Node ${node + 1}`}>
          <div className="marking-row">
            <button type="button" className="link" onClick={() => select(node)}>
              Node {node + 1}
            </button>
            {MARKS.map(([as, word]) => (
              <button key={as} type="button" aria-pressed={marked === as} onClick={() => mark(node, as)}>
                {word}
              </button>
            ))}
            <b className={marked === right ? 'sat' : 'unsat'}>{marked && (marked === right ? '✓' : '✗')}</b>
          </div>
          {marked && (marked !== right || node === selected) && <Paragraphs paragraphs={why} />}
        </fieldset>
      ))}
    </aside>
  );
}
