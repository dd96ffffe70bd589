import type { Sequent } from '../core/calculi';
import type { FormulaId } from '../core/closure';
import type { SafraNode } from '../core/trackers';
import type { Line } from './line';
import type { Moment } from './moment';
import { avoidedAt } from './one-step-view';

const MOST_AVOIDED_SHOWN = 3;

/** The tracked formulas of a node, each with its places in the tracker's state. */
export function trackedIn({ tableau }: Moment, node: number): Map<FormulaId, number[]> {
  const places = new Map<FormulaId, number[]>();
  const add = (state: number, place?: number) => {
    const { formula, cover } = tableau.deferral(state);
    for (const member of cover ?? [formula])
      places.set(member, [...(places.get(member) ?? []), ...(place ? [place] : [])]);
  };
  const picture = tableau.pictureOf(node);
  if (picture.kind === 'safra') {
    const nodes: SafraNode<number>[] = [...picture.trees];
    for (const { name, own, children } of nodes) {
      for (const state of own) add(state, name);
      nodes.push(...children);
    }
  } else if (picture.kind !== 'none') {
    for (const [index, state] of picture.states.entries())
      add(state, picture.kind === 'permutation' ? index + 1 : undefined);
  }
  return places;
}

/** At most `maxLines` lines; where some must go, the clash, the tracked formulas and `keep` stay. */
export function linesOf(
  moment: Moment,
  sequent: Sequent,
  tracked: ReadonlyMap<FormulaId, number[]>,
  { maxLines, maxLength, keep, isDrawn }: { maxLines: number; maxLength: number; keep?: FormulaId; isDrawn?: boolean },
): Line[] {
  const clash = moment.tableau.calculus.clashIn(sequent.label);
  const markOf = (formula: FormulaId) => {
    if (clash.includes(formula) || formula === sequent.circle) return 'clash';
    if (
      sequent.expanded.has(formula) ||
      (moment.closure.formulas[formula].kind === 'mark' && moment.closure.frameCuts.size > 0)
    )
      return 'done';
    return tracked.has(formula) ? 'focus' : undefined;
  };
  const all = [...sequent.label, ...sequent.expanded.keys()];
  const avoided = avoidedAt(moment, sequent, maxLength / 2);
  const without = avoided.length > MOST_AVOIDED_SHOWN ? [`${avoided.length} kinds of successor`] : avoided;
  const asides = without.map(
    (text): Line => ({
      text: `without ${text.length > maxLength ? `${[...text].slice(0, maxLength - 2).join('')}…}` : text}`,
      mark: 'aside',
    }),
  );
  if (all.length === 0) return [{ text: '⊤' }, ...asides];
  const RANKS = { clash: 0, focus: 1, plain: 3, done: 4 };
  const rankOf = (formula: FormulaId) =>
    Math.min(RANKS[markOf(formula) ?? 'plain'], formula === keep && all.length > maxLines ? 2 : 4);
  const shown = all.sort((a, b) => rankOf(a) - rankOf(b)).slice(0, all.length > maxLines ? maxLines - 1 : maxLines);
  const lines = shown.map(
    (formula): Line => ({
      formula,
      text: isDrawn ? moment.drawn(formula) : moment.text(formula, maxLength),
      mark: markOf(formula),
      note: tracked.get(formula)?.join(',') || undefined,
    }),
  );
  if (shown.length < all.length)
    lines.push({ text: `and ${(all.length - shown.length).toLocaleString('en')} more`, mark: 'aside' });
  return [...lines, ...asides];
}
