/**
 * Recursion on the heap. A pass over a formula is written as a generator that recurses by `yield* descend(...)`,
 * so input nested 10,000 deep cannot overflow the call stack.
 */
export type Deep<T> = Generator<Deep<void>, T, void>;

/** Going through the heap is slow, so it is done only this many calls deep, and after this many calls for a pause. */
const MOST_NESTED = 24;
const CALLS_PER_PAUSE = 200;

let nested = 0;
let calls = 0;

function* onHeap<T>(task: Deep<T>): Deep<T> {
  const outer = nested;
  let result!: T;
  yield (function* () {
    nested = 0;
    result = yield* task;
  })();
  nested = outer;
  return result;
}

function* onStack<T>(task: Deep<T>): Deep<T> {
  const outer = nested++;
  const value = yield* task;
  nested = outer;
  return value;
}

export const descend = <T>(task: Deep<T>): Deep<T> =>
  nested < MOST_NESTED && ++calls % CALLS_PER_PAUSE !== 0 ? onStack(task) : onHeap(task);

/** As `descend`, for a pass that counts its own depth one by one and needs no pauses. It saves a generator a call. */
export const descendTo = <T>(depth: number, task: Deep<T>): Deep<T> =>
  depth % MOST_NESTED === 0 ? onHeap(task) : task;

/** Runs a task, pausing now and then so that the caller can share the thread or give up. */
export function* stepwise<T>(task: Deep<T>): Generator<void, T, void> {
  const stack: Deep<void>[] = [];
  nested = 0;
  for (;;) {
    const top = stack.at(-1);
    if (top) {
      const next = top.next();
      if (next.done) stack.pop();
      else stack.push(next.value);
      yield;
    } else {
      const next = task.next();
      if (next.done) return next.value;
      stack.push(next.value);
    }
  }
}

export function toEnd<T>(steps: Generator<void, T, void>): T {
  for (;;) {
    const next = steps.next();
    if (next.done) return next.value;
  }
}

export const runDeep = <T>(task: Deep<T>): T => toEnd(stepwise(task));
