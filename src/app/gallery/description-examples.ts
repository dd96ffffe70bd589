import { type Example, group, OURS } from './example';

const FAMILY = `logic: ALC
assume: Parent ≡ ∃hasChild.⊤
assume: Mother ≡ Woman ⊓ Parent`;

export const DESCRIPTION_EXAMPLES: Example[] = group('Hybrid and description logics', 'A small ontology', [
  [
    'Every grandmother is a mother',
    'valid',
    `${FAMILY}\nassume: Grandmother ≡ Woman ⊓ ∃hasChild.Parent\nGrandmother ⊑ Mother`,
    'The axioms hold at every individual, and the last line is the claim. A grandmother who is no mother would have a child and have none.',
    OURS,
  ],
  [
    'Only is not some',
    'invalid',
    `${FAMILY}\nWoman ⊓ ∀hasChild.Woman ⊑ Mother`,
    'A woman with only daughters need not be a mother. The countermodel is one individual with no child at all.',
    OURS,
  ],
  [
    'What follows about Ann',
    'valid',
    `${FAMILY}\nann : Woman, hasChild(ann, ben) |= ann : Mother`,
    'The assertions say nothing of mothers. The axioms make Ann a parent, and so a mother.',
    OURS,
  ],
  [
    'Counting children',
    'unsat',
    'logic: ALCQ\nsat: ≥2 hasChild.Girl ⊓ ≥2 hasChild.¬Girl ⊓ ≤3 hasChild.⊤',
    'Two girls and two others are four children. The arithmetic settles it without building any of them.',
    OURS,
  ],
]);
