export type { Check } from '../certificate';
export { loadNonlinear } from '../numbers';
export { type Diagnostic, decodeFile, type Problem, positionOf } from '../syntax';
export { certificateOf, checkCertificate, failedCheckMessage } from './certify';
export { type DecideOptions, decide, loadAndDecide, loadWhatItNeeds } from './decide';
export { unlessInconclusive } from './inconclusive';
export {
  type Budget,
  DEFAULT_BUDGET,
  DEFAULT_METHOD,
  METHOD_CHOICES,
  type Method,
  type MethodSettings,
} from './method';
export { type Move, movesUpTo } from './moves';
export { checkLimitReason, errorResult, type Result, timeLimitReason } from './result';
export { Run, type Verdict } from './run';
export { needsNonlinear, type Setup, setUp } from './setup';
