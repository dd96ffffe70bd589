export { type Comparison, compareFormulas } from './equivalence';
export { expansionsOf, type Mark, type NodeAnswer, statusesAfterPropagation } from './statuses';
export { strictRun } from './strict/ending';
export { type StrictStart, startOf } from './strict/start';
export { type Question, type RecordLine, type StrictNode, type StrictView, strictView } from './strict/view';
export type { Branch, Claim, Entry, Judgement, StrictTask } from './strict/work';
