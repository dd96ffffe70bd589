import fc from 'fast-check';
import { expect, it } from 'vitest';
import { forces, propositional, SMALL_MODELS, textOf } from '../../testing/intuitionistic';
import { parsed } from '../../testing/problems';
import { toEnd } from '../syntax';
import { checkModel, checkRefutation } from '../verify';
import { decide } from '.';

const METHODS = [{ engine: 'fast' }, { engine: 'textbook' }];
const certificateOf = (text) => decide(text, { certificate: true }).certificate;

it('agrees with forcing: a countermodel is an order that refutes the claim, and a valid claim has no small one', () => {
  const claims = fc.oneof(
    propositional,
    fc.tuple(fc.constant('->'), propositional, propositional),
    propositional.map((tree) => ['~', ['~', tree]]),
  );
  fc.assert(
    fc.property(claims, fc.constantFrom(...METHODS), (claim, method) => {
      const { verdict, verified, certificate } = decide(`logic: IPC\nvalid: ${textOf(claim)}`, {
        method,
        certificate: true,
      });
      expect(verified).toBe(true);
      if (verdict === 'valid') {
        expect(SMALL_MODELS.every((model) => forces(model, 0, claim))).toBe(true);
        return;
      }
      const { model } = certificate;
      expect(forces(model, model.initial, claim)).toBe(false);
      const sees = (from, to) => model.states[from].edges.some((edge) => edge.to === to);
      expect(
        model.states.flatMap(({ edges }, from) => edges.filter(({ to }) => to !== from && sees(to, from))),
      ).toEqual([]);
    }),
    { numRuns: 400 },
  );
});

it('rejects a countermodel in which an atom does not persist', () => {
  const text = 'logic: IPC\nvalid: p -> ~~p';
  const states = [
    { atoms: ['p'], edges: [{ to: 0 }, { to: 1 }] },
    { atoms: [], edges: [{ to: 1 }] },
  ];
  expect(toEnd(checkModel(parsed(text), { initial: 0, states }))).toMatchObject({
    outcome: 'failed',
    reason: expect.stringMatching(/later state/),
  });
});

it('rejects a classical proof, and a classical countermodel', () => {
  const { refutation } = certificateOf('logic: S4\nvalid: p | ~p');
  expect(toEnd(checkRefutation(parsed('logic: IPC\nvalid: p | ~p'), refutation)).outcome).toBe('failed');
  const { model } = certificateOf('logic: IPC\nvalid: ~~p -> p');
  expect(toEnd(checkModel(parsed('logic: IPC\nvalid: p -> ~~p'), model)).outcome).toBe('failed');
});

it.each([
  ['valid: []p -> p', /only the connectives/],
  ['valid: mu X. p | X', /only the connectives/],
  ['nominals: i\nvalid: i', /nominals/],
  ['valid: x = 1 | x != 1', /comparisons/],
])('refuses %j by name', (question, cause) => {
  const { message, reason } = decide(`logic: IPC\n${question}`);
  expect(message ?? reason).toMatch(cause);
});
