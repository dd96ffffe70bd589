import { type Example, group } from './example';

export const FRAME_EXAMPLES: Example[] = [
  ...group('Frames beyond the cube', 'Orders without clusters', [
    [
      'Löb’s axiom',
      'valid',
      'logic: GL\nvalid: []([]p -> p) -> []p',
      'If p fails somewhere ahead, it fails at a last state. There □p holds, and so p does after all.',
    ],
    [
      'Grzegorczyk’s axiom',
      'valid',
      'logic: Grz\nvalid: []([](p -> []p) -> p) -> p',
      'A diamond is met here, or else at a last later state, which is written ◇′. In S4, two states that see each other are a countermodel.',
    ],
    [
      'An order may fork',
      'invalid',
      'logic: Grz\nvalid: <>[]p -> []<>p',
      'The countermodel has two last states, one with p and one without. In S4.2 they would have to meet again.',
    ],
  ]),
  ...group('Frames beyond the cube', 'Between S4 and S5, and beside them', [
    [
      'McKinsey’s axiom',
      'valid',
      'logic: S4.1\nvalid: []<>p -> <>[]p',
      'Each state sees a final state, which sees only itself. That one has to meet both ◇p and ◇¬p on its own.',
    ],
    [
      'A cluster before the end',
      'invalid',
      'logic: S4.1\nvalid: []([](p -> []p) -> p) -> p',
      'The countermodel has states that see each other, and a final state beyond them. So S4.1 is weaker than Grz.',
    ],
    [
      'Branches meet again',
      'valid',
      'logic: S4.2\nvalid: <>[]p -> []<>p',
      'A box lasts, so where the two branches meet, both □p and □¬p hold. The two diamonds therefore share one successor.',
    ],
    [
      'They may part for a while',
      'invalid',
      'logic: S4.2\nvalid: []([]p -> q) | []([]q -> p)',
      'The countermodel forks, and then joins in a state with p and q. Cuts at the root settle which boxes that state must obey.',
    ],
    [
      'One of two comes first',
      'valid',
      'logic: S4.3\nvalid: []([]p -> q) | []([]q -> p)',
      'The two diamonds are met along one line. Whichever comes first has a box that the other cannot obey.',
    ],
    [
      'A line is not yet time',
      'invalid',
      'logic: S4.3\nvalid: []([](p -> []p) -> p) -> (<>[]p -> p)',
      'Dummett’s axiom holds on the natural numbers. Here p can come and go within a cluster, and still hold for good after it.',
    ],
  ]),
];
