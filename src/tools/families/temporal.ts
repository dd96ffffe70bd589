import { all, type Family, iterated, SOURCES, some, upTo } from './family';

const path = (size: number) => `${'A F G '.repeat(size)}q`;
const branching = (size: number) => `${'AF AG '.repeat(size)}q`;

const closes = (now: string, until: string) => `(${now} & AG (${now} -> E X (${until} U ${now})))`;
const closed = (now: string, until: string) => `E G (${until} U ${now})`;

export const TEMPORAL_FAMILIES: Family[] = [
  {
    name: 'ctl-fair-events',
    title: 'Fair events',
    meaning: 'n events all recur on every path, yet one of them may stop for ever.',
    source: SOURCES.standard,
    sizes: [1, 2, 3, 4, 8, 16, 64, 256],
    problem: (size) =>
      `logic: CTL\nsat: ${upTo(0, size - 1)
        .map((event) => `AG AF p${event} & AG (p${event} -> AX ~p${event})`)
        .join('\n  & ')}\n  & EF EG ~p0`,
    verdict: 'unsat',
  },
  {
    name: 'ctlstar-nested-invalid',
    title: 'A F G does not give AF AG',
    meaning: 'Both operators are nested n times.',
    source: SOURCES.ctlStar,
    sizes: [1, 2, 3, 4, 6, 8, 12, 18, 24],
    problem: (size) => `logic: CTL*\nvalid: ${path(size)}\n  -> ${branching(size)}`,
    verdict: 'invalid',
  },
  {
    name: 'ctlstar-nested-valid',
    title: 'AF AG gives A F G',
    meaning: 'Both operators are nested n times.',
    source: SOURCES.ctlStar,
    sizes: [1, 2, 3, 4, 5, 6, 8, 10, 12],
    problem: (size) => `logic: CTL*\nvalid: ${branching(size)}\n  -> ${path(size)}`,
    verdict: 'valid',
  },
  {
    name: 'ctlstar-scheduler',
    title: 'Schedulers',
    meaning: 'If n + 1 programs each run again and again, then after the first the others run in order.',
    source: SOURCES.ctlStar,
    sizes: [1, 2, 3, 4, 6, 8, 12, 16],
    problem: (size) => {
      const programs = upTo(0, size).map((index) => `p${index}`);
      const inOrder = programs.slice(1).reduceRight((rest, program) => `F (${program} & ${rest})`, 'true');
      return `logic: CTL*\nvalid: AG ${some(programs)}\n  & ${all(programs.map((program) => `A G F ${program}`))}\n  -> A G (p0 -> ${inOrder})`;
    },
    verdict: 'valid',
  },
  {
    name: 'limit-closure-alpha',
    title: 'Limit closure, nested on the left',
    meaning: 'The principle is put into the left side of its own until, n times.',
    source: SOURCES.ctlStar,
    sizes: [1, 2, 3, 4, 5, 6],
    problem: (size) =>
      `logic: CTL*\nvalid: ${iterated(size, 'q', (inner) => closes('p', inner))}\n  -> ${iterated(size, 'q', (inner) => closed('p', inner))}`,
    verdict: 'valid',
  },
  {
    name: 'limit-closure-beta',
    title: 'Limit closure, nested on the right',
    meaning: 'The principle is put into the right side of its own until, n times.',
    source: SOURCES.ctlStar,
    sizes: [1, 2, 3, 4, 5, 6],
    problem: (size) =>
      `logic: CTL*\nvalid: ${iterated(size, 'p', (inner) => closes(inner, 'q'))}\n  -> ${iterated(size, 'p', (inner) => closed(inner, 'q'))}`,
    verdict: 'valid',
  },
];
