import * as v from 'valibot';
import { EntryV1 } from '../../tools/stored/steps';
import { MoveV1 } from '../share/moves';

/** A tableau in strict mode, with all that the student has entered. Part of format 1: add to it, but change nothing. */
export const StrictWorkV1 = v.object({
  problem: v.string(),
  blocks: v.optional(v.boolean(), false),
  given: v.optional(v.array(MoveV1), () => []),
  goal: v.optional(v.picklist(['root', 'all']), 'root'),
  routine: v.optional(v.boolean(), false),
  entries: v.optional(v.array(EntryV1), () => []),
});
