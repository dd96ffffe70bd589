import fc from 'fast-check';
import { expect, test } from 'vitest';
import { readFragment } from '../share/link';
import { asSeed, practiceFragment } from './link';

test('whatever is typed as a seed survives in a link', () =>
  fc.assert(
    fc.property(fc.string({ unit: 'binary', minLength: 1, maxLength: 60 }), (typed) => {
      const practice = { logic: 'S4', kind: 'tree', seed: asSeed(typed) };
      const { hash } = new URL(practiceFragment(practice), 'https://example.org');
      expect(readFragment(hash).snapshot.work.practice).toEqual({ ...practice, set: 1 });
    }),
  ));

test('any other link to practice is read whole, or called damaged', () =>
  fc.assert(
    fc.property(fc.array(fc.oneof(fc.constant('K'), fc.string()), { maxLength: 4 }), (parts) => {
      const fragment = `#practice=${parts.join('/')}`;
      const { snapshot, damage } = readFragment(fragment);
      if (snapshot) expect(practiceFragment(snapshot.work.practice)).toBe(fragment);
      else expect(damage).toContain('damaged');
    }),
  ));
