import { CUBE_LOGICS, hasAxioms } from '../../core/frames';
import { BOXES, TEMPLATES, withoutFixpoints } from './templates';

export const JUNCTIONS = ['φ & φ', 'φ | φ', 'φ & φ', 'φ | φ', 'ψ -> φ', 'ψ <-> ψ', 'φ & φ & φ', 'φ | φ | φ'];
export const PATHS = ['X φ', 'F φ', 'G φ', 'F G φ', 'G F φ', 'φ U φ', 'φ R φ', 'φ W φ', 'φ M φ'];
const CTL = ['AX φ', 'EX φ', 'AF φ', 'EF φ', 'AG φ', 'EG φ', 'A[φ U φ]', 'E[φ U φ]', 'A[φ R φ]', 'E[φ W φ]', '[]φ'];
const PDL = ['[a]φ', '<a>φ', '[a*]φ', '<a*>φ', '[a;b]φ', '<a;b>φ', '[(a+b)*]φ', '<(a+b)*>φ', '<(ψ?;a)*>φ', '[ψ?]φ'];

export interface Dialect {
  /** The lines of a problem before its question. */
  heading: string;
  templates: string[];
  fixpoints: boolean;
}

const looksBack = (logic: (typeof CUBE_LOGICS)[number]) => hasAxioms(logic, 'B') || hasAxioms(logic, '5');
const heading = (logic: string) => `logic: ${logic}\n${/^(ATL|AMCDES)$/.test(logic) ? 'agents: 1, 2, 3\n' : ''}`;
export const dialect = (logic: string, templates: string[], more: Partial<Dialect> = {}): Dialect => ({
  heading: heading(logic),
  templates,
  fixpoints: true,
  ...more,
});
const hybrid = (logic: string, templates: string[]) =>
  dialect(logic, [...withoutFixpoints(templates), '@i ψ', '@j ψ', 'i & φ', '~i & φ', 'j | φ'], {
    heading: `${heading(logic)}nominals: i, j\n`,
    fixpoints: false,
  });

/** Every logic, every frame, and nominals. */
export const DIALECTS: Record<string, Dialect> = {
  ...Object.fromEntries(CUBE_LOGICS.map((logic) => [logic, dialect(logic, BOXES, { fixpoints: !looksBack(logic) })])),
  ...Object.fromEntries(Object.entries(TEMPLATES).map(([logic, templates]) => [logic, dialect(logic, templates)])),
  GL: dialect(
    'GL',
    BOXES.filter((template) => !template.includes('a')),
  ),
  Grz: dialect(
    'Grz',
    BOXES.filter((template) => !template.includes('a')),
  ),
  ...Object.fromEntries(
    ['S4.1', 'S4.2', 'S4.3'].map((logic) => [logic, dialect(logic, withoutFixpoints(BOXES), { fixpoints: false })]),
  ),
  PDL: dialect('PDL', PDL),
  CTL: dialect('CTL', CTL),
  LTL: dialect('LTL', PATHS),
  // Each path formula is quantified at once: the blocks of deeper ones pass their limit too often.
  'CTL*': dialect(
    'CTL*',
    [...CTL.slice(0, 6), ...PATHS.flatMap((path) => [`A(${path})`, `E(${path})`]), 'X φ', 'F φ'],
    {
      fixpoints: false,
    },
  ),
  ...Object.fromEntries(
    (['K', 'graded', 'prob', 'ATL', 'CK'] as const).map((logic) => [
      `${logic} with nominals`,
      hybrid(logic, TEMPLATES[logic]),
    ]),
  ),
  'S4 with nominals': hybrid('S4', BOXES),
};
