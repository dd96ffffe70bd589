import { readFileSync } from 'node:fs';
import fc from 'fast-check';
import * as v from 'valibot';
import { describe, expect, it } from 'vitest';
import { DEFAULT_METHOD } from '../../core/run';
import { replayed } from '../../testing/replay';
import { compress, decompress } from '../../tools/stored/compression';
import { problemFragment, readFragment, shareFragment } from './link';
import { readFileText, runFileText } from './run-file';
import { SnapshotV1, snapshotOfProblem } from './snapshot';

// The samples were made by the page itself. They stand for what users have stored: never regenerate them.
const sample = (name) => readFileSync(new URL(`../../testing/samples/${name}`, import.meta.url), 'utf8');
// The long ones have enough steps, and the fast ones enough conflicts, to notice any change in the order of the search.
const LINKS = ['links-v1.json', 'long-links-v1.json'].flatMap((name) => JSON.parse(sample(name)));
const [{ fragment: LINK, snapshot: STORED }] = LINKS;
// What was stored, and the defaults of the fields that it lacks.
const { method, view } = v.parse(SnapshotV1, { problem: '' });
const SNAPSHOT = { ...STORED, method: { ...method, ...STORED.method }, view: { ...view, ...STORED.view } };

describe('format 1', () => {
  const ofEachRevision = [...LINKS, ...JSON.parse(sample('links-revision-2.json'))];
  it.each(ofEachRevision)(
    'a link ($name) opens whole and replays to the same graph',
    ({ fragment, snapshot, replaysTo }) => {
      const opened = readFragment(fragment);
      expect(opened).toMatchObject({ snapshot });
      expect(opened.damage).toBeUndefined();
      expect(replayed(opened.snapshot)).toEqual({ ...replaysTo, complete: true });
    },
  );

  it('a saved run opens whole', () => {
    expect(readFileText(sample('run-v1.muscope.json'))).toMatchObject({ snapshot: SNAPSHOT });
  });
});

it('a link that names no level opens by rules, and a new problem at the level that fits', () => {
  for (const { fragment } of LINKS) expect(readFragment(fragment).snapshot.view.level).toBe('rules');
  expect(readFragment('#problem=p').snapshot.view.level).toBe('auto');
});

describe('the revision of the search', () => {
  it('is the first in a link that names none', () => {
    for (const { fragment } of LINKS) expect(readFragment(fragment).snapshot.method.revision).toBe(1);
  });

  it('is the solver’s latest in a new run, and is written into its link', () => {
    const link = shareFragment(snapshotOfProblem('p'));
    const settings = JSON.parse(decompress(link.slice('#v1='.length), 10_000).split('\n')[1]);
    expect(settings.method.revision).toBe(DEFAULT_METHOD.revision);
  });

  it('from a later version opens the problem without its moves, and says why', () => {
    const later = { ...SNAPSHOT, method: { ...SNAPSHOT.method, revision: DEFAULT_METHOD.revision + 1 } };
    for (const opened of [readFragment(shareFragment(later)), readFileText(runFileText(later))])
      expect(opened).toEqual({
        snapshot: snapshotOfProblem(SNAPSHOT.problem),
        damage: expect.stringContaining('later version'),
      });
  });
});

describe('a link', () => {
  it('and a file bring back any text', () => {
    fc.assert(
      fc.property(fc.string({ unit: 'binary' }), (problem) => {
        const snapshot = { ...SNAPSHOT, problem };
        expect(readFragment(shareFragment(snapshot))).toEqual({ snapshot });
        expect(readFileText(runFileText(snapshot))).toEqual({ snapshot });
        expect(readFragment(problemFragment(problem))).toEqual({ snapshot: snapshotOfProblem(problem) });
      }),
    );
  });

  it('that is cut off anywhere says so, and keeps a beginning of the problem and of the moves', () => {
    const recovered = [];
    for (let length = 2; length < LINK.length - 2; length++) {
      const { snapshot, damage } = readFragment(LINK.slice(0, length));
      expect(damage).toMatch(/damaged or cut off/);
      if (!snapshot) continue;
      expect(SNAPSHOT.problem.startsWith(snapshot.problem)).toBe(true);
      expect(snapshot.moves).toEqual(SNAPSHOT.moves.slice(0, snapshot.moves.length));
      recovered.push(snapshot.moves.length);
    }
    expect(new Set(recovered).size).toBe(SNAPSHOT.moves.length + 1);
  });

  it('with a changed character is never opened as something else without an alert', () => {
    fc.assert(
      fc.property(fc.integer({ min: 4, max: LINK.length - 1 }), fc.constantFrom(...'AQz9-_%.'), (at, character) => {
        const { snapshot, damage } = readFragment(LINK.slice(0, at) + character + LINK.slice(at + 1));
        if (!damage) expect(snapshot).toEqual(SNAPSHOT);
      }),
    );
  });

  it('that inflates past the limit, or comes from a later version, is refused by name', () => {
    expect(readFragment(`#v1=${compress(' '.repeat(9_000_000))}`)).toEqual({ damage: expect.stringContaining('4 MB') });
    expect(readFragment('#v2=abc')).toEqual({ damage: expect.stringContaining('later version') });
  });

  it('with a broken percent code keeps the rest', () => {
    expect(readFragment('#problem=%E2%96%A1p%2')).toMatchObject({
      snapshot: { problem: '□p%2' },
      damage: expect.any(String),
    });
  });
});

it('a file that is cut off gives up its problem, with an alert', () => {
  const { snapshot, damage } = readFileText(sample('run-v1.muscope.json').slice(0, 200));
  expect([snapshot.problem, damage]).toEqual([SNAPSHOT.problem, expect.stringContaining('damaged')]);
});
