export { FastTableau } from './fast/fast-tableau';
export type { Exhaustion, Hopeless, Lemma } from './fast/saturator';
export { ruledOutIn, stateAlong } from './frame-step';
export { type Demanded, type LogicComponent, partsOf } from './modal-rule';
export { leavesAssumptions, standsForNamedState } from './nominal-rule';
export type { Sequent } from './sequent';
export { ROOT, Tableau } from './tableau';
export type { Application, Conclusion } from './textbook';
export { TextbookTableau } from './textbook-tableau';
