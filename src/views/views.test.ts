import fc from 'fast-check';
import { describe, expect, it } from 'vitest';
import { anyProblem } from '../testing/arbitraries';
import { solved } from '../testing/problems';
import { momentAfter, plain, sceneOf } from '../testing/scenes';
import { inspect } from './inspection';
import { Moment } from './moment';
import { narrate } from './narration';
import { roundsOf } from './propagation-rounds';

const why = (moment, number) =>
  inspect(moment, number - 1)
    .why.map(({ text }) => plain(text))
    .join(' ');
const end = (text) => momentAfter(text, Infinity);

describe('the inspector explains', () => {
  it.each([
    ['a clash', 'p & ~p', 2, 'a clash between p and ¬p'],
    ['the child that decides', 'false | q', 1, 'One satisfiable branch is enough: choosing q leads to node 3'],
    ['a diamond that cannot be met', '<>p, []~p', 1, '◇p cannot be met, since no successor satisfies ¬p and p'],
    [
      'a loop that puts off an eventuality',
      'AF p, EG ~p',
      1,
      /AF p is a least fixpoint.*1 → 2 → 3 → 4 → 6 → 1.*choosing p leads to node 5/,
    ],
    ['a loop that is fine', 'nu X. <>X', 1, /that loop is fine.*greatest fixpoint/],
    ['an inner μ that does no harm', 'nu X. mu Y. (p & <>X) | <>Y', 1, /μY.* is unfolded too, but never put off/],
    ['a circle', 'mu X. X', 2, 'cannot justify itself'],
  ])('%s', (_, text, node, expected) => {
    expect(why(end(text), node)).toMatch(expected);
  });

  it('what an undecided node waits for', () => {
    expect(why(momentAfter('<>p & <>q', 2), 1)).toContain('It waits for nodes 3 and 4 to be expanded.');
  });

  it('every lost loop by a trace that unfolds a least fixpoint, and links only to nodes that exist', () => {
    fc.assert(
      fc.property(anyProblem, (text) => {
        const moment = momentAfter(text, 120);
        for (let node = 0; node < moment.nodeCount; node++) {
          const { why, trace, status } = inspect(moment, node);
          expect(
            why.flatMap(({ text }) => text).filter((part) => part === undefined || part.node >= moment.nodeCount),
          ).toEqual([]);
          if (status !== 'unsat' || moment.tableau.solver.causes[node] !== 'loop') continue;
          expect(plain(why[0].text)).not.toMatch(/^An eventuality|^Every way/);
          for (const point of trace.points) expect(moment.tableau.sequentOf(point.node).label).toContain(point.formula);
        }
      }),
    );
  });
});

describe('an earlier step', () => {
  it('looks the same from the end of the run as it did at the time', () => {
    fc.assert(
      fc.property(anyProblem, fc.nat(40), (text, steps) => {
        const then = momentAfter(text, steps);
        const later = new Moment(momentAfter(text, 150).run, then.position);
        const seen = (moment) => [
          sceneOf(moment),
          narrate(moment),
          inspect(moment, 0),
          inspect(moment, moment.nodeCount - 1),
        ];
        expect(seen(later)).toEqual(seen(then));
      }),
    );
  });

  it('that propagates opens up into rounds that end in the nodes it decided', () => {
    fc.assert(
      fc.property(anyProblem, (text) => {
        const { run } = momentAfter(text, 100);
        for (let step = 1; step <= run.length; step++) {
          const moment = new Moment(run, step);
          if (moment.expandedNode !== undefined) continue;
          const { nodes, regions } = roundsOf(moment);
          for (const status of ['sat', 'unsat']) {
            if (regions[status].result)
              expect(regions[status].result).toEqual(nodes.filter((node) => moment.status(node) === status));
          }
        }
      }),
    );
  });
});

it('a folded scene accounts for every node, and shows the pinned one', () => {
  const moment = end('AG AF p & AG AF q & AG AF r & AG (p -> AX ~p) & AG (q -> AX ~q) & EF EG ~p');
  const { nodes } = sceneOf(moment, { pinned: [300], opened: [20] });
  const sizes = nodes.map(({ shape, lines }) =>
    shape === 'box' ? Number.parseInt(lines[0].text.replace(',', ''), 10) : 1,
  );
  expect(nodes.length).toBeLessThan(200);
  expect(sizes.reduce((a, b) => a + b)).toBe(moment.nodeCount);
  expect(nodes.map(({ id }) => id)).toContain(300);
});

it('each step is told in one sentence', () => {
  const run = solved('logic: KD\n[](p & ~p) | [a]q');
  expect([1, 2, 3, 4].map((step) => plain(narrate(new Moment(run, step))))).toEqual([
    'Node 1 branches on □(p ∧ ¬p) ∨ [a]q, giving nodes 2 and 3.',
    'Node 2 is a state, where seriality and the seriality of a each call for a successor: nodes 4 and 5, which inherit along their relations from □(p ∧ ¬p).',
    'Node 4 takes apart p ∧ ¬p, giving node 6.',
    'Node 6 has a clash between p and ¬p; so nodes 2, 4 and 6 are unsatisfiable.',
  ]);
});
