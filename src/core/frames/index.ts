export { closedUnder, withCopies, withFrame, withoutImpliedEdges } from './closing';
export type { Draft } from './condition';
export { directionAgainst, twoWayRelations } from './converse';
export * from './cube';
export { boxLiteral } from './cuts';
export { requireFewEdges } from './edge-limit';
export { FrameFormulas } from './frame-formulas';
export { nextCut } from './next-cut';
export { allowsNominals, FRAME_CONDITIONS, needsSerialRule, witnessFor } from './table';
