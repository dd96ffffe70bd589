export { type Comparison, compareFormulas } from './equivalence';
export { expansionsOf, type Mark, type NodeAnswer, statusesAfterPropagation } from './statuses';
