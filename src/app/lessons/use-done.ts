import { useEffect } from 'react';
import { noteInWork, useWork } from '../state/work-store';

/** Tells the lesson whether the task of its open page is done. Pass undefined while that is being worked out. */
export function useDone(isDone: boolean | undefined): void {
  const isNoted = useWork(({ work }) => !work.lesson || Boolean(work.done) === isDone);
  useEffect(() => {
    if (!isNoted && isDone !== undefined) noteInWork({ done: isDone || undefined });
  }, [isNoted, isDone]);
}
