import { type Axiom, CUBE, isCubeLogic, type Problem, type SimpleLogic } from '../syntax';
import { unknownToChecker } from './checking';

/** For each state, its successors along one relation. */
export type Relation = readonly ReadonlySet<number>[];

interface FrameCondition {
  name: string;
  holdsAt(sees: Relation, from: number): boolean;
}

export const FRAME_CONDITIONS: Record<Axiom, FrameCondition> = {
  D: { name: 'serial', holdsAt: (sees, from) => sees[from].size > 0 },
  T: { name: 'reflexive', holdsAt: (sees, from) => sees[from].has(from) },
  B: { name: 'symmetric', holdsAt: (sees, from) => [...sees[from]].every((to) => sees[to].has(from)) },
  4: {
    name: 'transitive',
    holdsAt: (sees, from) => [...sees[from]].every((to) => [...sees[to]].every((further) => sees[from].has(further))),
  },
  5: {
    name: 'euclidean',
    holdsAt: (sees, from) => [...sees[from]].every((to) => [...sees[from]].every((other) => sees[to].has(other))),
  },
};

/** The checker's own reading of each name, so that a slip in the solver's table cannot deceive both. */
const AXIOMS_OF: Record<SimpleLogic, Axiom[]> = {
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
  CTL: ['D'],
  'CTL*': ['D'],
  LTL: ['D'],
  graded: [],
  ALCQ: [],
  presburger: [],
  prob: [],
  subprob: [],
  coalition: [],
  E: [],
  M: [],
  MD: [],
  CK: [],
  CKID: [],
  CKCEM: [],
  CKCM: [],
  SystemS: [],
};

const KNOWN = new Map<string, readonly Axiom[]>(Object.entries(AXIOMS_OF));
const COMBINATORS = ['.', '*', '+'];

function axiomsOfName(name: string): readonly Axiom[] {
  const axioms = KNOWN.get(name) ?? unknownToChecker(`the logic ${name}`);
  for (const letter of isCubeLogic(name) ? CUBE[name] : '')
    if (!axioms.some((axiom) => axiom === letter)) unknownToChecker(`the axiom ${letter} of ${name}`);
  return axioms;
}

/**
 * The axioms that every relation of the problem's models obeys. A logic or an axiom that is not listed here leaves the
 * answer unchecked. A combination can have only D, and each of its components says for itself whether it is serial.
 */
export function axiomsOf({ logic }: Problem): ReadonlySet<Axiom> {
  const names = logic.split(/[ ()]+/).filter((word) => word !== '' && !COMBINATORS.includes(word));
  const axioms = names.flatMap(axiomsOfName);
  if (names.length === 1) return new Set(axioms);
  return axioms.every((axiom) => axiom === 'D') ? new Set() : unknownToChecker(`the combination ${logic}`);
}
