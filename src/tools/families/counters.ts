import { all, alternating, type Family, SOURCES, some, upTo } from './family';

const bitsOf = (name: string, count: number) => upTo(0, count - 1).map((bit) => `${name}${bit}`);

/** The bits count up by one in every successor. */
function counting(bits: string[], next: string): string {
  return all(
    bits.map((bit, index) => {
      const drops = `(${bit} <-> ${all(bits.slice(0, index))})`;
      return `(${drops} -> ${next} ~${bit}) & (~${drops} -> ${next} ${bit})`;
    }),
  );
}

/** Lines that define `name` as a counter: its start resets it, and then it runs on along some path. */
function counter(name: string, size: number): string {
  const bits = bitsOf(name, size);
  const starts = `(start${name} -> ${all([name, ...bits.map((bit) => `~${bit}`)])})`;
  return `let ${name}counts = AG (${starts} & (${name} -> EX ${name} & ${counting(bits, 'AX')}))\n`;
}

/** Once the low bits of p are all set, r starts, never to end, and brings `trap`, which it cannot satisfy. */
const early = (size: number, low: number, trap: string, more = '') =>
  `logic: CTL\n${counter('p', size)}${counter('r', 2)}${more && counter('q', size)}sat: startp & pcounts & rcounts
  & AG (${all(bitsOf('p', Math.min(low, size)))} -> EX (startr & ${trap}))
  & AG (~(p & r) & (r -> AX r))${more}`;

const GARBAGE = '\n  & b & qcounts & AG (~(p & q) & ~(q & r))\n  & AG (AF b & (b -> EX p & EX startq & AX ~b))';

/** The highest value of r stands under a μ. The paper has a ν there, which makes its formula satisfiable. */
const PARITY_TRAP = alternating(
  4,
  some(['~r0 & ~r1', 'r0 & ~r1', '~r0 & r1', 'r0 & r1'].map((value, index) => `${value} & EX Z${index + 1}`)),
  true,
);

export const COUNTER_FAMILIES: Family[] = [
  {
    name: 'pdl-counter',
    title: 'A binary counter in PDL',
    meaning: 'Its only model has 2ⁿ states, so it measures the cost of one node.',
    source: SOURCES.standard,
    sizes: [2, 3, 4, 6, 8, 10, 12, 14, 16, 18, 19],
    problem: (size) =>
      `logic: K\nsat: ${all(bitsOf('~c', size))}\n  & [a*](<a>true & ${counting(bitsOf('c', size), '[a]')})`,
    verdict: 'sat',
  },
  {
    name: 'ctl-early',
    title: 'Early',
    meaning:
      'A counter of n bits runs into an eventuality that cannot be met after 32 steps, long before it is complete.',
    source: SOURCES.focus,
    sizes: [2, 3, 5, 8, 16, 32, 64],
    problem: (size) => early(size, 5, 'EF p'),
    verdict: 'unsat',
  },
  {
    name: 'ctl-early-gc',
    title: 'Early, with garbage',
    meaning: 'The same, beside a second counter that has nothing to do with the answer.',
    source: SOURCES.focus,
    sizes: [2, 3, 5, 8, 16, 32, 64],
    problem: (size) => early(size, 5, 'EF p', GARBAGE),
    verdict: 'unsat',
  },
  {
    name: 'early-ac',
    title: 'Early, with alternation',
    meaning: 'What cannot be met is now a parity condition on a small counter.',
    source: SOURCES.permutations,
    sizes: [2, 3, 5, 8, 16, 32, 64],
    problem: (size) => early(size, 5, PARITY_TRAP),
    verdict: 'unsat',
  },
];
