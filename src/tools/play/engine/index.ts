export { playOut } from './match';
export type { Ending, Play, Turn } from './play';
export { type Decision, opponentOf, type Rules, type Side, type Situation, type Step } from './rules';
