import { PUNCTUATION, type TokenKind } from './token';

export type Meaning = [kind: TokenKind, text: string];

const spell = (kind: TokenKind, spellings: string, text?: string): [string, Meaning][] =>
  spellings.split(' ').map((spelling) => [spelling, [kind, text ?? spelling]]);

/** Symbols and LaTeX commands. */
export const SYMBOLS = new Map<string, Meaning>([
  ...PUNCTUATION.flatMap((mark) => spell(mark, mark)),
  ...spell('true', '⊤ \\top'),
  ...spell('false', '⊥ ⟂ \\bot \\perp'),
  ...spell('not', '~ ! ¬ ∼ \\neg \\lnot \\sim'),
  ...spell('and', '& && ∧ ⋀ /\\ ∩ \\land \\wedge \\cap \\&'),
  ...spell('or', '| || ∨ ⋁ \\/ \\lor \\vee'),
  ...spell('implies', '-> --> => ==> → ⟶ ⇒ ⟹ ⊃ \\to \\rightarrow \\Rightarrow \\longrightarrow \\implies \\supset'),
  ...spell('implies', '➔ ➜ ➝ ⭢ 🡪 \\Longrightarrow'),
  ...spell('iff', '<--> <=> <==> ↔ ⟷ ⇔ ⟺ ≡ \\leftrightarrow \\Leftrightarrow \\longleftrightarrow \\iff \\equiv'),
  ...spell('iff', '⭤ \\Longleftrightarrow'),
  ...spell('conditional', '~> □→ ◻→ ⇝ ↝ \\leadsto'),
  ...spell('box', '□ ◻ ☐ ⬜ ▢ \\Box \\square', ''),
  ...spell('diamond', '◇ ◊ ⋄ ♢ ⬦ \\Diamond \\diamond \\lozenge', ''),
  ...spell('mu', '\\mu'),
  ...spell('nu', '\\nu'),
  ...spell('name', '\\varphi \\phi', 'φ'),
  ...spell('name', '\\psi', 'ψ'),
  ...spell('name', '\\chi', 'χ'),
  ...spell('name', '\\alpha', 'α'),
  ...spell('name', '\\beta', 'β'),
  ...spell('delta', 'Δ ∆ \\Delta'),
  ...spell('entails', '|= ⊨ ⊧ ⊢ \\models \\vDash \\vdash'),
  ...spell('temporal', '∀ \\forall', 'A'),
  ...spell('temporal', '∃ \\exists', 'E'),
  ...spell('temporal', '○ ◯ \\bigcirc', 'X'),
  ...spell('comparison', '<= >= ≤ ≥ \\le \\leq \\ge \\geq'),
  ...spell('<', '⟨ \u3008 \\langle'),
  ...spell('>', '⟩ \u3009 \\rangle'),
  ...spell('<<', '⟪ \u300a \\llangle'),
  ...spell('>>', '⟫ \u300b \\rrangle'),
  ...spell('+', '∪ \\cup'),
  ...spell('*', '^* ^{*} · × \\ast \\cdot \\times'),
  ...spell('{', '\\{'),
  ...spell('}', '\\}'),
  ...spell('#', '\\#', '#'),
]);

/** Words that are operators wherever they stand. */
export const KEYWORDS = new Map<string, TokenKind>([
  ...['true', 'True', 'TRUE', 'tt'].map((word): [string, TokenKind] => [word, 'true']),
  ...['false', 'False', 'FALSE', 'ff'].map((word): [string, TokenKind] => [word, 'false']),
  ['not', 'not'],
  ['and', 'and'],
  ['or', 'or'],
]);

/** Words that are operators only where an operand follows. */
export const PREFIX_WORDS = new Map<string, TokenKind>([
  ['box', 'box'],
  ['dia', 'diamond'],
  ['Delta', 'delta'],
]);

/** Words that are operators only before a variable and a dot. */
export const BINDER_WORDS = new Map<string, 'mu' | 'nu'>([
  ['mu', 'mu'],
  ['μ', 'mu'],
  ['min', 'mu'],
  ['nu', 'nu'],
  ['ν', 'nu'],
  ['max', 'nu'],
]);

export const DIRECTIVES = ['logic', 'agents', 'nominals', 'assume', 'sat', 'valid'];
