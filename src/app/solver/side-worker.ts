import type { Remote } from 'comlink';
import { useEffect, useState } from 'react';
import { WatchedWorker } from './watched-worker';

export interface Answer<T> {
  /** The latest value. It stays while the next is worked out, so that nothing flickers. */
  value?: T;
  failure?: string;
  isPending: boolean;
}

const MOST_SECONDS = 30;
/** A request that nobody waits for any more gets this long to finish before its worker is replaced. */
const GRACE_MS = 300;

/** A worker beside that of the run. It starts on first use, and is replaced when it crashes or takes too long. */
export class SideWorker<Api> {
  private worker?: WatchedWorker<Api>;
  private crashReason?: string;

  constructor(private readonly start: () => Worker) {}

  async ask<T>(request: (api: Remote<Api>) => Promise<T>, abandoned?: AbortSignal): Promise<Answer<T>> {
    this.worker ??= new WatchedWorker<Api>(this.start(), (reason) => {
      this.crashReason = `This could not be worked out (${reason}). Your work is kept: change it, or reload the page.`;
      this.worker = undefined;
    });
    const { worker } = this;
    let failure: string | undefined;
    const giveUpIn = (milliseconds: number) =>
      window.setTimeout(() => {
        failure = `This took more than ${MOST_SECONDS} seconds, and was stopped. Try something smaller.`;
        worker.stop();
        if (this.worker === worker) this.worker = undefined;
      }, milliseconds);
    const timers = [giveUpIn(1000 * MOST_SECONDS)];
    const abandon = () => timers.push(giveUpIn(GRACE_MS));
    abandoned?.addEventListener('abort', abandon);
    this.crashReason = undefined;
    const reply = await worker.call(async (api) => ({ value: await request(api) }));
    abandoned?.removeEventListener('abort', abandon);
    for (const timer of timers) window.clearTimeout(timer);
    failure ??= this.crashReason;
    if (reply) return { ...reply, isPending: false };
    // The worker went with an earlier request, through no fault of this one.
    return failure || abandoned?.aborted ? { failure, isPending: false } : this.ask(request, abandoned);
  }
}

/** The answer to a request, asked again whenever the request changes, which it should only by `useCallback`. */
export function useAnswer<Api, T>(side: SideWorker<Api>, request: (api: Remote<Api>) => Promise<T>): Answer<T> {
  const [answer, setAnswer] = useState<Answer<T> & { request?: unknown }>({ isPending: true });
  useEffect(() => {
    const life = new AbortController();
    void side.ask(request, life.signal).then((reply) => life.signal.aborted || setAnswer({ ...reply, request }));
    return () => life.abort();
  }, [side, request]);
  return { value: answer.value, failure: answer.failure, isPending: answer.request !== request };
}
