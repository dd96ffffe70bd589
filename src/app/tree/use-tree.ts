import { useCallback, useEffect } from 'react';
import type { TreeView } from '../../worker/protocol';
import { useAnswer } from '../solver/side-worker';
import type { TreeWork } from './stored';
import { treeWorker } from './tree-worker';

/** A view, or why the problem has none, with what it was asked for. */
interface Reply {
  text: string;
  work: TreeWork;
  view: TreeView | string;
}

/** Present mounts the tab anew. With this the tree is there at once, and the clicker's first press is not lost. */
let lastReply: Reply | undefined;

export function useTree(text: string, work: TreeWork): { value?: Reply; failure?: string } {
  const { value, failure } = useAnswer(
    treeWorker,
    useCallback(async (api) => ({ text, work, view: await api.view(text, work) }), [text, work]),
  );
  useEffect(() => {
    lastReply = value ?? lastReply;
  }, [value]);
  return {
    value:
      value ?? (!failure && lastReply?.text === text && lastReply.work.moves === work.moves ? lastReply : undefined),
    failure,
  };
}
