import { type CubeLogic, isCubeLogic } from '../../core/frames';

export const BEYOND_CUBE = ['GL', 'S4.1', 'Grz', 'S4.2', 'S4.3'] as const;

/** The logics that “In which logics is this valid?” compares. */
export type DrawnLogic = CubeLogic | (typeof BEYOND_CUBE)[number];

export const isDrawnLogic = (name: string): name is DrawnLogic =>
  isCubeLogic(name) || BEYOND_CUBE.some((logic) => logic === name);
