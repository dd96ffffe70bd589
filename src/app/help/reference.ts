import type { Topic } from '../editor/topics';

type Row = [meaning: string, written: string, example: string];

export interface Section {
  heading: string;
  /** The topics under which it comes first. Missing if it holds for every logic. */
  topics?: Topic[];
  rows: Row[];
}

export const REFERENCE: Section[] = [
  {
    heading: 'Questions',
    rows: [
      ['Satisfiable?', 'sat: φ, or just φ', 'sat: []p & <>q'],
      ['Valid?', 'valid: φ', 'valid: []p -> [][]p'],
      ['Local consequence', 'φ, ψ |= χ', '[]p, <>q |= <>(p & q)'],
      ['True at every state', 'assume: φ', 'assume: p -> <>p\nsat: p'],
      ['Abbreviation', 'let name = φ', 'let both = p & q\nsat: <>both'],
      ['Logic, else inferred', 'logic: S4, prob, ATL, …', 'logic: KD\nvalid: <>true'],
      ['Comment', '// or %', 'p & q // both'],
    ],
  },
  {
    heading: 'Connectives, tightest first',
    rows: [
      ['Atoms, constants', 'p  "any text"  true  false', '"door open" | false'],
      ['Not', '~  !  ¬  \\neg', '~~p'],
      ['And', '&  ∧  /\\  \\land', 'p & ~p'],
      ['Or', '|  ∨  \\/  v  \\lor', 'p | q & r'],
      ['Implies', '->  →  =>  \\to', 'valid: p -> q -> p'],
      ['If and only if', '<->  ↔  <=>', 'p <-> ~p'],
    ],
  },
  {
    heading: 'Modalities and programs',
    topics: ['modal'],
    rows: [
      ['Every, some successor', '[]φ  <>φ  □φ  ◇φ', '[]p & <>~q'],
      ['Along a, along any', '[a]φ  <a>φ  [-]φ  <->φ', '<a>p & [-]~p'],
      ['Everywhere, somewhere', '[*]φ  <*>φ', '<*>p & ~p'],
      ['At a named state', '@i φ  nominals: i, j', '@i p & <>(i & ~p)'],
      ['Sequence, choice', 'a;b  a+b', '<a;b + c>p'],
      ['Repeat, test', 'a*  p?', '<(p?;a)*>q & ~q'],
      ['Converse', 'a^-  a^{-1}  a⁻', 'valid: p -> [a]<a^->p'],
      ['Frames beyond the cube', 'GL  Grz  S4.1  S4.2  S4.3', 'logic: S4.2\nvalid: <>[]p -> []<>p'],
      ['Repeat for ever', 'Delta(a)  Δ(a)', 'Delta(a;b)'],
      ['As in mCRL2', 'true  !a  a.b  a+', '[true*.a]<!a>true'],
    ],
  },
  {
    heading: 'Knowledge, belief and obligation',
    topics: ['knowledge', 'belief', 'obligation'],
    rows: [
      ['Knows, considers possible', 'K_a φ  M_a φ  K(a, φ)', 'K_a p & M_b ~K_a p'],
      ['Everyone knows', 'E_{a,b} φ', 'E_{a,b} p & ~K_a K_b p'],
      ['Common knowledge', 'C_{a,b} φ', 'C_{a,b} p |= K_a K_b p'],
      ['Distributed knowledge', 'D_{a,b} φ', 'K_a p, K_b q |= D_{a,b} (p & q)'],
      ['After announcing φ', '[!φ]ψ  <!φ>ψ', 'valid: [!p] K_a p'],
      ['Believes', 'B φ  B_a φ', 'B_a p & ~p'],
      ['Ought, may', 'O φ  P φ', 'valid: O p -> P p'],
    ],
  },
  {
    heading: 'Time and fixpoints',
    topics: ['modal', 'linear time', 'branching time'],
    rows: [
      ['Next, finally, globally', 'AX EX AF EF AG EG', 'AG EF p & ~p'],
      ['Until, release, weak until', 'A[φ U ψ]  E[φ R ψ]  W', 'E[p U q] & ~q'],
      ['LTL: no A or E', 'X F G  U R W M', 'G F p & G F ~p'],
      ['CTL*: any path formula', 'A(φ)  E(φ)', 'A F G p & EG EF ~p'],
      ['Least fixpoint', 'mu X. φ  μX. φ', '~p & mu X. p | <>X'],
      ['Greatest fixpoint', 'nu X. φ  νX. φ', 'nu X. p & <>X'],
    ],
  },
  {
    heading: 'The past, and finite traces',
    topics: ['linear time'],
    rows: [
      ['Yesterday, strong and weak', 'Y φ  Z φ', 'valid: p -> X Y p'],
      ['Once, so far', 'O φ  H φ', 'valid: G(H p -> O p)'],
      ['Since, triggered', 'φ S ψ  φ T ψ', 'G(p -> ~q S r) & F(p & ~r)'],
      ['Finite traces', 'logic: LTLf', 'logic: LTLf\nvalid: G F p -> F G p'],
      ['Next, strong and weak', 'X φ  X[!] φ  WX φ', 'logic: LTLf\np & WX false'],
    ],
  },
  {
    heading: 'Tense logic',
    topics: ['tense logic'],
    rows: [
      ['Every, some later time', 'G φ  F φ', 'logic: tense\nvalid: FFp -> Fp'],
      ['Every, some earlier time', 'H φ  P φ', 'logic: tense\nvalid: p -> GPp'],
      ['Over other frames', 'logic: K4, S4, …', 'logic: K4\nvalid: F H p -> H p'],
    ],
  },
  {
    heading: 'As model checkers write it',
    topics: ['linear time', 'branching time'],
    rows: [
      ['Within n steps, after n', 'F<=n  G[a..b]  X[n]', 'F<=2 p & G[0..2] ~p'],
      ['Words', 'always  until  V  xor', 'always eventually p'],
      ['Program states', 'x = idle  n > 3  a.b', 'F (n > 3 & n < 2)'],
      ['SMV', 'SPEC φ  LTLSPEC φ', 'SPEC AG EF mode = idle'],
      ['Spin', 'ltl name { φ }', 'ltl live { []<> p@cs }'],
    ],
  },
  {
    heading: 'Description logic',
    topics: ['description'],
    rows: [
      ['And, or, not', 'C ⊓ D  C ⊔ D  ¬C', 'Cat ⊓ ¬Dog'],
      ['Some, only', '∃r.C  ∀r.C', '∃eats.Fish ⊓ ∀eats.⊥'],
      ['Inverse role', '∃r⁻.C  inverse r some C', 'Cat ⊑ ∀r.∃r⁻.Cat'],
      ['At least, at most', '≥3 r.C  ≤2 r.C', '≥3 r.Cat ⊓ ≤2 r.⊤'],
      ['Axiom or claim', 'C ⊑ D  C ≡ D', 'assume: Cat ⊑ Pet\n∃r.Cat ⊑ ∃r.Pet'],
      ['Assertions', 'a : C  r(a, b)', 'r(a, b), a : ∀r.C\n|= b : C'],
      ['Manchester syntax', 'some only min max exactly', 'eats some (not Fish)'],
    ],
  },
  {
    heading: 'Counting and probability',
    topics: ['counting', 'probability'],
    rows: [
      ['More than n, all but n', '<n>φ  [n]φ', '<2>p & [1]~q'],
      ['Bounds on counts', '{>=3}φ  {<=2 a}φ  {=1}φ', '{>=3}p & {<=3}true'],
      ['Presburger', '#(φ)  #a(φ)  mod', '{#(p) = 1 mod 2}'],
      ['Probability', 'P>=1/2 φ  P<0.25 φ', 'P>1/3 p & P>1/3 ~p'],
      ['As in PRISM', 'P>=0.5 [ X φ ]', 'P>0.5 [ X "up" ]'],
      ['Polynomials', 'P(φ) with + - * ^', '{P(p)*P(q) > 1/3}'],
    ],
  },
  {
    heading: 'Coalitions, games, conditionals',
    topics: ['coalitions', 'conditionals'],
    rows: [
      ['C can enforce; its dual', '[{1,2}]φ  <{1,2}>φ', '[{1}]p & [{1}]~p'],
      ['ATL', '<<1>>X F G U  [[1]]G', '<<1>>G p & <<2>>F q'],
      ['Explicit strategies', '[{a}; b: {m, n}]φ', '[{a}; b: {m}]p'],
      ['Games, in logic M', 'a^d  a^x  a&b', '<(a;b^d)*>p'],
      ['Conditional', 'φ ~> ψ', '(p ~> q) & ~(p & r ~> q)'],
      ['Sequence, fusion, choice', 'K . prob  K * prob  K + prob', 'logic: K . prob\n<>P>1/2 p'],
    ],
  },
];

export const KEYS = [
  ['Ctrl+Enter in the editor', 'solve'],
  ['Ctrl+Space in the editor', 'list the completions, of which Tab takes the first'],
  ['Arrow keys in the graph or the outline', 'move between nodes'],
  ['A double click on a world', 'shows or hides its rules'],
  ['→, ↓, Page Down or Space while presenting', 'step'],
  ['←, ↑ or Page Up while presenting', 'back'],
  ['Home, End and Escape while presenting', 'first step, last step, leave'],
];
