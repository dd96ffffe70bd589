import * as v from 'valibot';
import { TAB_NAMES } from '../registry/tabs';
import { Count } from './moves';

const Flag = v.optional(v.boolean(), false);

/** Part of format 1: add to it, but change nothing. */
export const ViewV1 = v.object({
  tab: v.optional(v.picklist(TAB_NAMES), 'tableau'),
  // A link or a lesson that names no level speaks of single nodes.
  level: v.optional(v.picklist(['auto', 'rules', 'cases', 'worlds']), 'rules'),
  selected: v.optional(Count),
  world: v.optional(Count),
  openWorld: v.optional(Count),
  opened: v.optional(v.array(Count), () => []),
  find: v.optional(v.string(), ''),
  mergeChains: Flag,
  mergeEqual: Flag,
  foldDecided: Flag,
  priorities: Flag,
  impliedEdges: Flag,
  byHand: Flag,
  trace: Flag,
  rounds: Flag,
});
