import { expect, it } from 'vitest';
import { decide } from '../../core/run';
import { FAMILIES, verdictOf } from '.';

it.each(FAMILIES)('the first sizes of $name have their stated verdict, verified', (family) => {
  for (const size of family.sizes.slice(0, 2)) {
    const expected = { verdict: verdictOf(family, size), verified: true, warnings: undefined };
    expect(decide(family.problem(size), { engine: 'fast' })).toMatchObject(expected);
  }
});
