import { type Example, group } from './example';

export const INTUITIONISTIC_EXAMPLES: Example[] = group('Intuitionistic logic', 'Forcing', [
  [
    'The excluded middle',
    'invalid',
    'logic: IPC\nvalid: p | ~p',
    'The first world does not force p, and does not force ¬p either, since a later world has p. The countermodel is these two worlds.',
  ],
  [
    'It cannot be refuted',
    'valid',
    'logic: IPC\nvalid: ~~(p | ~p)',
    'A world that forces ¬(p ∨ ¬p) hands that on to all later ones. So it is used twice, the second time at the world with p.',
  ],
  [
    'One of De Morgan’s laws fails',
    'invalid',
    'logic: IPC\nvalid: ~(p & q) -> ~p | ~q',
    'The order forks: p comes true one way, and q the other. No world has both, yet neither is ruled out at the start.',
  ],
  [
    'Contraposition',
    'valid',
    'logic: IPC\np -> q |= ~q -> ~p',
    'Each unforced implication or negation leads to a later world, and all that is forced goes along. The converse is not valid.',
  ],
]);
