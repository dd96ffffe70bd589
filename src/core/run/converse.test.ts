import fc from 'fast-check';
import { describe, expect, it } from 'vitest';
import { converseFormulas, holdsEverywhere, modelsOn, PROGRAMS } from '../../testing/converse';
import { casesIn, parsed, solved } from '../../testing/problems';
import { expectViews, plain } from '../../testing/scenes';
import { attemptAt, followAdvice, taskOn } from '../../testing/strict';
import { verifiedVerdict } from '../../testing/verdicts';
import { Moment, narrate } from '../../views';
import { CUBE, CUBE_LOGICS } from '../frames';
import { parseProblem } from '../reader';
import { printProblem, printQuestion, toEnd } from '../syntax';
import { checkModel, checkRefutation } from '../verify';
import { decide } from '.';

const numRuns = Math.ceil(fc.readConfigureGlobal().numRuns / 60);
const certificateOf = (text) => decide(text, { certificate: true }).certificate;
const outcomeOf = (text, refutation) => toEnd(checkRefutation(parsed(text), refutation)).outcome;

function expectVerdict(text, verdict) {
  for (const engine of ['textbook', 'fast']) expect(verifiedVerdict(text, { engine })).toBe(verdict);
}

/** What a small model makes true is satisfiable, and with one fact denied both engines give one checked verdict. */
function agreesWithBruteForce(logic, programs, nominals = []) {
  const facts = fc.array(converseFormulas(programs, nominals, 3), { minLength: 3, maxLength: 3 });
  fc.assert(
    fc.property(facts, converseFormulas(programs, nominals, 2), modelsOn(CUBE[logic]), (drawn, general, model) => {
      const [first, ...rest] = drawn.map(({ text, holds }) => (holds(model, 0) ? text : `~${text}`));
      const head = `logic: ${logic}\n${nominals.length > 0 ? `nominals: ${nominals}\n` : ''}`;
      const assumed = `assume: ${general.text}\n`;
      expectVerdict(`${head}${holdsEverywhere(general, model) ? assumed : ''}sat: ${first}, ${rest}`, 'sat');
      const claim = `${head}${assumed}${rest} |= ${first}`;
      expectVerdict(claim, verifiedVerdict(claim));
      const printed = printProblem(parsed(claim));
      expect(printProblem(parsed(printed))).toBe(printed);
    }),
    { numRuns },
  );
}

describe('the converse', () => {
  it.each(CUBE_LOGICS)('agrees with brute force in %s', (logic) => agreesWithBruteForce(logic, PROGRAMS.steps));
  it.each(['K', 'KD5', 'K45', 'KB4'])('agrees with it beside a second relation in %s', (logic) =>
    agreesWithBruteForce(logic, PROGRAMS.twoRelations),
  );
  it.each(['K', 'KD4', 'K5'])('agrees with it under stars in %s', (logic) =>
    agreesWithBruteForce(logic, PROGRAMS.regular),
  );
  it.each(['K', 'KD', 'S4'])('agrees with it beside nominals in %s', (logic) =>
    agreesWithBruteForce(logic, PROGRAMS.steps, ['i', 'j']),
  );

  it('decides the stored cases', () => {
    const cases = casesIn('course-logics').filter(({ id }) => /^(tense|converse)\//.test(id));
    expect(cases).toHaveLength(64);
    for (const { problem, expect: verdict } of cases) expectVerdict(problem, verdict);
  });

  it.each([
    ['logic: tense\nvalid: p -> GPp & HFp', 'valid'],
    ['logic: tense\nvalid: Gp -> Hp', 'invalid'],
    ['valid: p -> G P p', 'valid'],
    ['logic: tense\nassume: Fp -> q\nvalid: p -> Hq', 'valid'],
    ['logic: tense\nvalid: [*](p -> Gq) -> [*](Pp -> q)', 'valid'],
    ['logic: tense\nnominals: i, j\nvalid: @i Fj -> @j P i', 'valid'],
    ['logic: KD\nvalid: H p -> P p', 'invalid'],
    ['logic: KD\nvalid: G H p -> p', 'valid'],
    ['logic: KT\nvalid: H p -> p', 'valid'],
    ['logic: KB\nvalid: G p <-> H p', 'valid'],
    ['logic: K4\nvalid: F H p -> H p', 'valid'],
    ['logic: K4\nvalid: G p -> G G p', 'valid'],
    ['logic: S4\nvalid: P p & P q -> P (p & P q) | P (q & P p)', 'invalid'],
    ['logic: K5\nvalid: P p -> H P p', 'invalid'],
    ['logic: K5\nvalid: P true -> (G p -> p) & (H p -> G p)', 'valid'],
    ['logic: K5\nvalid: F P G p -> G p', 'invalid'],
    ['logic: K45\nvalid: F P G p -> G p', 'valid'],
    ['logic: K5\nvalid: F P p -> G P p', 'invalid'],
    ['logic: K45\nvalid: F P p -> G P p', 'valid'],
    ['valid: p -> [(a;b)*]<((a;b)*)^->p', 'valid'],
    ['valid: <(a;p?;b+)⁻¹>q <-> <b⁻;(b⁻)*;p?;a⁻>q', 'valid'],
    ['valid: <(a^-)^->p <-> <a>p', 'valid'],
    ['sat: ~p, <a*>[(a^-)*]p', 'unsat'],
    ['logic: tense\nsat: P true, mu X. H X', 'sat'],
    ['logic: KD\nvalid: AG p -> AX ~AG ~<a>true | <a^->q', 'valid'],
    ['logic: KD45\nvalid: <!p><a^->q & K_a r -> <a^->(p & q)', 'valid'],
    ['A ⊑ ∀r.∃r⁻.A', 'valid'],
    ['inverse(r) some (r only A) SubClassOf A', 'valid'],
    ['∃r-.∀r.A ⊑ A', 'valid'],
    ['r(ann, ben), ben : ∀r⁻.A |= ann : A', 'valid'],
    ['r⁻(ben, ann)\nben : ∀r^-.A\nvalid: ann : A', 'valid'],
    ['r(ann, ben), ann : ∀r⁻.A |= ben : A', 'invalid'],
    ['assume: A ⊑ ∃r.{ben}\nben : ∀r⁻.B |= A ⊑ B', 'valid'],
  ])('decides %j, and has words for each step', (text, verdict) => {
    expectVerdict(text, verdict);
    expectViews(text);
    const printed = printProblem(parsed(text));
    expect(printProblem(parsed(printed))).toBe(printed);
  });

  it('decides a small ontology with individuals in few nodes', () => {
    const text = `∃has⁻.Human ⊑ Human\nHappy ⊑ ∀has⁻.Proud\nhas(ann, ben)\nhas(ben, cat)\nann : Human\ncat : Happy`;
    expect(verifiedVerdict(`${text}\nvalid: ben : Proud ⊓ Human`, { engine: 'fast' }, 2000)).toBe('valid');
    expect(verifiedVerdict(`${text}\nvalid: ann : Proud`, { engine: 'fast' }, 2000)).toBe('invalid');
  });

  it('goes with each option of the textbook engine', () => {
    const method = {
      engine: 'textbook',
      simplification: true,
      semanticBranching: true,
      backjumping: true,
      subsetCaching: true,
    };
    for (const { problem, expect: verdict } of casesIn('course-logics').filter(({ id }) => /^tense\//.test(id)))
      expect(verifiedVerdict(problem, method)).toBe(verdict);
    expect(verifiedVerdict('sat: ~p, <a^->nu X. X & [a]p', { engine: 'textbook', unguarded: 'transform' })).toBe(
      'unsat',
    );
  });

  it.each([
    ['logic: tense\nGPp & Hq', 'G P p ∧ H q'],
    ['<a^{-1}>p & [(a;b)^-]q', '⟨a⁻⟩p ∧ [b⁻;a⁻]q'],
    ['∃r^-.C', '∃r⁻.C'],
    ['inverse(r) only C', 'inverse r only C'],
  ])('writes %j in its own notation', (text, printed) => expect(printQuestion(parsed(text))).toContain(printed));

  it('leaves ^- between formulas as “and not”', () => expectVerdict('x = 1 & (p^-p)', 'unsat'));

  it.each([
    ['G (x = 1 -> F Pa)', 'LTL'],
    ['<<1>>G {P(x = 1) > 1/2}', 'prob * coalition'],
  ])('leaves %j to its own logic', (text, logic) => expect(parsed(text).logic).toBe(logic));

  it('warns where P may be the past and is not read so', () =>
    expect(parseProblem('logic: K4\nvalid: p -> [] P p').warnings).toMatchObject([
      { cause: expect.stringMatching(/permitted/) },
    ]));

  it('warns that G looks one step ahead, unless the frames are transitive', () => {
    expect(parseProblem('logic: KT\nvalid: G p -> G G p').warnings).toMatchObject([
      { cause: expect.stringMatching(/one step/) },
    ]);
    expect(parseProblem('logic: S4\nvalid: G p -> G G p').warnings).toEqual([]);
    expect(parseProblem('logic: S4\nvalid: FFp -> Fp').suggestion).toBe('logic: S4\nvalid: F F p -> F p');
  });

  it('suggests spaces where tense operators are read as a name', () =>
    expect(parseProblem('logic: K4\nvalid: p -> HFp').suggestion).toBe('logic: K4\nvalid: p -> H F p'));

  it.each(['logic: tense\nvalid: p -> HFp', 'logic: KD\nvalid: G H p -> p', 'logic: K45\nvalid: F P p -> G P p'])(
    'can be worked by hand in strict mode: %j',
    (text) => {
      const attempt = attemptAt(taskOn(text));
      followAdvice(attempt, 200);
      expect(attempt.isFinished).toBe(true);
    },
  );

  it('calls the state for P a predecessor', () => {
    const run = solved('logic: tense\nsat: ~p, PGp', { engine: 'textbook' });
    const story = Array.from({ length: run.length }, (_, step) => plain(narrate(new Moment(run, step + 1)))).join();
    expect(story).toContain('a predecessor with ');
    expect(story).toContain('P G p calls for a predecessor');
  });

  it.each([
    ['logic: tense\nsat: F p, mu X. H X', /least fixpoint that recurs under a box along a relation whose converse/],
    ['logic: GL\n<a^->p', /the converse in GL/],
    ['logic: GL\np -> G P p', /the converse in GL/],
    ['logic: CTL\n<a^->p', /the converse in CTL/],
    ['logic: M\n<a^->p', /the converse in M/],
    ['logic: K * prob\n<a^->p', /the converse in K \* prob/],
    ['≥2 r.C ⊓ ∃r⁻.C', /inverse roles together with number restrictions/],
    ['inverse r max 1 C', /inverse roles together with number restrictions/],
    ['[-]p & <a^->q', /“any relation” together with a converse/],
    ['<(a^d)^->p', /converse of a game/],
    ['logic: K5\nnominals: i\n<a^->i', /nominals in K5/],
  ])('refuses %j by name', (text, reason) =>
    expect(decide(text)).toMatchObject({ verdict: 'unknown', reason: expect.stringMatching(reason) }),
  );
});

describe('the checker, on a converse,', () => {
  it('reads the edges of a model backwards', () => {
    const text = 'logic: tense\nsat: ~p, P p, G false';
    const { model } = certificateOf(text);
    expect(model.states).toEqual([
      { atoms: [], edges: [] },
      { atoms: ['p'], edges: [{ to: 0 }] },
    ]);
    const turned = {
      initial: 0,
      states: [
        { atoms: [], edges: [{ to: 1 }] },
        { atoms: ['p'], edges: [] },
      ],
    };
    expect(toEnd(checkModel(parsed('logic: tense\nsat: P p'), turned)).outcome).toBe('failed');
  });

  it('rejects a refutation in which any one direction is turned', () => {
    const text = 'logic: tense\nvalid: p -> GPp';
    const { refutation } = certificateOf(text);
    const modalities = [...refutation.formulas.keys()].filter((id) => /box|diamond/.test(refutation.formulas[id].op));
    expect(modalities).toHaveLength(3);
    for (const id of modalities) {
      const formulas = refutation.formulas.with(id, {
        ...refutation.formulas[id],
        converse: !refutation.formulas[id].converse,
      });
      expect(outcomeOf(text, { ...refutation, formulas })).toBe('failed');
    }
  });

  it('rejects the cut of a converse along a single direction', () => {
    const { refutation } = certificateOf('logic: tense\nvalid: p -> GPp');
    const formulas = refutation.formulas.map((formula) => ({ ...formula, converse: false }));
    expect(outcomeOf('logic: tense\nvalid: p -> GFp', { ...refutation, formulas })).toBe('failed');
    expect(outcomeOf('logic: KB\nvalid: p -> []<>p', { ...refutation, formulas })).toBe('passed');
  });

  it.each([
    ['F H p -> H p', 'K4', 'K'],
    ['F P p -> G P p', 'K45', 'K5'],
    ['P true -> (G H p -> p)', 'K5', 'K'],
    ['G H p -> p', 'KD', 'K'],
  ])('does not take the proof of %s from %s to %s', (claim, own, weaker) => {
    const { refutation } = certificateOf(`logic: ${own}\nvalid: ${claim}`);
    expect(outcomeOf(`logic: ${weaker}\nvalid: ${claim}`, refutation)).toBe('failed');
  });
});
