import fc from 'fast-check';
import { beforeAll, describe, expect, it } from 'vitest';
import { casesIn } from '../../testing/problems';
import { decide, loadNonlinear } from '.';

const cases = ['worked', 'random', 'typed', 'exercises'].flatMap(casesIn);
// The logics of time have their cases beside their other tests.
cases.push(...casesIn('course-logics').filter(({ id }) => !/^(tense|converse|past|ltlf)\//.test(id)));
// With fewer runs than the usual 300, as in the quick tests, the same share of the cases is taken.
const stride = Math.ceil(300 / fc.readConfigureGlobal().numRuns);
const taken = cases.filter((_, index) => index % stride === 0);
const withheld = casesIn('faults').filter(({ id }) => id.startsWith('withheld/'));

beforeAll(loadNonlinear, 120_000);

describe('a case with a known verdict', () => {
  it.each(taken)('$id gets it, verified', ({ problem, expect: verdict }) => {
    for (const engine of ['textbook', 'fast']) {
      const result = decide(problem, { engine });
      expect(result, engine).toMatchObject({ verdict, verified: verdict !== 'error' });
      expect(result.suggestion).toBeUndefined();
    }
  });
});

describe('a formula with repeated parts', () => {
  it.each(withheld)('$id gets one verified verdict from both engines', ({ problem, expect: verdict }) => {
    const textbook = decide(problem, { engine: 'textbook' });
    expect(textbook).toMatchObject({ verified: true, ...(verdict !== 'decided' && { verdict }) });
    expect(decide(problem, { engine: 'fast' })).toMatchObject({ verified: true, verdict: textbook.verdict });
  });
});

describe('a formula in the notation of a course or a tool', () => {
  it.each(casesIn('notation'))(
    '$id gets its verdict, at once or by the suggestion',
    ({ problem, expect: verdict, was }) => {
      for (const engine of ['textbook', 'fast']) {
        const typed = decide(problem, { engine });
        expect(typed.verdict).toBe(was ?? verdict);
        expect('suggestion' in typed).toBe(was !== undefined);
        const meant = was ? decide(typed.suggestion, { engine }) : typed;
        expect(meant).toMatchObject({ verdict, verified: verdict !== 'error' });
      }
    },
  );
});
