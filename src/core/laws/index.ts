/** What the fast engine makes of a problem before its search. A refutation accounts for it, and the checker repeats it. */
import type { Refutation } from '../certificate';
import { isBranchingTime, isIntuitionistic, isLinearTime } from '../logics';
import { everyFormulaOf, type Problem, partsOf, type Term, visitTerms } from '../syntax';
import { withMarkedPaths } from './marked-paths';
import { onOnePath } from './one-path';
import { simplified } from './rewriting';
import { universalsToCut } from './universals';

export interface Rewritten {
  /** Satisfiable exactly if the typed goal is, and each of its models is a model of that. */
  problem: Problem;
  /** False if it only has fewer cuts. */
  changesFormulas: boolean;
  /** What a refutation has to say of it. */
  account: Pick<Refutation, 'laws' | 'pathsAs' | 'cuts'>;
}

/** Without these, and without the guesses that `[*]` and nominals bring, the SAT solver does all that the laws would. */
function hasTimeOrFixpoints(problem: Problem): boolean {
  const stack: Term[] = everyFormulaOf(problem);
  for (let term = stack.pop(); term; term = stack.pop()) {
    if (term.kind === 'temporal' || term.kind === 'until' || term.kind === 'mu' || term.kind === 'nu') return true;
    for (const part of partsOf(term)) stack.push(part);
  }
  return false;
}

const PLAIN_KINDS = new Set([
  'constant',
  'atom',
  'abbreviation',
  'not',
  'and',
  'or',
  'implies',
  'iff',
  'temporal',
  'until',
  'quantified',
]);

function hasOnlyPlainBlocks(problem: Problem): boolean {
  let [isPlain, hasBlocks] = [true, false];
  visitTerms(everyFormulaOf(problem), (term) => {
    isPlain &&= PLAIN_KINDS.has(term.kind);
    hasBlocks ||= term.kind === 'quantified' && term.shape === 'path';
  });
  return isPlain && hasBlocks;
}

/** Undefined if the problem stays as typed. */
export function rewritten(typed: Problem): Rewritten | undefined {
  // A converse or a D shapes the whole closure, so it has to stay even where a law would drop it.
  if (isIntuitionistic(typed) || typed.converses || typed.pools) return undefined;
  const { problem, ...account } = ((typed.universals.length > 1 ||
    typed.nominals.length > 0 ||
    hasTimeOrFixpoints(typed)) &&
    simplified(typed)) || {
    problem: typed,
  };
  if (isBranchingTime(problem) && hasOnlyPlainBlocks(problem)) {
    const linear = onOnePath(problem);
    const recast = linear ?? withMarkedPaths(problem);
    const pathsAs = linear ? 'one word' : 'marks';
    if (recast) return { problem: recast, changesFormulas: true, account: { ...account, pathsAs } };
  }
  const changesFormulas = problem !== typed;
  const cuts = problem.universals.length > 0 && !isLinearTime(problem) ? universalsToCut(problem) : undefined;
  if (!cuts || cuts.length === problem.universals.length)
    return changesFormulas ? { problem, changesFormulas, account } : undefined;
  const universals = cuts.map((place) => problem.universals[place]);
  return { problem: { ...problem, universals }, changesFormulas, account: { ...account, cuts } };
}
