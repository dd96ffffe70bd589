import fc from 'fast-check';
import { describe, expect, it } from 'vitest';
import { anyProblem, problemText, smallModel } from '../../testing/arbitraries';
import { isModelOf, TWO_STATE_MODELS } from '../../testing/brute-force';
import { parsed, started } from '../../testing/problems';
import { verifiedVerdict } from '../../testing/verdicts';
import { toEnd } from '../syntax';
import { TRACKER_NAMES, TRACKERS } from '../trackers';
import { certificateOf, checkCertificate } from './certify';
import { decide } from './decide';
import { METHOD_CHOICES } from './method';

describe('on random problems', () => {
  it('all trackers that apply agree, with verified certificates', () => {
    fc.assert(
      fc.property(anyProblem, (text) => {
        const { fragment } = started(text).setup;
        const verdicts = TRACKER_NAMES.filter((name) => !TRACKERS[name].objection(fragment)).map((tracker) =>
          verifiedVerdict(text, { tracker }),
        );
        expect(new Set(verdicts).size).toBe(1);
      }),
    );
  });

  it('the order, the rate of propagation and the guarded transformation change no verdict', () => {
    const { order, propagation, unguarded } = METHOD_CHOICES;
    const method = fc.record({
      order: fc.constantFrom(...order),
      propagation: fc.constantFrom(...propagation),
      unguarded: fc.constantFrom(...unguarded),
    });
    fc.assert(
      fc.property(
        fc.oneof(problemText('mu', 8), problemText('mixed', 6), problemText('pdl', 8)),
        method,
        (text, settings) => {
          fc.pre(
            settings.propagation !== 'each-step' ||
              decide(text, { method: { ...settings, propagation: 'adaptive' }, budget: { nodes: 500 } }).verdict !==
                'unknown',
          );
          expect(verifiedVerdict(text, settings)).toBe(verifiedVerdict(text));
        },
      ),
    );
  });

  it('a problem with a small model is never refuted', () => {
    fc.assert(
      fc.property(anyProblem, fc.array(smallModel, { minLength: 20, maxLength: 20 }), (text, models) => {
        if (['sat', 'invalid'].includes(verifiedVerdict(text))) return;
        const problem = parsed(text);
        expect([...TWO_STATE_MODELS, ...models].find((model) => isModelOf(problem, model))).toBeUndefined();
      }),
    );
  });

  it('any mix of moves by hand and automatic steps ends in the same, verified verdict', () => {
    const choices = fc.array(fc.tuple(fc.nat(9), fc.nat(), fc.nat()), { minLength: 60, maxLength: 60 });
    fc.assert(
      fc.property(anyProblem, choices, (text, moves) => {
        const verdict = verifiedVerdict(text);
        const run = started(text);
        for (const [kind, where, which] of moves) {
          const node = where % run.tableau.graph.nodeCount;
          if (kind === 0) run.propagate();
          else if (kind === 1) run.step(node);
          else if (!run.expand(node)) run.expand(node, which % (run.tableau.sequentOf(node).label.length || 1));
        }
        while (run.step());
        expect(run.verdict).toBe(verdict);
        expect(toEnd(checkCertificate(run, certificateOf(run)))).toEqual({ outcome: 'passed' });

        const again = started(text);
        expect(toEnd(again.replay(run.moves))).toBe(true);
        expect(again.history).toEqual(run.history);
      }),
    );
  });
});
