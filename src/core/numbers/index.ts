export { type Constraint, isLinear, type Monomial } from './constraint';
export { holdsAt } from './evaluate';
export { add, type Fraction, printFraction, whole } from './fraction';
export { Inconclusive } from './inconclusive';
export { solveOverNaturals } from './naturals';
export { addRationals, approximate, isReal, type Real } from './real';
export { solveOverReals } from './reals';
export { loadNonlinear } from './z3';
