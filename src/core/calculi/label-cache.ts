import type { FormulaId } from '../closure';
import { RecentSets } from '../structures/recent-sets';
import { inLabel } from './sequent';

const MOST_COMPARED = 200;

/**
 * Subset caching. Whatever includes an unsatisfiable label is unsatisfiable, and any part of a satisfiable one is
 * satisfiable.
 */
export class LabelCache {
  private readonly won: RecentSets<number>;
  /** Each lost label is filed under its last formula, so a search looks only under the formulas that it has. */
  private readonly lost = new Map<FormulaId, { node: number; label: FormulaId[]; sort: number }[]>();

  constructor(
    private readonly formulas: number,
    sorts: number,
  ) {
    this.won = new RecentSets(formulas + sorts);
  }

  addWon(node: number, label: FormulaId[], sort: number): void {
    this.won.add([...label, this.formulas + sort], node);
  }

  addLost(node: number, label: FormulaId[], sort: number): void {
    const last = label[label.length - 1];
    const list = this.lost.get(last) ?? [];
    if (list.push({ node, label, sort }) > MOST_COMPARED) list.shift();
    this.lost.set(last, list);
  }

  /** A decided node whose status this label shares. */
  find(label: FormulaId[], sort: number): number | undefined {
    for (const formula of label) {
      const entry = this.lost
        .get(formula)
        ?.find((lost) => lost.sort === sort && lost.label.every((id) => inLabel(label, id)));
      if (entry) return entry.node;
    }
    return this.won.findSuperset([...label, this.formulas + sort], () => true);
  }
}
