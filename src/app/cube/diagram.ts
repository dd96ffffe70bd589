import { CUBE, CUBE_LOGICS, type CubeLogic, hasAxioms } from '../../core/frames';
import { BEYOND_CUBE, type DrawnLogic } from './drawn-logics';

/** The usual drawing, in per cent: D and then T go up, 4 goes back, and B to the right. The others lie around it. */
export const PLACES: Record<DrawnLogic, [x: number, y: number]> = {
  K: [9, 95],
  KB: [78, 95],
  K4: [24, 76],
  K5: [36, 86],
  K45: [47, 76],
  KB4: [92, 76],
  KD: [9, 65],
  KDB: [78, 65],
  KD4: [24, 46],
  KD5: [36, 56],
  KD45: [47, 46],
  KT: [9, 35],
  KTB: [78, 35],
  S4: [24, 18],
  S5: [92, 18],
  GL: [63, 55],
  'S4.1': [40, 5],
  Grz: [63, 5],
  'S4.2': [47, 18],
  'S4.3': [70, 18],
};

export const DRAWN_LOGICS: DrawnLogic[] = [...CUBE_LOGICS, ...BEYOND_CUBE];

const isBelow = (a: CubeLogic, b: CubeLogic) => a !== b && hasAxioms(b, CUBE[a]);

const CUBE_EDGES = CUBE_LOGICS.flatMap((a) =>
  CUBE_LOGICS.filter(
    (b) => isBelow(a, b) && !CUBE_LOGICS.some((between) => isBelow(a, between) && isBelow(between, b)),
  ).map((b) => [a, b]),
);

/** From each logic to those just above it. The way from S4 to S5 passes S4.2 and S4.3. */
export const EDGES: DrawnLogic[][] = [
  ...CUBE_EDGES.filter(([a]) => a !== 'S4'),
  ['K4', 'GL'],
  ['S4', 'S4.1'],
  ['S4.1', 'Grz'],
  ['S4', 'S4.2'],
  ['S4.2', 'S4.3'],
  ['S4.3', 'S5'],
];
