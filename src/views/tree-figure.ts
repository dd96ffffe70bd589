import type { Script } from './storyboard';

/** What a line of a labelled tree says: a formula is true at a world, or one world sees another. */
export type Statement = { formula: string; world: number } | { from: number; to: number; relation: string };

export interface FigureLine {
  number: number;
  /** A relation is named as it is printed, and the unnamed one is empty. */
  says: Statement;
  /** A rule's name, or what a first line is, such as “premise”. */
  reason: string;
  sources: number[];
  /** In a finished proof that is shown whole: no closed branch rests on it. */
  isUnused?: boolean;
}

/** A labelled tree, ready to be drawn: some lines, one below the other, and then a split or the end of a branch. */
export interface TreeFigure {
  id: number;
  lines: FigureLine[];
  children: TreeFigure[];
  /** The notes of an open branch name its loops. A `spare` branch is left unfinished, since another is open. */
  end?: { kind: 'closed'; clash: number[] } | { kind: 'open'; notes: string[] } | { kind: 'spare' };
}

/** A labelled tree as a talk shows it. */
export interface TreeStoryboard extends Script {
  figure: TreeFigure;
  /** For each overlay: how many lines are written, the branches that have ended, and the lines that its step uses. */
  shots: { lines: number; ended: number[]; sources: number[] }[];
}
