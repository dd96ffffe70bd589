import fc from 'fast-check';
import { describe, expect, it } from 'vitest';
import { anyProblem } from '../../testing/arbitraries';
import { parsed } from '../../testing/problems';
import { positionOf, printFormula, printProblem, printQuestion, printShort } from '../syntax';
import { parseProblem } from './index';

const readAs = (text) => printQuestion(parsed(text));
const withoutSpans = (problem) =>
  JSON.stringify(problem, (key, value) => (key === 'span' || key === 'inferred' ? undefined : value));

describe('the parser', () => {
  it.each([
    ['⊤ & True & tt & \\top & FALSE & ff & \\bot', '⊤ ∧ ⊤ ∧ ⊤ ∧ ⊤ ∧ ⊥ ∧ ⊥ ∧ ⊥'],
    ["p₁ & p_1 & p_{1} & p' & req_ok & x1_2", "p1 ∧ p1 ∧ p1 ∧ p' ∧ req_ok ∧ x1_2"],
    ['!¬-∼not \\neg\\lnot p', '¬¬¬¬¬¬¬p'],
    ['□◻☐ box \\Box [ ] p', '□□□□□□p'],
    ['◇◊⋄♢ dia \\Diamond\\lozenge p', '◇◇◇◇◇◇◇p'],
    ['⟨a⟩\\langle a\\rangle \\Box_a \\Diamond_{b} p', '⟨a⟩⟨a⟩[a]⟨b⟩p'],
    ['p && q ∧ r /\\ s ^ t and u \\land w \\wedge x', 'p ∧ q ∧ r ∧ s ∧ t ∧ u ∧ w ∧ x'],
    ['p || q ∨ r \\/ s v t or u \\lor w \\vee x', 'p ∨ q ∨ r ∨ s ∨ t ∨ u ∨ w ∨ x'],
    ['a → b => c ==> d ⇒ e ⊃ f \\to g', 'a → (b → (c → (d → (e → (f → g)))))'],
    ['a <=> b <==> c ⇔ d ≡ e <–> f', 'a ↔ (b ↔ (c ↔ (d ↔ (e ↔ f))))'],
    ['p | q & r -> s <-> t', '((p ∨ (q ∧ r)) → s) ↔ t'],
    ['min X. max Y. \\mu Z. µW. <>X', 'μX. νY. μZ. μW. ◇X'],
    ['p & mu X. q | <>X', 'p ∧ (μX. q ∨ ◇X)'],
    ['min & max & box & Delta', '"min" ∧ "max" ∧ "box" ∧ "Delta"'],
    ['[](A -> B) & A v E & (X <-> F)', '(□(A → B) ∧ A) ∨ (E ∧ (X ↔ F))'],
    ['AX X & EF v & AG v v w', '(AX X ∧ EF v ∧ AG v) ∨ w'],
    ['AGp & EFdone & A Xq1 & EXtrue & AGEFp', 'AG p ∧ EF done ∧ AX q1 ∧ EX ⊤ ∧ AG EF p'],
    ['Green & Exit & FULL & G2', 'Green ∧ Exit ∧ FULL ∧ G2'],
    ['let EF = p\nlet Xq = q\nsat: EF & Xq', '"EF" ∧ "Xq"'],
    ['mu Z. p | AXZ', 'μZ. p ∨ AX Z'],
    ['∀○p & ∃◇p & A[]p & E<>p', 'AX p ∧ EF p ∧ AG p ∧ EF p'],
    ['E[p & q U r | s]', 'E[(p ∧ q) U (r ∨ s)]'],
    ['logic: CTL\nA(p & q W r)', 'A[(p ∧ q) W r]'],
    ['E[p U q] <-> r', 'E[p U q] ↔ r'],
    ['logic: K\nAG <->true & (p <-> <->q)', 'AG ⟨-⟩⊤ ∧ (p ↔ ⟨-⟩q)'],
    ['[a;b*+(p&q)?;c ∪ ~p?]<a;->Δ(-)', '[(a;b*) + ((p ∧ q)?;c) + (¬p)?]⟨a;-⟩Δ(-)'],
    ['logic: K\n[1]p & □₂p & [Go]p', '[1]p ∧ [2]p ∧ ["Go"]p'],
    ['$\\left(\\mathit{req}\\,\\wedge 𝑞\\right)$', 'req ∧ q'],
    ['\\Box\\varphi \\Longrightarrow \\psi', '□φ → ψ'],
    ['˜p˄⬦q 🡪 r', '(¬p ∧ ◇q) → r'],
    ['// a slide\vlogic: K\vp', 'p'],
    ['<2>[1]p & ◇_3 □₂q & {>=3}{<=2 a}{=1}p', '⟨2⟩[1]p ∧ ⟨3⟩[2]q ∧ {≥3}{≤2 a}{=1}p'],
    ['P>=1/2 P<0.25 p & P≤1 q', 'P≥1/2 P<0.25 p ∧ P≤1 q'],
    ['{2#(p|q) - #a(q)>=-1} & {#(p) = 1 mod 2}', '{2*#(p ∨ q) - #a(q) ≥ -1} ∧ {#(p) = 1 mod 2}'],
    ['[{2,1}]<{}>⟨⟨1⟩⟩X [[1]]G p', '[{1,2}]⟨{}⟩⟪1⟫X [[1]]G p'],
    ['~<<1>> p U q & r', '¬⟪1⟫(p U q) ∧ r'],
    ['<<1>>(p & q U r)', '⟪1⟫((p ∧ q) U r)'],
    ['[{a}; (b, c): {(m, k), (n, k)}]<<a; b: m>>G p', '[{a}; (b,c): {(m,k), (n,k)}]⟪a; b: {m}⟫G p'],
    ['p | q ~> r □→ s', '(p ∨ q) □→ (r □→ s)'],
    ['<a^d;b^x & c + d>p', '⟨((a^d;b^x) ∩ c) + d⟩p'],
    ['[∀]⟨∃⟩[∃]<*>p', '[*]⟨*⟩⟨*⟩⟨*⟩p'],
    ['p, q ⊢ r', 'p, q ⊨ r'],
    ['\\models p', 'p'],
    ['assume: p -> A\nB |= q', 'B ⊨ q'],
    ['assume: E[p U q]\n<>r', '◇r'],
    ['sat: both\nlet both = p & q', 'both'],
  ])('reads %j as %s', (text, expected) => {
    expect(readAs(text)).toBe(expected);
  });

  it.each([
    ['<>p', 'K'],
    ['AG p & <>q', 'CTL'],
    ['AG <a>p', 'KD'],
    ['<1>p & []q', 'graded'],
    ['{#(p) > 1} & <1>p', 'presburger'],
    ['P>0 p', 'prob'],
    ['<<1>>X p', 'coalition'],
    ['p ~> q', 'CK'],
    ['<a^d>p', 'M'],
    ['<>P>0 p', 'K * prob'],
    ['logic: (k + prob) . atl\np', '(K + prob) . coalition'],
    ['LOGIC: pdl\np', 'K'],
    ['logic: D sat: p', 'KD'],
  ])('takes the logic of %j to be %s', (text, logic) => {
    expect(parsed(text).logic).toBe(logic);
  });

  it.each([
    ['sat: [](p -> q', '(', /never closed/],
    ['p & (q]', ']', /does not match/],
    ['p)', ')', /closes nothing/],
    ['p &', '&', /missing after/],
    ['p U', 'U', /missing after/],
    ['p q', 'q', /operator is missing/],
    ['p § q', '§', /U\+00A7/],
    ['\\foo p', '\\foo', /unknown/],
    ['"open', '"', /never closed/],
    ['mu X p', 'mu X', /dot/],
    ['nu X. p & ~<>X', 'X', /negatively/],
    ['mu X. [X?]p', 'X', /test under a box/],
    ['nu X. p <-> <>X', 'X', /not monotone/],
    ['let a = <>a\nsat: a', 'a', /before its definition/],
    ['let a = p\nlet a = q\nsat: a', 'a', /twice/],
    ['sat: p\nvalid: q', 'valid:', /two questions/],
    ['valid: p, q', ',', /one formula/],
    ['asume: p', 'asume', /no directive/],
    ['logic: S7\np', 'S7', /no logic called/],
    ['logic: CTL\n[a]p', '[a]p', /no named relations/],
    ['logic: CTL\nAF G p', 'G p', /no A or E/],
    ['logic: K\nP>=1/2 p', 'P>=1/2 p', /no probabilistic/],
    ['logic: graded\n{#(p) > 1}', '{#(p) > 1}', /no constraints on counts/],
    ['{#(p)*#(q) = 6}', '#(p)*#(q)', /undecidable/],
    ['{#(p) > P(q)}', 'P', /mixes/],
    ['{P(p) = 1 mod 2}', 'mod 2', /equation between counts/],
    ['{p & q}', 'p', /Braces hold a constraint/],
    ['P>=1/0 p', '0', /divides by zero/],
    ['P>=1/2 F p', 'F p', /PCTL/],
    ['<<1>>G F p', 'F p', /in pairs/],
    ['agents: 1\n[{2}]p', '[{2}]p', /not on the “agents:” line/],
    ['<{a}; b: {m, n}>p', '<{a}; b: {m, n}>p', /leaves no agent free/],
    ['[{a}; a: {m}]p', '; a: {m}', /named twice/],
    ['nu X. {<=1}X', 'X', /negatively, under an upper bound/],
    ['nu X. P<1/2 X', 'X', /negatively/],
    ['nu X. {#(p) > #(X)}', 'X', /negatively/],
    ['nu X. {#(X) = 1 mod 2}', 'X', /not monotone/],
    ['nu X. {P(X)*(P(p) - P(q)) > 0}', 'X', /mixed signs/],
    ['nu X. X ~> p', 'X', /antecedent/],
    ['logic: E\nnu X. []X', 'X', /modality of E/],
    ['nu X. [*]X', 'X', /closed formulas only/],
    ['nu X. <(X?)^d>p', 'X', /under a dual/],
    ['logic: K . prob\n<><>p', '<>p', /operators of prob come at this depth/],
    ['logic: K . prob\nnu X. <>X', 'X', /another layer/],
    ['logic: K * M\n<>p', '<>p', /either part/],
    ['<1/2>p', '<1/2>', /disagree/],
    ['logic: K\n[a^d]p', '[a^d]p', /no game operators/],
    ['𝑝 ∧ 𝑞 𝑟', '𝑟', /operator is missing/],
    ['p \uf0d9 q', '\uf0d9', /U\+F0D9 comes from a font/],
    ['p ∧ …', '…', /missing before “…”/],
    ['• p', '•', /U\+2022/],
    ['"a\\"'.padEnd(400_000, '\\"'), '"', /never closed/],
    ['assume: p', '', /no question/],
    [`${'~'.repeat(10_001)}p`, 'p', /10,000 deep/],
    [`${'~('.repeat(1_000_000)}p`, '~', /10,000 deep/],
    ['p'.repeat(5_000_000), '', /4 MB/],
  ])('points at the mistake in case %#', (text, culprit, cause) => {
    const { refusal } = parseProblem(text);
    expect(refusal).toMatchObject({
      severity: 'error',
      cause: expect.stringMatching(cause),
      suggestion: expect.stringMatching(/\w/),
    });
    expect(text.slice(refusal.span.from, refusal.span.to)).toBe(culprit);
  });

  it.each(['logic: K * LTL\np', 'logic: S4 * prob\np', 'G <a>p', 'A F G <2>p', 'logic: LTL\n@i X p'])(
    'says that nothing is built for %j',
    (text) => {
      expect(parseProblem(text).refusal.severity).toBe('unbuilt');
    },
  );

  it('warns of an until that binds tighter than it seems to, and of a variable outside its binder', () => {
    expect(parseProblem('A(p & q U r)').warnings[0].cause).toMatch(/until binds tighter/);
    expect(parseProblem('A(p & (q U r))').warnings).toEqual([]);
    expect(parseProblem('(mu X. p) | <>X').warnings[0].cause).toMatch(/read as an atom/);
  });

  it('warns of a tilde in LaTeX, where it is a space', () => {
    expect(parseProblem('\\mu X.~p \\lor \\Diamond X').warnings[0].cause).toMatch(/in LaTeX it is a space/);
    expect(parseProblem('~p \\/ q').warnings).toEqual([]);
  });

  it('counts lines and columns in characters', () => {
    expect(positionOf('a\r\n𝑝 q', 6)).toEqual({ line: 2, column: 3 });
  });
});

describe('the printer', () => {
  it('prints what parses back to the same problem', () => {
    fc.assert(
      fc.property(anyProblem, (text) => {
        expect(withoutSpans(parsed(printProblem(parsed(text))))).toBe(withoutSpans(parsed(text)));
      }),
    );
  });

  it('keeps any name intact', () => {
    const names = fc.oneof(
      fc.string({ unit: 'grapheme', minLength: 1 }),
      fc.stringMatching(/^[AEXFGUvp1_'"\\μ]{1,4}$/),
    );
    fc.assert(
      fc.property(names, (raw) => {
        fc.pre(!/[\n\r\u0085\u2028\u2029]/.test(raw));
        const name = raw.normalize('NFC');
        const atom = { kind: 'atom', name };
        const box = { kind: 'box', program: { kind: 'relation', name }, operand: atom };
        const [formula] = parsed(`logic: K\n${printFormula({ kind: 'and', operands: [atom, box] })}`).premises;
        expect(formula.operands).toMatchObject([atom, { program: { name }, operand: atom }]);
      }),
      { numRuns: 3000 },
    );
  });

  it('shortens a formula from the inside', () => {
    const [formula] = parsed('(p & [](q | r | s | t)) -> <>(p & q)').premises;
    expect(printShort(formula, 22)).toBe('(p ∧ □…) → ◇(p ∧ q)');
  });
});
