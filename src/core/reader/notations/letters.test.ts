import { expect, it } from 'vitest';
import { parsed } from '../../../testing/problems';
import { decide } from '../../run';
import { printProblem } from '../../syntax';

it.each([
  ['logic: epistemic\nvalid: Kp -> KKp', 'valid', 'logic: epistemic\nvalid: K p → K K p'],
  ['valid: ~K_a p -> K_a M_a ~p', 'valid', 'logic: epistemic\nvalid: ¬K_a p → K_a M_a ¬p'],
  ['valid: K_a K_bp -> K_{b}K_{a}p', 'invalid', 'valid: K_a K_b p → K_b K_a p'],
  ['logic: S5\nvalid: K(Ann, K(Ben, rain)) -> K_Ann rain', 'valid', 'K_Ann K_Ben rain → K_Ann rain'],
  ['logic: S4\nvalid: K1 p -> \\mathsf{K}_{1} K₁p', 'valid', 'logic: S4\nvalid: K_1 p → K_1 K_1 p'],
  ['logic: epistemic\nvalid: Ka p -> [a]p', 'valid', 'K_a p → K_a p'],
  ['logic: epistemic\nKey & Mode & K & "Kp" & ~p & K v M', 'sat', '(Key ∧ Mode ∧ K ∧ "Kp" ∧ ¬p ∧ K) ∨ M'],
  ['valid: B_a p -> p', 'invalid', 'logic: doxastic\nvalid: B_a p → p'],
  ['valid: B_a p -> M_a p', 'valid', 'logic: doxastic\nvalid: B_a p → M_a p'],
  ['valid: O p -> Pp', 'valid', 'logic: deontic\nvalid: O p → P p'],
  ['logic: deontic\nO(Open -> Paid) & O Open & P~Paid', 'unsat', 'O (Open → Paid) ∧ O Open ∧ P ¬Paid'],
  ['logic: K\nvalid: O p -> P p', 'invalid', 'logic: K\nvalid: O p → P p'],
  ['logic: S5\nvalid: M L p ⊃ Lp', 'valid', 'M L p → L p'],
  ['valid: L(p -> q) & M p -> [] M q', 'invalid', '(L (p → q) ∧ M p) → L M q'],
])('reads %j, and prints it with the same letters', (text, verdict, printed) => {
  const again = printProblem(parsed(text));
  expect(again).toContain(printed);
  for (const problem of [text, again]) expect(decide(problem)).toMatchObject({ verdict, verified: true });
});

it('refuses knowledge beside belief, which would need two kinds of relation', () => {
  expect(decide('valid: K_a p -> B_a p')).toMatchObject({
    verdict: 'unknown',
    reason: expect.stringMatching(/belief together with those of knowledge/),
  });
});
