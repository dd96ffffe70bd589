export { editsToSetLogic, editsToSetQuestion, type TextEdit } from './edits';
export { type Parsed, parseProblem } from './problem-parser';
