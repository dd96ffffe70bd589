import { useSyncExternalStore } from 'react';

/** The style sheets change at the same width. */
const narrow = window.matchMedia('(width < 860px)');

function onWidthChange(listener: () => void) {
  narrow.addEventListener('change', listener);
  return () => narrow.removeEventListener('change', listener);
}

/** Is the page laid out for a phone, with its panels one below the other? */
export const useIsNarrow = (): boolean => useSyncExternalStore(onWidthChange, () => narrow.matches);
