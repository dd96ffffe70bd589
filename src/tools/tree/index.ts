export { refusalOf } from './calculus/coverage';
export type { Attempt, TreeMove } from './moves';
export type { Offer, RuleEntry } from './offers';
export type { TreeModel, TreeOutcome } from './outcome';
export { treeStoryboardOf } from './storyboard';
export {
  machineMoves,
  objectionTo,
  type Remark,
  solvedView,
  type Tip,
  type TreeRequest,
  type TreeView,
  viewOf,
} from './view';
