import { type Example, group, OURS } from './example';

export const TENSE_EXAMPLES: Example[] = group('Tense logic', 'Forwards and backwards', [
  [
    'What is will always have been',
    'valid',
    'logic: tense\nvalid: p -> G P p',
    'The later world has H ¬p, which speaks of the world that it came from. A cut settles beforehand whether that box will arise, and both cases fail.',
  ],
  [
    'The past may branch',
    'invalid',
    'logic: tense\nvalid: F P p -> P p | p | F p',
    'A later time may have another past than ours. In the countermodel two arrows lead to one world.',
  ],
  [
    'Transitive time',
    'valid',
    'logic: K4\nvalid: F H p -> H p',
    'Whatever is earlier than now is earlier than the later time too. So the cut hands back H p along with p.',
  ],
  [
    'There and back again',
    'valid',
    'valid: p -> [a*]<(a^-)*>p',
    'In PDL with converse, each run can be retraced. A box is handed back one step at a time, each by a cut.',
  ],
]);

export const INVERSE_ROLE_EXAMPLES: Example[] = group('Hybrid and description logics', 'Inverse roles', [
  [
    'A child has a parent',
    'valid',
    'logic: ALCI\nassume: ∃hasChild⁻.Human ⊑ Human\nHuman ⊑ ∀hasChild.Human',
    'The axiom looks from the child to the parent, and the claim from the parent to the child. They say the same.',
    OURS,
  ],
  [
    'What Ben tells of Ann',
    'valid',
    'logic: ALCI\nhasChild(ann, ben), ben : ∀hasChild⁻.Proud |= ann : Proud',
    'All parents of Ben are proud. Ann is one, though no assertion about her says so.',
    OURS,
  ],
]);
