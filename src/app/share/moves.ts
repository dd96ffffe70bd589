import * as v from 'valibot';
import { Count } from '../../tools/stored/steps';

export { Count };

/** Part of format 1: add to it, but change nothing. */
export const MoveV1 = v.variant('kind', [
  v.object({ kind: v.literal('auto'), steps: Count, from: v.optional(Count) }),
  v.object({ kind: v.literal('expand'), node: Count, formula: v.optional(Count) }),
  v.object({ kind: v.literal('propagate') }),
]);
