import { ASPECTS, type Aspect } from '../drawing/slides/page';
import { LEVELS, type Level } from '../views/levels';

/** What can be asked of an export. */
export const EXPORT_CHOICES = {
  part: ['tableau', 'refutation', 'model', 'game', 'tree'],
  format: ['svg', 'tikz', 'beamer', 'dot'],
  level: LEVELS,
  aspect: ASPECTS,
} as const;

export interface ExportRequest {
  part: (typeof EXPORT_CHOICES.part)[number];
  /** The game is always in PGSolver's format. */
  format: (typeof EXPORT_CHOICES.format)[number];
  /** Of a tableau or a refutation. By default `rules`; for Beamer, the finest that reads well on the slide. */
  level?: Level;
  /** Draws every node of a large tableau or refutation. Not for Beamer. */
  unfold?: boolean;
  /** For Beamer. By default 16:9. */
  aspect?: Aspect;
}

/** Why these choices do not go together. */
export function objectionTo({ part, format, unfold, aspect }: ExportRequest): string | undefined {
  if (part === 'tree' && format === 'dot')
    return 'a tree comes as svg, as tikz for the forest package, or as beamer; choose one of these';
  if (aspect && format !== 'beamer') return 'only a slide has an aspect; choose the format beamer, or leave it out';
  if (unfold && format === 'beamer')
    return 'an unfolded graph of over 200 nodes cannot be read on a slide; choose the format tikz, or leave it folded';
  return undefined;
}

/** For scripts without types, in which a misspelt choice would quietly give another export. */
export function checkChoices(request: ExportRequest): void {
  for (const name of ['part', 'format', 'level', 'aspect'] as const) {
    const [value, choices]: [unknown, readonly unknown[]] = [request[name], EXPORT_CHOICES[name]];
    if (value !== undefined && !choices.includes(value))
      throw new RangeError(`There is no ${name} “${value}”. Choose one of ${choices.join(', ')}.`);
  }
  const objection = objectionTo(request);
  if (objection) throw new RangeError(`These options do not go together: ${objection}.`);
}
