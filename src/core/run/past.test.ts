import fc from 'fast-check';
import { describe, expect, it } from 'vitest';
import { casesIn, parsed, solved } from '../../testing/problems';
import { expectViews } from '../../testing/scenes';
import { verifiedVerdict } from '../../testing/verdicts';
import { formulasOnWords, holdsIn, modelOf, textOf, words } from '../../testing/words';
import { ModelInquiry } from '../../tools/models';
import { modelViewOf } from '../../views';
import { printProblem, toEnd } from '../syntax';
import { checkModel, checkRefutation } from '../verify';
import { decide } from '.';

const numRuns = Math.ceil(fc.readConfigureGlobal().numRuns / 4);
const ENGINES = ['textbook', 'fast'];
const SHORTCUTS = { simplification: 'on', semanticBranching: 'on', backjumping: 'on', subsetCaching: 'on' };

const cases = [
  ...casesIn('course-logics').filter(({ id }) => /^(past|ltlf)\//.test(id)),
  ...casesIn('notation').filter(({ id }) => /^course\/(past|finite)/.test(id)),
];

describe('the past, and finite words', () => {
  it.each(cases)('$id gets its verdict, verified', ({ problem, expect: verdict, was }) => {
    if (was) expect(decide(problem).verdict).toBe(was);
    const meant = was ? decide(problem).suggestion : problem;
    for (const engine of ENGINES) expect(verifiedVerdict(meant, { engine })).toBe(verdict);
  });

  it.each([
    ['Y true', 'unsat'],
    ['valid: Z false & X Y true', 'valid'],
    ['valid: H p -> O p', 'valid'],
    ['valid: G((p T q) <-> ~(~p S ~q))', 'valid'],
    ['valid: G(p since q -> FOq & GOq)', 'valid'],
    ['assume: p <-> Y ~p\nvalid: X p & X X ~p', 'valid'],
    ['logic: LTL\nvalid: [*](p -> Y q) & <*>p -> F q', 'valid'],
    ['logic: LTL\nlet was = Y p\nvalid: (nu V. p & X V) -> X G was', 'valid'],
    ['valid: LTLSPEC G (p S q S r -> O r)', 'valid'],
    ['valid: LTLSPEC G (H On -> On)', 'valid'],
    ['valid: LTLSPEC G (Y x = 1 -> !Y x = 2)', 'valid'],
    ['LTLSPEC G (Y - 1 = H[2]) & S & T', 'sat'],
    ['logic: LTL\nvalid: WX p <-> X[!] p', 'valid'],
    ['valid: wX p -> X[!] p', 'invalid'],
    ['logic: LTLf\nvalid: GFp <-> FGp', 'valid'],
    ['logic: LTLf\nassume: X true\nsat: p', 'unsat'],
    ['logic: LTLf\nnu V. X V', 'unsat'],
    ['logic: LTLf\nvalid: G p <-> F(WX false & H p)', 'valid'],
    ['logic: LTLf\nvalid: G[0..2] p <-> ~F[0..2] ~p', 'valid'],
    ['logic: LTLf\nvalid: ~X[2] p -> X[2] ~p', 'invalid'],
  ])('decides %j as %s', (text, verdict) => {
    for (const engine of ENGINES) expect(verifiedVerdict(text, { engine })).toBe(verdict);
  });

  it.each([
    ['AG(p -> Y q)', /past together with path quantifiers/],
    ['logic: CTL*\nA G O p', /past together with path quantifiers/],
    ['logic: LTL\nmu V. p | Y V', /fixpoint that recurs through an operator of the past/],
    ['logic: K\np S q', /K has no operators of the past/],
    ['logic: CTL\nA WX p', /CTL has no weak next/],
    [`${'Y '.repeat(2001)}p`, /more than 2,000 operators of the past/],
  ])('refuses by name (%#)', (text, cause) => {
    const { reason, message } = decide(text);
    expect(reason ?? message).toMatch(cause);
  });

  it('decides only what the next position can ask for', () => {
    const cutsIn = (text) => solved(text).setup.closure.formulas.filter(({ notation }) => notation === 'lookBack');
    expect(cutsIn('logic: LTL\nO p & G q')).toHaveLength(0);
    expect(cutsIn('X X X Y Y p').map(({ args }) => args.length - 1)).toEqual([1, 1]);
  });
});

describe.each(['LTL', 'LTLf'])('%s with past', (logic) => {
  const some = (count, size) => fc.array(formulasOnWords(size), { minLength: count, maxLength: count });

  it('has a model checker that agrees with the definitions', () => {
    fc.assert(
      fc.property(formulasOnWords(12), words(logic), (formula, word) => {
        const { outcome } = toEnd(checkModel(parsed(`logic: ${logic}\n${textOf(formula)}`), modelOf(word)));
        expect(outcome).toBe(holdsIn(formula, word) ? 'passed' : 'failed');
      }),
    );
  });

  it.each(ENGINES)('never refutes what holds in a small word (%s)', (engine) => {
    fc.assert(
      fc.property(some(3, 5), words(logic), (formulas, word) => {
        const facts = formulas.map((formula) => (holdsIn(formula, word) ? '' : '~') + textOf(formula));
        expect(verifiedVerdict(`logic: ${logic}\n${facts.join(', ')}`, { engine })).toBe('sat');
      }),
      { numRuns },
    );
  });

  it('gets one verified verdict from each method, is printed as it is read, and can be shown', () => {
    fc.assert(
      fc.property(some(2, 4), fc.constantFrom(',', '|='), (formulas, joiner) => {
        const text = `logic: ${logic}\n${formulas.map(textOf).join(` ${joiner} `)}`;
        const printed = printProblem(parsed(text));
        expect(printProblem(parsed(printed))).toBe(printed);
        const verdict = verifiedVerdict(text, { engine: 'textbook' });
        expect([verifiedVerdict(printed, { engine: 'fast' }), verifiedVerdict(text, SHORTCUTS)]).toEqual([
          verdict,
          verdict,
        ]);
        expectViews(text);
      }),
      { numRuns: Math.ceil(numRuns / 3) },
    );
  });
});

describe('the refutation checker', () => {
  const refutationOf = (text) => decide(text, { engine: 'textbook', certificate: true }).certificate.refutation;
  const outcomeFor = (text, refutation) => toEnd(checkRefutation(parsed(text), refutation)).outcome;

  it.each([
    ['Y p', 'Z p'],
    ['p & X ~Y p', 'p & X ~Y q'],
    ['X Y p & X ~Y p', 'X Y p & X ~Y q'],
    ['X(Y F p & ~Y F p)', 'X(Y F p & ~Y G p)'],
    ['logic: LTLf\nG X p', 'logic: LTL\nG X p'],
    ['logic: LTLf\nX false', 'logic: LTLf\nWX false'],
    ['logic: LTL\nWX p & WX ~p', 'logic: LTLf\nWX p & WX ~p'],
  ])('does not take the refutation of %j for one of %j', (refuted, satisfiable) => {
    const refutation = refutationOf(refuted);
    expect([outcomeFor(refuted, refutation), outcomeFor(satisfiable, refutation)]).toEqual(['passed', 'failed']);
  });

  it('rejects a cut that hands on the wrong answer', () => {
    const text = 'p & X ~Y p';
    const refutation = refutationOf(text);
    const [holds, fails] = refutation.formulas.at(-1).args.map((id) => refutation.formulas[id].args);
    [holds[0], fails[0]] = [fails[0], holds[0]];
    expect(outcomeFor(text, refutation)).toBe('failed');
  });

  it.each([
    ['LTL', 'passed'],
    ['LTLf', 'failed'],
  ])('takes WX p and WX ¬p for negations only where no word ends (%s)', (logic, outcome) => {
    const text = `logic: ${logic}\nWX p & WX ~p & false`;
    const refutation = refutationOf(text);
    const steps = refutation.formulas.flatMap(({ op }, id) => (op === 'box' ? [id] : []));
    expect(outcomeFor(text, { ...refutation, duals: [steps.slice(0, 2)] })).toBe(outcome);
  });

  it('rejects a cut on the loop of the eventuality that it speaks of', () => {
    const text = 'X Y F(q & Y p) & G ~q';
    const refutation = refutationOf(text);
    const wrappers = refutation.formulas.filter(
      ({ op, args }) =>
        op === 'and' && refutation.formulas[args[0]].op === 'box' && refutation.formulas[args[1]].op === 'or',
    );
    const cuts = wrappers.flatMap(({ args }) => args.slice(1));
    for (const { args } of wrappers) args.push(...cuts);
    expect(toEnd(checkRefutation(parsed(text), refutation)).reason).toMatch(/cut on the past lies on a loop/);
  });
});

describe('a word', () => {
  const inquiry = (problem, model) => new ModelInquiry({ problem, model, names: 'fixed' });
  const game = { formula: 0, side: 'verifier', moves: [], draft: [] };

  it('is shown with its loop unrolled as far as the past needs, or with its end', () => {
    const { word, subformulas } = modelViewOf(solved('G p & F Y Y p'));
    expect([word.loopStart, subformulas.find(({ text }) => text === 'Y Y p').holdsAt]).toEqual([2, [2]]);
    expect(modelViewOf(solved('logic: LTLf\nX p')).word).toEqual({ signals: [{ atom: 'p', values: [false, true] }] });
  });

  it('is judged by later visits to a state too', () => {
    const asked = inquiry('F Y Y p', 's: p\ns -> s');
    const { isModel, findings, notes } = asked.overview().report;
    expect([isModel, findings[0].holdsAt]).toEqual([true, [0]]);
    expect(findings[0].why).toMatch(/Y Y p holds at s''.*the position before is s'/);
    expect(notes.join()).toMatch(/first visit/);
    expect(asked.play(game)).toMatch(/Write more positions out/);
  });

  it('may be a finite trace, in the game too', () => {
    const problem = 'logic: LTLf\nG(q -> ~p S r) & F(q & WX false)';
    const asked = inquiry(problem, 'a: r\nb: q\na -> b');
    expect(asked.overview().report.isModel).toBe(true);
    expect(asked.play(game)).toBeTypeOf('object');
    expect(inquiry(problem, 'a: r\nb: q\na -> b\nb -> a').overview().report.why).toMatch(/Delete the edge from b/);
  });
});
