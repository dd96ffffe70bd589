import { byRules, type Example, group, OURS } from './example';
import { FIRST_PROBLEM } from './first-problem';

const CACHING = 'Hausmann, Schröder and Egger, Global Caching for the Alternation-free μ-Calculus';
const PERMUTATIONS = 'Hausmann, Schröder and Deifel, Permutation Games for the Weakly Aconjunctive μ-Calculus';
const UNGUARDED = 'Friedmann and Lange, Deciding the Unguarded Modal μ-Calculus';
const PROGRAMS = 'Emerson and Jutla, The Complexity of Tree Automata and Logics of Programs';

const STRICT_ALTERNATION = `logic: K
let ψ1 = mu X.
  (p & (r | [](mu Y.
     (q & (r | []X))
     | (~p & []Y))))
  | (~q & []X)`;

export const RELATIONAL_EXAMPLES: Example[] = [
  ...group('K and KD', 'First tableaux', [
    [
      'The K axiom',
      'valid',
      'valid: [](p -> q) -> ([]p -> []q)',
      'To prove it, the tableau looks for a countermodel. The one successor gets every boxed formula, and both of its branches clash.',
    ],
    [
      'Diamonds do not combine',
      'invalid',
      '<>p, <>q |= <>(p & q)',
      'Each diamond gets a successor of its own. The countermodel has p in one and q in the other.',
    ],
    [
      'A dead end',
      'sat',
      'sat: []false',
      'With no diamond, the modal rule asks for no successor. A box is true at a dead end, whatever it says.',
    ],
    [
      'No dead ends in KD',
      'valid',
      'logic: KD\nvalid: []p -> <>p',
      'Seriality calls for a successor although no diamond does. Change the logic to K, and a countermodel appears.',
    ],
    [
      'Two relations',
      'invalid',
      'valid: [a]p -> [b]p',
      'A box speaks only of its own relation. The b-successor is free to refute p.',
    ],
  ]),
  ...group('K and KD', 'Caching and assumptions', [
    byRules([
      'Why cache',
      'sat',
      'sat: <a><>p & <b><>p & <c><>p',
      'Three diamonds ask for the same successor. It is built once, and the dashed edges reuse it.',
      OURS,
    ]),
    [
      'An assumption that never ends',
      'sat',
      'assume: <>p\nsat: q',
      'The assumption joins every new state, so a tree would grow for ever. The cache closes the loop, and a loop with no least fixpoint is fine.',
    ],
    [
      'Local or global consequence',
      'valid',
      'assume: p\nvalid: []p',
      'An assumption holds at every state, successors included. Write p |= []p instead, and it fails.',
    ],
  ]),
  ...group('CTL', 'Eventualities', [
    [
      'Can p be put off for ever?',
      'sat',
      FIRST_PROBLEM,
      'The left branch ends in a loop that keeps AF p in focus, so it is lost. The right branch then gives a model.',
      OURS,
    ],
    [
      'Some path, not every path',
      'sat',
      'sat: EF p & EG ~p',
      'The two formulas may choose different paths. The model branches into one that reaches p and one that never does.',
    ],
    byRules([
      'Taking turns',
      'sat',
      'sat: AG (AF p & AF ~p)',
      'Some eventuality is pending at every state. The focus shows that each one is met in time all the same.',
    ]),
    [
      'Induction',
      'valid',
      'valid: p & AG (p -> AX p) -> AG p',
      'A countermodel would have to reach ¬p. Every loop of the tableau puts that off.',
    ],
    [
      'Weak until is weaker',
      'invalid',
      'valid: A[p W q] -> A[p U q]',
      'W is a greatest fixpoint and U a least one, with the same unfolding. The countermodel stays in p for ever.',
    ],
  ]),
  ...group('CTL', 'Specifications', [
    [
      'A request is served',
      'valid',
      'assume: try -> AF wait\nassume: wait -> A[wait U enter]\nvalid: try -> AF enter',
      'Two global assumptions chain two eventualities. The Refutation tab shows how little of the graph the proof needs.',
      OURS,
    ],
    [
      'Always possible, never certain',
      'invalid',
      'AG EF reset |= AF reset',
      'A reset can always be reached, yet one path avoids it. Point at the subformulas in the Model tab to see where each holds.',
    ],
  ]),
  ...group('μ-calculus', 'Least and greatest fixpoints', [
    ['An infinite path', 'sat', 'sat: nu X. <>X', 'The graph is one loop, and it unfolds a ν. Such a loop is a model.'],
    [
      'The same loop, lost',
      'unsat',
      'sat: mu X. <>X',
      'The graph is the same loop, but now it unfolds a μ. A least fixpoint has to end, and this one cannot.',
    ],
    byRules([
      'Strict alternation, never r',
      'unsat',
      `${STRICT_ALTERNATION}\nsat: ψ1 & EG ~r`,
      'ψ1 says that p and q take turns until r holds. Every loop keeps a deferral of ψ1 in focus, since r is forbidden.',
      `${CACHING}, Example 4`,
    ]),
    byRules([
      'Strict alternation, never q',
      'sat',
      `${STRICT_ALTERNATION}\nsat: ψ1 & EG ~q`,
      'Here r may come at once, which empties the focus. One good loop is enough, so the run stops early.',
      `${CACHING}, Example 4`,
    ]),
  ]),
  ...group('μ-calculus', 'Alternation', [
    [
      'Infinitely often, against its negation',
      'unsat',
      'let fair = nu X. mu Y.\n  (p & <>X) | <>Y\nsat: fair & ~fair',
      'Either Y is put off for ever, or the negation’s outer μ is. No single formula is to blame on every loop, so traces are tracked by age.',
      OURS,
    ],
    [
      'The order of binders',
      'invalid',
      '(nu X. mu Y. (p & <>X) | <>Y)\n|= mu Y. nu X. (p & <>X) | <>Y',
      'The premise says p infinitely often, the conclusion p from some point on. The countermodel switches p on and off.',
    ],
    byRules([
      'A permutation at work',
      'sat',
      'sat: mu X. p & nu Y.\n  <>(Y & p) | <>X',
      'A ν depends on the μ around it, so a focus set is not enough. No conjunction splits a trace, so a list ordered by age will do.',
      `${PERMUTATIONS}, Example 18`,
    ]),
    byRules([
      'A Safra tree at work',
      'unsat',
      '(mu X. nu Y. []Y & (p | []X))\n& (nu Z. mu V. (~p & <>Z) | <>V)',
      'A conjunction splits the traces of X, and only some of the parts are bad. Click a node to see the Safra tree that sorts them.',
      OURS,
    ]),
  ]),
  ...group('μ-calculus', 'Unguarded formulas', [
    byRules([
      'A fixpoint cannot justify itself',
      'unsat',
      'sat: (mu X. X | p) & ~p',
      'Choosing X leads back to X within one state. That circle runs through a μ, so the choice is not admissible.',
      OURS,
    ]),
    byRules([
      'A circle that is allowed',
      'valid',
      'valid: nu X. mu Y. X | Y',
      'The negation has a conjunction under both binders, so the refuter picks the circle. Struck-out formulas have been expanded in this state already.',
      OURS,
    ]),
    [
      'Reachability, unguarded',
      'unsat',
      '(mu X. q | <b>X | mu Y. X | <a>Y)\n& (nu U. ~q & [a]U\n   & nu V. U & [b]V)',
      'Both sides describe paths over a and b, with unguarded variables. Under Method, compare deciding it directly with making it guarded first.',
      `${UNGUARDED}, the family ψn`,
    ],
  ]),
  ...group('PDL', 'Programs', [
    [
      'Segerberg’s induction axiom',
      'valid',
      'valid: p & [a*](p -> [a]p) -> [a*]p',
      'A diamond with a star is an eventuality. Here it can be put off but never met.',
    ],
    [
      'After a while loop',
      'valid',
      'valid: [(p?;a)*; (~p)?] ~p',
      'The program is “while p do a”. If it ends, its last test has made p false.',
    ],
    [
      'Nested stars',
      'valid',
      'valid: <(a* + b)*>q\n  -> <(a + b*)*>q',
      'A star inside a star can repeat without taking a step. Such circles are closed within the state.',
      UNGUARDED,
    ],
    [
      'Repeating for ever',
      'unsat',
      'sat: [a*]<a>true & ~Delta(a)',
      'Δ(a) says that a can be repeated for ever. If every reachable state has an a-step, it can.',
      `Δ as in ${PROGRAMS}`,
    ],
  ]),
];
