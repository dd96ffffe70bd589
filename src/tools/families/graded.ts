import { all, alternating, type Family, SOURCES, some, upTo } from './family';

/** A one-step property of a variable. */
type Step = (variable: string) => string;

const moreThan =
  (grade: number): Step =>
  (variable) =>
    `<${grade}>${variable}`;
const controls =
  (grade: number): Step =>
  (variable) =>
    `(ve & <${grade}>${variable} | va & [${grade}]${variable})`;

const buechi = (good: string, step: Step) => `(nu Y. mu Z. ${good} & ${step('Y')} | ~${good} & ${step('Z')})`;

const rabinPair = (pair: number, step: Step) =>
  `(mu K. nu Y. mu Z. f${pair} & ${step('K')} | ~f${pair} & i${pair} & ${step('Y')} | ~f${pair} & ~i${pair} & ${step('Z')})`;

/** One nest of fixpoints for each order of the pairs. */
function rabin(pairs: number, step: Step): string {
  const nest = (order: number[]): string => {
    const name = (letter: string, length: number) => `${letter}${order.slice(0, length).join('')}`;
    const unused = upTo(1, pairs).filter((pair) => !order.includes(pair));
    if (unused.length > 0)
      return some(
        unused.map(
          (pair) =>
            `(nu ${name('Y', order.length)}${pair}. mu ${name('Z', order.length)}${pair}. ${nest([...order, pair])})`,
        ),
      );
    const cases = order.flatMap((pair, index) => {
      const calm = all(order.slice(0, index + 1).map((earlier) => `~f${earlier}`));
      return [
        `${calm} & i${pair} & ${step(name('Y', index + 1))}`,
        `${calm} & ~i${pair} & ${step(name('Z', index + 1))}`,
      ];
    });
    return some([`f${order[0]} & ${step('K')}`, ...cases]);
  };
  return `(mu K. ${nest([])})`;
}

const anyInfinite = (pairs: number) => some(upTo(1, pairs).map((pair) => `i${pair}`));

/** The paper's table has these for one to three pairs, with the grades 1 and 2. */
const rabinFamilies = (grade: number): Family[] => {
  const common = { source: SOURCES.cool, sizes: [1, 2, 3, 4], verdict: 'valid' as const };
  const claim = (premise: string, conclusion: string) => `logic: graded\nvalid: ${premise}\n  -> ${conclusion}`;
  const owned = 'AG (ve <-> ~va)';
  return [
    {
      ...common,
      name: `rabin-to-buechi-${grade}`,
      title: `Rabin to Büchi, grade ${grade}`,
      meaning: 'A tree that meets a Rabin condition of n pairs has a path that meets a Büchi condition.',
      problem: (size) => claim(rabin(size, moreThan(grade)), buechi(anyInfinite(size), moreThan(0))),
    },
    {
      ...common,
      name: `rabin-to-pair-${grade}`,
      title: `Rabin to one pair, grade ${grade}`,
      meaning: 'A tree that meets a Rabin condition of n pairs has a path that meets one of the pairs.',
      problem: (size) =>
        claim(rabin(size, moreThan(grade)), some(upTo(1, size).map((pair) => rabinPair(pair, moreThan(0))))),
    },
    {
      ...common,
      name: `rabin-game-${grade}`,
      title: `Rabin games, grade ${grade}`,
      meaning: 'Who wins a graded Rabin game of n pairs also wins a Büchi game.',
      problem: (size) =>
        claim(`${owned} & ${rabin(size, controls(grade))}`, `${owned} & ${buechi(anyInfinite(size), controls(grade))}`),
    },
  ];
};

const GRADES = [2, 4, 8, 24, 1000, 1_000_000];

export const GRADED_FAMILIES: Family[] = [
  {
    name: 'graded-cardinality',
    title: 'Cardinality',
    meaning: 'There are at least 2n successors, at most n with q and at most n without.',
    source: SOURCES.cool,
    sizes: GRADES,
    problem: (size) => `logic: graded\nsat: <${size - 1}>~p & <${size - 1}>p & [${size}]~q & [${size}]q`,
    verdict: 'sat',
  },
  {
    name: 'graded-cardinality-unsat',
    title: 'Cardinality, one short',
    meaning: 'There are at least 2n successors, but room for only 2n − 1.',
    source: SOURCES.cool,
    sizes: GRADES,
    problem: (size) => `logic: graded\nsat: <${size - 1}>~p & <${size - 1}>p & [${size}]~q & [${size - 1}]q`,
    verdict: 'unsat',
  },
  {
    name: 'tree-u',
    title: 'TreeU',
    meaning: 'A tree branches exactly n + 1 times at each state, and yet somewhere more often.',
    source: SOURCES.cool,
    sizes: [1, ...GRADES],
    problem: (size) =>
      `logic: graded\nsat: (nu X. <${size}>(p & X) & [${size + 1}]~p)\n  & (mu Y. <${size + 1}>p | <${size}>(p & Y))`,
    verdict: 'unsat',
  },
  {
    name: 'parity-to-buechi',
    title: 'Parity to Büchi',
    meaning: 'In a binary tree that meets a parity condition of n priorities, some path settles on an even one.',
    source: SOURCES.cool,
    sizes: [2, 3, 4, 5, 6, 7],
    problem: (size) => {
      const parity = alternating(size, some(upTo(1, size).map((index) => `p${index} & <1>Z${index}`)));
      // The paper claims this of a whole tree. That fails from three priorities on, as A F G p does not give AF AG p.
      const wins = upTo(1, size)
        .filter((priority) => priority % 2 === 0)
        .map(
          (even) =>
            `(nu Y. mu L. ${all(upTo(even + 1, size).map((higher) => `~p${higher}`))} & (p${even} & <>Y | <>L))`,
        );
      const onePriority = upTo(1, size).flatMap((low) => upTo(low + 1, size).map((high) => `~(p${low} & p${high})`));
      return `logic: graded\nassume: ${all(onePriority)}\nvalid: ${parity}\n  -> mu K. <>K | ${some(wins)}`;
    },
    verdict: 'valid',
  },
  ...rabinFamilies(1),
  ...rabinFamilies(2),
];
