import { type Closure, type FormulaId, isFixpoint } from '../../../core/closure';
import { isLinearTime } from '../../../core/logics';
import {
  type Formula,
  formulasOf,
  isTemporal,
  type Problem,
  partsOf,
  printShort,
  type Term,
  visitTerms,
} from '../../../core/syntax';
import type { NamedModel } from '../text/assemble';
import { Arena, isTooLarge, plainClosure } from './arena';
import { definitionsFor, printMember } from './closure-text';

const MOST_FIXPOINTS = 60;

export interface Approximants {
  /** The fixpoints of the problem, outer ones first. */
  fixpoints: string[];
  chosen?: {
    index: number;
    isLeast: boolean;
    variable: string;
    /** The body, in terms of the variable. */
    body: string;
    definitions: string[];
    /** Does it use the variable of a fixpoint around it? That stands at its final value. */
    isNested: boolean;
    /** From the start to the first that repeats. */
    stages: number[][];
  };
}

function iterates(program: Term): boolean {
  let found = false;
  visitTerms([program], ({ kind }) => {
    found ||= kind === 'star' || kind === 'demonicStar';
  });
  return found;
}

function isFixpointAsTyped(term: Term): term is Formula {
  if (term.kind === 'box' || term.kind === 'diamond') return iterates(term.program);
  if (term.kind === 'quantified' && term.shape === 'path') return false;
  const path = term.kind === 'quantified' ? term.operand : term;
  return isTemporal(path) ? path.operator !== 'X' : ['mu', 'nu', 'delta'].includes(term.kind);
}

/** The outermost fixpoints are taken as they were typed, so that a negation above does not turn them into their duals. */
function outermostFixpoints(problem: Problem): Formula[] {
  const found: Formula[] = [];
  const seen = new Set<Term>();
  const stack: Term[] = formulasOf(problem).reverse();
  for (let term = stack.pop(); term; term = stack.pop()) {
    if (seen.has(term)) continue;
    seen.add(term);
    const parts = term.kind === 'abbreviation' ? [term.body] : partsOf(term);
    // Outside LTL, a temporal operator without a quantifier of its own is part of a path formula.
    if ((!isTemporal(term) || isLinearTime(problem)) && isFixpointAsTyped(term)) found.push(term);
    else for (const part of parts.toReversed()) stack.push(part);
  }
  return found;
}

/** The body, with the variable wherever the fixpoint recurs. An operator such as AF has none, and recurs in full. */
function bodyOf(closure: Closure, binder: FormulaId, variable: string): string {
  const { surface, unnamedSurface, formulas, names } = closure;
  const [body] = formulas[binder].args;
  if (body === binder) return variable;
  if (names.has(binder)) return printMember(closure, body, 120);
  const self = printShort(unnamedSurface[binder], 400);
  const pieces = printShort(surface[body], 400)
    .replaceAll(`X (${self})`, () => `X ${self}`)
    .split(self);
  return pieces.length > 1 ? pieces.join(variable) : `the unfolding of ${printShort(surface[binder], 60)}`;
}

/** Kleene's iteration for one fixpoint of the problem. Undefined if the model is too large. */
export function approximantsOf(problem: Problem, { model }: NamedModel, wanted: number): Approximants | undefined {
  const closure = plainClosure(problem, outermostFixpoints(problem));
  if (isTooLarge(closure, model)) return undefined;
  const arena = new Arena(problem, model, closure);
  const binders = arena
    .reachable(closure.goal, () => true)
    .filter((id) => isFixpoint(closure.formulas[id]))
    .slice(0, MOST_FIXPOINTS);
  const fixpoints = binders.map((id) => printMember(closure, id, 60));
  if (binders.length === 0) return { fixpoints };
  const index = wanted in binders ? wanted : 0;
  const binder = binders[index];
  const isLeast = closure.formulas[binder].kind === 'mu';
  const stages = [new Set(isLeast ? [] : model.states.keys())];
  do stages.push(arena.unfold(binder, stages[stages.length - 1]));
  while (stages[stages.length - 1].size !== stages[stages.length - 2].size);
  const taken = [...problem.atoms, ...closure.names.values()];
  const variable = closure.names.get(binder) ?? ['Z', 'Y', 'V'].find((name) => !taken.includes(name)) ?? 'Ξ';
  const { loop } = closure;
  const isNested = loop[binder] >= 0 && loop.indexOf(loop[binder]) < binder;
  const body = bodyOf(closure, binder, variable);
  const proper = stages.map((stage) => [...stage].filter((state) => !model.states[state].sort));
  return {
    fixpoints,
    chosen: {
      index,
      isLeast,
      variable,
      body,
      definitions: definitionsFor(closure, [body], binder),
      isNested,
      stages: proper,
    },
  };
}
