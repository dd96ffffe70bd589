export { type Marker, markClass } from './class';
export { csvOf } from './csv';
export * from './format';
export { checkAnswer, markAnswer } from './marking/answer';
export type { Collected } from './unpacking';
export { vetSheet } from './vetting';
export { type MarkingThread, watched } from './watchdog';
