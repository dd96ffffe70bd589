import { byRules, type Example, group, OURS } from './example';

const COOL =
  'Görlitz, Hausmann, Humml, Pattinson, Prucker and Schröder, COOL 2 – A Generic Reasoner for Modal Fixpoint Logics';
const STRATEGIES =
  'Humml, Schröder and Pattinson, The Alternating-Time μ-Calculus With Disjunctive Explicit Strategies';
const MONOTONE = 'Hausmann and Schröder, NP Reasoning in the Monotone μ-Calculus';

export const COALGEBRAIC_EXAMPLES: Example[] = [
  ...group('Graded and Presburger', 'Counting', [
    [
      'A million successors',
      'sat',
      'sat: {>=1000000}p & {>=1000000}q\n  & {<=1500000}true',
      'The state solves a small system of inequalities, whatever the size of the numbers. The model has edges with multiplicities.',
      OURS,
    ],
    byRules([
      'Pigeons and holes',
      'unsat',
      'sat: {>=2}(p & q) & {>=2}(p & ~q)\n  & {<=3}p',
      'The first solution counts a successor twice, and that successor clashes. The state then tries again without it, until no solution is left.',
    ]),
    [
      'Halves do not count',
      'unsat',
      'sat: <0>p & <0>~p & <0>q & <0>~q\n  & <0>(p <-> q) & <0>~(p <-> q)\n  & {<=2}true',
      'Half a successor of each of the four kinds would do. In whole numbers three are needed, which the published graded rule misses.',
      `After ${COOL}, Appendix A.1`,
    ],
    byRules([
      'Even and odd',
      'unsat',
      'sat: {#(true) = 0 mod 2}\n  & {#(lead) = 1 mod 2}\n  & {#(~lead) = 0 mod 2}',
      'A congruence is not monotone, so every successor has to decide each argument. Click the state to see the system.',
      OURS,
    ]),
    [
      'A binary tree',
      'sat',
      'sat: nu X. p & <1>X',
      'Every state has two successors that go on in the same way. One state with a loop of multiplicity 2 is enough.',
    ],
  ]),
  ...group('Probabilistic', 'Linear bounds', [
    [
      'A fair coin',
      'sat',
      'sat: P>=1/2 heads & P>=1/2 ~heads',
      'The only solution gives each side exactly one half. Make one bound strict, and none is left.',
    ],
    [
      'Losing probability',
      'sat',
      'logic: subprob\nsat: P<1/2 p & P<=1/2 ~p',
      'In a subdistribution the weights may sum to less than 1. Change the logic to prob, and it is unsatisfiable.',
    ],
    [
      'A majority that must meet',
      'unsat',
      'sat: (nu X. p & P>=1/2 X)\n  & (mu Y. ~p | P>1/2 Y)',
      'One half and more than one half always overlap. On the overlap, Y is put off for ever.',
      OURS,
    ],
  ]),
  ...group('Probabilistic', 'Polynomials', [
    [
      'The golden ratio',
      'sat',
      'assume: {P(p)*P(p) + P(p) = 1}\nsat: p & P>0.618 p & P<0.619 p',
      'No fraction solves this equation. The model has an algebraic weight, exact in the table beside it.',
      OURS,
    ],
    [
      'The most that variance can be',
      'valid',
      'valid: {P(p)*P(~p) <= 1/4}',
      'A successor has p or ¬p, so the two probabilities sum to at most 1. Z3 shows that their product cannot then exceed a quarter.',
    ],
    [
      'Independence',
      'unsat',
      'sat: {P(p & q) = P(p)*P(q)}\n  & P>=1/2 p & P>=1/2 q\n  & P<1/4 (p & q)',
      'Independent events of probability at least one half meet with at least a quarter. The system fails before any successor is built.',
    ],
  ]),
  ...group('Coalition logic and ATL', 'Coalitions', [
    [
      'Disjoint coalitions agree',
      'unsat',
      'sat: [{1}]p & [{2}]~p',
      'Both agents can play their winning moves at once. The outcome would have to satisfy both.',
    ],
    [
      'Matching pennies',
      'sat',
      'sat: <{1}>win & <{1}>~win\n  & <{2}>win & <{2}>~win',
      'Neither agent can force either outcome. The Model tab has the table of moves.',
    ],
    [
      'Safety against reachability',
      'unsat',
      'sat: <<1>>G safe & <<2>>F ~safe',
      'If both follow their strategies, one play has to stay safe and become unsafe. The loop puts off the eventuality.',
    ],
  ]),
  ...group('Coalition logic and ATL', 'Explicit strategies', [
    [
      'Only if Bob cooperates',
      'sat',
      'agents: alice, bob, other\nsat: [{alice}; bob: {cancel, split}]printed\n  & ~[{alice}]printed',
      'Alice can print as long as Bob keeps to two named moves. The table shows the further move by which he can stop her.',
      `After ${STRATEGIES}`,
    ],
    [
      'One answer for both moves',
      'invalid',
      'agents: a, b, c\n[{a}; b: {m}]p, [{a}; b: {n}]p\n|= [{a}; b: {m, n}]p',
      'Agent a has an answer to each move, but not the same one. So a choice of strategies is stronger than its cases.',
      `${STRATEGIES}, Remark 2.6`,
    ],
    [
      'Neither move helps',
      'unsat',
      'agents: a, b, c\nsat: <{a}; b: {m, n}>p\n  & [{}; b: {m}]~p & [{}; b: {n}]~p',
      'The diamond may be answered by m or by n. The state tries one, then the other, and both clash.',
      OURS,
    ],
  ]),
  ...group('Neighbourhoods and games', 'E, M and game logic', [
    [
      'Not even monotone',
      'invalid',
      'logic: E\nvalid: [](p & q) -> []p',
      'In E a box speaks of one exact set. A single state with p and ¬q tells the two sets apart.',
    ],
    [
      'Boxes do not combine',
      'sat',
      'logic: M\nsat: []p & []q & <>(~p | ~q)',
      'A successor serves one diamond and one box, never two boxes. In K this is unsatisfiable.',
      `After ${MONOTONE}`,
    ],
    [
      'Induction fails in games',
      'invalid',
      'logic: game\nvalid: p & [a*](p -> [a]p) -> [a*]p',
      'PDL’s induction axiom needs two boxes to meet in one successor. Here they can miss each other.',
      MONOTONE,
    ],
    [
      'Demonic iteration',
      'valid',
      'logic: game\nvalid: <a^x>p <-> <((a^d)*)^d>p',
      'In a demonic iteration the opponent decides when to stop. That is the dual of iterating the dual.',
    ],
  ]),
  ...group('Conditional logics', 'Selections and preferences', [
    [
      'No strengthening',
      'invalid',
      'bird ~> flies\n|= bird & penguin ~> flies',
      'A state tells the two antecedents apart, so they may select different states. The Model tab draws what each selects.',
    ],
    [
      'Equivalent antecedents',
      'valid',
      'p & q ~> r |= q & p ~> r',
      'The state first tries to tell the antecedents apart, and both attempts clash. Then they share their consequents.',
    ],
    [
      'Conditional excluded middle',
      'valid',
      'logic: CKCEM\nvalid: (p ~> q) | (p ~> ~q)',
      'At most one state is selected, so it has to refute both consequents. In CK each gets a state of its own.',
    ],
    [
      'Cautious monotony',
      'valid',
      'logic: CKCM\np ~> q, p ~> r |= p & q ~> r',
      'An antecedent may be strengthened by one of its own consequents. No state is left that could block the step.',
    ],
    [
      'Penguins are exceptional',
      'sat',
      'logic: SystemS\nsat: (bird ~> flies) & (penguin ~> bird)\n  & (penguin ~> ~flies) & ~(penguin ~> false)',
      'A flying bird has to be preferred to every penguin. The model shows that chain.',
    ],
  ]),
  ...group('Combinations', 'Sequencing, fusion and choice', [
    [
      'Choose, then toss',
      'sat',
      'logic: K . prob\nsat: <>P>1/2 p & <>P>1/2 ~p',
      'A state chooses among distributions, as in a Markov decision process. The states of the model alternate between the two layers.',
      'After Goré, Kupke and Pattinson, Optimal Tableau Algorithms for Coalgebraic Logics',
    ],
    [
      'Two structures side by side',
      'sat',
      'logic: K * prob\nsat: []p & <>true & P>=1 ~p',
      'In a fusion, each state has both a relation and a distribution. They know nothing of each other.',
      OURS,
    ],
    [
      'One kind or the other',
      'unsat',
      'logic: K + prob\nsat: choice(<>p, P>1/2 p)\n  & choice([]~p, P>=1/2 ~p)',
      'A state is either relational or probabilistic. The tableau tries the left side, then the right.',
      OURS,
    ],
  ]),
];
