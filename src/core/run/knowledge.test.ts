import fc from 'fast-check';
import { describe, expect, it } from 'vitest';
import { knowledgeFormulas, partitionModels } from '../../testing/knowledge';
import { parsed } from '../../testing/problems';
import { expectViews } from '../../testing/scenes';
import { verifiedVerdict } from '../../testing/verdicts';
import { printProblem, toEnd } from '../syntax';
import { checkModel, checkRefutation } from '../verify';
import { decide } from '.';

const numRuns = Math.ceil(fc.readConfigureGlobal().numRuns / 6);
const ENGINES = ['textbook', 'fast'];
const epistemic = (text) => `logic: epistemic\n${text}`;
const certificateOf = (text) => decide(epistemic(text), { certificate: true }).certificate;

function expectVerdict(text, verdict) {
  for (const engine of ENGINES) expect(verifiedVerdict(text, { engine })).toBe(verdict);
}

/** What a small model makes true is satisfiable, and each formula or its negation gets one checked verdict. */
function agreesWithBruteForce(operators) {
  const formulas = fc.array(knowledgeFormulas(operators), { minLength: 2, maxLength: 2 });
  fc.assert(
    fc.property(formulas, partitionModels, (drawn, model) => {
      const facts = drawn.map(({ text, holds }) => (holds(model, 0) ? text : `~${text}`));
      expectVerdict(epistemic(`sat: ${facts.join(', ')}`), 'sat');
      const claim = epistemic(`${facts[0]} |= ${facts[1]}`);
      expectVerdict(claim, verifiedVerdict(claim));
      const printed = printProblem(parsed(claim));
      expect(printProblem(parsed(printed))).toBe(printed);
    }),
    { numRuns },
  );
}

describe('public announcements', () => {
  it.each([
    ['valid: [!p]K_a p', 'valid'],
    ['valid: [!(p & ~K_a p)](p & ~K_a p)', 'invalid'],
    ['valid: [!p & ~K_a p]K_a p', 'valid'],
    ['logic: S5\nvalid: <!p>q <-> p & q', 'valid'],
    ['logic: S5\nvalid: <!<!<a>p>q>r -> <a>p', 'valid'],
    ['logic: S5\nvalid: [!p][(a+b)*]p', 'valid'],
    ['logic: S5\nvalid: [!p][(a+b)*]q -> (p -> [(a+b)*](p -> q))', 'invalid'],
    ['logic: S5\nvalid: [!p][a;q?;b]r <-> (p -> [a](p & q -> [b](p -> r)))', 'valid'],
    ['valid: [!p][!K_a q]K_b r <-> [!(p & [!p]K_a q)]K_b r', 'valid'],
    ['let d = ~K_a p\nvalid: <!d>~d -> false', 'valid'],
    ['logic: doxastic\nsat: <!p>B_a false', 'sat'],
    ['logic: S5\nvalid: [!p?]q & K_a r -> p | q', 'valid'],
    ['valid: [!a]false -> [b]false', 'valid'],
  ])('decides %j as %s', expectVerdict);

  it('agrees with brute force', () => agreesWithBruteForce(['K', 'star', '!', '!']));

  it('can be shown', () => expectViews('valid: [!p]<!~K_a q>[(a+b)*](p <-> M_b q) | [!q]K_a q'));

  it('suggests the “!” that textbooks leave out', () => {
    expect(decide('valid: [p]K_a p').suggestion).toBe('valid: [!p]K_a p');
    expect(decide('valid: [p]q & K_p p -> [a]q').suggestion).toBeUndefined();
  });

  it.each([
    { unguarded: 'transform' },
    { simplification: 'on', semanticBranching: 'on', backjumping: 'on', subsetCaching: 'on' },
  ])('keeps its verdicts under the method %j', (method) => {
    fc.assert(
      fc.property(knowledgeFormulas(['K', 'C', 'star', '!']), ({ text }) => {
        const claim = epistemic(`valid: ${text}`);
        expect(verifiedVerdict(claim, { engine: 'textbook', ...method })).toBe(verifiedVerdict(claim));
      }),
      { numRuns: Math.ceil(numRuns / 2) },
    );
  });

  it('has checkers that tell one announcement from another', () => {
    const { refutation } = certificateOf('valid: [!p]K_a p');
    for (const other of ['valid: <!p>K_a p', 'valid: [!q]K_a p', 'valid: p -> K_a p'])
      expect(toEnd(checkRefutation(parsed(epistemic(other)), refutation)).outcome).toBe('failed');
    const { model } = certificateOf('valid: p -> K_a p');
    expect(toEnd(checkModel(parsed('valid: [!p]K_a p'), model)).outcome).toBe('failed');
  });

  it.each([
    ['[!p](nu X. K_a X)', /μ and ν after an announcement/],
    ['let all = [*]q\n[!p]K_a all', /universal modality after an announcement/],
    ['nu X. [!X]K_a p', /stands in an announcement/],
    ['logic: M\n[!p]K_a p', /announcements in M/],
    ['[p & ~K_a p]K_a p', /announcement starts with “!”/],
    ['logic: S5\n<!p & q', /never closed/],
  ])('refuses %j by name', (text, words) => {
    const { reason, message } = decide(text);
    expect(reason ?? message).toMatch(words);
  });
});

describe('groups', () => {
  it.each([
    ['valid: E_{a,b} p <-> K_a p & K_b p', 'valid'],
    ['valid: E_{a,b} E_{a,b} p -> C_{a,b} p', 'invalid'],
    ['valid: C_{a,b}(p -> E_{a,b} p) -> (p -> C_{a,b} p)', 'valid'],
    ['valid: ~C_{a,b} p -> C_{a,b} ~C_{a,b} p', 'valid'],
    ['valid: K_a p & K_b (p -> q) -> D_{a,b} q', 'valid'],
    ['valid: D_{a,b} p -> D_{a,b,c} p', 'valid'],
    ['valid: D_{b,a} p <-> D_{a,b,a} p', 'valid'],
    ['valid: D_{a,b,c} p -> D_{a,b} p | D_{b,c} p | D_{a,c} p', 'invalid'],
    ['sat: C_{a,b}((D_{a,b} p | D_{a,b} ~p) & M_a p & M_a ~p & M_b p & M_b ~p)', 'sat'],
    ['sat: D_{a,b} p & <*>(D_{a,b} q & ~p)', 'sat'],
    ['valid: [!p]C_{a,b} p', 'valid'],
    ['valid: [!p]D_{a,b} q <-> (p -> D_{a,b} [!p]q)', 'valid'],
    ['valid: [!p]C_{a,b} q -> (p -> C_{a,b} [!p]q)', 'invalid'],
    ['logic: doxastic\nvalid: C_{a,b} p -> p', 'invalid'],
    ['valid: C_{a,b} p -> B_a B_b p', 'valid'],
    ['logic: K\nvalid: C_{1,2} p <-> [(1+2);(1+2)*]p', 'valid'],
    ['valid: K_{a}C_{ab}K_{b}p -> \\mathsf{C}_{\\{a,b\\}}p', 'valid'],
    ['valid: \\hat{K}_a p | \\hat{K}_{b} p -> \\hat{C}_{a,b} p', 'valid'],
    ['valid: K_aE_{a,b}p -> D_a p', 'valid'],
    ['valid: C_{1}p & x = 1 -> p', 'invalid'],
  ])('decides %j as %s', expectVerdict);

  it('agrees with brute force', () => agreesWithBruteForce(['K', 'E', 'C', 'D', 'D', '!']));

  it('can be shown', () => {
    expectViews('valid: E_{a,b} p & D_{a,b} q -> C_{a,b} p | [!p]C_{a,b} q');
    expectViews('valid: C_{a,b} p -> E_{a,b} D_{a,b} p');
  });

  it('warns of an atom that looks like common knowledge', () => {
    expect(decide(epistemic('valid: Cp -> Kp')).warnings[0].message).toMatch(/“Cp” is read as one atom/);
  });

  it('has checkers that keep the three apart', () => {
    const { refutation } = certificateOf('valid: K_a p -> D_{a,b} p');
    for (const other of ['K_c p -> D_{a,b} p', 'K_a p -> E_{a,b} p', 'K_a p -> C_{a,b} p', 'K_a p -> ["a∩b"]p'])
      expect(toEnd(checkRefutation(parsed(`valid: ${other}`), refutation)).outcome).toBe('failed');
    const text = 'sat: D_{a,b} p & ~K_a p & ~K_b p';
    const { model } = certificateOf(text);
    const edges = [...model.states.keys()].flatMap((to) => ['a', 'b'].map((relation) => ({ to, relation })));
    const blurred = { ...model, states: model.states.map((state) => ({ ...state, edges })) };
    expect(toEnd(checkModel(parsed(text), blurred)).reason).toMatch(/D_\{a,b\} p.* fails/);
  });

  it.each([
    ['logic: doxastic\nD_{a,b} p', /distributed knowledge in doxastic/],
    ['logic: M\nC_{a,b} p', /groups of agents in M/],
    ['K_a p -> C p', /C needs a group of agents/],
    ['C_{a,} p', /group of agents cannot be read/],
    ['C_G p', /which agents “G” stands for/],
    ['D_{a,b} p & ["a∩b"]q', /cannot be part of an agent’s name/],
  ])('refuses %j by name', (text, words) => {
    const { reason, message } = decide(text);
    expect(reason ?? message).toMatch(words);
  });
});
