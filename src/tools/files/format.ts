import type { Diagnostic } from '../../core/syntax';
import type { Piece } from './pieces';
import type { Vocabulary } from './vocabulary';

export interface SourceFile {
  /** With or without its folder; empty for pasted text. */
  name: string;
  text: string;
}

/** One problem of a file, or the reason why that part of the file gives none. */
export type Entry = {
  /** Where it starts in the file. */
  at: number;
  /** What the file calls it, as in `ltl mutex { … }`. */
  name?: string;
  /** In a batch, any JSON value. */
  id?: unknown;
} & (
  | {
      problem: string;
      /** The length of the lines at its start that it shares with others of its file, and that a table leaves out. */
      sharedLength?: number;
      /** Where the problem's text comes from. Missing if it counts its own lines, as in a batch. */
      pieces?: Piece[];
    }
  | { refusal: Diagnostic }
);

export interface Problems {
  /** In the order of the file. */
  entries: Entry[];
  /** What one has to know to understand the verdicts. */
  notes: string[];
}

export interface ImportedModel {
  /** In the lines of docs/reference/models.md. */
  text: string;
  /** How the file was understood. */
  notes: string[];
}

interface Recognisable {
  /** Completes “This is …”. */
  title: string;
  /** A file with this ending has the format, whatever its text. */
  extension?: RegExp;
  recognises(text: string): boolean;
}

/** Its reader throws a `Refusal` if the file as a whole is unreadable. */
export interface ProblemFormat extends Recognisable {
  kind: 'problems';
  read(file: SourceFile): Problems;
}

export interface ModelFormat extends Recognisable {
  kind: 'model';
  /** Throws a `Refusal`. Missing for μscope's own lines. */
  read?(text: string, vocabulary: Vocabulary): ImportedModel | Promise<ImportedModel>;
}

/** A format that is only named. */
export interface ForeignFormat extends Recognisable {
  kind: 'foreign';
  advice: string;
}

export type Format = ProblemFormat | ModelFormat | ForeignFormat;
