import type { Model } from '../core/certificate';
import { withoutImpliedEdges } from '../core/frames';
import type { Run } from '../core/run/run';
import { type Formula, type Problem, printAtom, printRelation, toEnd } from '../core/syntax';
import { checkModel, scopeOf } from '../core/verify';
import { Reasons } from '../tools/models/check/reasons';
import { Stage } from '../tools/models/check/stage';
import { settingOf } from './logic-title';
import { partitionsIn } from './partition-scene';
import { modelToShow } from './past';
import { link, listOf, type Prose, prose } from './prose';

const MOST_STATES_TOLD = 6;
const MOST_PARTS = 6;
const EVALUATION_BUDGET = 2e7;

type Values = Map<Formula, Uint8Array>;

/** The parts that decide a formula together, such as each conjunct of one that holds, or both sides of a failed “→”. */
function decidingParts(formula: Formula, holds: (part: Formula) => boolean, depth = 3): Formula[] {
  const below = (parts: Formula[]) =>
    depth === 0 ? [formula] : parts.flatMap((part) => decidingParts(part, holds, depth - 1));
  // An intuitionistic connective may be decided at a later world.
  if (formula.isStrict) return [formula];
  if (formula.kind === 'iff' || (formula.kind === 'implies' && !holds(formula)))
    return below([formula.left, formula.right]);
  const needsAll = (formula.kind === 'and' || formula.kind === 'or') && holds(formula) === (formula.kind === 'and');
  return needsAll ? below(formula.operands) : [formula];
}

function classesInWords({ agent, classes }: { agent: string; classes: number[][] }): string {
  const sets = classes.map((members) => `{${members.map((state) => `s${state}`).join(', ')}}`);
  return ` ${agent ? `Agent ${agent}` : 'The agent'} has the ${sets.length > 1 ? 'classes' : 'class'} ${sets.join(', ')}.`;
}

function description(problem: Problem, whole: Model, origins: number[][], noun: string): Prose {
  const hasFrame = problem.axioms.length > 0;
  const partitions = partitionsIn(problem, whole);
  const { states } = hasFrame && !partitions ? withoutImpliedEdges(whole, problem.axioms, problem.relations) : whole;
  const size = `${states.length.toLocaleString('en')} state${states.length === 1 ? '' : 's'}`;
  if (states.length > MOST_STATES_TOLD) return [`Take the ${noun}, which has ${size} and starts at s${whole.initial}.`];
  const told = states.map((state, index) => {
    const atoms =
      state.atoms.length > 0
        ? listOf(state.atoms, (atom) => [{ formula: printAtom(atom, problem.style) }])
        : ['no true atom'];
    if (partitions) return prose` s${index} (from ${link(origins[index][0])}) has ${atoms}.`;
    const steps = state.edges.map(
      ({ to, relation, weight }) =>
        `s${to}${relation ? ` by ${printRelation(relation)}` : ''}${weight ? ` (${weight})` : ''}`,
    );
    const targets = steps.length > 0 ? steps : (state.parts ?? [state]).flatMap(scopeOf).map((to) => `s${to}`);
    const next = targets.length > 0 ? prose`, and leads to ${listOf([...new Set(targets)], (target) => [target])}` : [];
    return prose` s${index} (from ${link(origins[index][0])}) has ${atoms}${next}.`;
  });
  const implied =
    partitions?.map(classesInWords) ?? (hasFrame ? [` Add the edges that ${problem.logic} implies.`] : []);
  return [`Take this ${noun} with ${size}.`, ...told.flat(), ...implied];
}

/** Why the problem's formulas hold or fail in the model of a run, in the words of the model tool. */
export function modelArgument(run: Run): Prose[] {
  const { problem } = run.setup;
  const { model, origins } = modelToShow(run);
  const { premises, conclusion, assumptions } = problem;
  const noun = conclusion ? 'countermodel' : 'model';
  const values: Values = new Map();
  const observe = (formula: Formula, holds: Uint8Array) => values.set(formula, holds);
  const start = description(problem, model, origins, noun);
  if (toEnd(checkModel(problem, model, { observe, budget: EVALUATION_BUDGET })).outcome !== 'passed')
    return [start, [`It is too large to say here why it is a ${noun}.`]];
  const reasons = new Reasons(
    problem,
    model.states.map((_, state) => `s${state}`),
    new Stage(problem, model, values),
  );
  const holds = (formula: Formula) => values.get(formula)?.[model.initial] === 1;
  const parts = [...premises, ...(conclusion ? [conclusion] : [])].flatMap((formula) => decidingParts(formula, holds));
  const told = parts.length > MOST_PARTS ? [...parts.slice(0, MOST_PARTS - 1), ...parts.slice(-1)] : parts;
  const assumed = assumptions.length > 0 ? 'Each assumption holds at every state. ' : '';
  const others = told.length < parts.length ? 'The other parts are checked in the same way. ' : '';
  const outcome = conclusion
    ? `the claim fails at s${model.initial}, and is not valid ${settingOf(problem)}`
    : `${premises.length > 1 ? 'the formulas hold' : 'the formula holds'} at s${model.initial}: satisfiable ${settingOf(problem)}`;
  return [start, ...told.map((part) => [reasons.explain(part, model.initial)]), [`${others}${assumed}So ${outcome}.`]];
}
