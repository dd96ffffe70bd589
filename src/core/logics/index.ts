export { printWeight } from './arithmetic/arithmetic';
export { diamondLabel } from './kripke/relational';
export type { Logic, Models, OperatorKind } from './logic';
export type * from './one-step';
export { along, otherRelation } from './one-step';
export {
  type Avoided,
  bitsOf,
  demandFrom,
  type ModalLiteral,
  OneStepProblem,
  type Selected,
  type Show,
} from './one-step-problem';
export {
  isBranchingTime,
  isFiniteTime,
  isIntuitionistic,
  isLinearTime,
  LOGIC_NAMES,
  LOGICS,
  soleLogicOf,
} from './table';
