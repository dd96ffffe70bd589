import type { Question } from '../../tools/sheets/format';

/** The traces or the logics that a question offers. */
export function choicesOf(question: Question): string[] {
  if (question.kind === 'traces') return question.traces.map(({ text }) => text);
  return question.kind === 'logics' ? question.logics : [];
}
