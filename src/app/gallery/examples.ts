import { COALGEBRAIC_EXAMPLES } from './coalgebraic-examples';
import { CUBE_EXAMPLES } from './cube-examples';
import { DESCRIPTION_EXAMPLES } from './description-examples';
import { FRAME_EXAMPLES } from './frame-examples';
import { INTUITIONISTIC_EXAMPLES } from './intuitionistic-examples';
import { KNOWLEDGE_EXAMPLES } from './knowledge-examples';
import { PAST_EXAMPLES } from './past-examples';
import { RELATIONAL_EXAMPLES } from './relational-examples';
import { TEMPORAL_EXAMPLES } from './temporal-examples';
import { INVERSE_ROLE_EXAMPLES, TENSE_EXAMPLES } from './tense-examples';

export const EXAMPLES = [
  ...RELATIONAL_EXAMPLES,
  ...TEMPORAL_EXAMPLES,
  ...PAST_EXAMPLES,
  ...CUBE_EXAMPLES,
  ...FRAME_EXAMPLES,
  ...TENSE_EXAMPLES,
  ...KNOWLEDGE_EXAMPLES,
  ...INTUITIONISTIC_EXAMPLES,
  ...DESCRIPTION_EXAMPLES,
  ...INVERSE_ROLE_EXAMPLES,
  ...COALGEBRAIC_EXAMPLES,
];
