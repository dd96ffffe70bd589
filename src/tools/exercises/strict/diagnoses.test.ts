import { describe, expect, it } from 'vitest';
import { parsed, started } from '../../../testing/problems';
import { plain } from '../../../testing/scenes';
import { attemptAt, followAdvice, taskOn } from '../../../testing/strict';
import { startOf } from './start';
import { strictView } from './view';

/** Names a rule for a formula of the root, and gives these typed branches. The result is what was said last. */
function responseTo(problem, formula, rule, ...branches) {
  const attempt = attemptAt(taskOn(problem));
  const place = attempt.board.labelOf(0).map(attempt.board.text).indexOf(formula);
  expect(place).toBeGreaterThanOrEqual(0);
  const named = attempt.enter({ kind: 'rule', node: 0, formula: place, rule });
  const { kind, headline, text } =
    branches.length > 0
      ? attempt.enter({ kind: 'conclusions', branches: branches.map((typed) => ({ formulas: [typed] })) })
      : named;
  return `${kind}: ${headline ?? ''} ${plain(text)}`;
}

it.each([
  ['mistake: Branching on ∧.', 'p & q', 'p ∧ q', '∧', 'p', 'q'],
  ['mistake: A part is missing.', 'p & q', 'p ∧ q', '∧', 'p'],
  ['mistake: Cases put together.', 'p | q', 'p ∨ q', '∨', 'p, q'],
  ['mistake: A case is missing.', 'p | q', 'p ∨ q', '∨', 'p'],
  ['mistake: The wrong sign.', 'p -> q', 'p → q', '→', 'p', 'q'],
  ['mistake: The wrong sign.', 'p | q, ~q', 'p ∨ q', '∨', 'p', '~q'],
  ['mistake: A negation overlooked.', '~(p -> q)', '¬(p → q)', '→'],
  ['mistake: Not its normal form.', '~(r -> p | q)', '¬(r → (p ∨ q))', '¬→', 'r, ~p | ~q'],
  ['mistake: Not its unfolding.', 'AF p', 'AF p', 'μ', 'p | EX AF p'],
  ['mistake: Least or greatest?', 'AF p', 'AF p', 'ν'],
  ['mistake: Too early for a modal rule.', '<>p, q & r', '◇p', '◇'],
  ['mistake: Not a diamond.', '<>p, []q', '□q', '◇'],
  ['mistake: A clash overlooked.', '<>q, p, ~p', '◇q', '◇'],
  ['mistake: The rule T in K.', '[]p', '□p', 'T'],
  ['mistake: The box must stay.', 'logic: KT\n[]p', '□p', 'T', 'p'],
  ['mistake: No successor is owed.', '[]p', '□p', 'serial'],
  ['mistake: The 4-rule used in K.', '<>p, []q', '◇p', '◇', 'p, q, []q'],
  ['mistake: The diamond’s argument forgotten.', '<>p, []q', '◇p', '◇', 'q'],
  ['mistake: A box of another relation.', '<a>p, [b]q', '⟨a⟩p', '◇', 'p, q'],
  ['mistake: An assumption forgotten.', 'assume: q\nsat: <>p', '◇p', '◇', 'p'],
  ['mistake: Too weak for this logic.', 'logic: GL\n<>p, []q', '◇p', '4'],
  ['mistake: A part of the rule forgotten.', 'logic: GL\n<>p, []q', '◇p', 'Löb', 'p, q, []q'],
  ['note: True, but too fast.', 'AG p', 'AG p', 'ν', 'p, AX AG p'],
  ['note: That cannot be read. In “p &”, at column 3', 'p & q', 'p ∧ q', '∧', 'q, p &'],
])('“%s” is said of %j', (expected, ...move) => {
  expect(responseTo(...move)).toContain(expected);
});

it.each([
  ['~(r -> p | q)', '¬(r → (p ∨ q))', '¬→', '~(p | q), r'],
  ['~(r -> p | q)', '¬(r → (p ∨ q))', '¬→', 'r, ~q & ~p'],
  ['p | q, r', 'p ∨ q', '∨', 'q, r', 'r, p'],
  ['A[p U q]', 'A[p U q]', 'μ', 'q | p & AX A[p U q]'],
  ['mu X. p | <>X', 'μX. p ∨ ◇X', 'μ', 'p | <>X'],
  ['mu X. p | <>X', 'μX. p ∨ ◇X', 'μ', 'p | <>(mu Z. p | <>Z)'],
  ['logic: GL\n<>p, []q', '◇p', 'Löb', 'p, q, []q, ~<>p, []~<>p'],
])('in %j, a right answer passes however it is spelled', (...move) => {
  expect(responseTo(...move)).toMatch(/^step/);
});

it('a greatest fixpoint does not pass for the least one', () => {
  expect(responseTo('mu X. p | <>X', 'μX. p ∨ ◇X', 'μ', 'p | <>(nu Z. p | <>Z)')).toContain('Not its unfolding.');
});

describe('routine steps', () => {
  const chain = 'p & q, r & s, a & b, c & d, g | h';
  const after = (entries, more) => strictView(parsed(chain), taskOn(chain, { entries, ...more }));
  const twoSteps = followAdvice(attemptAt(taskOn(chain)), 4);

  it('are handed over once the student has shown them twice, and stop at a branching', () => {
    expect(after(twoSteps.slice(0, 2)).routine).toEqual([]);
    expect(after(twoSteps).routine).toEqual(['∧']);
    const { nodes } = after([...twoSteps, { kind: 'routine' }]);
    expect(
      nodes
        .at(-1)
        .lines.map(({ text }) => text)
        .filter((text) => /[∧∨]/.test(text)),
    ).toEqual(['g ∨ h']);
  });

  it('are not earned with a hint, or where the exercise forbids them', () => {
    expect(after([{ kind: 'hint' }, ...twoSteps]).routine).toEqual([]);
    expect(after([...twoSteps, { kind: 'routine' }], { routine: false }).nodes).toHaveLength(3);
  });
});

it('entries that fit no node or question, as from a damaged link, change nothing', () => {
  const entries = [
    { kind: 'rule', node: 9, formula: 0, rule: '∧' },
    { kind: 'rule', node: 0, formula: 9, rule: '∧' },
    { kind: 'rule', node: 0, formula: 0, rule: 'constructor' },
    { kind: 'conclusions', branches: [{ formulas: ['p'], link: 9 }] },
    { kind: 'partner', node: 9, formula: 9 },
    { kind: 'eventuality', formula: 'p' },
    { kind: 'status', node: 9, status: 'sat' },
  ];
  const { nodes, record } = strictView(parsed('p & q'), taskOn('p & q', { entries }));
  expect([nodes.length, record]).toEqual([1, []]);
});

it('a graph that is too large to be given is refused, with what to try', () => {
  expect(startOf(started('AG EF p & AG EF q & AG EF r & AG AF s'), 'all')).toMatch(
    /more than 60 nodes.*smaller problem/,
  );
});
