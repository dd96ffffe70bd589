import * as v from 'valibot';
import { LATEST_REVISION, MethodV1 } from '../share/method';
import { Count } from '../share/moves';

const SideV1 = v.object({
  procedure: v.optional(v.picklist(['tableau', 'elimination']), 'tableau'),
  method: v.optional(MethodV1, {}),
  /** The nodes whose box of hidden nodes has been opened. */
  opened: v.optional(v.array(Count), () => []),
});

/** What is being compared. Part of format 1: add to it, but change nothing. */
export const CompareWorkV1 = v.object({
  view: v.optional(v.picklist(['methods', 'types', 'closure']), 'methods'),
  left: v.optional(SideV1, {}),
  right: v.optional(SideV1, { method: { caching: 'off' } }),
  /** The step of the two methods, and the round of type elimination, that is on show. Missing means the last. */
  step: v.optional(Count),
  round: v.optional(Count),
});

export type CompareWork = v.InferOutput<typeof CompareWorkV1>;
export type Side = CompareWork['left'];

export const sideOf = (given: v.InferInput<typeof SideV1>): Side =>
  v.parse(SideV1, { ...given, method: { revision: LATEST_REVISION, ...given.method } });

export const FIRST_WORK: CompareWork = v.parse(CompareWorkV1, {
  left: sideOf({}),
  right: sideOf({ method: { caching: 'off' } }),
});
