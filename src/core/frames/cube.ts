/** The modal cube. Each logic is listed with every property that its frames have. */
export const CUBE = {
  K: '',
  KD: 'D',
  KT: 'DT',
  KB: 'B',
  K4: '4',
  K5: '5',
  KDB: 'DB',
  KD4: 'D4',
  KD5: 'D5',
  K45: '45',
  KD45: 'D45',
  KB4: 'B45',
  KTB: 'DTB',
  S4: 'DT4',
  S5: 'DTB45',
} as const;

export type CubeLogic = keyof typeof CUBE;

type LettersOf<Text> = Text extends `${infer First}${infer Rest}` ? First | LettersOf<Rest> : never;

/** Each letter that occurs in the cube. */
export type Axiom = LettersOf<(typeof CUBE)[CubeLogic]>;

export const AXIOMS: Record<string, string> = {
  T: 'reflexive',
  D: 'serial',
  B: 'symmetric',
  4: 'transitive',
  5: 'Euclidean',
};

/** What every relation of a model is, beyond being serial. */
export interface Frame {
  reflexive: boolean;
  symmetric: boolean;
  transitive: boolean;
  euclidean: boolean;
}

export const isCubeLogic = (name: string): name is CubeLogic => Object.hasOwn(CUBE, name);

export const CUBE_LOGICS = Object.keys(CUBE).filter(isCubeLogic);

export const hasAxioms = (logic: CubeLogic, axioms: string): boolean =>
  [...axioms].every((axiom) => CUBE[logic].includes(axiom));

/** Undefined for K and KD, which ask for nothing of the kind. */
export function frameOf(logic: CubeLogic): Frame | undefined {
  const [reflexive, symmetric, transitive, euclidean] = [...'TB45'].map((axiom) => hasAxioms(logic, axiom));
  return reflexive || symmetric || transitive || euclidean
    ? { reflexive, symmetric, transitive, euclidean }
    : undefined;
}

/** The weakest logic with one more axiom, or a strongest one without it. */
export function withAxiom(logic: CubeLogic, axiom: string, present: boolean): CubeLogic {
  const bySize = CUBE_LOGICS.toSorted((a, b) => CUBE[a].length - CUBE[b].length);
  const found = present
    ? bySize.find((other) => hasAxioms(other, CUBE[logic] + axiom))
    : bySize.findLast((other) => hasAxioms(logic, CUBE[other]) && !hasAxioms(other, axiom));
  return found ?? logic;
}
