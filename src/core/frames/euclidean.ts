import type { State } from '../certificate';
import { written } from '../closure';
import { printLabel } from '../syntax';
import type { Draft, FrameCondition, Relation } from './condition';
import { atNoSuccessor, boxLiteral } from './cuts';
import { requireFewEdges } from './edge-limit';

/**
 * Gives each cluster copies of its states. The cache lets two states share a successor, and closing under 5 would then
 * join two clusters that never agreed on their boxes.
 */
function withSeparateClusters({ model, nodes, roots }: Draft): Draft {
  const copies: { original: number; entry?: number; relation?: string }[] = [];
  const indexes = new Map<string, number>();
  const copyOf = (original: number, entry?: number, relation?: string): number => {
    const key = `${original} ${entry} ${relation}`;
    const index = indexes.get(key) ?? copies.push({ original, entry, relation }) - 1;
    indexes.set(key, index);
    return index;
  };
  // Along one relation only the roots stay outside the clusters. With several, B may lead back to any original.
  const relations = new Set(model.states.flatMap(({ edges }) => edges.map(({ relation = '' }) => relation)));
  for (const original of relations.size > 1 ? model.states.keys() : roots.toSorted((a, b) => a - b)) copyOf(original);
  const initial = copyOf(model.initial);
  const copiedRoots = roots.map((root) => copyOf(root));
  const states: State[] = [];
  for (const copy of copies) {
    const edges = model.states[copy.original].edges.map(({ to, relation = '' }) => ({
      to: copyOf(to, copy.relation === relation ? copy.entry : copy.original, relation),
      relation,
    }));
    states.push({ ...model.states[copy.original], edges });
  }
  return { model: { initial, states }, nodes: copies.map(({ original }) => nodes[original]), roots: copiedRoots };
}

/** Every state with a predecessor lies in a cluster, together with its siblings and its successors. */
function joinClusters(relation: Relation): void {
  const clusters = relation.map((_, state) => new Set([state]));
  const entered = new Set(relation.flatMap((successors) => [...successors]));
  for (const [state, successors] of relation.entries()) {
    const [first, ...others] = entered.has(state) ? [state, ...successors] : [...successors];
    for (const other of others) {
      for (const member of clusters[other] === clusters[first] ? [] : [...clusters[other]])
        clusters[member] = clusters[first].add(member);
    }
  }
  requireFewEdges([...entered].reduce((sum, state) => sum + clusters[state].size, 0));
  for (const state of entered) relation[state] = new Set(clusters[state]);
}

/**
 * 5: ◇□φ → □φ. All that a state can reach is one cluster, whose members see each other and so agree on every box.
 * Either none of them has □φ, or φ holds at all of them.
 */
export const EUCLIDEAN: FrameCondition = {
  adjective: 'Euclidean',
  excludesNominals: true,
  cut: {
    consequence: '□φ',
    effect: 'would speak of all its successors',
    on(table, box, axioms) {
      const { literal, whole, argument, relation } = box;
      const never = atNoSuccessor(table, box, true);
      // Without 4, the cluster may be larger than what this state sees, so □φ is too weak: □⁺φ reaches all of it.
      const surface = written([relation ? `[${printLabel(relation)}]⁺` : '□⁺', ''], [table.shown(argument)]);
      const always = axioms.includes('4')
        ? literal
        : boxLiteral(table, `always ${literal}`, relation, argument, true, surface);
      return { cut: table.junction('or', [never, axioms.includes('T') ? whole : always]), settledBy: [never, always] };
    },
  },
  unshare: withSeparateClusters,
  close: joinClusters,
};
