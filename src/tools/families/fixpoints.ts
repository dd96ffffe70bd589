import { all, alternating, type Family, iterated, SOURCES, some, upTo } from './family';

const exactlyOne = (atoms: string[]) =>
  some(atoms.map((atom) => all(atoms.map((other) => (other === atom ? atom : `~${other}`)))));

const priorities = (count: number) => upTo(1, count).map((index) => `q${index}`);

/** A step along `modality` to the variable of the current priority. */
const byPriority = (count: number, modality: string, variableOf: (priority: number) => string) =>
  some(upTo(1, count).map((priority) => `q${priority} & ${modality}${variableOf(priority)}`));

/** K, Y or L, as the priority is above, at or below this one. */
const around = (middle: number) => (priority: number) => (priority > middle ? 'K' : priority === middle ? 'Y' : 'L');

const own = (priority: number) => `Z${priority}`;

const strategy = (count: number, variableOf: (priority: number) => string) =>
  `qe & ${byPriority(count, '<>', variableOf)} | qa & ${byPriority(count, '[]', variableOf)}`;

const nest = (size: number) =>
  alternating(
    size,
    upTo(2, size).reduce((inner, index) => `q${index} | <>(Z${index} & (${inner}))`, 'q1 | <>Z1'),
    size % 2 === 0,
  );

export const FIXPOINT_FAMILIES: Family[] = [
  {
    name: 'parity-automata',
    title: 'Parity automata',
    meaning: 'A parity automaton with n priorities accepts exactly if some even priority is the highest to recur.',
    source: SOURCES.permutations,
    sizes: [2, 3, 4, 5, 6, 7, 8, 10],
    problem: (size) => {
      const evens = upTo(1, size).filter((priority) => priority % 2 === 0);
      const recurs = evens.map((even) => `(mu K. nu Y. mu L. ${byPriority(size, '<>', around(even))})`);
      return `logic: K\nvalid: AG ${exactlyOne(priorities(size))}\n  -> (${alternating(size, byPriority(size, '<>', own))}\n  <-> ${some(recurs)})`;
    },
    verdict: 'valid',
  },
  {
    name: 'parity-games',
    title: 'Parity games',
    meaning: 'Who wins a parity game can keep each odd priority from being the highest to recur.',
    source: SOURCES.permutations,
    sizes: [1, 2, 3, 4, 6, 8, 10, 12, 16],
    problem: (size) => {
      const odds = upTo(1, size).filter((priority) => priority % 2 === 1);
      const avoids = odds.map((odd) => `(nu K. mu Y. nu L. ${strategy(size, around(odd))})`);
      return `logic: K\nvalid: AG ${exactlyOne(priorities(size))}\n  & AG (qe <-> ~qa)\n  & ${alternating(size, strategy(size, own))}\n  -> ${all(avoids)}`;
    },
    verdict: 'valid',
  },
  {
    name: 'nester',
    title: 'Nester',
    meaning: 'A formula with n alternating fixpoints, against its own negation.',
    source: SOURCES.standard,
    sizes: [1, 2, 3, 4, 6, 8, 16, 64],
    problem: (size) => `logic: K\nlet nest = ${nest(size)}\nsat: nest & ~nest`,
    verdict: 'unsat',
  },
  {
    name: 'unguarded-valid',
    title: 'Unguarded variables',
    meaning: 'Every variable stands unguarded in one disjunction, so a greatest fixpoint justifies it at once.',
    source: SOURCES.unguarded,
    sizes: [2, 4, 6, 8, 16, 32, 64],
    problem: (size) =>
      `logic: K\nvalid: ${alternating(size, `${some(upTo(1, size).map(own))} | <>${all(upTo(1, size).map(own))}`)}`,
    verdict: 'valid',
  },
  {
    name: 'unguarded-reach',
    title: 'Unguarded reachability',
    meaning: 'One nest of unguarded fixpoints says that q can be reached, and another that it cannot.',
    source: SOURCES.unguarded,
    sizes: [1, 2, 3, 4, 8, 16, 32, 64],
    problem: (size) => {
      const above = (letter: string, level: number, top: string) => (level === size ? top : `${letter}${level + 1}`);
      const reach = iterated(
        size,
        'mu K0. K1 | <a>K0',
        (inner, level) => `mu K${level}. ${above('K', level, 'q')} | <b>K${level} | ${inner}`,
      );
      const never = iterated(
        size,
        'nu L0. L1 & [b]L0',
        (inner, level) => `nu L${level}. ${above('L', level, '~q')} & [a]L${level} & ${inner}`,
      );
      return `logic: K\nsat: (${reach})\n  & (${never})`;
    },
    verdict: 'unsat',
  },
  {
    name: 'pdl-stars',
    title: 'Nested stars',
    meaning: 'Two ways to nest n stars, both of which say (a + b)*.',
    source: SOURCES.unguarded,
    sizes: [1, 2, 4, 8, 16, 32, 64, 128, 256],
    problem: (size) =>
      `logic: K\nvalid: <${iterated(size, 'a*', (inner) => `(${inner} + b)*`)}>q\n  -> <${iterated(size, 'b*', (inner) => `(a + ${inner})*`)}>q`,
    verdict: 'valid',
  },
];
