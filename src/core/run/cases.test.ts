import { beforeAll, describe, expect, it } from 'vitest';
import { casesIn } from '../../testing/problems';
import { decide, loadNonlinear } from '.';

const cases = ['worked', 'random', 'typed', 'exercises'].flatMap(casesIn);
cases.push(...casesIn('course-logics').filter(({ id }) => id.startsWith('gl/')));
const withheld = casesIn('faults').filter(({ id }) => id.startsWith('withheld/'));

beforeAll(loadNonlinear, 120_000);

describe('a case with a known verdict', () => {
  it.each(cases)('$id gets it, verified', ({ problem, expect: verdict }) => {
    for (const engine of ['textbook', 'fast'])
      expect(decide(problem, { engine }), engine).toMatchObject({ verdict, verified: verdict !== 'error' });
  });
});

describe('a formula with repeated parts', () => {
  it.each(withheld)('$id gets one verified verdict from both engines', ({ problem, expect: verdict }) => {
    const textbook = decide(problem, { engine: 'textbook' });
    expect(textbook).toMatchObject({ verified: true, ...(verdict !== 'decided' && { verdict }) });
    expect(decide(problem, { engine: 'fast' })).toMatchObject({ verified: true, verdict: textbook.verdict });
  });
});
