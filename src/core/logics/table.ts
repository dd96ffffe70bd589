import { CUBE } from '../frames';
import type { LogicName, Problem } from '../syntax';
import { ALCQ, GRADED, PRESBURGER, PROBABILISTIC, SUBPROBABILISTIC } from './arithmetic/logics';
import { CHOICE } from './choice/logics';
import { COALITION } from './coalition/logics';
import { CK, CKCEM, CKCM, CKID, SYSTEM_S } from './conditional/logics';
import { IPC } from './kripke/intuitionistic';
import { framed, K, KD } from './kripke/logics';
import type { Logic } from './logic';
import { E, M, MD } from './neighbourhood/logics';
import { CTL, CTL_STAR, LTL, LTL_FINITE } from './temporal/logics';

/** In the order of the picker. A refusal suggests the first logic that has the operator. */
export const LOGICS: Record<LogicName, Logic> = {
  K,
  KD,
  KT: framed(CUBE.KT, 't'),
  KB: framed(CUBE.KB),
  K4: framed(CUBE.K4),
  K5: framed(CUBE.K5),
  KDB: framed(CUBE.KDB),
  KD4: framed(CUBE.KD4),
  KD5: framed(CUBE.KD5),
  K45: framed(CUBE.K45),
  KD45: framed(CUBE.KD45),
  KB4: framed(CUBE.KB4, 'kb5'),
  KTB: framed(CUBE.KTB, 'b'),
  S4: framed(CUBE.S4, 'kt4'),
  S5: framed(CUBE.S5, 'kt5', 'kt45'),
  GL: framed(['4', 'L'], 'kw', 'k4w', 'provability'),
  Grz: framed([...CUBE.S4, 'Grz'], 's4grz', 's4.grz', 'grzegorczyk'),
  'S4.1': framed([...CUBE.S4, '.1'], 's4m'),
  'S4.2': framed([...CUBE.S4, '.2']),
  'S4.3': framed([...CUBE.S4, '.3']),
  IPC,
  epistemic: { ...framed(CUBE.S5, 'knowledge'), title: 'epistemic logic', dialect: { letters: 'knowledge' } },
  doxastic: { ...framed(CUBE.KD45, 'belief'), title: 'doxastic logic', dialect: { letters: 'belief' } },
  deontic: { ...KD, aliases: ['sdl'], base: 'KD', title: 'deontic logic', dialect: { letters: 'obligation' } },
  tense: { ...K, aliases: ['k_t'], base: 'K', title: 'tense logic', dialect: { letters: 'tense logic' } },
  CTL,
  'CTL*': CTL_STAR,
  LTL,
  LTLf: LTL_FINITE,
  graded: GRADED,
  ALCQ,
  presburger: PRESBURGER,
  prob: PROBABILISTIC,
  subprob: SUBPROBABILISTIC,
  coalition: COALITION,
  E,
  M,
  MD,
  CK,
  CKID,
  CKCEM,
  CKCM,
  SystemS: SYSTEM_S,
  choice: CHOICE,
};

const isLogicName = (name: string): name is LogicName => Object.hasOwn(LOGICS, name);

/** The logics that a `logic:` line can name. */
export const LOGIC_NAMES = Object.keys(LOGICS)
  .filter(isLogicName)
  .filter((name) => LOGICS[name].aliases);

/** The problem's logic; undefined if it is a combination. */
export const soleLogicOf = ({ logic }: Pick<Problem, 'logic'>): Logic | undefined =>
  isLogicName(logic) ? LOGICS[logic] : undefined;

/** Is a model one word, in which each state has at most one successor? */
export const isLinearTime = (problem: Pick<Problem, 'logic'>): boolean => soleLogicOf(problem)?.paths === 'linear';

/** Does that word have a last position? */
export const isFiniteTime = (problem: Pick<Problem, 'logic'>): boolean =>
  isLinearTime(problem) && !soleLogicOf(problem)?.serial;

/** Do the problem's A and E range over the paths of one serial relation, as in CTL and CTL*? */
export const isBranchingTime = (problem: Problem): boolean =>
  soleLogicOf(problem)?.paths !== undefined && !isLinearTime(problem);

export const isIntuitionistic = (problem: Pick<Problem, 'logic'>): boolean =>
  soleLogicOf(problem)?.isIntuitionistic === true;
