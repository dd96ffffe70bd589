import { all, type Family, iterated, SOURCES, some, upTo } from './family';

/** A full binary tree of conditionals, with an atom of its own at each leaf. */
const bloat = (depth: number, leaf = 0): string =>
  depth === 0 ? `p${leaf}` : `(${bloat(depth - 1, 2 * leaf)} ~> ${bloat(depth - 1, 2 * leaf + 1)})`;

export const OTHER_FAMILIES: Family[] = [
  {
    name: 'atl-nest',
    title: 'Nest',
    meaning: 'Two agents take turns in n nested claims, which are satisfiable exactly if n is even.',
    source: SOURCES.cool,
    sizes: [1, 2, 3, 4, 8, 11, 32, 65, 128],
    problem: (size) => `logic: ATL\nagents: 1, 2\nsat: <<1>>G p & ${'~<<2>>F <<1>>G '.repeat(size)}p`,
    verdict: (size) => (size % 2 === 0 ? 'sat' : 'unsat'),
  },
  {
    name: 'atl-until',
    title: 'Nested untils',
    meaning: 'Each agent denies that the other can force the next until.',
    source: SOURCES.standard,
    sizes: [2, 4, 6, 8, 16, 64, 256],
    problem: (size) =>
      `logic: ATL\nagents: 1, 2\nsat: ${iterated(size, '~<<2>>(q U r)', (inner, count) => `~<<${2 - (count % 2)}>>(p${1 - (count % 2)} U ${inner})`)}`,
    verdict: 'sat',
  },
  {
    name: 'bloat',
    title: 'Bloat',
    meaning: 'A full binary tree of conditionals, of depth n, whose antecedents have nothing to do with each other.',
    source: SOURCES.conditionals,
    sizes: [1, 2, 3, 5, 7, 10, 13],
    problem: (size) => `logic: CKCEM\nvalid: ${bloat(size)}`,
    verdict: 'invalid',
  },
  {
    name: 'conjunct',
    title: 'Conjunct',
    meaning: 'n copies of one validity, whose two conditionals have equivalent antecedents.',
    source: SOURCES.conditionals,
    sizes: [1, 2, 3, 6, 9, 100, 1000],
    problem: (size) =>
      `logic: CKCEM\nlet a = p1 | p0 ~> p2\nlet b = p0 | p1 ~> p2\nvalid: ${upTo(1, size)
        .map(() => '(a | b | ~(b | a))')
        .join('\n  & ')}`,
    verdict: 'valid',
  },
  {
    name: 'explode',
    title: 'Explode',
    meaning: 'Conditionals nested n deep, whose antecedents are all equivalent and all written differently.',
    source: SOURCES.conditionals,
    sizes: [1, 2, 3, 5, 7, 9, 14, 20],
    problem: (size) => {
      const antecedent = (turn: number) => all(upTo(0, size - 1).map((index) => `p${(index + turn) % size}`));
      const chain = (turn: number, end: string) =>
        `(${upTo(turn, turn + size - 1)
          .map(antecedent)
          .join(' ~> ')} ~> ${end})`;
      // The paper lacks the disjunct for ¬c1, without which its formula is not valid.
      const denials = upTo(1, size).map((index) => chain(index, `~c${index}`));
      return `logic: CKCEM\nvalid: ${some([chain(0, all(upTo(1, size).map((index) => `c${index}`))), ...denials])}`;
    },
    verdict: 'valid',
  },
];
