import { type RefObject, useEffect } from 'react';
import type { Room } from '../../drawing/fitting';
import type { Size } from '../../drawing/geometry';
import { setView, useView } from '../state/view-store';
import { ZOOMS } from './zooms';

/** The legend's height varies with the level, so the room from which the level is chosen goes by a fixed one. */
const LEGEND_HEIGHT = { desk: 50, hall: 0 };

export function roomOf(size: Size, presenting: boolean): Room {
  const { min, max } = presenting ? ZOOMS.hall : ZOOMS.desk;
  return { width: size.width, height: size.height, leastZoom: min, bestZoom: max };
}

/** Tells the solver how much room there is for the graph, so that it can choose a level and a direction. */
export function useReportedRoom(area: RefObject<HTMLElement | null>): void {
  const presenting = useView((view) => view.presenting);
  useEffect(() => {
    const element = area.current;
    if (!element) return;
    const place = presenting ? 'hall' : 'desk';
    const observer = new ResizeObserver(() => {
      const size = { width: element.clientWidth, height: element.clientHeight - LEGEND_HEIGHT[place] };
      if (size.width > 0) setView({ room: { ...roomOf(size, presenting), place } });
    });
    observer.observe(element);
    return () => observer.disconnect();
  }, [area, presenting]);
}
