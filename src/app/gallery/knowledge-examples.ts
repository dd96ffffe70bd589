import { byRules, type Example, group } from './example';

const MUDDY_CHILDREN = `logic: epistemic
// A clean forehead is seen by the others.
assume: ~ma -> E_{b,c} ~ma
assume: ~mb -> K_c ~mb
let father = ma | mb | mc
let c_no = ~K_c mc
let b_no = ~K_b mb
valid:
  [!father][!c_no][!b_no] K_a ma`;

const ONE_ROUND_SHORT = `logic: epistemic
// Each child sees the other.
assume: K_b ma | K_b ~ma
assume: K_a mb | K_a ~mb
valid: [!ma | mb] (ma -> K_a ma)`;

const LOGIC = 'Knowledge, belief and obligation';

export const KNOWLEDGE_EXAMPLES: Example[] = [
  ...group(LOGIC, 'Groups of agents', [
    [
      'Knowing that another knows',
      'valid',
      'logic: epistemic\nvalid: K_a K_b p -> K_a p',
      'Agent a considers a world without p possible, and K_b p holds there. What is known is true, so that world closes.',
    ],
    [
      'Everyone knows that everyone knows',
      'invalid',
      'logic: epistemic\nE_{a,b} E_{a,b} p |= C_{a,b} p',
      'Two rounds of “everyone knows” fall short of common knowledge. The countermodel alternates between the agents until p fails.',
    ],
    [
      'Induction for common knowledge',
      'valid',
      'logic: epistemic\np, C_{a,b} (p -> E_{a,b} p)\n|= C_{a,b} p',
      'A countermodel would need a path to a world without p. Each step keeps p, so the loop puts that world off for ever.',
    ],
    [
      'Pooling what two agents know',
      'valid',
      'logic: epistemic\nK_a p, K_b (p -> q) |= D_{a,b} q',
      'Neither agent need know q. A world that both consider possible gets what each of them knows, and so has q.',
    ],
    [
      'Known to the group, and to no member',
      'invalid',
      'logic: epistemic\nvalid: D_{a,b} p -> K_a p | K_b p',
      'Each agent considers a world without p possible. They are different worlds, so together the agents rule out both.',
    ],
  ]),
  ...group(LOGIC, 'Public announcements', [
    byRules([
      'An announced fact becomes known',
      'valid',
      'logic: epistemic\nvalid: [!p] K_a p',
      'Each rule is a reduction axiom, and moves the announcement inwards. Before a plain fact it goes away.',
    ]),
    [
      'An announcement that makes itself false',
      'invalid',
      'logic: epistemic\nlet moore = p & ~K_a p\nvalid: [!moore] moore',
      '“p, and you do not know it” can be true, as it is in the countermodel. Announcing it removes the world without p, and then a knows p.',
    ],
    [
      'Muddy children who speak in turn',
      'valid',
      MUDDY_CHILDREN,
      'The father says that some child is muddy, and c and then b say that they cannot tell whether they are. Then a knows that she is.',
    ],
    [
      'The father’s word is not enough',
      'invalid',
      ONE_ROUND_SHORT,
      'In the countermodel both children are muddy, so each already knew what the father says. Add [!~K_b mb] after his announcement, and a can tell.',
    ],
  ]),
  ...group(LOGIC, 'Belief and obligation', [
    [
      'Moore’s paradox',
      'unsat',
      'logic: doxastic\nsat: B (p & ~B p)',
      '“p, but I do not believe it” may be true, and yet cannot be believed. Whoever believes it believes p, and is aware of that.',
    ],
    [
      'Common belief may be false',
      'invalid',
      'logic: doxastic\nvalid: C_{a,b} p -> p',
      'Common belief speaks of all that one or more steps reach. No step need lead back to the actual world.',
    ],
    [
      'Ross’s paradox',
      'valid',
      'logic: deontic\nO mail |= O (mail | burn)',
      'If the letter ought to be mailed, it ought to be mailed or burnt. Each ideal world with the first has the second.',
    ],
    [
      'Chisholm’s paradox',
      'unsat',
      'logic: deontic\nsat: O go, O (go -> tell),\n  ~go -> O ~tell, ~go',
      'Jones ought to go and to tell them so, but if he stays he ought not to tell. Some ideal world must exist, and none meets all three duties.',
    ],
  ]),
];
