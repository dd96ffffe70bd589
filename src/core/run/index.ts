export type { Check } from '../certificate';
export { loadNonlinear } from '../numbers';
export { type Diagnostic, decodeFile, parseProblem, positionOf } from '../syntax';
export type { SafraNode, TrackerPicture } from '../trackers';
export { certificateOf, checkCertificate, failedCheckMessage } from './certify';
export { type DecideOptions, decide, loadAndDecide, loadWhatItNeeds } from './decide';
export { unlessInconclusive } from './inconclusive';
export {
  type Budget,
  DEFAULT_BUDGET,
  DEFAULT_METHOD,
  METHOD_CHOICES,
  type Method,
  type MethodSettings,
} from './method';
export { type Move, movesUpTo } from './moves';
export { checkLimitReason, errorResult, type Result, timeLimitReason } from './result';
export { Run, type Verdict } from './run';
export { needsNonlinear, type Setup, setUp } from './setup';
export { argumentFor, withPlaces } from './views/argument';
export type { Line } from './views/card';
export { shownIn } from './views/cases';
export { deliberateMoves, forecast } from './views/forecast';
export { type Hint, hintFor } from './views/hint';
export { type Inspection, inspect, type RuleInstance, type Trace } from './views/inspection';
export { withKey } from './views/key';
export { treeScene } from './views/level-scene';
export { isVisibleAt, LEVELS, type Level } from './views/levels';
export { type ModelTable, type ModelView, modelViewOf, type Word } from './views/model-view';
export { Moment, type Status } from './views/moment';
export { narrate, subjectsOf } from './views/narration';
export { pgsolverGame } from './views/pgsolver';
export { type PropagationRounds, roundsOf } from './views/propagation-rounds';
export type { Paragraph, Place, Prose } from './views/prose';
export { type Reading, readingOf } from './views/reading';
export type { Scene, SceneEdge, SceneNode } from './views/scene';
export { findFormula, type Matches } from './views/search';
export { discoveryTree, refutationTree, type SpanningTree } from './views/spanning-tree';
export { worldLink } from './views/worlds/atlas';
export { refutedWorlds, WorldGraph, worldsAt } from './views/worlds/world-graph';
export { type CaseRow, inspectWorld, type WorldInspection } from './views/worlds/world-inspection';
export { narrateWorlds } from './views/worlds/world-narration';
export { worldScene } from './views/worlds/world-scene';
