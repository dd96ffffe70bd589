export { Budget, type Checking, outcomeOf } from './checking';
export { Evaluator, TOP } from './evaluator';
export { axiomsOf } from './frame-conditions';
export { checkStates, structureAt } from './frames';
export { checkModel } from './model-checker';
export { checkRefutation } from './refutation-checker';
export { satisfies, scopeOf, selectedBy } from './semantics';
