import { expect, it } from 'vitest';
import { parseProblem } from '..';

it.each([
  ['logic: LTL\nvalid: pUq -> Fq', 'logic: LTL\nvalid: p U q -> Fq'],
  ['pUqUr & GFp1Wq2', 'p U q U r & G F p1 W q2'],
  ['trueUp & G(pUXq)', 'true U p & G(p U X q)'],
  ['reqUack -> Fack', 'req U ack -> F ack'],
  ['logic: LTL\nPUQ -> FQ', 'logic: LTL\nP U Q -> F Q'],
  ['G(done -> Fdone)', 'G(done -> F done)'],
  ['AGReady & EFAGQ', 'AG Ready & EF AG Q'],
  ['logic: CTL\nA[pUq]', 'logic: CTL\nA[p U q]'],
  ['pU(q & r) | (p)Uq', 'p U (q & r) | (p) U q'],
  ['LTLSPEC GFp & F p', 'LTLSPEC G F p & F p'],
  ['logic: LTL\nG(s -> Yr) & r', 'logic: LTL\nG(s -> Y r) & r'],
  ['logic: S5\nvalid: Kp -> KKp', 'logic: S5\nvalid: []p -> [][]p'],
  ['valid: Kp -> p', 'logic: S5\nvalid: []p -> p'],
  ['logic: S5\nK2K1s & K_{b}s & Kₐs', 'logic: S5\n[2][1]s & [b]s & [a]s'],
  ['logic: T\nvalid: Lr ⊃ Mr', 'logic: T\nvalid: []r ⊃ <>r'],
  ['logic: D\nvalid: Or -> Pr', 'logic: D\nvalid: []r -> <>r'],
  ['logic: Kt\np', 'logic: tense\np'],
  ['valid: L M p', 'logic: K\nvalid: L M p'],
  ['□²p & ◇³q', '□□p & ◇◇◇q'],
  ['X²p & G~p', 'X X p & G~p'],
  ['\\Box_1 p & ◇₂q', 'logic: K\n\\Box_1 p & ◇₂q'],
  ['sat: p, p -> q |- q', 'valid: p, p -> q |= q'],
  ['logic: ALC\nThing and not Nothing', 'logic: ALC\n⊤ and not ⊥'],
  ['logic: ALC\nA ≡ B', 'logic: ALC\nvalid: A ≡ B'],
  ['AG mutex.lock', 'AG "mutex.lock"'],
  ['valid: p = q -> (p -> q)', 'valid: (p <-> q) -> (p -> q)'],
])('suggests what %j probably means', (text, meant) => {
  const { suggestion, warnings } = parseProblem(text);
  expect(suggestion).toBe(meant);
  expect(warnings).not.toEqual([]);
  expect(parseProblem(meant).suggestion).toBeUndefined();
});

it.each([
  'logic: LTL\nG(doorUp -> door & p) & BUS & RUN & Green & Free & Fail & GPU & CPU & OK & Hot & On & Off & Yes & FAQ & Gas',
  'logic: CTL\nAG (Error -> AF Exit) & EF (Alarm & Ready & isWet & ARM)',
  'logic: S5\nPa & Ba & Ok & Lo & Key & Mode & On & Bob & Paul & Low & Open & Locked',
  'logic: S5\npUq',
  'logic: LTL\n"pUq" & "Fdone" & done',
  'let Fdone = p\nFdone & done',
  'logic: graded\n\\Box_1 p',
  '◇_1 p & <2>q',
  '-p |-q',
  'logic: KT\nNothing & p',
  'mux.x | <>p',
])('keeps quiet about %j', (text) => {
  expect(parseProblem(text)).toMatchObject({ ok: true, warnings: [] });
});

it('warns that “M, w ⊨” names no model, and guesses nothing', () => {
  const { warnings, suggestion } = parseProblem('M, w |= []p');
  expect([warnings.length, suggestion]).toEqual([1, undefined]);
});
