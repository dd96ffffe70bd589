export { readAnyModel } from './any-model';
export { type Contents, contentsOf, isJsonLines } from './contents';
export type { Entry, SourceFile } from './format';
export { LineIndex, type Position } from './line-index';
export { offsetInFile, type Piece } from './pieces';
