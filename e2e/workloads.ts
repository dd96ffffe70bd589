import { FAMILIES } from '../src/tools/families';

const family = (name) => FAMILIES.find((entry) => entry.name === name).problem;

/** At 8 bits it is far beyond the textbook engine, and easy for the fast one. */
export const early = family('ctl-early');
export const fairEvents = family('ctl-fair-events');
/** At 30 bits it is beyond either engine. */
export const counter = family('pdl-counter');
