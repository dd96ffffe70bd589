import { distinctEdges, type Scene, type SceneEdge } from './scene';

/** One node for each label, whatever the tracker's state. The oldest stands for all. */
export function mergeEqualLabels({ nodes, edges }: Scene): Scene {
  const groups = new Map<number, Scene['nodes']>();
  const standIn = new Map<number, number>();
  for (const node of nodes) {
    const key = node.labelId ?? node.id;
    const group = groups.get(key) ?? [];
    groups.set(key, [...group, node]);
    standIn.set(node.id, group[0]?.id ?? node.id);
  }
  const resolve = (id: number) => standIn.get(id) ?? id;
  return {
    nodes: [...groups.values()].map((group) => {
      const [first] = group;
      const parent = first.parent === undefined ? undefined : resolve(first.parent);
      if (group.length === 1) return { ...first, parent };
      const lines = first.lines.map((line) => ({
        ...line,
        note: undefined,
        mark: line.mark === 'focus' ? undefined : line.mark,
      }));
      const { status } = group.find((member) => member.status !== 'unexpanded') ?? first;
      return { ...first, parent, lines, status, caption: `${first.caption}+${group.length - 1}` };
    }),
    edges: distinctEdges(
      edges
        .map((edge) => {
          const tree = edge.tree && resolve(edge.target) === edge.target;
          return {
            ...edge,
            source: resolve(edge.source),
            target: resolve(edge.target),
            tree,
            cacheHit: !tree,
            tracked: false,
          };
        })
        .sort((a, b) => Number(b.tree) - Number(a.tree)),
    ),
  };
}

/** Hides the nodes in the middle of propositional reasoning, as the papers' figures do, except those to `keep`. */
export function mergeChains({ nodes, edges }: Scene, keep: readonly number[]): Scene {
  const only = new Map<number, SceneEdge | undefined>();
  for (const edge of edges) only.set(edge.target, only.has(edge.target) ? undefined : edge);
  const hasEdges = new Set(edges.map(({ source }) => source));
  /** For each hidden node: the visible node above it, and the edges in between. */
  const above = new Map<number, { source: number; passed: SceneEdge[] }>();
  for (const { id, shape } of nodes) {
    const entry = only.get(id);
    if (!entry?.tree || entry.modal || entry.source < 0 || shape !== 'choice' || !hasEdges.has(id) || keep.includes(id))
      continue;
    const earlier = above.get(entry.source) ?? { source: entry.source, passed: [] };
    above.set(id, { source: earlier.source, passed: [...earlier.passed, entry] });
  }
  return {
    nodes: nodes
      .filter(({ id }) => !above.has(id))
      .map((node) => ({ ...node, parent: above.get(node.parent ?? Number.NaN)?.source ?? node.parent })),
    edges: edges
      .filter(({ target }) => !above.has(target))
      .map((edge) => {
        const chain = above.get(edge.source);
        if (!chain) return edge;
        const steps = [...chain.passed, edge];
        const label = `(${[...new Set(steps.map((step) => step.label))].join('')})*`;
        return {
          ...edge,
          source: chain.source,
          label,
          priority: Math.max(...steps.map(({ priority = 0 }) => priority)),
        };
      }),
  };
}
