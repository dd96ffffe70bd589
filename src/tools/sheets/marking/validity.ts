import type { AnswerOf, QuestionOf } from '../format';
import { BLANK, type Finding, flawed, unmarked } from './finding';
import { markModel } from './model';
import { markTableau, markTree } from './proofs';
import { hasModel, resultOf, whyUndecided } from './verdicts';

async function evidenceIn(question: QuestionOf<'valid'>, answer: AnswerOf<'valid'>): Promise<Finding> {
  if (answer.claim === 'invalid') {
    const found = await markModel(question, answer.model);
    return found.outcome === 'blank' ? flawed('No countermodel', 'The countermodel is missing.') : found;
  }
  const found = question.proof === 'tree' ? markTree(question, answer.moves) : markTableau(question, answer.entries);
  return found.outcome === 'blank' ? flawed('No proof', 'The proof is missing.') : found;
}

/** What a student reads is about the proof or the countermodel alone, so trying each claim in turn tells nothing. */
export async function markValidity(question: QuestionOf<'valid'>, answer: AnswerOf<'valid'>): Promise<Finding> {
  if (!answer.claim) {
    const hasWork = answer.moves.length > 0 || answer.entries.length > 0 || answer.model.trim() !== '';
    return hasWork ? flawed('No verdict', 'The answer does not say whether the claim is valid.') : BLANK;
  }
  const evidence = await evidenceIn(question, answer);
  const isRefuted = hasModel(question.problem);
  if (isRefuted === undefined) return { ...unmarked(whyUndecided(resultOf(question.problem))), flaw: evidence.flaw };
  if (isRefuted === (answer.claim === 'invalid'))
    return evidence.outcome === 'wrong' ? { ...evidence, share: 0.5, solution: 'The verdict is right.' } : evidence;
  if (evidence.outcome === 'right' && !isRefuted)
    return unmarked(
      'This countermodel and the main engine disagree, which is a bug in μscope. Please report the problem.',
    );
  return {
    ...evidence,
    outcome: 'wrong',
    share: 0,
    mistake: isRefuted ? 'Called an invalid claim valid' : 'Called a valid claim invalid',
    feedback: evidence.outcome === 'right' ? `${evidence.feedback} A proof must be closed.` : evidence.feedback,
    solution: `The claim is ${isRefuted ? 'not valid' : 'valid'}.`,
  };
}
