import { describe, expect, it } from 'vitest';
import { parsed } from '../../../testing/problems';
import { decide } from '../../run';
import { printProblem, printShort } from '../../syntax';
import { closureOf } from '../../translation';
import { editsToSetQuestion, highlight, parseProblem } from '..';

const READINGS = {
  'description logic': [
    ['assume: Cat ⊑ ∃eats.Fish\nassume: Fish ⊑ Animal\nCat ⊑ ∃eats.Animal', 'valid', 'valid: Cat ⊑ ∃eats.Animal'],
    ['A ⊑ B\nB ⊑ C\nvalid: C ⊑ A', 'invalid', 'assume: B ⊑ C\nvalid: C ⊑ A'],
    ['A ⊑ ∃r.B, B ⊑ C |= A ⊑ ∃r.C', 'valid', 'assume: B ⊑ C\nvalid: A ⊑ ∃r.C'],
    ['assume: A ≡ B ⊓ C\nA ≡ B', 'invalid', 'valid: A ≡ B'],
    ['sat: A ⊑ ¬A, ∃R.A', 'unsat', 'assume: A ⊑ ¬A\nsat: ∃R.A'],
    ['¬(A ⊑ B) ∧ ¬A', 'sat', '¬[*](A ⊑ B) ⊓ ¬A'],
    ['∃r.A |= A ⊑ A ⊓ ∃r.A', 'invalid', '∃r.A ⊨ [*](A ⊑ A ⊓ ∃r.A)'],
    ['Father ≡ Man ⊓ ∃hasChild.⊤\ntom : Father\n|= tom : Man', 'valid', 'assume: tom : Father\nvalid: tom : Man'],
    ['assume: a : ∀r.C\nassume: r(a, b)\nvalid: b : C', 'valid', 'assume: r(a, b)\nvalid: b : C'],
    ['a : ∀r.C, (a, b) : r, ¬C(b)', 'unsat', 'a : ∀r.C, r(a, b), ¬(b : C)'],
    ['a : ≤1 r.⊤, r(a, b), r(a, c)', 'sat', 'a : ≤1 r.⊤, r(a, b), r(a, c)'],
    ['a : ≥2 r.{b}', 'unsat', 'a : ≥2 r.b'],
    ['\\geq 3 r.C \\sqcap \\leq 2\\, r.\\top', 'unsat', '(≥3 r.C) ⊓ (≤2 r.⊤)'],
    ['(≥ 2 R C) ⊓ =1 R.C', 'unsat', '(≥2 R.C) ⊓ (=1 R.C)'],
    ['∃has-child.A ⊓ ∀has-child.¬A', 'unsat', '∃has-child.A ⊓ ∀has-child.¬A'],
    ['owns min 3 Cat and owns max 2', 'unsat', '(owns min 3 Cat) and (owns max 2 Thing)'],
    ['owns value tom and owns only Nothing', 'unsat', '(owns some tom) and (owns only Nothing)'],
    ['R some Cat and not (R some Thing)', 'unsat', '(R some Cat) and not (R some Thing)'],
    ['Pet EquivalentTo: Cat or Dog\nvalid: Cat SubClassOf Pet', 'valid', 'valid: Cat SubClassOf Pet'],
  ],
  SMV: [
    ['SPEC NAME safe := AG !(p1.pc = cs & p2.pc = cs);', 'sat', 'AG ¬(p1.pc = cs ∧ p2.pc = cs)'],
    ['LTLSPEC a -> b <-> c', 'sat', 'a → (b ↔ c)'],
    ['LTLSPEC a U b U c --why', 'sat', '(a U b) U c'],
    ['LTLSPEC ack-out xor b | c /-- d\ne --/ xnor y V z', 'sat', '((ack-out xor b) ∨ c) ↔ (y V z)'],
    ['valid: CTLSPEC A [ a & b U c ] -> AF c', 'valid', 'A[(a ∧ b) U c] → AF c'],
    ['INVARSPEC x in {a, b} & x != a & x != b', 'unsat', 'AG ((x = a ∨ x = b) ∧ x != a ∧ x != b)'],
    ['SPEC ABF 1..2 p & EBG 0..2 !p', 'unsat', 'AF[1..2] p ∧ EG[0..2] ¬p'],
    ['SPEC EXit & !EX it', 'sat', '"EXit" ∧ ¬EX it'],
  ],
  Spin: [
    ['ltl safe { [] (n <= 1) && <> (n == 2) }', 'unsat', 'G (n <= 1) ∧ F (n == 2)'],
    ['ltl { [] p U q -> r -> s }', 'sat', '(G (p U q) → r) → s'],
    ['ltl { X p & q U r && s ^ t }', 'sat', '(X (p ∧ q) U r) ∧ (s xor t)'],
    [
      'ltl l { always (P[0]@cs implies eventually !P[1]@cs) /* c */ };',
      'sat',
      'always (P[0]@cs implies eventually ¬P[1]@cs)',
    ],
    ['ltl { <>inp?[red] && []!inp?[red] }', 'unsat', 'F "inp?[red]"'],
    ['valid: ltl { [] (x % 2 == 0) -> x % 2 == 0 }', 'valid', 'G (x mod 2 == 0) → x mod 2 == 0'],
  ],
  'bounds on steps': [
    ['F[0..3] p & G[0,3] !p', 'unsat', 'F[0..3] p ∧ G[0..3] ¬p'],
    ['F[0..3] p & G<3 !p', 'sat', 'F[0..3] p ∧ G<=2 ¬p'],
    ['GF[0..2] p & X[3] G[0:2] ~p', 'unsat', 'G F[0..2] p ∧ X[3] G[0..2] ¬p'],
    ['logic: CTL\nAX[2] p & EX EX !p', 'unsat', 'AX AX p ∧ EX EX ¬p'],
    ['valid: A F[0..1] X p -> AX p | AX AX p', 'invalid', 'A(F[0..1] X p) → (AX p ∨ AX AX p)'],
    ['1 U p & G (0 | ~p)', 'unsat', '(⊤ U p) ∧ G (⊥ ∨ ¬p)'],
  ],
  'program states': [
    ['3 < x & x < 4', 'unsat', 'x > 3 ∧ x < 4'],
    ['t > 0.5 & t < 0.6', 'sat', 't > 0.5 ∧ t < 0.6'],
    ['G v < 3 & F v ≥ 3', 'unsat', 'G (v < 3) ∧ F (v >= 3)'],
    ['x == 1 & !(x = 1)', 'unsat', 'x == 1 ∧ x != 1'],
    ['ok & ok = FALSE', 'unsat', 'ok ∧ ok = FALSE'],
    ['x = y & x = z & y != z', 'sat', 'x = y ∧ x = z ∧ y != z'],
    ['n = MAX & n = 3', 'sat', 'n = MAX ∧ n = 3'],
    ['AGpump.on & EF !pump.on', 'unsat', 'AG pump.on ∧ EF ¬pump.on'],
    ['busy[2] & <a>!busy[2] & F.x = 1 | mutex.owner = 1', 'sat', 'mutex.owner = 1'],
    ['"x = 1" & "x = 2"', 'sat', '"x = 1" ∧ "x = 2"'],
  ],
  mCRL2: [
    ['<a+>true && [a]false', 'unsat', '⟨a+⟩⊤ ∧ [a]⊥'],
    ['[true*.a.(!b)*.c]false && <a.d.c>true', 'unsat', '[true*.a.(!b)*.c]⊥ ∧ ⟨a.d.c⟩⊤'],
    ['[!a && !b]false && <true>true && [a || b]false', 'unsat', '[!(a || b)]⊥ ∧ ⟨true⟩⊤ ∧ [a + b]⊥'],
    ['<!a>true && [a]false && [b]false', 'sat', '⟨!a⟩⊤ ∧ [a]⊥ ∧ [b]⊥'],
    ['<put(m1,2)>true && [put(m1, 3)]false && [!p?.a]false', 'sat', '⟨put(m1, 2)⟩⊤ ∧ [put(m1, 3)]⊥ ∧ [(¬p)?.a]⊥'],
  ],
  PRISM: [['P>=0.5 [ X s=1 & q ] & P>0.5 [ X s=2 ]', 'unsat', 'P≥0.5 [X s = 1 ∧ q] ∧ P>0.5 [X s = 2]']],
  LaTeX: [
    ['\\vdash_{\\mathbf{S4}} \\Box p \\to \\Box^{3} p', 'valid', 'logic: S4\nvalid: □p → □□□p'],
    ['⊢_T □p → p', 'valid', 'logic: KT\nvalid: □p → p'],
    ['logic: S4\n\\vdash_{S4} \\Box{p} \\to \\neg{\\Diamond(p \\oplus p)}', 'valid', '□p → ¬◇(p xor p)'],
    ['F_{\\leqslant 2} p & G^{[0,1]} ~p & □[2,3] ~p', 'unsat', 'F<=2 p ∧ G[0..1] ¬p ∧ G[2..3] ¬p'],
    ['|- []p -> p', 'invalid', 'valid: □p → p'],
    ['p \\mathbin{\\mathcal{U}} q \\land {\\bf G} \\neg q', 'unsat', '(p U q) ∧ G ¬q'],
    ['[]²p & <>^2 ~p', 'unsat', '□□p ∧ ◇◇¬p'],
  ],
};

describe.each(Object.entries(READINGS))('%s', (_, readings) => {
  it.each(readings)('reads %j, and prints it in the same notation', (text, verdict, printed) => {
    expect(decide(text)).toMatchObject({ verdict, verified: true });
    const again = printProblem(parsed(text));
    expect(again).toContain(printed);
    expect(decide(again)).toMatchObject({ verdict, verified: true });
  });
});

describe('what is not decided', () => {
  it.each([
    ['∀x. P(x)', 'error', /quantifier over x/],
    ['∃p. p ∧ q', 'error', /quantifier over p/],
    ['∀x (P(x) → Q(x))', 'error', /quantifiers/],
    ['forall d:D. [put(d)]false', 'error', /quantifiers/],
    ['likes(ann, ben)', 'error', /first-order/],
    ['nu X(n:Nat=0). <a>X(n+1)', 'error', /data/],
    ['[true*]val(n>0)', 'error', /data/],
    ['<put(1+1)>true', 'error', /data/],
    ['[true*.a|b]false', 'error', /multi-action/],
    ['P>0.5 [ p U q ]', 'error', /PCTL/],
    ['P=? [ F p ]', 'error', /PRISM for a number/],
    ['Pmax>0.5 [ X q ]', 'error', /schedulers/],
    ['p U<=3 q', 'error', /bound on an until/],
    ['F[3..1] p', 'error', /covers no position/],
    ['F[0..100000] p', 'error', /nested more than/],
    ['F[0..2000] F[0..2000] p', 'error', /repetitions/],
    ['0 <= x < 3', 'error', /two sides/],
    ['(p & q) = r', 'error', /<->/],
    ['A ⊑ B\nB ⊑ C', 'error', /none of them is the question/],
    ['logic: ALC\n≥3 r.C', 'error', /ALCQ/],
    ['log: S5 valid: p', 'error', /no directive/],
    ['vaild: A ⊑ B', 'error', /no directive/],
    ['MODULE main\nVAR x : boolean;\nSPEC AG x', 'error', /describes a system/],
    ['ltl x { [] p', 'error', /never closed/],
    ['p /* q', 'error', /never closed/],
    ['≥2 r⁻.C', 'unknown', /inverse role/],
    ['SPEC AG (p -> q S r)', 'unknown', /past/],
    ['AG [!a]false', 'unknown', /every action but/],
    ['logic: K . prob\nx = 1 & <>(x = 2)', 'unknown', /comparisons/],
  ])('names the cause in %j', (text, verdict, cause) => {
    const result = decide(text);
    expect(result.verdict).toBe(verdict);
    expect(result.message ?? result.reason).toMatch(cause);
  });
});

describe('a notation', () => {
  it.each([
    ['valid: Cat ⊑ ∃eats.Fish ⊔ ∀eats.⊥', ['∀eats.¬Fish', '∀eats.¬Fish ⊓ ∃eats.⊤']],
    ['valid: Cat SubClassOf eats some Fish', ['eats only not Fish']],
    ['valid: AG mode = idle', ['EF (mode != idle)', 'mode != idle']],
    ['valid: F[1..3] p', ['G[1..3] ¬p', 'G[0..2] ¬p', 'G[0..1] ¬p']],
    ['valid: always (p until q)', ['eventually (¬p R ¬q)']],
  ])('carries over to the formulas that the tableau makes of %j', (text, shown) => {
    const surfaces = closureOf(parsed(text)).surface.map((formula) => printShort(formula, 200));
    expect(surfaces).toEqual(expect.arrayContaining(shown));
  });

  it('says what a comparison assumes, and warns where it assumes nothing', () => {
    const { problem, warnings } = parseProblem('mode = idle & mode != busy & level > 3 & x < y');
    expect(problem.conventions.words).toEqual([
      'mode has one value at each state, and idle and busy are different values',
      'level is one whole number at each state',
    ]);
    expect(warnings.map(({ cause }) => cause)).toEqual([expect.stringMatching(/“x < y”.*plain atom/)]);
  });

  it('keeps a tool’s line when the question is changed, and marks its comments', () => {
    const text = 'SPEC a -> b <-> c -- why';
    expect(editsToSetQuestion(text, 'valid')).toEqual([{ from: 0, to: 0, insert: 'valid: ' }]);
    expect(highlight(text).at(-1)).toEqual({ from: 18, to: 24, role: 'comment' });
  });
});
