import { useCallback, useState } from 'react';
import type { StrictTask, StrictView } from '../../worker/protocol';
import { learning } from '../solver/learning';
import { useAnswer } from '../solver/side-worker';

export interface Replay {
  /** How many lines of the record the page shows the effect of. */
  position: number;
  isInPast: boolean;
  seek(position: number): void;
}

/** The work as it stands, and as it stood at the place in its record that is on show. */
export function useStrictView(task: StrictTask): {
  latest?: StrictView;
  shown?: StrictView;
  replay: Replay;
  failure?: string;
  isPending: boolean;
} {
  const now = useAnswer(
    learning,
    useCallback(async (api) => api.strictView(task), [task]),
  );
  const latest = typeof now.value === 'object' ? now.value : undefined;
  const record = latest?.record ?? [];
  const [sought, setSought] = useState<{ task: StrictTask; position: number }>();
  const position = sought?.task === task ? sought.position : record.length;
  const upTo = position < record.length ? (record[position - 1]?.upTo ?? 0) : undefined;
  const then = useAnswer(
    learning,
    useCallback(
      async (api) =>
        upTo === undefined ? undefined : api.strictView({ ...task, entries: task.entries.slice(0, upTo) }),
      [task, upTo],
    ),
  );
  return {
    latest,
    shown: upTo !== undefined && typeof then.value === 'object' ? then.value : latest,
    replay: { position, isInPast: upTo !== undefined, seek: (to) => setSought({ task, position: to }) },
    failure: typeof now.value === 'string' ? now.value : now.failure,
    isPending: now.isPending || then.isPending,
  };
}
