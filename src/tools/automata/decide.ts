import type { Check } from '../../core/certificate';
import { type Diagnostic, positionOf } from '../../core/syntax';
import { type Explanation, explain } from './explanation';
import { DEFAULT_AUTOMATON_STEPS } from './limits';
import { solveEmptiness } from './solver/emptiness';
import type { Automaton, Witness } from './syntax/automaton';
import { parseAutomaton } from './syntax/parser';
import { checkWitness } from './verify/witness-checker';
import { type WitnessText, witnessText } from './witness-text';

export type LocatedDiagnostic = Diagnostic & { line: number; column: number };
export type Evidence = Witness & WitnessText & Explanation;

export type AutomatonVerdict =
  { verdict: 'unknown'; reason: string } | { verdict: 'empty' | 'nonempty'; check: Check; evidence?: Evidence };

export type AutomatonResult =
  | { verdict: 'error'; diagnostics: LocatedDiagnostic[] }
  | (AutomatonVerdict & { automaton: Automaton; diagnostics: LocatedDiagnostic[] });

function verdictOn(automaton: Automaton, mostSteps: number): AutomatonVerdict {
  const outcome = solveEmptiness(automaton, mostSteps);
  if (!outcome)
    return {
      verdict: 'unknown',
      reason: `The budget of ${mostSteps.toLocaleString('en')} steps ran out. The algorithm is exponential in the number of pairs, here ${automaton.pairs.length}: try fewer pairs or states.`,
    };
  const { winner, witness } = outcome;
  const verdict = winner === 'automaton' ? 'nonempty' : 'empty';
  if (!witness) return { verdict, check: { outcome: 'unchecked', reason: 'The witness is too large to build.' } };
  const check = checkWitness(automaton, witness);
  if (check.outcome === 'failed')
    return {
      verdict: 'unknown',
      reason: `The checker rejected the answer, so it is withheld. ${check.reason} Please report this automaton.`,
    };
  return {
    verdict,
    check,
    evidence: { ...witness, ...witnessText(automaton, witness), ...explain(automaton, witness) },
  };
}

/** Reads an automaton, decides whether it accepts any tree, and checks the answer. */
export function decideAutomaton(text: string, mostSteps = DEFAULT_AUTOMATON_STEPS): AutomatonResult {
  const locate = (diagnostic: Diagnostic) => ({ ...diagnostic, ...positionOf(text, diagnostic.span.from) });
  const parsed = parseAutomaton(text);
  if ('refusal' in parsed) return { verdict: 'error', diagnostics: [locate(parsed.refusal)] };
  const { automaton, warnings } = parsed;
  return { ...verdictOn(automaton, mostSteps), automaton, diagnostics: warnings.map(locate) };
}
