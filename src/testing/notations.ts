import fc from 'fast-check';

/** Texts from a grammar: leaves, and forms in which each _ stands for a bracketed operand. */
function grammar(leaves, forms) {
  const filled = (form, tie) =>
    fc
      .tuple(...[...form.matchAll(/_/g)].map(() => tie('text')))
      .map((parts) => parts.reduce((text, part) => text.replace('_', `(${part})`), form));
  return fc.letrec((tie) => ({
    text: fc.oneof(
      { maxDepth: 3, depthSize: 'medium' },
      fc.constantFrom(...leaves),
      ...forms.map((form) => filled(form, tie)),
    ),
  })).text;
}

const framed = (frames, text) =>
  fc
    .tuple(fc.constantFrom(...frames), text, text)
    .map(([frame, first, second]) => frame.replace('①', first).replace('②', second));

const STATES = [
  'p',
  'pump.on',
  'busy[2]',
  'mode = idle',
  'mode != busy',
  'n > 2',
  '3 >= n',
  'n = -1',
  'x < y',
  'ok = TRUE',
];
const BOOLEAN = ['!_', '_ & _', '_ | _', '_ -> _', '_ <-> _'];

/** Problems in each notation. */
export const NOTATED = {
  'description logic': framed(
    ['① ⊓ ②', '① ⊑ ②', 'assume: ① ≡ ②\nsat: A ⊔ B', 'a : ①\nr(a, b)\nvalid: b : ②', '¬(① ⊑ ②)'],
    grammar(
      ['A', 'E', 'Cat', 'Ex', '⊤', '⊥', '{a}'],
      ['¬_', '_ ⊓ _', '_ ⊔ _', '∃r._', '∀r._', '∃has-part._', '≥2 r._', '≤1 R._', '=1 r._'],
    ),
  ),
  Manchester: framed(
    ['r some (①)', '① SubClassOf ②', '① EquivalentTo ②\nsat: A'],
    grammar(
      ['A', 'Cat', 'Thing', 'Nothing', 'r value a'],
      ['not _', '_ and _', '_ or _', 'r some _', 'r only _', 'r min 2 _', 'r max 1 _'],
    ),
  ),
  SMV: framed(
    ['SPEC ①;', 'valid: CTLSPEC ① -> ② -- note'],
    grammar(
      [...STATES, 'ack-out', 'e-1.x', 'Fx'],
      [...BOOLEAN, '_ xor _', 'AG _', 'EX _', 'A [ _ U _ ]', 'EBF 1..2 _'],
    ),
  ),
  Spin: framed(
    ['ltl name { ① }', 'ltl { ① U ② }'],
    grammar(
      [...STATES, 'P[0]@cs', 'n % 2 == 0', 'len(q) > 0'],
      [...BOOLEAN, '[] _', 'eventually _', 'next _', '_ until _', '_ V _'],
    ),
  ),
  Spot: framed(
    ['logic: LTL\n① xor ②'],
    grammar([...STATES, '0', '1'], [...BOOLEAN, 'X[2] _', 'F[1..2] _', 'G<=2 _', 'always _', '_ U _', '_ V _']),
  ),
  mCRL2: framed(
    ['<true>(①) && ②'],
    grammar(
      ['true', 'false'],
      ['!_', '_ && _', '_ => _', '[true*.a]_', '<!a+>_', '[!(a || put(m1))]_', '<(a.b)+ + c>_', 'nu X. [true]X && _'],
    ),
  ),
  PRISM: framed(
    ['P>0 [ X ① ] & ②'],
    grammar(['"up"', 's=1', 's>2'], ['!_', '_ & _', 'P>=0.5 [ X _ ]', 'P<1/3 [ X _ ]']),
  ),
};
