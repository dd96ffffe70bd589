/**
 * A tableau treats the converse of a relation as a relation of its own. A *direction* is the name of either. That of a
 * converse ends in a line break, which no typed name has.
 */
import { NOWHERE, type Program, type Span } from './formula';

const MARK = '\n';

export const isConverse = (direction: string | undefined): boolean => direction?.endsWith(MARK) ?? false;

export const relationUnder = (direction: string): string =>
  isConverse(direction) ? direction.slice(0, -MARK.length) : direction;

export const oppositeOf = (direction: string): string =>
  isConverse(direction) ? relationUnder(direction) : direction + MARK;

/** Undefined unless the program is one step along a relation, or against it. */
export const directionOf = (program: Program): string | undefined =>
  program.kind === 'relation' ? program.name : program.kind === 'converse' ? oppositeOf(program.body.name) : undefined;

export function stepAlong(direction: string, span: Span = NOWHERE): Program {
  const body = { kind: 'relation', name: relationUnder(direction), span } as const;
  return isConverse(direction) ? { kind: 'converse', body, span } : body;
}
