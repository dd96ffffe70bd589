export * from './block';
export * from './closure';
export { analyseCycles, worthToRefuter } from './cycles';
export { dualsOf } from './duals';
export { FormulaTable, written } from './formula-table';
export { circleOf, coverLiterals, type Fragment, fragmentOf, splittingConjunctions } from './fragment';
export type * from './frame-rule';
export { guardedForm, MAX_GUARDED_SIZE } from './guarding';
