/** A sheet is a lesson file whose pages may be questions with points. docs/reference/sheets.md has the format. */

export const QUESTION_KINDS = ['valid', 'tableau', 'tree', 'model', 'formula', 'states', 'traces', 'logics'] as const;

export type QuestionKind = (typeof QUESTION_KINDS)[number];

/** What an answer must look like, beside being equivalent. */
export interface Form {
  /** `! form nnf` */
  nnf: boolean;
  /** `! only ~ & <>`, as the symbols ¬ ∧ ◇. */
  operators?: string[];
  /** `! at most 7 symbols` */
  mostSymbols?: number;
}

/** An infinite trace, as the atoms that are true at each moment: the stem once, and then the loop for ever. */
export interface Trace {
  /** As in `{p} {} ({q} {p, q})^ω`. */
  text: string;
  stem: string[][];
  loop: string[][];
}

export type Task =
  /** `! question valid`, with `tree` or `tableau` after it to choose the kind of proof. */
  | { kind: 'valid'; proof: 'tree' | 'tableau'; routine: boolean; mostStates?: number }
  /** `! question tableau`, with `routine` after it to allow routine steps. It is strict, and starts at the root. */
  | { kind: 'tableau'; routine: boolean }
  /** `! question tree` */
  | { kind: 'tree' }
  /** `! question model`, and `! at most 3 states`. */
  | { kind: 'model'; mostStates?: number }
  /**
   * `! question formula` hides the page's problem: `problem` then has only its logic and assumptions, and `sat: true`.
   * `! question formula shown` shows it. `target` is the whole problem, and is missing where a students' copy withholds it.
   */
  | { kind: 'formula'; isShown: boolean; target?: string; form: Form }
  /** `! question states`, and `! model` with a fenced block. */
  | { kind: 'states'; model: string; states: string[] }
  /** `! question traces`, and `! traces` with a fenced block that has one on each line. */
  | { kind: 'traces'; traces: Trace[] }
  /** `! question logics K KT S4` */
  | { kind: 'logics'; logics: string[] };

export type Question = Task & {
  /** What the student may see. */
  problem: string;
  /** `! points 3`; by default 1. */
  points: number;
  /** `! partial`: does an answer that is partly right earn a part of the points? */
  partial: boolean;
  /** `! feedback held`, on the page or before the first page. */
  feedback: 'immediate' | 'held';
};

export type QuestionOf<Kind extends QuestionKind> = Extract<Question, { kind: Kind }>;

/** A line that starts with “!”. Lines count from 1. */
export interface Command {
  line: number;
  /** Without the “!”. */
  text: string;
  /** For `model` and `traces`: the fenced block that belongs to it. */
  block?: string;
}

export interface SheetPage {
  title: string;
  /** The line of its heading. */
  line: number;
  /** CommonMark, without the commands and the fenced blocks. */
  text: string;
  /** Its own, or else the last one that was shown. Never a hidden formula. */
  problem: string;
  /** The lines of the fences around its own problem. */
  fences?: [open: number, close: number];
  /** Those that set up the explorer. A page with a question has none. */
  commands: Command[];
  question?: Question;
}

export interface Sheet {
  title: string;
  /** The same in the lecturer's copy and the students'. Mending the points or a hidden formula keeps it. */
  id: string;
  pages: SheetPage[];
}

/** The pages that are questions. `number` counts the questions from 1, and `page` all pages from 0. */
export const questionsOf = ({ pages }: Sheet): { number: number; page: number; title: string; question: Question }[] =>
  pages
    .flatMap(({ title, question }, page) => (question ? [{ page, title, question }] : []))
    .map((entry, index) => ({ number: index + 1, ...entry }));
