/** The zooms between which following keeps text readable: from 12 px at a desk, and from 16 px in a lecture hall. */
export const ZOOMS = { desk: { min: 0.76, max: 1.1 }, hall: { min: 1.01, max: 1.7 } };
