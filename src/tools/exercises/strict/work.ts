import type { Move } from '../../../core/run/moves';
import type { Prose } from '../../../views/prose';

export type Claim = 'sat' | 'unsat';

/** One conclusion as the student gives it: formulas as typed or chosen, and the node that has this label already. */
export interface Branch {
  formulas: string[];
  link?: number;
}

/** One thing that a student did, right or wrong. A formula is its place in the node's label. */
export type Entry =
  | { kind: 'rule'; node: number; formula?: number; rule: string }
  | { kind: 'status'; node: number; status: Claim }
  // These three answer the question that a rule or a status has raised, and `cancel` withdraws it.
  | { kind: 'conclusions'; branches: Branch[] }
  | { kind: 'partner'; node: number; formula: number }
  | { kind: 'eventuality'; formula: string }
  | { kind: 'cancel' }
  | { kind: 'hint'; node?: number }
  | { kind: 'routine' };

/** A tableau to be done in strict mode. All that the page shows of it follows from this. */
export interface StrictTask {
  problem: string;
  /** Are the operators of CTL blocks, rather than fixpoints? */
  blocks: boolean;
  /** The rules that were applied before the student took over. */
  given: Move[];
  /** What needs a status before the work is done. */
  goal: 'root' | 'all';
  /** May steps that the student has shown be handed to the machine? */
  routine: boolean;
  entries: Entry[];
}

/** What is said to an entry. A `note` is neither right nor wrong, and stays out of the record. */
export interface Judgement {
  kind: 'step' | 'mistake' | 'hint' | 'machine' | 'note';
  headline?: string;
  text: Prose;
  /** For a step: the kind of step that the student has now shown. */
  skills?: string[];
}

export const mistake = (headline: string, text: Prose): Judgement => ({ kind: 'mistake', headline, text });

export const note = (text: Prose, headline?: string): Judgement => ({ kind: 'note', headline, text });
