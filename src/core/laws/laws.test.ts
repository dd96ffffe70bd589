import fc from 'fast-check';
import { describe, expect, it } from 'vitest';
import { pathFormulas } from '../../testing/arbitraries';
import { sampleOf } from '../../testing/logics';
import { casesIn, parsed, started } from '../../testing/problems';
import { verifiedVerdict } from '../../testing/verdicts';
import { formulasOnWords, holdsIn, modelOf, textOf, words } from '../../testing/words';
import { decide } from '../run/decide';
import { printFormula, toEnd } from '../syntax';
import { Budget, checkModel, checkRefutation } from '../verify';
import { problemInTable } from '../verify/laws/replay';
import { rewritten } from '.';

const numRuns = fc.readConfigureGlobal().numRuns;
const problemIn = (logic, formula) => parsed(`logic: ${logic}\nsat: ${formula}`);
const isModel = (problem, model) => toEnd(checkModel(problem, model)).outcome === 'passed';

/** What the solver makes of a problem, and what the checker makes of it by the same steps. */
function bothResults(typed) {
  const rewriting = rewritten(typed);
  return rewriting ? [rewriting.problem, problemInTable(typed, rewriting.account, new Budget(1e9))] : [];
}

describe('the laws', () => {
  it.each([
    ['LTL', 'G(X p | X ~q)', 'X G (p | ~q)'],
    ['LTL', '(X p | r) | (X q -> s)', 'X (p | ~q) | r | s'],
    ['LTL', '(F G p & r) & ~G F q', 'F G (p & ~q), r'],
    ['LTL', 'G F p | G F q', 'G F (p | q)'],
    ['LTL', 'q U F G F X p', 'G F p'],
    ['LTLf', 'X p & WX q', 'X (p & q)'],
    ['LTLf', 'G X p & G WX q', 'G X p & WX G q'],
    ['CTL*', 'E(q & F(p U X r))', 'q & EX EF r'],
    ['CTL*', 'A(F G p & G F q) & ~A(F G p & G F q)', 'false'],
    ['prob', 'q | mu Z. P>1/2 (Z & p)', 'q'],
    ['prob', 'q & nu Z. P>=1 Z', 'q'],
  ])('in %s make %s into %s', (logic, typed, expected) => {
    const rootOf = (text, method) => {
      const { closure } = started(`logic: ${logic}\nsat: ${text}`, method).setup;
      return closure.goal.map((id) => printFormula(closure.surface[id]));
    };
    expect(rootOf(typed, { engine: 'fast' })).toEqual(rootOf(expected, {}));
  });

  it.each([
    ['let it = ~G G p\nsat: E(it), EG p, ~EX ~p', 'sat'],
    ['let it = ~G p\nsat: E(it), A(G G p)', 'unsat'],
  ])('keep a negated path formula under a let a path formula, in %j', (text, verdict) => {
    expect(verifiedVerdict(`logic: CTL*\n${text}`, { engine: 'fast' })).toBe(verdict);
  });

  it('cut only on what may have to hold everywhere', () => {
    const text = '<*>p & <*>q & (r | [*]~p) & ~r';
    const { verified, certificate } = decide(text, { engine: 'fast', certificate: true });
    expect([verified, certificate.refutation.cuts.length]).toEqual([true, 1]);
    expect(toEnd(checkRefutation(parsed(text), { ...certificate.refutation, cuts: [] })).outcome).toBe('failed');
  });

  it('leave the textbook engine and revision 1 alone', () => {
    for (const method of [{}, { engine: 'fast', revision: 1 }])
      expect(started('logic: LTL\nF F p', method).setup.rewriting).toBeUndefined();
  });

  it.each(['LTL', 'LTLf'])('keep the truth of a formula in every word of %s', (logic) => {
    const joined = fc
      .tuple(
        formulasOnWords(3),
        fc.constantFrom('&', '|', '<->', 'U'),
        formulasOnWords(3),
        fc.constantFrom('X', 'WX', 'G', 'F'),
      )
      .map(([left, operator, right, top]) => [operator, [top, left], [top, right]]);
    const formulas = fc
      .oneof(formulasOnWords(8), joined)
      .filter((tree) => logic === 'LTLf' || !textOf(tree).includes('WX'));
    fc.assert(
      fc.property(formulas, fc.array(words(logic), { minLength: 3, maxLength: 3 }), (tree, some) => {
        for (const problem of bothResults(problemIn(logic, textOf(tree))))
          for (const word of some) expect(isModel(problem, modelOf(word))).toBe(holdsIn(tree, word));
      }),
      { numRuns: Math.ceil(numRuns / 2) },
    );
  });

  it.each(['K', 'M', 'graded', 'presburger', 'prob', 'subprob', 'K * prob'])(
    'keep the truth of fixpoints in %s',
    (logic) => {
      fc.assert(
        fc.property(sampleOf(logic), fc.constantFrom('mu', 'nu'), ({ heading, formulas, model }, binder) => {
          for (const formula of formulas) {
            const typed = parsed(`${heading}sat: ${binder} Y. ${formula}`);
            for (const problem of bothResults(typed)) expect(isModel(problem, model)).toBe(isModel(typed, model));
          }
        }),
        { numRuns: Math.ceil(numRuns / 10) },
      );
    },
  );

  it('give the textbook engine’s verdicts in CTL*', () => {
    fc.assert(
      fc.property(pathFormulas(true, 4), ([first, second, third]) => {
        const text = `logic: CTL*\nsat: A(${first}), E(${second} & G F ${third}), EX p, EX ~p`;
        expect(verifiedVerdict(text, { engine: 'fast' })).toBe(verifiedVerdict(text));
      }),
      { numRuns: Math.ceil(numRuns / 5) },
    );
  });
});

describe('CTL* without blocks', () => {
  const fast = (text) => decide(`logic: CTL*\n${text}`, { engine: 'fast', certificate: true });
  const pathsAs = (text) => rewritten(parsed(`logic: CTL*\n${text}`))?.account.pathsAs;
  const fair = 'G F p & G F q & G F ~q';

  it.each([
    ['valid: G F p & F G q -> G F (p & q)', 'one word', 'valid'],
    ['A(F G p), E(F E(G F ~p))', 'one word', 'unsat'],
    ['E(G F p), E(G F q)', 'one word', 'sat'],
    [`E(${fair}), E(F G ~p)`, 'marks', 'sat'],
    [`AG E(${fair}), AG E(F G ~p & F G ~q)`, 'marks', 'sat'],
    [`E(${fair}), EX q, EX ~q, AG (p -> s), A(F G ~s)`, 'marks', 'unsat'],
    ['E(G F p), E(F G ~p)', undefined, 'sat'],
  ])('%s is searched as %s, and is %s', (text, form, verdict) => {
    const result = fast(text);
    expect([pathsAs(text), result.verdict, result.verified]).toEqual([form, verdict, true]);
    for (const { atoms } of result.certificate.model?.states ?? [])
      expect(['p', 'q']).toEqual(expect.arrayContaining(atoms));
  });

  it.each([
    'EF p, EG ~p',
    'AG EF p & A(F G ~p | G F q) & ~p',
    'E(G ~p & F EX p)',
    'E(EX p U q)',
    'E(X p <-> EX q)',
    'assume: EX p\nsat: q',
    'E(X p) & <>~p',
  ])('the checker refuses one word for %s', (text) => {
    const { refutation } = fast('A(F G p), AG (p -> s), E(G F ~s & G F q)').certificate;
    const check = toEnd(checkRefutation(parsed(`logic: CTL*\n${text}`), { ...refutation, laws: undefined }));
    expect(check.reason).toMatch(/more than one path/);
  });

  it('the checker holds a table with marks to the problem', () => {
    const text = `E(${fair}), EX q, EX ~q, AG (p -> s), A(F G ~s)`;
    const { refutation } = fast(text).certificate;
    const outcomeOf = (other, change, logic = 'CTL*') =>
      toEnd(checkRefutation(parsed(`logic: ${logic}\n${other}`), { ...refutation, ...change })).outcome;
    const merged = refutation.formulas.map((entry) =>
      entry.name === '"starts 1' ? { ...entry, name: '"goes on' } : entry,
    );
    expect(outcomeOf(text, {})).toBe('passed');
    expect(outcomeOf(text.replace('G F p', 'G F r'), {})).toBe('failed');
    expect(outcomeOf(text, { pathsAs: undefined })).toBe('failed');
    expect(outcomeOf(text, { formulas: merged })).toBe('failed');
    expect(outcomeOf('EX p', { laws: undefined }, 'K')).toBe('failed');
    const named = parsed('logic: CTL\nnominals: i\ni & EX i');
    expect(toEnd(checkRefutation(named, { ...refutation, laws: undefined })).reason).toMatch(/nominals/);
    expect(outcomeOf(text, { pathsAs: 'other' })).toBe('unchecked');
  });
});

describe('the checker', () => {
  const outcomeOf = (logic, formula, laws) => {
    const { refutation } = decide(`logic: ${logic}\nsat: false`, { certificate: true }).certificate;
    return toEnd(checkRefutation(problemIn(logic, formula), { ...refutation, laws }));
  };

  // Place 0 is the goal, and place 1 the formula.
  it.each([
    ['false', 'prob', 'mu Z. P>=0 Z'],
    ['false', 'prob', 'nu Z. P>1/2 Z'],
    ['false', 'subprob', '~(nu Z. P>=1 Z)', undefined, true],
    ['false', 'graded', '<1>p'],
    ['false', 'K', 'mu Z. []Z'],
    ['false', 'K', 'AX false'],
    ['false', 'M', '<>false'],
    ['false', 'LTLf', 'WX false'],
    ['false', 'LTL', 'p W false'],
    ['false conjunct', 'K', 'p & true', [1]],
    ['true conjuncts', 'K', 'p & q', [1]],
    ['clash', 'K', 'p & ~q', [0, 1]],
    ['clash', 'K', 'p & ~(p & q)', [1, 0]],
    ['clash', 'K', '<a>p & ~<b>p', [0, 1]],
    ['clash', 'K', '(nu Z. <>Z) & ~(mu Z. <>Z)', [0, 1]],
    ['clash', 'K', '(nu Z. mu Y. <>Z) & ~(nu Z. mu Y. <>Y)', [0, 1]],
    ['clash', 'prob', 'P>=1/2 p & ~P>1/2 p', [0, 1]],
    ['clash', 'LTLf', 'WX p & WX ~p', [0, 1]],
    ['clash', 'K', 'p | ~p', [0, 1]],
    ['repeats', 'K', 'p & q', [1, 0]],
    ['repeats', 'K', 'p & p', [1, 0, 0, 1]],
    ['gather X', 'LTL', 'X p & F q', [0, 1]],
    ['gather X', 'LTL', 'X p & X q', [0, 0]],
    ['gather G', 'LTL', 'G p | G q', [0, 1]],
    ['gather F G', 'LTL', 'G F p & G F q', [0, 1]],
    ['constant side', 'K', 'p <-> q'],
    ['opposite sides', 'K', 'p <-> p'],
    ['X sides', 'LTLf', 'X p <-> X q'],
    ['timeless', 'LTL', 'X F p'],
    ['timeless', 'LTLf', 'X G F p'],
    ['eventual', 'LTL', 'F G p'],
    ['eventual', 'LTL', 'F (p U q)'],
    ['eventual', 'LTL', 'p W F q'],
    ['F X', 'LTLf', 'F WX p'],
    ['F until', 'LTL', 'F (p W q)'],
    ['at once', 'LTL', 'true U p'],
    ['unhindered', 'LTL', 'true M p'],
    ['same wait', 'LTL', 'p U (q U p)'],
    ['global', 'K', '<>[*]p'],
    ['global', 'K', '<*>(q & [*]p)'],
    ['global conjuncts', 'K', '[](q & [*]p)'],
    ['global conjuncts', 'K', '<>(q & []p)'],
    ['global conjuncts', 'M', '<>(q & [*]p)'],
    ['global disjuncts', 'K', '[*](q | [*]p)'],
    ['unused binder', 'K', 'nu Z. <>Z'],
    ['E state', 'CTL*', 'E(p & X q)'],
    ['E or', 'CTL*', 'A(G p | G q)'],
    ['E and', 'CTL*', 'E(G p & F q)', [0]],
    ['E ahead', 'CTL*', 'E(G F p)'],
    ['E ahead', 'CTL*', 'E(X p U q)'],
    ['E ahead', 'CTL*', 'E(p R F q)'],
  ])('refuses “%s” in %s on %s', (law, logic, formula, operands, negated) => {
    expect(outcomeOf(logic, formula, [{ law, at: 1, operands, negated }])).toMatchObject({
      outcome: 'failed',
      reason: expect.stringContaining('does not apply'),
    });
  });

  it('holds the table to what the laws give', () => {
    const step = { law: 'false', at: 1 };
    expect(outcomeOf('K', 'mu Z. <>Z', [step]).outcome).toBe('passed');
    for (const laws of [undefined, [], [step, step], [{ ...step, at: 99 }], [{ ...step, at: 'length' }]])
      expect(outcomeOf('K', 'mu Z. <>Z', laws).outcome).toBe('failed');
    expect(outcomeOf('K', 'mu Z. <>Z', [{ ...step, law: 'toString' }]).outcome).toBe('unchecked');
    expect(outcomeOf('IPC', 'false', []).reason).toMatch(/classical/);
  });
});

it.each(casesIn('faults').filter(({ id }) => id.startsWith('small-but-slow')))('$id takes few nodes', ({ problem }) => {
  expect(decide(problem, { engine: 'fast', budget: { nodes: 1000 } }).verified).toBe(true);
});
