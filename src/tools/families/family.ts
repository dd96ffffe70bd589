import type { Verdict } from '../../core/run';

/** A series of problems that grow with one number. */
export interface Family {
  name: string;
  title: string;
  /** One sentence on what it says. */
  meaning: string;
  source: string;
  /** Ascending. The benchmark stops at the first that is not solved. */
  sizes: number[];
  problem(size: number): string;
  verdict: Verdict | ((size: number) => Verdict);
}

export const verdictOf = ({ verdict }: Family, size: number): Verdict =>
  typeof verdict === 'string' ? verdict : verdict(size);

/** The numbers from `first` to `last`. */
export const upTo = (first: number, last: number): number[] =>
  Array.from({ length: Math.max(0, last - first + 1) }, (_, index) => first + index);

export const all = (parts: string[]): string => (parts.length > 1 ? `(${parts.join(' & ')})` : (parts[0] ?? 'true'));
export const some = (parts: string[]): string => (parts.length > 1 ? `(${parts.join(' | ')})` : (parts[0] ?? 'false'));

/** `step` applied `times` times, and told the count from 1. */
export const iterated = (times: number, start: string, step: (inner: string, count: number) => string): string =>
  upTo(1, times).reduce(step, start);

/** Fixpoints of Z1, innermost, up to Zn, where the odd ones are least unless `flipped`. */
export const alternating = (count: number, body: string, flipped = false): string =>
  `(${iterated(count, body, (inner, index) => `${(index % 2 === 1) !== flipped ? 'mu' : 'nu'} Z${index}. ${inner}`)})`;

export const SOURCES = {
  focus: 'Hausmann, Schröder and Egger, Global Caching for the Alternation-free μ-Calculus',
  permutations: 'Hausmann, Schröder and Deifel, Permutation Games for the Weakly Aconjunctive μ-Calculus',
  unguarded: 'Friedmann and Lange, Deciding the Unguarded Modal μ-Calculus',
  ctlStar: 'Friedmann, Latte and Lange, A Decision Procedure for CTL* Based on Tableaux and Automata',
  cool: 'Görlitz, Hausmann, Humml, Pattinson, Prucker and Schröder, COOL 2',
  conditionals: 'Hausmann and Schröder, Optimizing Conditional Logic Reasoning within CoLoSS',
  standard: 'A standard series',
};
