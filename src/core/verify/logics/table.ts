import type { Structure } from '../../certificate';
import type { LogicName, Operator } from '../../syntax';
import { unknownToChecker } from '../checking';
import { COUNTS, probabilities } from './arithmetic';
import { CHOICE } from './choice';
import { COALITIONS } from './coalition';
import { CAUTIOUS_SELECTIONS, PREFERENCES, SELECTIONS, SELECTIONS_WITHIN, SINGLE_SELECTIONS } from './conditionals';
import { FINITE_WORDS, kripke, WORDS } from './kripke';
import type { CheckedLogic, Extension } from './logic';
import { MONOTONE, NEIGHBOURHOODS, SERIAL_MONOTONE } from './neighbourhoods';

const CHECKED_LOGICS: Record<LogicName, CheckedLogic> = {
  K: kripke(),
  KD: kripke('D'),
  KT: kripke('D', 'T'),
  KB: kripke('B'),
  K4: kripke('4'),
  K5: kripke('5'),
  KDB: kripke('D', 'B'),
  KD4: kripke('D', '4'),
  KD5: kripke('D', '5'),
  K45: kripke('4', '5'),
  KD45: kripke('D', '4', '5'),
  KB4: kripke('B', '4', '5'),
  KTB: kripke('D', 'T', 'B'),
  S4: kripke('D', 'T', '4'),
  S5: kripke('D', 'T', 'B', '4', '5'),
  GL: kripke('4', 'L'),
  Grz: kripke('D', 'T', '4', 'Grz'),
  'S4.1': kripke('D', 'T', '4', '.1'),
  'S4.2': kripke('D', 'T', '4', '.2'),
  'S4.3': kripke('D', 'T', '4', '.3'),
  IPC: { ...kripke('D', 'T', '4'), atomsPersist: true },
  epistemic: kripke('D', 'T', 'B', '4', '5'),
  doxastic: kripke('D', '4', '5'),
  deontic: kripke('D'),
  tense: kripke(),
  CTL: { ...kripke('D'), hasPathQuantifiers: true },
  'CTL*': { ...kripke('D'), hasPathQuantifiers: true },
  LTL: WORDS,
  LTLf: FINITE_WORDS,
  graded: COUNTS,
  ALCQ: COUNTS,
  presburger: COUNTS,
  prob: probabilities('='),
  subprob: probabilities('>='),
  coalition: COALITIONS,
  E: NEIGHBOURHOODS,
  M: MONOTONE,
  MD: SERIAL_MONOTONE,
  CK: SELECTIONS,
  CKID: SELECTIONS_WITHIN,
  CKCEM: SINGLE_SELECTIONS,
  CKCM: CAUTIOUS_SELECTIONS,
  SystemS: PREFERENCES,
  choice: CHOICE,
};

const BY_NAME = new Map(Object.entries(CHECKED_LOGICS));

/** A name that is not in the table leaves the answer unchecked. */
export const checkedLogic = (name: string): CheckedLogic => BY_NAME.get(name) ?? unknownToChecker(`the logic ${name}`);

/** The meaning of an operator at one state, given where its operands hold. */
export const satisfies = (
  structure: Structure,
  logic: LogicName,
  agents: readonly string[],
  operator: Operator,
  operands: Extension[],
): boolean =>
  checkedLogic(logic).satisfies?.(structure, operator, operands, agents) ??
  unknownToChecker('a modality of the problem');
