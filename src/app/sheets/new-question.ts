import { editsToSetQuestion, parseProblem } from '../../core/reader';
import { type Problem, printProblem } from '../../core/syntax';
import { type QuestionKind, readSheet } from '../../tools/sheets/format';
import { KIND_TITLES } from './kinds';

const FENCE = '```';
/** A comment, in any notation, may give the answer away. The problem is then printed afresh, which drops it. */
const COMMENT = /\/[/*]|%|--/;

const fenced = (text: string) => `${FENCE}\n${text.trim()}\n${FENCE}`;

/** A few different sets of the problem's atoms, for a sample that the lecturer then edits. */
function valuationsOf({ atoms: [first = 'p', second] }: Problem): string[] {
  return [first, second ?? '', second ? `${first}, ${second}` : first];
}

/** Three states that all see each other, which fits every frame of the cube and any agents. */
function sampleModel(problem: Problem): string {
  const states = valuationsOf(problem).map((atoms, index) => `s${index}: ${atoms}`.trimEnd());
  const edges = (problem.relations.length > 0 ? problem.relations : ['']).flatMap((relation) =>
    states.map((_, index) => `s${index} ${relation && `-${relation}`}-> s0, s1, s2`),
  );
  return [...states, ...edges].join('\n');
}

function commandsOf(kind: QuestionKind, problem: Problem, model?: string): string[] {
  const [a, b, c] = valuationsOf(problem).map((atoms) => `{${atoms}}`);
  switch (kind) {
    case 'model':
      return ['! question model', '! at most 3 states'];
    case 'formula':
      return ['! question formula shown', '! form nnf'];
    case 'states':
      return ['! question states', '! model', fenced(model ?? sampleModel(problem))];
    case 'traces':
      return ['! question traces', '! traces', fenced([`(${a})`, `${a} (${b})`, `{} (${c} {})`].join('\n'))];
    case 'logics':
      return ['! question logics K KD KT KB K4 S4 S5'];
    default:
      return [`! question ${kind}`];
  }
}

/** The explorer takes a bare formula to ask for satisfiability, but these kinds ask for validity. */
function asAsked(kind: QuestionKind, text: string, problem: Problem): string {
  if (problem.conclusion || problem.premises.length > 1 || (kind !== 'valid' && kind !== 'logics')) return text;
  return editsToSetQuestion(text, 'valid').reduceRight(
    (edited, { from, to, insert }) => edited.slice(0, from) + insert + edited.slice(to),
    text,
  );
}

/** The page of a sheet that asks about this problem, or why there can be none. `model` is the model tool's. */
export function questionPage(kind: QuestionKind, text: string, model?: string): { page: string } | { refusal: string } {
  const parsed = parseProblem(text);
  if (!parsed.ok) return { refusal: 'The problem cannot be read. Mend it first.' };
  const { problem } = parsed;
  const page = [
    `## ${KIND_TITLES[kind].replace(' in strict mode', '')}`,
    fenced(asAsked(kind, COMMENT.test(text) ? printProblem(problem) : text, problem)),
    [...commandsOf(kind, problem, model), '! points 2\n'].join('\n'),
  ].join('\n\n');
  const read = readSheet(page);
  return typeof read === 'string' ? { refusal: read.replace(/^Line \d+ of the sheet: /, '') } : { page };
}
