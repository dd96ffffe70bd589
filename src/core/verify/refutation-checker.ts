import type { Refutation } from '../certificate';
import type { Problem } from '../syntax';
import { Budget, type Checking, outcomeOf } from './checking';
import { withDirections } from './converse';
import { checkDuals } from './dual-checker';
import { problemInTable } from './laws/replay';
import { loopsOfTable, recurringIn } from './loops';
import { ModalChecker } from './modal-checker';
import { ProofChecker } from './proof-checker';
import { StepChecker, type TraceEdge } from './step-checker';
import { checkTable } from './table-checker';
import { TraceChecker } from './trace-checker';

const REFUTATION_BUDGET = 1e9;

function* checks(typed: Problem, given: Refutation, budget: Budget): Checking<void> {
  const problem = problemInTable(typed, given, budget);
  const refutation = withDirections(given);
  const { operators, word } = checkTable(problem, refutation, budget);
  const negations = checkDuals(refutation, operators, budget, word);
  const loopOf = loopsOfTable(refutation.formulas);
  const recurring = recurringIn(refutation.formulas, loopOf);
  const proof = new ProofChecker(problem, refutation, recurring, budget);
  const steps = new StepChecker(
    problem,
    refutation,
    new ModalChecker(problem, refutation, operators, loopOf, budget),
    proof,
    negations,
    loopOf,
  );
  steps.checkRoot();
  const edges: TraceEdge[][] = [];
  for (const node of refutation.nodes.keys()) {
    edges.push(steps.check(node));
    yield;
  }
  yield* proof.check();
  yield* new TraceChecker(refutation, edges, recurring, budget).check();
}

/** Does this prove that no model of the problem's logic and assumptions satisfies its goal? */
export const checkRefutation = (problem: Problem, refutation: Refutation, budget = REFUTATION_BUDGET): Checking =>
  outcomeOf(checks(problem, refutation, new Budget(budget)));
