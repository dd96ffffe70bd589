import { LOGIC_NAMES } from '../../core/logics';
import type { LogicName } from '../../core/syntax';

const TOPICS = [
  'Modal logic',
  'The rest of the modal cube',
  'Frames beyond the cube',
  'Knowledge, belief and obligation',
  'Time',
  'Intuitionistic logic',
  'Counting and probability',
  'Coalitions and games',
  'Conditionals',
] as const;

/** The topic under which a course meets each logic, and a line on it. */
const MENU: Record<Exclude<LogicName, 'choice'>, [topic: (typeof TOPICS)[number], line: string]> = {
  K: ['Modal logic', 'all frames; also PDL, ALC and the μ-calculus'],
  KD: ['Modal logic', 'serial frames'],
  KT: ['Modal logic', 'reflexive frames'],
  K4: ['Modal logic', 'transitive frames'],
  KTB: ['Modal logic', 'reflexive and symmetric frames'],
  S4: ['Modal logic', 'preorders'],
  S5: ['Modal logic', 'equivalences'],
  KB: ['The rest of the modal cube', 'symmetric'],
  K5: ['The rest of the modal cube', 'Euclidean'],
  KDB: ['The rest of the modal cube', 'serial, symmetric'],
  KD4: ['The rest of the modal cube', 'serial, transitive'],
  KD5: ['The rest of the modal cube', 'serial, Euclidean'],
  K45: ['The rest of the modal cube', 'transitive, Euclidean'],
  KD45: ['The rest of the modal cube', 'serial, transitive, Euclidean'],
  KB4: ['The rest of the modal cube', 'symmetric, transitive'],
  GL: ['Frames beyond the cube', 'provability: finite strict orders'],
  Grz: ['Frames beyond the cube', 'finite partial orders'],
  'S4.1': ['Frames beyond the cube', 'preorders that end in single states'],
  'S4.2': ['Frames beyond the cube', 'preorders whose branches meet again'],
  'S4.3': ['Frames beyond the cube', 'preorders that do not branch'],
  epistemic: ['Knowledge, belief and obligation', 'K, group knowledge and announcements'],
  doxastic: ['Knowledge, belief and obligation', 'B: beliefs may be false'],
  deontic: ['Knowledge, belief and obligation', 'O and P: ought and may'],
  tense: ['Time', 'G and F one step forwards, H and P backwards'],
  LTL: ['Time', 'one infinite path, with its past'],
  LTLf: ['Time', 'one finite trace'],
  CTL: ['Time', 'branching time, with AG, EF and the like'],
  'CTL*': ['Time', 'any path formula under A and E'],
  IPC: ['Intuitionistic logic', 'no excluded middle'],
  graded: ['Counting and probability', 'more than n successors'],
  ALCQ: ['Counting and probability', 'description logic with number restrictions'],
  presburger: ['Counting and probability', 'linear constraints on counts'],
  prob: ['Counting and probability', 'the next step of a Markov chain'],
  subprob: ['Counting and probability', 'the same, but weight may be lost'],
  coalition: ['Coalitions and games', 'what agents can enforce, and ATL'],
  E: ['Coalitions and games', 'neighbourhoods'],
  M: ['Coalitions and games', 'monotone neighbourhoods, and game logic'],
  MD: ['Coalitions and games', 'the same, and serial'],
  CK: ['Conditionals', 'any selection function'],
  CKID: ['Conditionals', 'with identity'],
  CKCEM: ['Conditionals', 'with conditional excluded middle'],
  CKCM: ['Conditionals', 'with cautious monotony'],
  SystemS: ['Conditionals', 'preferences'],
};

const entries = LOGIC_NAMES.flatMap((name) =>
  name === 'choice' ? [] : { name, topic: MENU[name][0], line: MENU[name][1] },
);

export const LOGIC_MENU = TOPICS.map((topic) => ({ topic, logics: entries.filter((entry) => entry.topic === topic) }));
