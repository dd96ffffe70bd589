import type { Point } from '../../drawing/geometry';
import { ringRoom } from '../../drawing/partitions/outlines';
import { placeByClasses } from '../../drawing/partitions/placement';
import type { Sketch } from '../../worker/models';
import { boxesOf, HALF_HEIGHT } from './shapes';
import type { ModelWork } from './stored';

const COLUMN = 170;
const ROW = 125;
const MOST_LAYERS = 5;
const CLEARANCE = 95;

export type Places = Map<string, Point>;

/** States by their distance from the initial one; those out of its reach follow. */
function layersOf({ states, initial, edges, links }: Sketch): string[][] {
  const arrows = [...edges, ...links];
  const seen = new Set<string>();
  const layers: string[][] = [];
  for (const { name } of [states[initial], ...states]) {
    for (let layer = seen.has(name) ? [] : [name]; layer.length > 0; ) {
      for (const state of layer) seen.add(state);
      layers.push(layer);
      const sources = new Set(layer);
      layer = [...new Set(arrows.filter(({ from, to }) => sources.has(from) && !seen.has(to)).map(({ to }) => to))];
    }
  }
  return layers;
}

/** An arrow keeps its ends together as a class does. */
function placesByClasses(sketch: Sketch): Places {
  const names = sketch.states.map(({ name }) => name);
  const pairs = [...sketch.edges, ...sketch.links].map(({ from, to }) => [names.indexOf(from), names.indexOf(to)]);
  const partitions = [...sketch.partitions.map(({ classes }) => classes), ...(pairs.length > 0 ? [pairs] : [])];
  const room = 2 * ringRoom(sketch.partitions.length) + 10;
  const halfWidth = Math.max(...Array.from(boxesOf(sketch, new Map()).values(), (box) => box.halfWidth));
  const cell = { width: room + 2 * Math.max(halfWidth, 45), height: room + 2 * HALF_HEIGHT };
  return new Map(placeByClasses(names.length, partitions, cell).map((place, state) => [names[state], place]));
}

/** In columns if the model is shallow, and otherwise in a ring. */
function automaticPlaces(sketch: Sketch): Places {
  if (sketch.partitions.length > 0) return placesByClasses(sketch);
  const layers = layersOf(sketch);
  if (layers.length <= MOST_LAYERS && layers.every(({ length }) => length < MOST_LAYERS))
    return new Map(
      layers.flatMap((layer, column) =>
        layer.map((name, row): [string, Point] => [
          name,
          { x: column * COLUMN, y: (row - (layer.length - 1) / 2) * ROW },
        ]),
      ),
    );
  const ring = layers.flat();
  return new Map(
    ring.map((name, index) => {
      const angle = (2 * Math.PI * index) / ring.length;
      return [name, { x: -38 * ring.length * Math.cos(angle), y: -22 * ring.length * Math.sin(angle) }];
    }),
  );
}

/** The nearest spot on a grid that is clear of all states. */
export function freeSpot(places: Places, near: Point): Point {
  const isFree = ({ x, y }: Point) =>
    [...places.values()].every((other) => Math.hypot(other.x - x, other.y - y) > CLEARANCE);
  for (let reach = 0; ; reach++) {
    for (let row = 0; row <= reach; row++) {
      for (let column = 0; column <= reach; column++) {
        const spot = { x: near.x + column * COLUMN, y: near.y + row * ROW };
        if (isFree(spot)) return spot;
      }
    }
  }
}

export function placesOf(sketch: Sketch, positions: ModelWork['positions'] = []): Places {
  const automatic = automaticPlaces(sketch);
  const places: Places = new Map(positions.flatMap(([name, x, y]) => (automatic.has(name) ? [[name, { x, y }]] : [])));
  for (const [name, spot] of automatic) if (!places.has(name)) places.set(name, freeSpot(places, spot));
  return places;
}

export const storedPlaces = (places: Places): ModelWork['positions'] =>
  [...places].map(([name, { x, y }]) => [name, Math.round(x), Math.round(y)]);
