import fc from 'fast-check';
import { TEMPLATES, withoutFixpoints } from './dialects/templates';

const SIZE = 3;
const state = fc.nat(SIZE - 1);
const states = fc.uniqueArray(state, { maxLength: SIZE });
const relation = fc.constantFrom(undefined, undefined, 'a');
const tuple = (item, length) => fc.array(item, { minLength: length, maxLength: length });
const bare = (structure) => structure.map((fields) => ({ edges: [], ...fields }));

const kripke = fc.record({ edges: fc.array(fc.record({ to: state, relation }), { maxLength: 4 }) });
const multigraph = fc.record({
  edges: fc.array(fc.record({ to: state, relation, weight: fc.constantFrom('1', '1', '2', '3') }), { maxLength: 4 }),
});
const distribution = (lost) =>
  fc
    .array(state, { minLength: 6 - lost, maxLength: 6 })
    .map((targets) => ({ edges: targets.map((to) => ({ to, weight: '1/6' })) }));
const game = bare(
  tuple(fc.constantFrom(['m'], ['m', 'n'], [1, 'n', 'm'], [1, 2]), 3).chain((moves) =>
    tuple(
      state,
      moves.reduce((count, { length }) => count * length, 1),
    ).map((outcomes) => ({ game: { moves, outcomes } })),
  ),
);
const monotone = (minLength) =>
  bare(
    tuple(fc.array(fc.uniqueArray(state, { minLength, maxLength: SIZE }), { minLength, maxLength: 3 }), 2).map(
      (sets) => ({
        neighbourhoods: sets.flatMap((own, index) =>
          own.map((members) => ({ relation: [undefined, 'a'][index], states: members })),
        ),
      }),
    ),
  );

const members = (set) => [0, 1, 2].filter((index) => (set >> index) & 1);
/** A selection function as a table over all sets of states, after `adjust` has made it fit its logic. */
const selection = (adjust) =>
  bare(
    tuple(fc.nat(7), 8).map((table) => ({
      selections: adjust([...table]).map((selected, set) => ({
        when: members(set),
        unless: members(7 - set),
        selected: members(selected),
      })),
    })),
  );

function cautious(table) {
  for (let set = 7; set > 0; set--)
    for (const index of members(set & ~table[set])) table[set ^ (1 << index)] &= table[set];
  return table;
}

/** For each logic: its operators, and the structure of a random state. */
export const LOGICS = {
  graded: [TEMPLATES.graded, multigraph],
  presburger: [TEMPLATES.presburger, multigraph],
  prob: [TEMPLATES.prob, distribution(0)],
  subprob: [TEMPLATES.subprob, distribution(4)],
  ATL: [TEMPLATES.ATL, game],
  AMCDES: [TEMPLATES.AMCDES, game],
  E: [
    TEMPLATES.E,
    bare(
      fc
        .subarray([0, 1, 2, 3, 4, 5, 6, 7])
        .map((sets) => ({ neighbourhoods: sets.map((set) => ({ states: members(set), without: members(7 - set) })) })),
    ),
  ],
  M: [TEMPLATES.M, monotone(0)],
  MD: [TEMPLATES.MD, monotone(1)],
  CK: [TEMPLATES.CK, selection((table) => table)],
  CKID: [TEMPLATES.CKID, selection((table) => table.map((selected, set) => selected & set))],
  CKCEM: [TEMPLATES.CKCEM, selection((table) => table.map((selected) => selected & -selected))],
  CKCM: [TEMPLATES.CKCM, selection(cautious)],
  SystemS: [TEMPLATES.SystemS, bare(fc.record({ chains: fc.array(states, { maxLength: 3 }) }))],
  K: [TEMPLATES.K, kripke],
};

const modelOf = (structure) =>
  tuple(fc.tuple(fc.subarray(['p', 'q']), structure), SIZE).map((all) => ({
    initial: 0,
    states: all.map(([atoms, fields]) => ({ atoms, ...fields })),
  }));

/** A structure whose successors are the states of another sort, which come in blocks of `SIZE`. */
const into = (sort, { edges }) => ({ edges: edges.map((edge) => ({ ...edge, to: edge.to + SIZE * sort })) });
const sorted = (...sorts) =>
  fc
    .tuple(...sorts.map((parts, sort) => modelOf(parts.map((own) => ({ edges: [], sort, parts: own })))))
    .map((blocks) => ({ initial: 0, states: blocks.flatMap((block) => block.states) }));
const sides = fc.tuple(fc.nat(1), state).map(([side, to]) => [{ side, edges: [{ to: to + SIZE * (side + 1) }] }]);

export const COMBINATIONS = {
  'K * prob': [TEMPLATES['K * prob'], sorted(fc.tuple(kripke, distribution(0)))],
  'K . prob': [
    TEMPLATES['K . prob'],
    sorted(
      kripke.map((part) => [into(1, part)]),
      fc.tuple(distribution(0)),
    ),
  ],
  'K + prob': [TEMPLATES['K + prob'], sorted(sides, fc.tuple(kripke), fc.tuple(distribution(0)))],
};

function writer(numbers, templates, hybrid) {
  let position = 0;
  const pick = (options) => options[numbers[position++ % numbers.length] % options.length];
  const write = (size, variables) => {
    if (size <= 0)
      return pick(['p', '~p', 'q', '~q', 'true', ...(hybrid ? ['i', 'j', 'i', '~j'] : []), ...variables, ...variables]);
    const operands = {
      φ: () => write(size - 2, variables),
      ψ: () => write(size - 3, []),
      δ: () => `~${write(size - 2, variables)}`,
      χ: () => pick(['p', 'q', 'p & q', 'q & p', 'p | q', 'true']),
    };
    const modal = () => `(${pick(templates).replace(/[φψδχ]/g, (operand) => `(${operands[operand]()})`)})`;
    const junction = () => `(${write(size - 2, variables)} ${pick(['&', '|'])} ${write(size - 2, variables)})`;
    const fixpoint = () => `(${pick(['mu', 'nu'])} Z${size}. ${write(size - 1, [...variables, `Z${size}`])})`;
    if (hybrid) return pick([modal, modal, junction, () => `@${pick(['i', 'j'])} ${write(size - 1, [])}`])();
    return pick(size > 2 ? [modal, modal, junction, fixpoint] : [modal, junction])();
  };
  return write;
}

/** A logic's heading, some of its formulas, and a small model of it. */
export function sampleOf(logic, { hybrid = false } = {}) {
  const [templates, model] = COMBINATIONS[logic] ?? [LOGICS[logic][0], modelOf(LOGICS[logic][1])];
  const heading = `logic: ${logic}\n${/^A/.test(logic) ? 'agents: 1, 2, 3\n' : ''}${hybrid ? 'nominals: i, j\n' : ''}`;
  const formulas = fc.noBias(tuple(fc.nat(5039), 120)).map((numbers) => {
    const write = writer(numbers, hybrid ? withoutFixpoints(templates) : templates, hybrid);
    return [2, 2, 2, 4, 6].map((size) => write(size, []));
  });
  return fc.record({ heading: fc.constant(heading), formulas, model: fc.noBias(model) });
}
