import { type Marker, unmarkedFor } from './class';
import { MOST_SECONDS } from './marking/budget';

/** A thread that marks. `mark` rejects if the thread dies. */
export interface MarkingThread {
  mark: Marker;
  end(): void;
}

/** Marks one answer at a time in a thread, which is replaced if an answer hangs it or kills it. */
export function watched(start: () => MarkingThread, seconds = MOST_SECONDS): MarkingThread {
  let thread: MarkingThread | undefined;
  const end = () => {
    thread?.end();
    thread = undefined;
  };
  const mark: Marker = async (question, answer) => {
    let timer: ReturnType<typeof setTimeout> | undefined;
    const overrun = new Promise<never>((_, reject) => {
      timer = setTimeout(() => reject(new Error(`It took more than ${seconds} seconds.`)), 1000 * seconds);
    });
    try {
      thread ??= start();
      return await Promise.race([thread.mark(question, answer), overrun]);
    } catch (error) {
      end();
      return unmarkedFor(`The marking of this answer was stopped. ${error instanceof Error ? error.message : error}`);
    } finally {
      clearTimeout(timer);
    }
  };
  return { mark, end };
}
