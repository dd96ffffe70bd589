export { type ClosureView, closureViewOf } from './closure-view';
export { type Outcome, type Trial, tryElimination, tryTableau } from './trial';
export type { TypeRow, TypeTables } from './type-table';
