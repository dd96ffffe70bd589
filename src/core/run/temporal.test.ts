import fc from 'fast-check';
import { describe, expect, it } from 'vitest';
import { ctlStarProblem, formulaText, ltlProblem, pathFormulas } from '../../testing/arbitraries';
import { holdsOn, lassosFrom, TWO_STATE_MODELS } from '../../testing/brute-force';
import { parsed, solved } from '../../testing/problems';
import { verifiedVerdict } from '../../testing/verdicts';
import { inspect } from '../../views/inspection';
import { modelViewOf } from '../../views/model-view';
import { Moment } from '../../views/moment';
import { parseProblem } from '../reader';
import { printProblem, toEnd } from '../syntax';
import { checkModel, checkRefutation } from '../verify';
import { certificateOf } from './certify';
import { decide } from './decide';

const SERIAL_MODELS = TWO_STATE_MODELS.filter(({ states }) => states.every(({ edges }) => edges.length > 0));

describe('on random formulas', () => {
  it('the block tableau and the CTL route agree', () => {
    fc.assert(
      fc.property(formulaText('ctl', 8), formulaText('ctl', 8), fc.boolean(), (first, second, assumes) => {
        const text = `logic: CTL\n${assumes ? `assume: ${first}\nsat: ${second}` : `${first}, ${second}`}`;
        expect(verifiedVerdict(text, { ctl: 'blocks' })).toBe(verifiedVerdict(text));
      }),
    );
  });

  it('LTL, one E-block and the negation of one A-block agree', () => {
    fc.assert(
      fc.property(pathFormulas(false, 5), (formulas) => {
        const all = formulas.join(' & ');
        const verdict = verifiedVerdict(`logic: LTL\n${all}`);
        expect(verifiedVerdict(`logic: CTL*\n${all}`, { ctl: 'blocks' })).toBe(verdict);
        expect(verifiedVerdict(`logic: CTL*\nA(${all})`, { ctl: 'blocks' })).toBe(verdict);
      }),
    );
  });

  it('every verdict in CTL* and LTL is verified, and survives printing', () => {
    fc.assert(
      fc.property(fc.oneof(ctlStarProblem, ltlProblem), (text) => {
        expect(verifiedVerdict(printProblem(parsed(text)))).toBe(verifiedVerdict(text));
      }),
    );
  });

  it('the model checker finds a path exactly if a lasso satisfies the formula', () => {
    fc.assert(
      fc.property(pathFormulas(false, 4), fc.constantFrom(...SERIAL_MODELS), ([first, second], model) => {
        const [path] = parsed(`logic: LTL\n${first} & ${second}`).premises;
        const exists = lassosFrom(model, 0, 8).some((lasso) => holdsOn(path, model, lasso));
        const check = toEnd(checkModel(parsed(`logic: CTL*\nE(${first} & ${second})`), model));
        expect(check.outcome).toBe(exists ? 'passed' : 'failed');
      }),
    );
  });
});

it.each([
  ['G F p', 'LTL', 'sat'],
  ['A F G p', 'CTL*', 'sat'],
  ['logic: CTL*\nF p, G ~p', 'CTL*', 'unsat'],
  ['logic: CTL*\nF p, E G ~p', 'CTL*', 'sat'],
  ['logic: CTL*\nG p |= X p', 'CTL*', 'valid'],
  ['logic: CTL*\nassume: F p\nsat: EG ~p', 'CTL*', 'unsat'],
  ['valid: F p | G ~p | E X q', 'CTL*', 'valid'],
  ['valid: (nu Z. E G F p & AX Z) -> E F p', 'CTL*', 'valid'],
  ['logic: LTL\n(mu Z. p | X X Z) & G(p -> q) & ~q & G(q <-> X ~q)', 'LTL', 'unsat'],
  ['logic: LTL\n<*>G p & <*>G ~p', 'LTL', 'unsat'],
  ['logic: LTL\np & X <*>p & X G ~p', 'LTL', 'sat'],
  ['logic: LTL\n~p & X [*]p', 'LTL', 'unsat'],
])('%j is in %s, and %s', (text, logic, verdict) => {
  expect(decide(text)).toMatchObject({ logic, verdict, verified: true });
});

it.each([
  ['logic: CTL*\nmu Z. p | E F G Z', 'Z', /closed formulas only/],
  ['logic: CTL*\n[*] F p', 'F p', /speaks of states/],
  ['logic: LTL\np & A G p', 'A G p', /no path quantifiers/],
  ['logic: LTL\n<a>p', '<a>p', /LTL has no named relations/],
])('%j is refused at %s', (text, place, cause) => {
  const { refusal } = parseProblem(text);
  expect(refusal.cause).toMatch(cause);
  expect(text.slice(refusal.span.from, refusal.span.to)).toBe(place);
});

it('CTL takes the cheaper route unless blocks are asked for, and LTL needs no Safra trees', () => {
  const text = 'logic: CTL*\nAG EF p & AF q';
  expect(solved(text).setup.closure.paths).toEqual([]);
  expect(solved(text, { ctl: 'blocks' }).setup.closure.paths).not.toEqual([]);
  expect(decide('G F p & F G (q U r) & G(r -> X F ~r)').tracker).toBe('focus');
});

it('too many blocks are refused by name', () => {
  const fair = Array.from({ length: 16 }, (_, index) => `G F p${index}`).join(' & ');
  expect(decide(`E(${fair})`)).toMatchObject({ verdict: 'unknown', reason: expect.stringMatching(/100,000 blocks/) });
});

it.each([
  ['A F G p & A G ~p', /the A-trace through A\(.*is bad.*Its thread F G p is put off for ever, and it has no R-thread/],
  ['E(X F p & G q) & AG ~p', /the E-trace through E\(.*is bad.*Its thread F p is a U-thread/],
])('the explanation of %s names the bad trace and its thread', (text, explanation) => {
  const run = solved(text);
  const node = run.tableau.solver.causes.indexOf('loop');
  const { why } = inspect(new Moment(run, run.length), node);
  expect(why.flatMap(({ text }) => text.map((part) => part.formula ?? part.node ?? part)).join('')).toMatch(
    explanation,
  );
});

it('a word is given as a stem and a loop', () => {
  const { word } = modelViewOf(solved('q & X G ~q & ~p & G(X p <-> ~p)'));
  expect(word).toEqual({
    loopStart: 1,
    signals: [
      { atom: 'q', values: [true, false, false] },
      { atom: 'p', values: [false, true, false] },
    ],
  });
});

describe('the checkers reject', () => {
  const outcomeOf = (text, refutation) => toEnd(checkRefutation(parsed(text), refutation)).outcome;
  const unsat = 'A F G p & E G F ~p';
  const refutation = () => structuredClone(certificateOf(solved(unsat)).refutation);

  it('a refutation of other path formulas', () => {
    expect(outcomeOf(unsat, refutation())).toBe('passed');
    for (const other of ['A G F p & E G F ~p', 'E F G p & E G F ~p', 'A F G p & E G F p'])
      expect(outcomeOf(other, refutation())).toBe('failed');
  });

  it('any block that has lost a member, or has another conclusion', () => {
    for (const [id, { block, args }] of refutation().formulas.entries()) {
      if (!block) continue;
      const [shorter, misled] = [refutation(), refutation()];
      shorter.formulas[id].block.members.pop();
      misled.formulas[id].args[args.length - 1] = id;
      expect([outcomeOf(unsat, shorter), outcomeOf(unsat, misled)]).toEqual(['failed', 'failed']);
    }
  });

  it.each(['A', 'E'])('an odd priority on a good loop of %s-blocks', (quantifier) => {
    const damaged = refutation();
    for (const formula of damaged.formulas)
      if (formula.block?.quantifier === quantifier && formula.block.principal === undefined) formula.priority = 1;
    expect(toEnd(checkRefutation(parsed(unsat), damaged)).reason).toMatch(/good loop of blocks/);
  });

  it('a case that is left out although the literals allow it', () => {
    const damaged = refutation();
    const node = damaged.nodes.find(({ rule, children }) => rule === 'local' && children.length === 2);
    Object.assign(node, { cases: [0], children: node.children.slice(0, 1) });
    expect(toEnd(checkRefutation(parsed(unsat), damaged)).reason).toMatch(/leaves out a case/);
  });

  it('a model of LTL that branches', () => {
    const model = {
      initial: 0,
      states: [
        { atoms: [], edges: [{ to: 0 }, { to: 1 }] },
        { atoms: ['p'], edges: [{ to: 1 }] },
      ],
    };
    expect(toEnd(checkModel(parsed('X p & X ~p'), model)).reason).toMatch(/several successors/);
  });
});
