// In a template, φ is an operand that may hold variables, ψ one that may not, and δ a negated one that may.
export const BOXES = ['[]φ', '<>φ', '[a]φ', '<a>φ'];
const GRADES = [...BOXES, '<1>φ', '<2>φ', '[1]φ', '{<=2}δ', '{>=2 a}φ', '{=1}ψ', '<->φ', '[-]φ', '<a*>φ'];
const BOUNDS = [
  'P>0 φ',
  'P>=1/2 φ',
  'P>1/2 φ',
  'P>=1 φ',
  'P<1/3 δ',
  'P<=2/3 δ',
  '{P(φ) + 2*P(φ) > 1}',
  '{P(φ) >= P(δ)}',
  '{P(ψ) = 1/2}',
];
const COALITIONS = [
  '[{1}]φ',
  '[{2}]φ',
  '[{1,2}]φ',
  '[{}]φ',
  '<{1}>φ',
  '<{2,3}>φ',
  '<{1,2,3}>φ',
  '<<1>>G φ',
  '<<2>>(φ U φ)',
  '[[1,2]]F φ',
];
const STRATEGIES = [
  '[{1}; 2: {m, n}]φ',
  '<{1}; 2: {m, n}>φ',
  '[{}; 2: {m}]φ',
  '<{2}; 1: {n}>φ',
  '[{}; (1, 2): {(m, m), (n, m)}]φ',
  '<{1,3}; 2: {n}>φ',
  '[{2}]φ',
  '<{1}>φ',
];
const GAMES = [...BOXES, '<a*>φ', '<(a^d;a)^x>φ', '[a & a^d]φ', '<(ψ? + a^d)*>φ', '[(ψ?)^d;a]φ', 'AF φ'];
const CONDITIONALS = ['(χ ~> φ)', '~(χ ~> δ)', '(χ ~> φ)', '~(χ ~> δ)', '(ψ ~> φ)'];

const layered = (outer: string[], inner: string[]) =>
  outer.flatMap((first) => inner.map((second) => first.replace('φ', `(${second})`)));

/** The modal operators of each logic that has one-step reasoning of its own. */
export const TEMPLATES = {
  graded: GRADES,
  presburger: [
    '<>φ',
    '[]φ',
    '{#(φ) + 2*#a(φ) >= 3}',
    '{#(φ) > #(δ)}',
    '{#(ψ) = 1 mod 2}',
    '{2*#(ψ) = 3*#(ψ)}',
    '{#(δ) < 2}',
  ],
  prob: BOUNDS,
  subprob: BOUNDS,
  ATL: COALITIONS,
  AMCDES: STRATEGIES,
  E: ['[]ψ', '<>ψ', '[]χ', '<>χ'],
  M: [...GAMES, '[*]ψ', '<*>ψ'],
  MD: GAMES,
  CK: CONDITIONALS,
  CKID: CONDITIONALS,
  CKCEM: CONDITIONALS,
  CKCM: CONDITIONALS,
  SystemS: CONDITIONALS,
  K: [...BOXES, '[*]ψ', '<*>ψ'],
  'K * prob': [...BOXES, ...BOUNDS],
  'K . prob': layered(BOXES, [...BOUNDS, 'q & P>0 φ']),
  'K + prob': BOXES.flatMap((left) => [...BOUNDS, 'false'].map((right) => `choice(${left}, ${right})`)),
};

export const withoutFixpoints = (templates: string[]): string[] =>
  templates.filter((template) => !/[a)]\*|\^x|[FGU] /.test(template));
