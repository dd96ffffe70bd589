import type { Prose } from '../../views';
import { capitalised, prose } from '../../views/prose';
import type { Calculus } from './calculus/calculus';
import { HINT_LAYERS } from './hints';
import { judge } from './marking/judge';
import type { Attempt, TreeMove } from './moves';
import { type Action, type Line, Tree } from './tree';
import { accountOf, summaryOf, triedIn } from './words';

/** A move, with what came of it. */
export type Entry =
  | { kind: 'step' | 'machine'; action: Action; written: Line[]; isGuided: boolean }
  | { kind: 'mistake'; name: string; why: Prose; attempt: Attempt }
  | { kind: 'hint'; branch: number; layer: number }
  | { kind: 'undo' };

/** A tree with the record of how it was made. */
export class Worksheet {
  tree: Tree;
  readonly entries: Entry[] = [];
  /** The right attempts that have not been taken back. */
  standing: Attempt[] = [];
  /** For each branch, the layers of its hint that were shown since the tree last changed. */
  private readonly hints = new Map<number, number>();

  constructor(private readonly calculus: Calculus) {
    this.tree = new Tree(calculus);
  }

  get canUndo(): boolean {
    return this.standing.length > 0;
  }

  hintsShownOn(branch: number): number {
    return this.hints.get(branch) ?? 0;
  }

  /** Makes a move, or says why it is no move at all. A mistake is a move. */
  make(move: TreeMove): Prose | undefined {
    if (move.kind === 'undo') return this.undo();
    if (move.kind === 'hint') return this.hint(move.branch);
    const ruling = judge(this.tree, move);
    if (ruling.kind === 'incomplete') return ruling.why;
    if (ruling.kind === 'mistake') {
      this.entries.push({ ...ruling, attempt: move });
      return undefined;
    }
    const { action } = ruling;
    const written = this.tree.act(this.tree.segments[move.branch], action);
    this.entries.push({
      kind: move.help === 'machine' ? 'machine' : 'step',
      action,
      written,
      isGuided: move.help === 'guided',
    });
    this.standing.push(move);
    this.hints.clear();
    return undefined;
  }

  private hint(branch: number): Prose | undefined {
    if (!this.tree.unfinished().some(({ id }) => id === branch)) return ['That branch is finished.'];
    const layer = Math.min(this.hintsShownOn(branch) + 1, HINT_LAYERS);
    this.hints.set(branch, layer);
    this.entries.push({ kind: 'hint', branch, layer });
    return undefined;
  }

  private undo(): Prose | undefined {
    if (!this.canUndo) return ['There is no step to take back.'];
    const earlier = new Worksheet(this.calculus);
    for (const move of this.standing.slice(0, -1)) earlier.make(move);
    this.tree = earlier.tree;
    this.standing = earlier.standing;
    this.hints.clear();
    this.entries.push({ kind: 'undo' });
    return undefined;
  }
}

/** An entry as a line of the record. */
export function recordOf(entry: Entry): Prose {
  if (entry.kind === 'undo') return ['Took the last step back.'];
  if (entry.kind === 'mistake') return prose`${entry.name} Tried ${triedIn(entry.attempt)}.`;
  if (entry.kind === 'hint') return [entry.layer < HINT_LAYERS ? `Hint ${entry.layer}.` : 'Was shown the answer.'];
  return capitalised(prose`${summaryOf(entry.action)}${entry.isGuided ? ' (guided)' : ''}.`);
}

export const narrationOf = (action: Action): Prose => capitalised(prose`${accountOf(action)}.`);
