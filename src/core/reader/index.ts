export type { TextEdit } from '../syntax';
export { editsToSetQuestion } from './edits';
export { editsToSetLogic } from './logic-line';
export type { Parsed } from './parsed';
export { highlight, parseProblem } from './read';
