import type { Span } from './formula';
import { gluedOperators, type Reading } from './readings';
import type { TokenKind } from './token';

export type Role = 'comment' | 'directive' | 'modality' | 'fixpoint' | 'connective' | 'constant' | 'declared';

const KINDS: [Role, TokenKind[]][] = [
  ['directive', ['directive', 'entails']],
  [
    'modality',
    [
      'box',
      'diamond',
      'temporal',
      'letter',
      'until',
      'delta',
      '[',
      ']',
      '<',
      '>',
      '*',
      '<<',
      '>>',
      '{',
      '}',
      '#',
      '@',
      'comparison',
      'conditional',
    ],
  ],
  ['fixpoint', ['mu', 'nu']],
  ['connective', ['not', 'and', 'or', 'implies', 'iff', 'xor', 'axiom', '<->', '-', '^']],
  ['constant', ['true', 'false']],
];
const ROLES = new Map(KINDS.flatMap(([role, kinds]) => kinds.map((kind) => [kind, role] as const)));

export function rolesIn({ tokens, comments, declared }: Reading): (Span & { role: Role })[] {
  const parts = comments.map((span): Span & { role: Role } => ({ ...span, role: 'comment' }));
  for (const { kind, text: word, from, to } of tokens) {
    const role = kind === 'name' && declared.has(word) ? 'declared' : ROLES.get(kind);
    if (role) parts.push({ from, to, role });
    if (kind === 'glued') parts.push({ from, to: from + gluedOperators(word, declared).length, role: 'modality' });
  }
  return parts.filter(({ from, to }) => from < to).sort((a, b) => a.from - b.from);
}
