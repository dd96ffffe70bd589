import type { QuestionKind } from '../../tools/sheets/format';

export const KIND_TITLES: Record<QuestionKind, string> = {
  valid: 'Valid or not?',
  tableau: 'A tableau in strict mode',
  tree: 'A tree in strict mode',
  model: 'A small model',
  formula: 'An equivalent formula',
  states: 'At which states?',
  traces: 'Which traces?',
  logics: 'In which logics?',
};
