export { type Answer, type AnswerOf, AnswerV1, strictTaskOf } from './answer';
export {
  HAND_IN_FRAGMENT,
  type HandIn,
  handInFileName,
  handInFragment,
  LONGEST_NAME,
  plainLine,
  type ReadHandIn,
  readHandIn,
  writeHandIn,
} from './hand-in';
export type * from './marks';
export { readSheet } from './read';
export * from './sheet';
export { studentsCopy } from './students-copy';
