import type { LogicComponent } from '../calculi';
import {
  type Closure,
  type ClosureFormula,
  type Fragment,
  fragmentOf,
  guardedForm,
  MAX_GUARDED_SIZE,
  type Region,
} from '../closure';
import { type Rewritten, rewritten } from '../laws';
import { LOGICS } from '../logics';
import { everyFormulaOf, type Problem, printShort, visitTerms } from '../syntax';
import { cheapestTracker, TRACKERS, type Tracking, trackingFor } from '../trackers';
import { closureOf, MOST_BLOCKS } from '../translation';
import { isRevisedFast, type Method } from './method';

/** Everything about a run that is fixed before its first step. */
export interface Setup {
  problem: Problem;
  method: Method;
  /** The fragment of the problem as typed, or as the laws have left it. */
  fragment: Fragment;
  /** Present if the run works on the guarded transformation of the problem. */
  guarded?: Problem;
  /** Present if the run works on what the laws have made of the problem. */
  rewriting?: Rewritten;
  closure: Closure;
  /** The fragment of what the run works on, which is what the tracker has to suit. */
  trackedFragment: Fragment;
  components: LogicComponent[];
  tracking: Tracking;
  /** Why a setting of the method could not be followed. The default then takes its place. */
  objection?: string;
  /** Why no run is possible at all. */
  refusal?: string;
}

/**
 * A frame's special witness is not the one that a least fixpoint would choose. Along one relation that is harmless,
 * since such frames have no infinite paths, but a loop of two relations could put the fixpoint off for ever.
 */
function loopOfSeveralRelations({ regions, witnessFacts, formulas, loop }: Closure): Region | undefined {
  if (witnessFacts.size === 0) return undefined;
  return regions.find(({ kind, members }) => {
    const around = kind === 'mu' ? regions[loop[members[0]]].members : [];
    const relations = around.flatMap((id) => {
      const formula = formulas[id];
      return formula.kind === 'modal' && formula.operator.kind !== 'other' ? [formula.operator.relation] : [];
    });
    return new Set(relations).size > 1 && around.some((id) => witnessFacts.has(id));
  });
}

/** A frame's own rule may meet a modal formula in a way that no trace follows. */
function untracedLoop({ regions, formulas, frameRule }: Closure): Region | undefined {
  const isUntraced = (formula: ClosureFormula) =>
    formula.kind === 'modal' && frameRule?.untraced.some((kind) => kind === formula.operator.kind);
  return (
    frameRule && regions.find(({ kind, members }) => kind === 'mu' && members.some((id) => isUntraced(formulas[id])))
  );
}

/** The cuts for B, 5 and the converse do not follow a trace that turns back, which is harmless unless a μ lies on its loop. */
function refusalOf({ logic }: Problem, closure: Closure): string | undefined {
  const { regions, frameCuts, surface, overflows } = closure;
  const shown = ({ binders }: Region) => printShort(surface[binders[0]], 60);
  if (overflows)
    return `The path formulas give rise to more than ${MOST_BLOCKS.toLocaleString('en')} blocks, which is the limit. If they speak of one path only, write “logic: LTL”, which has no such limit.`;
  const mixed = loopOfSeveralRelations(closure);
  if (mixed)
    return `No decision procedure is built yet for a least fixpoint that recurs along several relations in ${logic}, such as ${shown(mixed)}. Every fixpoint along one relation is decided.`;
  const untraced = untracedLoop(closure);
  if (untraced)
    return `No decision procedure is built yet for a least fixpoint that recurs under a ${closure.frameRule?.untraced.join(' or a ')} in ${logic}, such as ${shown(untraced)}. Greatest fixpoints are decided, and on these frames <a*> says no more than <a>.`;
  const region = regions.find(({ kind, members }) => kind === 'mu' && members.some((id) => frameCuts.has(id)));
  if (!region) return undefined;
  if (region.members.some((id) => frameCuts.get(id)?.[0]?.axiom === 'converse'))
    return `No decision procedure is built yet for a least fixpoint that recurs under a box along a relation whose converse is followed too, such as ${shown(region)}. Least fixpoints that recur under diamonds only are decided, as are all greatest ones, and so PDL with converse.`;
  const what = `a least fixpoint that recurs under a box in ${logic}, such as ${shown(region)}`;
  return `No decision procedure is built yet for ${what}. Common knowledge and its negation are decided, as is every fixpoint in the logics made of D, T and 4.`;
}

function obstacleToGuarding({ pools }: Problem, { paths, memories, finite }: Closure): string | undefined {
  if (pools) return 'distributed knowledge';
  if (memories.length > 0) return 'the operators of the past';
  if (finite) return 'finite words';
  return paths.length > 0 ? 'CTL* path formulas' : undefined;
}

export function setUp(problem: Problem, method: Method): Setup {
  // Whoever picks a tracker, blocks or the guarded form wants to see that on the problem as typed.
  const isLeftToUs = method.tracker === 'auto' && method.ctl === 'fixpoints' && method.unguarded === 'direct';
  const rewriting = isRevisedFast(method) && isLeftToUs ? rewritten(problem) : undefined;
  const typed = closureOf(rewriting?.problem ?? problem, method.ctl === 'blocks');
  const fragment = fragmentOf(typed);
  // The transformation is of the formula, not of the rules that its frame adds.
  const bare = method.unguarded === 'transform' ? closureOf({ ...problem, axioms: [] }) : undefined;
  const transforms = bare && !fragmentOf(bare).guarded;
  const obstacle = bare && obstacleToGuarding(problem, bare);
  const guarded = transforms && !obstacle ? guardedForm(problem, bare) : undefined;
  const closure = guarded ? closureOf(guarded) : typed;
  const own = guarded ? fragmentOf(closure) : fragment;
  // A saturation takes all conjunctions apart at once, so it cannot keep a weakly aconjunctive one together.
  const trackedFragment = method.engine === 'fast' ? { ...own, weaklyAconjunctive: own.aconjunctive } : own;

  const cheapest = cheapestTracker(trackedFragment);
  // The textbook engine shows the papers' focus sets.
  const usual = cheapest === 'focus' && method.engine === 'fast' ? 'rotation' : cheapest;
  const wanted = method.tracker === 'auto' ? usual : method.tracker;
  const misfit = TRACKERS[wanted].objection(trackedFragment);
  const tracking = trackingFor(closure, misfit ? usual : wanted);

  let objection = misfit && `The tracker “${wanted}” does not apply, because ${misfit}.`;
  if (transforms && !guarded)
    objection = obstacle
      ? `The guarded transformation does not go with ${obstacle}.`
      : `The guarded form has more than ${MAX_GUARDED_SIZE.toLocaleString('en')} subformulas.`;
  const components = problem.components.map((component) => ({
    ...component,
    oneStep: LOGICS[component.logic].oneStep({ ...problem, serial: component.serial }),
  }));
  return {
    problem,
    method,
    fragment,
    guarded,
    rewriting,
    closure,
    trackedFragment,
    components,
    tracking,
    objection,
    refusal: refusalOf(problem, typed),
  };
}

/** Does the problem multiply probabilities? Then `loadNonlinear` must come before its run, or that is inconclusive. */
export function needsNonlinear(problem: Problem): boolean {
  if (!problem.components.some(({ logic }) => LOGICS[logic].operators.includes('probabilistic modalities')))
    return false;
  let multiplies = false;
  visitTerms(everyFormulaOf(problem), (term) => {
    if (term.kind === 'operator' && term.operator.family === 'probability')
      multiplies ||= term.operator.polynomial.some(({ variables }) => variables.length > 1);
  });
  return multiplies;
}
