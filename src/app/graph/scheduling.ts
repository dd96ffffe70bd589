/** Runs a task later, apart from the present one. The result cancels it. */
export type Schedule = (task: () => void) => () => void;

export const inNextTask: Schedule = (task) => {
  const timer = window.setTimeout(task);
  return () => window.clearTimeout(timer);
};

/** Once the next frame is painted. */
export const afterFrame: Schedule = (task) => {
  let cancelTask: (() => void) | undefined;
  const frame = requestAnimationFrame(() => {
    cancelTask = inNextTask(task);
  });
  return () => {
    cancelAnimationFrame(frame);
    cancelTask?.();
  };
};
