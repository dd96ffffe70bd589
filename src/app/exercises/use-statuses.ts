import { useCallback, useMemo } from 'react';
import type { Mark, NodeAnswer } from '../../worker/protocol';
import { learning } from '../solver/learning';
import { useAnswer } from '../solver/side-worker';
import { useProblem } from '../state/problem-store';
import type { Exercise } from './stored';

/** The right status of each node, with the student's latest mark for it. */
export function useStatuses({ given, marks }: Exercise): {
  nodes: (NodeAnswer & { marked?: Mark })[];
  failure?: string;
} {
  const { text: problem, method, origin } = useProblem();
  const { value, failure } = useAnswer(
    learning,
    useCallback(
      async (api) => api.statuses({ problem, method, moves: origin.moves, position: given }),
      [problem, method, origin, given],
    ),
  );
  const nodes = useMemo(() => {
    const latest = new Map(marks);
    return typeof value === 'object' ? value.map((answer) => ({ ...answer, marked: latest.get(answer.node) })) : [];
  }, [value, marks]);
  return { nodes, failure: typeof value === 'string' ? value : failure };
}
