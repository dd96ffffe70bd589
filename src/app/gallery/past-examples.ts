import { byRules, group } from './example';

export const PAST_EXAMPLES = [
  ...group('LTL', 'The past', [
    [
      'No grant without a request',
      'invalid',
      'logic: LTL\nG (grant -> O request)\n  |= G (grant -> Y request)',
      'O looks back any distance, the present included, and Y exactly one step. The timing diagram shows where each subformula holds.',
    ],
    byRules([
      'Tomorrow’s yesterday',
      'valid',
      'logic: LTL\nvalid: p -> X Y p',
      'The tableau only goes forwards, so a position decides p before it steps. It hands the answer on as the literal Y p or ¬Y p.',
    ]),
    [
      'The past can be said with the future',
      'valid',
      'logic: LTL\nvalid: G (grant -> O request)\n  <-> (request R (grant -> request))',
      'At position 0, each formula with past is equivalent to one without. That one may be exponentially longer, and is seldom as clear.',
    ],
    [
      'A loop that has to be unrolled',
      'sat',
      'logic: LTL\nsat: G p & F Y Y p',
      'The word is p p p …, and one state would do for its atoms. But Y Y p first holds at position 2, so the loop can only start there.',
    ],
  ]),
  ...group('LTLf', 'Finite traces', [
    [
      'Again and again is for ever',
      'valid',
      'logic: LTLf\nvalid: G F p -> F G p',
      'On a finite trace both say that p holds at the last position. In LTL this is not valid.',
    ],
    [
      'The weak next and the strong next',
      'invalid',
      'logic: LTLf\nG (request -> WX grant)\n  |= G (request -> X grant)',
      'X needs a next position, and WX does not. The countermodel makes its request just as the trace ends.',
    ],
    [
      'A trace that cannot end',
      'unsat',
      'logic: LTLf\nsat: p & G (p -> X p)',
      'The root has F WX ⊥, which says that the trace ends. The only loop puts that off for ever.',
    ],
  ]),
];
