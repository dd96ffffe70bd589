import { prose } from '../../../views/prose';
import type { RuleName } from '../calculus/calculus';
import type { Sentence } from '../calculus/sentences';
import { quoted, ruleMeaning, ruleTitle } from '../words';
import { mistake, type Ruling } from './ruling';

/** Would one more rule, with no split, lead from the first formula to the second? */
function leadsTo({ shape }: Sentence, given: Sentence): boolean {
  if (shape.kind === 'boolean') return shape.cases.length === 1 && shape.cases[0].includes(given);
  return 'dual' in shape && shape.dual === given;
}

/** The diagnosis for a formula that is none of those that the rule gives. It does not give them away. */
export function wrongFormula(rule: RuleName, given: Sentence, wanted: readonly Sentence[]): Ruling {
  const reminder = `By ${ruleTitle(rule)}, ${ruleMeaning(rule)}.`;
  if (/^[⊩⊮]/.test(given.text) && wanted.some(({ opposites }) => opposites.includes(given)))
    return mistake(
      'The wrong sign.',
      prose`${quoted(given)} has the right formula, but not the right sign. ${reminder}`,
    );
  if (wanted.includes(given.negation))
    return mistake('A negation is lost.', prose`${quoted(given)} lacks a ¬ in front. ${reminder}`);
  if (wanted.some(({ negation }) => negation === given))
    return mistake('One negation too many.', prose`${quoted(given)} has a ¬ that the rule does not give. ${reminder}`);
  if (wanted.some((sentence) => leadsTo(sentence, given)))
    return mistake(
      'Two steps at once.',
      prose`${quoted(given)} follows, but only by a second rule. Write just what this one gives, even if that starts with ¬¬. ${reminder}`,
    );
  return mistake('Not a conclusion of this rule.', prose`${quoted(given)} does not come from this line. ${reminder}`);
}
