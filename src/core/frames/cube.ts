import type { Axiom, LogicName } from '../syntax';

/** The modal cube. Each logic is listed with every property that its frames have. */
export const CUBE = {
  K: [],
  KD: ['D'],
  KT: ['D', 'T'],
  KB: ['B'],
  K4: ['4'],
  K5: ['5'],
  KDB: ['D', 'B'],
  KD4: ['D', '4'],
  KD5: ['D', '5'],
  K45: ['4', '5'],
  KD45: ['D', '4', '5'],
  KB4: ['B', '4', '5'],
  KTB: ['D', 'T', 'B'],
  S4: ['D', 'T', '4'],
  S5: ['D', 'T', 'B', '4', '5'],
} satisfies Partial<Record<LogicName, Axiom[]>>;

export type CubeLogic = keyof typeof CUBE;

/** The axioms that span the cube, in the order of the page's checkboxes. */
export const CUBE_AXIOMS: Axiom[] = ['T', 'D', 'B', '4', '5'];

export const isCubeLogic = (name: string): name is CubeLogic => Object.hasOwn(CUBE, name);

export const CUBE_LOGICS = Object.keys(CUBE).filter(isCubeLogic);

export const hasAxioms = (logic: CubeLogic, axioms: Iterable<string>): boolean =>
  [...axioms].every((axiom) => CUBE[logic].some((own) => own === axiom));

/** The weakest logic with one more axiom, or a strongest one without it. */
export function withAxiom(logic: CubeLogic, axiom: Axiom, present: boolean): CubeLogic {
  const bySize = CUBE_LOGICS.toSorted((a, b) => CUBE[a].length - CUBE[b].length);
  const found = present
    ? bySize.find((other) => hasAxioms(other, [...CUBE[logic], axiom]))
    : bySize.findLast((other) => hasAxioms(logic, CUBE[other]) && !hasAxioms(other, [axiom]));
  return found ?? logic;
}
