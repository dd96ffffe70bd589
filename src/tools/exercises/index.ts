// Apart from the index of `core/run`, so that the first load has none of this.
export * from '../../models';
export { type Comparison, compareFormulas } from './equivalence';
export { deskFor, solversModel } from './models';
export { type Ending, playFrom, type Side, type TableauPlay, type Turn } from './play';
export { expansionsOf, type Mark, type NodeAnswer, statusesAfterPropagation } from './statuses';
