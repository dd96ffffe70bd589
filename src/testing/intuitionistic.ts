import fc from 'fast-check';

const BINARY = ['&', '|', '->', '->', '<->'];

/** A formula as nested arrays: an atom, ['~', φ], or [connective, φ, ψ]. */
export const { tree: propositional } = fc.letrec((tie) => ({
  tree: fc.oneof(
    { maxDepth: 4, depthSize: 'medium' },
    fc.constantFrom('p', 'q', 'p', 'q', 'false'),
    fc.tuple(fc.constant('~'), tie('tree')),
    { weight: 3, arbitrary: fc.tuple(fc.constantFrom(...BINARY), tie('tree'), tie('tree')) },
  ),
}));

export const textOf = (tree) =>
  typeof tree === 'string'
    ? tree
    : tree.length === 2
      ? `~${textOf(tree[1])}`
      : `(${textOf(tree[1])} ${tree[0]} ${textOf(tree[2])})`;

/** Kripke's clauses, on a model whose edges are its whole order. */
export function forces(model, world, tree) {
  const { atoms, edges } = model.states[world];
  if (typeof tree === 'string') return atoms.includes(tree);
  const [connective, left, right] = tree;
  if (connective === '&') return forces(model, world, left) && forces(model, world, right);
  if (connective === '|') return forces(model, world, left) || forces(model, world, right);
  if (connective === '<->') return forces(model, world, ['&', ['->', left, right], ['->', right, left]]);
  return edges.every(({ to }) => !forces(model, to, left) || forces(model, to, right ?? 'false'));
}

/** For each world, those from it on: the rooted orders with at most three worlds. */
const ORDERS = [[[0]], [[0, 1], [1]], [[0, 1, 2], [1, 2], [2]], [[0, 1, 2], [1], [2]]];

export const SMALL_MODELS = ORDERS.flatMap((order) => {
  const upsets = Array.from({ length: 2 ** order.length }, (_, set) => set).filter((set) =>
    order.every((later, world) => !((set >> world) & 1) || later.every((other) => (set >> other) & 1)),
  );
  const stateOf = (p, q) => (later, world) => ({
    atoms: [...((p >> world) & 1 ? ['p'] : []), ...((q >> world) & 1 ? ['q'] : [])],
    edges: later.map((to) => ({ to })),
  });
  return upsets.flatMap((p) => upsets.map((q) => ({ initial: 0, states: order.map(stateOf(p, q)) })));
});
