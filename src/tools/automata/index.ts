export {
  type AutomatonResult,
  type AutomatonVerdict,
  decideAutomaton,
  type Evidence,
  type LocatedDiagnostic,
} from './decide';
export { DEFAULT_AUTOMATON_STEPS } from './limits';
export type { Automaton } from './syntax/automaton';
