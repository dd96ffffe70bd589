export type { TextEdit } from '../syntax';
export { contextOf } from './context';
export { editsToSetQuestion } from './edits';
export { logicSpelled } from './logic-expressions';
export { editsToSetLogic } from './logic-line';
export type { Parsed } from './parsed';
export { highlight, parseProblem } from './read';
