import type { Answer } from './answer';
import type { Question } from './sheet';

/** What the lecturer sees of an answer. It may give the right one away. */
export interface Mark {
  /** `unmarked`: the answer is damaged or exceeds its budget. It counts 0 until a person has looked at it. */
  status: 'right' | 'partial' | 'wrong' | 'blank' | 'unmarked';
  points: number;
  /** What cost the points, in a few words that are the same for all who make this mistake. */
  mistake?: string;
  feedback: string;
  /** The names of the wrong steps in a tableau or a tree, each once. They cost nothing. */
  slips: string[];
}

/** What a student is told while working. It never says what the right answer is. */
export interface Check {
  /**
   * `unfinished`: it cannot be read, lacks the required form, or is a proof that has not ended.
   * `held`: it is complete, and feedback is held back.
   */
  status: 'right' | 'wrong' | 'blank' | 'unfinished' | 'held' | 'unmarked';
  feedback: string;
}

/** A file from a student: a hand-in, a text with links to hand-ins, or a zip of such files. */
export interface HandInFile {
  name: string;
  bytes: Uint8Array;
}

export interface Cell extends Mark {
  answer?: Answer;
}

export interface StudentRow {
  name: string;
  file: string;
  /** One for each of the class's `questions`. */
  cells: Cell[];
  total: number;
  /** Does another row have this name? Both are marked. */
  isRepeated: boolean;
}

export interface MarkedQuestion {
  number: number;
  page: number;
  title: string;
  question: Question;
  /** The commonest first, each with the number of students who made it. */
  mistakes: { name: string; count: number }[];
}

export interface FileReport {
  file: string;
  kind: 'damaged' | 'other-sheet' | 'repeated-name' | 'unmarked';
  message: string;
}

export interface MarkedClass {
  title: string;
  questions: MarkedQuestion[];
  /** The points of all questions together. */
  outOf: number;
  /** In the order of their names. */
  students: StudentRow[];
  reports: FileReport[];
}

/** Something that the lecturer should know before setting a sheet, such as a question that has no right answer. */
export interface SheetWarning {
  page: number;
  line: number;
  message: string;
}
