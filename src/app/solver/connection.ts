import type { Batch, SolverApi } from '../../worker/protocol';
import { WatchedWorker } from './watched-worker';

/** Hidden tabs get no animation frames, so a timer stands in. */
const nextFrame = () =>
  new Promise((resolve) => {
    requestAnimationFrame(resolve);
    setTimeout(resolve, 100);
  });

/** The worker of the run on the page. */
export class Connection extends WatchedWorker<SolverApi> {
  constructor(onBatch: (batch: Batch) => void, onCrash: (reason: string) => void) {
    super(new Worker(new URL('../../worker/main.ts', import.meta.url), { type: 'module' }), onCrash);
    void this.watchForSilentDeath();
    void this.stream(onBatch);
  }

  private async stream(onBatch: (batch: Batch) => void): Promise<void> {
    for (;;) {
      const batch = await this.call((api) => api.nextBatch());
      if (!batch) return;
      onBatch(batch);
      await nextFrame();
    }
  }

  private async watchForSilentDeath(): Promise<void> {
    if (!('locks' in navigator)) return;
    const name = `muscope-worker-${crypto.randomUUID()}`;
    await this.call((api) => api.holdLock(name));
    await navigator.locks.request(name, () => this.crash('it stopped without a word')).catch(() => {});
  }
}
