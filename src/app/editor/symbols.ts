import type { Topic } from './topics';

/** `typed` is how to get it from the keyboard. `inserted` is what a button or a completion writes. */
export type OperatorSymbol = [symbol: string, meaning: string, typed: string, inserted: string];

const NOT: OperatorSymbol = ['¬', 'not', '~', '¬'];
const CONNECTIVES: OperatorSymbol[] = [
  NOT,
  ['∧', 'and', '&', ' ∧ '],
  ['∨', 'or', '|', ' ∨ '],
  ['→', 'implies', '->', ' → '],
  ['↔', 'if and only if', '<->', ' ↔ '],
];
const MODALITIES: OperatorSymbol[] = [
  ['□', 'box', '[]', '□'],
  ['◇', 'diamond', '<>', '◇'],
];
const FIXPOINTS: OperatorSymbol[] = [
  ['μ', 'least fixpoint', 'mu X.', 'μX. '],
  ['ν', 'greatest fixpoint', 'nu X.', 'νX. '],
];
const CONSTANTS: OperatorSymbol[] = [
  ['⊤', 'true', 'true', '⊤'],
  ['⊥', 'false', 'false', '⊥'],
];
const TEMPORAL: OperatorSymbol[] = [
  ['X', 'next', 'X', 'X '],
  ['F', 'eventually', 'F', 'F '],
  ['G', 'always', 'G', 'G '],
  ['U', 'until', 'U', ' U '],
];

/** At most eleven for each topic, which is what fits in one row. */
export const SYMBOLS: Record<Topic, OperatorSymbol[]> = {
  modal: [...CONNECTIVES, ...MODALITIES, ...FIXPOINTS, ...CONSTANTS],
  'linear time': [...CONNECTIVES, ...TEMPORAL, ['R', 'release', 'R', ' R '], ['W', 'weak until', 'W', ' W ']],
  'branching time': [...CONNECTIVES, ['A', 'all paths', 'A', 'A'], ['E', 'some path', 'E', 'E'], ...TEMPORAL],
  knowledge: [
    ...CONNECTIVES,
    ['K', 'knows', 'K_a', 'K_a '],
    ['M', 'considers possible', 'M_a', 'M_a '],
    ['E', 'everyone knows', 'E_{a,b}', 'E_{a,b} '],
    ['C', 'common knowledge', 'C_{a,b}', 'C_{a,b} '],
    ['D', 'distributed knowledge', 'D_{a,b}', 'D_{a,b} '],
    ['[!]', 'after announcing', '[!p]', '[!p]'],
  ],
  belief: [...CONNECTIVES, ['B', 'believes', 'B_a', 'B_a '], ['M', 'considers possible', 'M_a', 'M_a '], ...CONSTANTS],
  obligation: [...CONNECTIVES, ['O', 'ought', 'O', 'O '], ['P', 'may', 'P', 'P '], ...CONSTANTS],
  'tense logic': [
    ...CONNECTIVES,
    ['G', 'always in the future', 'G', 'G '],
    ['F', 'at some future time', 'F', 'F '],
    ['H', 'always in the past', 'H', 'H '],
    ['P', 'at some past time', 'P', 'P '],
    ...CONSTANTS,
  ],
  intuitionistic: [...CONNECTIVES, ...CONSTANTS],
  description: [
    NOT,
    ['⊓', 'and', 'and', ' ⊓ '],
    ['⊔', 'or', 'or', ' ⊔ '],
    ['∃', 'some', 'r some C', '∃'],
    ['∀', 'only', 'r only C', '∀'],
    ['≥', 'at least', 'r min 2 C', '≥'],
    ['≤', 'at most', 'r max 2 C', '≤'],
    ['⊑', 'subsumed by', 'SubClassOf', ' ⊑ '],
    ['≡', 'equivalent to', 'EquivalentTo', ' ≡ '],
    ...CONSTANTS,
  ],
  counting: [
    ...CONNECTIVES,
    ...MODALITIES,
    ['≥', 'at least n successors', '{>=2}', '{≥2}'],
    ['≤', 'at most n successors', '{<=2}', '{≤2}'],
    ...FIXPOINTS,
  ],
  probability: [
    ...CONNECTIVES,
    ['P≥', 'probability at least', 'P>=1/2', 'P≥1/2 '],
    ['P>', 'probability above', 'P>1/2', 'P>1/2 '],
    ...FIXPOINTS,
    ...CONSTANTS,
  ],
  coalitions: [...CONNECTIVES, ['⟪⟫', 'coalition can enforce', '<<1>>', '⟪1⟫'], ...TEMPORAL],
  conditionals: [...CONNECTIVES, ['⇝', 'conditional', '~>', ' ⇝ '], ...FIXPOINTS, ...CONSTANTS],
};
