import { parseProblem } from '../../../core/reader';
import { negation, printFormula, printName, statedAssumptions, visitTerms } from '../../../core/syntax';
import type { Statement } from '../../../views';
import type { Calculus } from '../calculus/calculus';
import { type Fact, holds, sees } from '../calculus/facts';
import type { Sentence } from '../calculus/sentences';
import { printRelation } from '../moves';

const LONGEST_ANSWER = 20_000;
/** Fitting's T and F can be typed. A formula with no sign is forced. */
const SIGNED = /^\s*([⊩⊮]|[TF]\s*:)?([\s\S]*)$/;

/** The formulas of an answer, which commas may separate, or why it cannot be read. */
function sentencesIn({ problem, sentences }: Calculus, text: string): Sentence[] | string {
  const known = sentences.printedAs(text);
  if (known) return [known];
  if (text.trim() === '') return 'A conclusion has no formula. Type one, or remove its row.';
  if (text.length > LONGEST_ANSWER) return 'This formula is longer than any line of the tree can be.';
  const [, world] = /,\s*(w?\d+)\s*$/.exec(text) ?? [];
  if (world && !problem.atoms.includes(world))
    return `Leave “, ${world}” out of the formula, and choose the world beside it.`;
  const [, sign = '', bare] = (sentences.areSigned && SIGNED.exec(text)) || [text, '', text];
  if (sentences.areSigned && /[,⊩⊮]/.test(bare)) return 'Give each signed formula a row of its own.';
  const names = problem.abbreviations.map(({ name, body }) => `let ${printName(name)} = ${printFormula(body)}`);
  const parsed = parseProblem([`logic: ${problem.logic}`, ...names, `sat: ${bare.replace(/\s+/g, ' ')}`].join('\n'));
  if (!parsed.ok) return `“${text.slice(0, 60)}” cannot be read. ${parsed.refusal.cause} ${parsed.refusal.suggestion}`;
  const { premises, abbreviations } = parsed.problem;
  if (statedAssumptions(parsed.problem).length > 0 || abbreviations.length > names.length)
    return 'A conclusion is one formula, with no keyword.';
  // An answer may be in any notation, and is shown in the problem's.
  visitTerms(premises, (term) => {
    term.style = problem.style;
  });
  return premises.map((formula) => sentences.of(/⊮|F/.test(sign) ? negation(formula) : formula));
}

/** What a student wrote as a conclusion, or why it cannot be read. */
export function factsIn(calculus: Calculus, statement: Statement): Fact[] | string {
  if ('formula' in statement) {
    const read = sentencesIn(calculus, statement.formula);
    return typeof read === 'string' ? read : read.map((sentence) => holds(sentence, statement.world));
  }
  const relation = calculus.problem.relations.find((name) => printRelation(name) === statement.relation);
  return relation === undefined ? 'The problem has no such relation.' : [sees(relation, statement.from, statement.to)];
}
