import { useEffect, useEffectEvent } from 'react';
import type { Command } from '../../worker/protocol';
import { traitsOf } from '../registry/tabs';
import { setView, useView } from '../state/view-store';
import { useWork } from '../state/work-store';
import { act } from '../timeline/actions';

type Click = 'next' | 'back' | 'first' | 'last';

/** A clicker sends one of these pairs, depending on its make. */
const CLICKER_KEYS = new Map<string, Click>([
  ...['ArrowRight', 'ArrowDown', 'PageDown', ' '].map((key) => [key, 'next'] as const),
  ...['ArrowLeft', 'ArrowUp', 'PageUp'].map((key) => [key, 'back'] as const),
  ['Home', 'first'],
  ['End', 'last'],
]);

const COMMANDS: Record<Click, Command> = {
  next: { kind: 'step' },
  back: { kind: 'back' },
  first: { kind: 'seek', position: 0 },
  last: { kind: 'seek', position: Number.MAX_SAFE_INTEGER },
};

/** What the clicker does in the tool, the tab or the strict work that is open, if that has steps. */
let inTool: ((click: Click) => void) | undefined;

/** Lets the clicker move through a tool's own steps, from 0 to `last`, while that is presented. */
export function useClicker(position: number, last: number, goTo: (position: number) => void): void {
  const onClick = useEffectEvent((click: Click) => {
    const wanted = { next: position + 1, back: position - 1, first: 0, last }[click];
    if (wanted !== position && wanted >= 0 && wanted <= last) goTo(wanted);
  });
  useEffect(() => {
    inTool = (click) => onClick(click);
    return () => {
      inTool = undefined;
    };
  }, []);
}

export const startPresenting = (): void =>
  setView(({ tab }) => ({ presenting: true, tab: traitsOf(tab).isHiddenInPresent ? 'tableau' : tab }));

export const stopPresenting = (): void => setView({ presenting: false });

function clickHandler(): typeof inTool {
  const { tool, strict } = useWork.getState().work;
  if (tool ?? strict) return inTool;
  return traitsOf(useView.getState().tab).hasOwnButtons ? inTool : (click) => act(COMMANDS[click]);
}

export function connectClicker(): void {
  const onKey = (event: KeyboardEvent) => {
    if (!useView.getState().presenting || event.altKey || event.ctrlKey || event.metaKey) return;
    if (event.key === 'Escape') return stopPresenting();
    // In a field, Space and the arrows are for typing and choosing.
    if (event.target instanceof Element && event.target.matches('.strict-branch :is(input, select)')) return;
    const [click, handle] = [CLICKER_KEYS.get(event.key), clickHandler()];
    if (!click || !handle) return;
    // Otherwise Space would also press whichever button has the focus, and an arrow would turn a tab. Enter still works.
    event.preventDefault();
    event.stopPropagation();
    if (event.type === 'keydown') handle(click);
  };
  window.addEventListener('keydown', onKey, { capture: true });
  window.addEventListener('keyup', onKey, { capture: true });
}
