import type { Closure, FormulaId } from '../../../core/closure';
import { contextOf, parseProblem } from '../../../core/reader';
import { type Formula, negation, type Problem, printFormula, printName } from '../../../core/syntax';
import { closureOf } from '../../../core/translation';
import type { Board } from './board';
import { isSameFormula } from './same-formula';

const LONGEST_TYPED = 600;

/** A formula that a student gave. */
export interface Answer {
  text: string;
  /** Is it this formula of the problem, in any spelling and up to negation normal form? */
  is(formula: FormulaId): boolean;
  isNegationOf(formula: FormulaId): boolean;
}

/** A formula as read in the problem's logic. Around it stands a binder for each of the problem's fixpoints that it names. */
interface Reading {
  problem: Problem;
  wrapped: Formula;
  names: FormulaId[];
}

function parse(board: Board, text: string): Reading | string {
  const { problem } = board.setup;
  const words: string[] = text.match(/[\p{L}\p{N}_]+'*/gu) ?? [];
  const names = [...board.closure.names].filter(([, name]) => words.includes(name));
  // In the cube, G and P alone would not be read as tense operators.
  const cue = problem.style?.converseLetters ? 'assume: H true\n' : '';
  const opening = `${contextOf(problem)}${cue}sat: ${names.map(([, name]) => `nu ${printName(name)}. `).join('')}`;
  const parsed = parseProblem(opening + text);
  if (!parsed.ok) {
    const { span, cause, suggestion } = parsed.refusal;
    return `In “${text}”, at column ${Math.max(0, span.from - opening.length) + 1}: ${cause} ${suggestion}`;
  }
  const { premises, conclusion, abbreviations } = parsed.problem;
  if (
    conclusion ||
    premises.length > 1 ||
    abbreviations.length > problem.abbreviations.length ||
    /assume\s*:/.test(text)
  )
    return `“${text}” is more than a formula. Leave out “|=”, “let” and “assume:”.`;
  // The groups under a D in the problem decide how an agent's box is stored.
  return { problem: { ...parsed.problem, pools: problem.pools }, wrapped: premises[0], names: names.map(([id]) => id) };
}

/** A reading in negation normal form: its closure, its place there, and what its outer binders stand for. */
function normalised({ problem, wrapped, names }: Reading) {
  const closure = closureOf({ ...problem, assumptions: [], universals: [], premises: [wrapped] });
  const named = new Map<FormulaId, FormulaId>();
  let [id] = closure.goal;
  for (const name of names) {
    named.set(id, name);
    [id] = closure.formulas[id].args;
  }
  return { closure, id, named };
}

/** The ¬□φ of a cut and the ¬◇φ of Löb's rule are stored as written, and so are not in negation normal form. */
function hasDenial(closure: Closure, id: FormulaId): boolean {
  const { kind, args } = closure.formulas[id];
  return (
    kind === 'denied' ||
    (closure.frameCuts.size + closure.witnessFacts.size > 0 && args.some((arg) => arg < id && hasDenial(closure, arg)))
  );
}

function matcherOf(board: Board, reading: Reading): (formula: FormulaId) => boolean {
  const { closure, id, named } = normalised(reading);
  return (formula) => {
    if (!hasDenial(board.closure, formula)) return isSameFormula([closure, board.closure], [id, formula], named);
    const own = parse(board, board.text(formula));
    if (typeof own === 'string' || own.names.length + named.size > 0) return false;
    const other = normalised(own);
    return isSameFormula([closure, other.closure], [id, other.id], named);
  };
}

function answerOf(board: Board, reading: Reading, shownAs?: string): Answer {
  const formula = reading.names.reduce((outer) => ('body' in outer ? outer.body : outer), reading.wrapped);
  const text = shownAs ?? printFormula(formula);
  const matches = matcherOf(board, reading);
  return {
    text,
    is: (other) => board.text(other) === text || matches(other),
    isNegationOf: (other) =>
      reading.names.length === 0 && matcherOf(board, { ...reading, wrapped: negation(formula) })(other),
  };
}

/** A formula from the list of choices. Those that only the tableau writes, such as □⁺p, are known by their text alone. */
function readChoice(board: Board, text: string): Answer {
  const reading = board.closure.paths.length > 0 ? '' : parse(board, text);
  if (typeof reading !== 'string') return answerOf(board, reading, text);
  return { text, is: (formula) => board.text(formula) === text, isNegationOf: () => false };
}

const READ_CHOICES = new WeakMap<Board, Map<string, Answer>>();

/** The same few formulas are chosen again and again, and all of the work is judged anew after each entry. */
export function chosenAnswer(board: Board, text: string): Answer {
  const known = READ_CHOICES.get(board) ?? new Map<string, Answer>();
  const answer = known.get(text) ?? readChoice(board, text);
  READ_CHOICES.set(board, known.set(text, answer));
  return answer;
}

const PRIME = /(?<=[◇⟩>])['′]/g;

/** Grz's ◇′φ is no formula of the language. Typed as that or as <>'φ, it is known by how it reads without the prime. */
function primedAnswer(board: Board, text: string): Answer | undefined {
  const bare = (primed: string) => {
    const reading = primed.search(PRIME) < 0 ? '' : parse(board, primed.replace(PRIME, ''));
    return typeof reading === 'string' ? undefined : printFormula(reading.wrapped);
  };
  const typed = board.closure.witnessFacts.size > 0 ? bare(text) : undefined;
  if (typed === undefined) return undefined;
  const shown = board.closure.formulas.map((_, id) => board.text(id)).find((own) => bare(own) === typed);
  return readChoice(board, shown ?? text);
}

/** The formulas of a typed text, with commas between them. Or else where and why it cannot be read. */
export function readAnswers(board: Board, text: string): Answer[] | string {
  if (text.length > LONGEST_TYPED)
    return `A typed answer may have ${LONGEST_TYPED} characters. Choose a longer formula from the list.`;
  const answers: Answer[] = [];
  // A comma may also stand inside a formula, as in [{1,2}]p, so a piece that cannot be read takes in the next.
  let [pending, failure] = ['', ''];
  for (const piece of text.split(',')) {
    pending = pending ? `${pending},${piece}` : piece.trim();
    const primed = primedAnswer(board, pending);
    if (primed) {
      answers.push(primed);
      [pending, failure] = ['', ''];
      continue;
    }
    const reading = pending && parse(board, pending);
    if (typeof reading === 'string') {
      failure = reading;
      continue;
    }
    answers.push(answerOf(board, reading));
    [pending, failure] = ['', ''];
  }
  return failure || answers;
}
