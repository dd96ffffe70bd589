import type { Formula } from '../syntax';

export function unreachable(formula: Formula): never {
  throw new Error(`The parser let a misplaced ${formula.kind} through.`);
}
