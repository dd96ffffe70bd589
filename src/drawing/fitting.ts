import type { Scene } from '../views';
import type { Measure } from './font';
import { type Direction, type Size, zoomToFit } from './geometry';
import { layOut } from './layout';

/** The space for a drawing, and the zooms between which its text is good to read there. */
export interface Room extends Size {
  leastZoom: number;
  bestZoom: number;
}

/** Proofs are read downwards, so turning one must gain this much. */
const WORTH_TURNING = 1.12;

/** The direction in which a tree fits a room better, and the zoom at which it then fits. */
export function bestFit(scene: Scene, room: Room, measure: Measure): { direction: Direction; zoom: number } {
  const zoomFor = (direction: Direction) =>
    Math.min(room.bestZoom, zoomToFit(layOut(scene, measure, direction).bounds, room));
  const [down, across] = [zoomFor('TB'), zoomFor('LR')];
  const turns = across >= room.leastZoom && (down < room.leastZoom || across > WORTH_TURNING * down);
  return turns ? { direction: 'LR', zoom: across } : { direction: 'TB', zoom: down };
}
