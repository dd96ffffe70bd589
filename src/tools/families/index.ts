import { COUNTER_FAMILIES } from './counters';
import { FIXPOINT_FAMILIES } from './fixpoints';
import { GRADED_FAMILIES } from './graded';
import { OTHER_FAMILIES } from './others';
import { TEMPORAL_FAMILIES } from './temporal';

export { type Family, verdictOf } from './family';

export const FAMILIES = [
  ...FIXPOINT_FAMILIES,
  ...COUNTER_FAMILIES,
  ...TEMPORAL_FAMILIES,
  ...GRADED_FAMILIES,
  ...OTHER_FAMILIES,
];
