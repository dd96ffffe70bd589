import fc from 'fast-check';
import { describe, expect, it } from 'vitest';
import { isModelOf } from '../../testing/brute-force';
import { PREORDER_CONDITIONS, preorders } from '../../testing/preorders';
import { parsed } from '../../testing/problems';
import { expectViews } from '../../testing/scenes';
import { verifiedVerdict } from '../../testing/verdicts';
import { printProblem, toEnd } from '../syntax';
import { checkModel, checkRefutation } from '../verify';
import { decide } from '.';

const numRuns = Math.ceil(fc.readConfigureGlobal().numRuns / 10);
const LOGICS = Object.keys(PREORDER_CONDITIONS);
const FRAMES = preorders(4);
const SHORTCUTS = { simplification: 'on', semanticBranching: 'on', backjumping: 'on', subsetCaching: 'on' };
const METHODS = [{ engine: 'textbook' }, { engine: 'fast' }, SHORTCUTS];

const AXIOMS = {
  Grz: '[]([](p -> []p) -> p) -> p',
  'S4.1': '[]<>p -> <>[]p',
  'S4.2': '<>[]p -> []<>p',
  'S4.3': '[]([]p -> q) | []([]q -> p)',
};

/** Formulas that are mostly modalities, since only nested ones tell these logics apart. */
const formulas = (prefixes) =>
  fc.letrec((tie) => ({
    body: fc.oneof(
      { maxDepth: 1 },
      fc.constantFrom('p', '~p', 'q', '~q'),
      fc.tuple(tie('formula'), fc.constantFrom('&', '|'), tie('formula')).map((parts) => `(${parts.join(' ')})`),
    ),
    formula: fc
      .tuple(fc.array(fc.constantFrom(...prefixes), { maxLength: 2 }), tie('body'))
      .map(([before, body]) => `${before.join('')}${body}`),
  })).formula;

const ONE_RELATION = formulas(['[]', '<>', '[]<>', '<>[]']);
const TWO_RELATIONS = formulas(['[a]', '<a>', '[a]<a>', '<a>[a]', '<b>', '[b]', '<b>', '[(a+b)*]']);

const modelOn = (sees, valuation) => ({
  initial: 0,
  states: sees.map((seen, state) => ({ atoms: valuation[state], edges: seen.map((to) => ({ to })) })),
});

const certificateOf = (text, engine = 'textbook') =>
  decide(text, { certificate: true, method: { engine } }).certificate;
const outcomeOf = (text, refutation) => toEnd(checkRefutation(parsed(text), refutation)).outcome;

describe.each(LOGICS)('%s', (logic) => {
  const isFrame = PREORDER_CONDITIONS[logic];

  it('proves its own axiom, those of weaker logics, and no other', () => {
    const weaker = { Grz: 'S4.1', 'S4.3': 'S4.2' }[logic];
    for (const [name, axiom] of Object.entries(AXIOMS))
      for (const method of METHODS)
        expect(verifiedVerdict(`logic: ${logic}\nvalid: ${axiom}`, method), name).toBe(
          name === logic || name === weaker ? 'valid' : 'invalid',
        );
  });

  // A model that is found is checked, so only a refutation could be wrong.
  it('never refutes what holds on a frame of four states', () => {
    const valuations = fc.array(fc.subarray(['p', 'q']), { minLength: 4, maxLength: 4 });
    const models = fc.tuple(fc.constantFrom(...FRAMES.filter(isFrame)), valuations).map((parts) => modelOn(...parts));
    fc.assert(
      fc.property(fc.array(ONE_RELATION, { minLength: 4, maxLength: 4 }), models, (texts, model) => {
        const facts = texts.map((text) => (isModelOf(parsed(`logic: K\n${text}`), model) ? text : `~${text}`));
        for (const engine of ['textbook', 'fast'])
          expect(verifiedVerdict(`logic: ${logic}\n${facts.join(', ')}`, { engine })).toBe('sat');
      }),
      { numRuns },
    );
  });

  it('gets one verified verdict by every method, with assumptions, [*] and two relations, and can be shown', () => {
    const problems = [ONE_RELATION, TWO_RELATIONS].map((formula) =>
      fc.tuple(fc.constantFrom('sat:', 'assume:', 'sat: [*]', 'sat: <*>'), formula, formula, formula),
    );
    fc.assert(
      fc.property(fc.oneof(...problems), ([start, first, second, third]) => {
        const text = `logic: ${logic}\n${start} ${first}${start === 'assume:' ? '\nsat:' : ','} ${second}, ${third}`;
        expect(new Set(METHODS.map((method) => verifiedVerdict(text, method))).size).toBe(1);
        expectViews(text);
      }),
      { numRuns },
    );
  });

  it('has a checker that accepts exactly its frames', () => {
    const problem = parsed(`logic: ${logic}\n<>true`);
    for (const sees of FRAMES)
      expect(toEnd(checkModel(problem, modelOn(sees, [[], [], [], []]))).outcome === 'passed').toBe(isFrame(sees));
  });

  it.each(['textbook', 'fast'])('has refutations that pass in no logic without its axiom (%s)', (engine) => {
    const refutation = certificateOf(`logic: ${logic}\nvalid: ${AXIOMS[logic]}`, engine).refutation;
    for (const other of ['S4', ...LOGICS])
      expect(outcomeOf(`logic: ${other}\nvalid: ${AXIOMS[logic]}`, refutation), other).toBe(
        other === logic ? 'passed' : 'failed',
      );
  });

  it('is printed as it is read', () => {
    const printed = printProblem(parsed(`logic: ${logic.toLowerCase()}\nvalid: ${AXIOMS[logic]}`));
    expect(parsed(printed).logic).toBe(logic);
  });
});

it.each([
  // A cluster before the end, which no word has.
  ['S4.3', 'valid: []([](p -> []p) -> p) -> (<>[]p -> p)', 'invalid'],
  ['S4.3', 'sat: []<>p, []<>~p, <>(q & ~q)', 'unsat'],
  ['S4.3', 'assume: <>p & <>~p\nsat: q, <>[]~q', 'sat'],
  ['S4.3', 'sat: <*>[]p, <*>[]~p', 'sat'],
  ['S4.3', 'sat: <a>[a]p, <b>[b]~p, <a>q, <b>q', 'sat'],
  ['S4.3', 'sat: <a>[a]p, <a>[a]~p, <b>q, <b>~q', 'unsat'],
  ['S4.3', 'sat: p, [(a+b)*](<b>p & <a>[a]<b>p)', 'sat'],
  ['S4.3', 'sat: nu X. <>(p & X) & <>(~p & X)', 'sat'],
  // The boxes are hidden, so only cuts bring them together.
  ['S4.2', 'sat: <>(q & []p), <>(~q & []~p)', 'unsat'],
  ['S4.2', 'sat: <a*>(q & [a]p), <a*>(~q & [a]~p)', 'unsat'],
  ['S4.1', 'assume: <>p & <>~p\nsat: true', 'unsat'],
  ['S4.1', 'sat: p, <>(~p & <>p), [](p -> <>~p | q), []<>q', 'sat'],
  ['S4.1', 'sat: nu X. <>X & p', 'sat'],
  ['Grz', 'sat: nu X. <>(p & X) & <>(~p & X)', 'unsat'],
  ['Grz', 'sat: mu X. <>X', 'unsat'],
  ['Grz', 'valid: EF p <-> EX p', 'valid'],
  ...LOGICS.map((logic) => [logic, 'valid: C_{a,b} p -> K_a K_b p & [!q]K_a p', 'valid']),
  ['KT45', 'valid: <>p -> []<>p', 'valid'],
])('%s decides %j as %s', (logic, text, verdict) => {
  for (const method of METHODS) expect(verifiedVerdict(`logic: ${logic}\n${text}`, method)).toBe(verdict);
});

it.each([
  ['Grz', '<(a+b)*>p', /least fixpoint that recurs along several relations in Grz/],
  ['S4.1', '<a*>p', /least fixpoint that recurs under a diamond in S4\.1/],
  ['S4.2', 'AF p', /least fixpoint that recurs under a box in S4\.2/],
  ['S4.3', 'EF p', /least fixpoint that recurs under a box or a diamond in S4\.3/],
  ...LOGICS.map((logic) => [logic, '@i p', `nominals in ${logic}`]),
  ['K * S4.3', 'p', /combinations with S4\.3/],
  ['S4.2 . prob', 'p', /combinations with S4\.2/],
])('%s refuses %j by name', (logic, text, reason) => {
  expect(decide(`logic: ${logic}\n${text}`)).toMatchObject({
    verdict: 'unknown',
    reason: expect.stringMatching(reason),
  });
});

it('takes S4.4 for an unknown name, and not for a sequence', () => {
  expect(decide('logic: S4.4\np').message).toMatch(/no logic called “S4\.4”/);
});

describe('the checker rejects', () => {
  function damaged(logic, text, damage) {
    const problem = `logic: ${logic}\n${text}`;
    const refutation = certificateOf(problem).refutation;
    expect(outcomeOf(problem, refutation)).toBe('passed');
    damage(refutation);
    return toEnd(checkRefutation(parsed(problem), refutation)).reason;
  }

  it('a diamond that is never tried first', () => {
    const reason = damaged('S4.3', `valid: ${AXIOMS['S4.3']}`, ({ nodes }) => {
      const node = nodes.find(({ rule }) => rule === 'first');
      node.diamonds.pop();
      node.children.pop();
    });
    expect(reason).toMatch(/does not follow/);
  });

  it('a diamond that is met on the spot at a state that is not final', () => {
    const reason = damaged('S4.1', `valid: ${AXIOMS['S4.1']}`, ({ nodes, formulas }) => {
      for (const node of nodes) node.label = node.label.filter((id) => formulas[id].op !== 'final');
    });
    expect(reason).toMatch(/frame does not make valid/);
  });

  it('a cut whose cases speak of different boxes', () => {
    const reason = damaged('S4.2', 'sat: <>(q & []p), <>(~q & []~p)', ({ nodes, formulas }) => {
      const { args } = formulas[nodes.find(({ rule }) => rule === 'cut').cut];
      args[1] = formulas.findLastIndex(({ op }, id) => op === 'diamond' && id !== args[1]);
    });
    expect(reason).toMatch(/frame does not make valid/);
  });

  it('a last state that denies its diamond’s argument too', () => {
    const reason = damaged('Grz', `valid: ${AXIOMS.Grz}`, ({ formulas }) => {
      for (const formula of formulas) if (formula.op === 'denied') formula.args = formulas[formula.args[0]].args;
    });
    expect(reason).toMatch(/does not follow/);
  });
});
