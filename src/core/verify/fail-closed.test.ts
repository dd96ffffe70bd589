import { afterEach, describe, expect, it } from 'vitest';
import { parsed } from '../../testing/problems';
import { LOGICS } from '../logics';
import { decide } from '../run';
import { toEnd } from '../syntax';
import { checkModel, checkRefutation } from '.';

const { S4 } = LOGICS;
afterEach(() => Object.assign(LOGICS, { S4 }));

function checkAfter(text, change) {
  const { model, refutation } = decide(text, { certificate: true }).certificate;
  const problem = parsed(text);
  const check = () => toEnd(model ? checkModel(problem, model) : checkRefutation(problem, refutation));
  expect(check()).toEqual({ outcome: 'passed' });
  change(problem);
  return check();
}

const unchecked = (what) => ({ outcome: 'unchecked', reason: expect.stringContaining(what) });

describe.each([
  ['a model', 'logic: S4\nsat: <>p & ~p'],
  ['a refutation', 'logic: S4\nsat: []p & ~p'],
])('%s stays unchecked', (_, text) => {
  it('under an axiom that the checker does not know', () => {
    expect(checkAfter(text, (problem) => Object.assign(problem, { axioms: [...'DT4G'] }))).toEqual(
      unchecked('the axiom G'),
    );
  });

  it('under an axiom that the checker does not know of this logic', () => {
    expect(checkAfter(text, (problem) => Object.assign(problem, { axioms: [...'DT45'] }))).toEqual(
      unchecked('the axiom 5 of S4'),
    );
  });

  it.each(['KG', 'K * KG'])('in the unknown logic %s', (logic) => {
    expect(checkAfter(text, (problem) => Object.assign(problem, { logic }))).toEqual(unchecked('the logic KG'));
  });

  it('with an unknown operator', () => {
    const change = ({ premises }) => Object.assign(premises[0], { kind: 'xor' });
    expect(checkAfter(text, change)).toEqual(unchecked('an operator'));
  });
});

it.each(['<1>p', '<1>p & [0]~p'])('the certificate of %s stays unchecked for an unknown kind of structure', (text) => {
  const change = ({ components }) => Object.assign(components[0], { logic: 'fuzzy' });
  expect(checkAfter(text, change)).toEqual(unchecked('fuzzy'));
});

it.each(['F p', 'F p & G ~p', 'logic: CTL*\nE(F p & G q)'])(
  'an unknown temporal operator in %j is unchecked',
  (text) => {
    const rename = (term) => {
      if (term.operator === 'F') term.operator = 'O';
      for (const part of [term.operand ?? [], term.operands ?? []].flat()) rename(part);
    };
    expect(checkAfter(text, ({ premises }) => rename(premises[0]))).toEqual(unchecked('operator'));
  },
);

it('a frame is checked even if the solver’s table leaves a condition out', () => {
  LOGICS.S4 = LOGICS.KT;
  const result = decide('logic: S4\nvalid: []p -> [][]p');
  expect(result).toMatchObject({ verdict: 'error', message: expect.stringContaining('not transitive') });
});
