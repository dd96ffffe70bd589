import fc from 'fast-check';
import { describe, expect, test } from 'vitest';
import { EXAMPLES } from '../../app/automata/examples';
import { satReduction } from '../../app/automata/sat-reduction';
import { automata, isNonEmptyByBruteForce, isNonEmptyByTheLemmas } from '../../testing/automata';
import { decideAutomaton } from './decide';
import { explain } from './explanation';
import { DEFAULT_AUTOMATON_STEPS } from './limits';
import { solveEmptiness } from './solver/emptiness';
import { parseAutomaton } from './syntax/parser';
import { checkWitness } from './verify/witness-checker';

const PASSED = { outcome: 'passed' };
const solve = (automaton) => solveEmptiness(automaton, DEFAULT_AUTOMATON_STEPS);
const allSigns = (count) =>
  Array.from({ length: 2 ** count }, (_, bits) =>
    Array.from({ length: count }, (_, index) => ((bits >> index) & 1 ? 1 : -1) * (index + 1)),
  );

describe('emptiness', () => {
  test('agrees with brute force over positional strategies', () => {
    fc.assert(
      fc.property(automata(5, 3), (automaton) => {
        expect(solve(automaton).winner === 'automaton').toBe(isNonEmptyByBruteForce(automaton));
      }),
    );
  });

  test('agrees with the fixpoint formula as Emerson and Jutla state it', () => {
    fc.assert(
      fc.property(automata(6, 3), (any) => {
        const automaton = { ...any, acceptance: 'Rabin' };
        expect(solve(automaton).winner === 'automaton').toBe(isNonEmptyByTheLemmas(automaton));
      }),
    );
  });

  test('has a checked and explained witness, with no memory for the player with the Rabin condition', () => {
    fc.assert(
      fc.property(automata(12, 8), (automaton) => {
        const { winner, witness } = solve(automaton);
        expect(checkWitness(automaton, witness)).toEqual(PASSED);
        for (const { text } of explain(automaton, witness).reasons) expect(text).not.toMatch(/ {2}|undefined| \./);
        if ((winner === 'automaton') === (automaton.acceptance === 'Rabin'))
          expect(new Set(witness.nodes.map(({ state }) => state)).size).toBe(witness.nodes.length);
      }),
    );
  });

  test('decides 3-SAT through the reduction', () => {
    const literal = fc.constantFrom(1, -1, 2, -2, 3, -3, 4, -4);
    const clause = fc.uniqueArray(literal, { minLength: 1, maxLength: 3 });
    fc.assert(
      fc.property(fc.array(clause, { minLength: 1, maxLength: 10 }), (clauses) => {
        const satisfiable = allSigns(4).some((values) => clauses.every((c) => c.some((l) => values.includes(l))));
        expect(decideAutomaton(satReduction(clauses))).toMatchObject({
          verdict: satisfiable ? 'nonempty' : 'empty',
          check: PASSED,
        });
      }),
      { numRuns: Math.ceil(fc.readConfigureGlobal().numRuns / 3) },
    );
    expect(decideAutomaton(satReduction(allSigns(3)))).toMatchObject({ verdict: 'empty', check: PASSED });
    expect(decideAutomaton(satReduction(allSigns(3).slice(1)))).toMatchObject({ verdict: 'nonempty', check: PASSED });
  });

  test('gives each example its verdict', () => {
    expect(EXAMPLES.map(({ text }) => decideAutomaton(text))).toMatchObject(
      ['nonempty', 'empty', 'nonempty', 'empty', 'nonempty', 'empty'].map((verdict) => ({
        verdict,
        check: PASSED,
        diagnostics: [],
      })),
    );
  });

  test('copies a state where a Streett tree needs memory', () => {
    expect(decideAutomaton(EXAMPLES[2].text).evidence.lines).toEqual([
      'hub#1 west -> left',
      'left a -> hub#2 hub#2',
      'hub#2 east -> right',
      'right b -> hub#1 hub#1',
    ]);
  });

  test('says so when the budget runs out', () => {
    expect(decideAutomaton(satReduction(allSigns(3)), 500)).toMatchObject({
      verdict: 'unknown',
      reason: expect.stringContaining('budget of 500 steps'),
    });
  });
});

describe('the checker', () => {
  test('passes no strategy of the loser', () => {
    fc.assert(
      fc.property(automata(5, 3), fc.infiniteStream(fc.nat()), (any, picks) => {
        const winner = isNonEmptyByBruteForce(any) ? 'pathfinder' : 'automaton';
        const pick = (options) => (options.length > 0 ? [options[picks.next().value % options.length]] : []);
        const order = [any.initial];
        const nodeOf = (state) => (order.includes(state) ? order.indexOf(state) : order.push(state) - 1);
        const nodes = [];
        for (const state of order) {
          const offered = [...any.transitions.keys()].filter((index) => any.transitions[index].source === state);
          const moves = (winner === 'automaton' ? pick(offered) : offered).map((transition) => {
            const children = [...any.transitions[transition].successors.entries()];
            const followed = winner === 'automaton' ? children : pick(children);
            return { transition, branches: followed.map(([child, next]) => ({ child, node: nodeOf(next) })) };
          });
          nodes.push({ state, moves });
        }
        expect(checkWitness(any, { winner, nodes }).outcome).toBe('failed');
      }),
    );
  });

  test.each([
    ['a missing move', ({ nodes }) => nodes[0].moves.pop()],
    ['a missing branch', ({ nodes }) => nodes[0].moves[0].branches.pop()],
    ['a branch to nowhere', ({ nodes }) => Object.assign(nodes[0].moves[0].branches[0], { node: 99 })],
    ['a transition of another state', ({ nodes }) => Object.assign(nodes[0].moves[0], { transition: 3 })],
    ['another start', ({ nodes }) => Object.assign(nodes[0], { state: 1 })],
  ])('rejects %s', (_, spoil) => {
    for (const { text } of EXAMPLES.slice(0, 2)) {
      const { automaton } = parseAutomaton(text);
      const { witness } = solve(automaton);
      spoil(witness);
      expect(checkWitness(automaton, witness).outcome).toBe('failed');
    }
  });

  test('passes nothing once its budget has run out', () => {
    const { automaton } = parseAutomaton(EXAMPLES[0].text);
    expect(checkWitness(automaton, solve(automaton).witness, 1).outcome).toBe('unchecked');
  });
});
