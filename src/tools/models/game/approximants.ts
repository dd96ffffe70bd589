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
import type { Stage } from '../check/stage';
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
    /** If it follows announcements, it is iterated without the states that these remove. */
    removed?: number[];
  };
}

function iterates(program: Term): boolean {
  let found = false;
  visitTerms([program], (term) => {
    found ||= term.kind === 'star' || term.kind === 'demonicStar' || (term.kind === 'group' && term.knowledge === 'C');
  });
  return found;
}

function isFixpointAsTyped(term: Term): term is Formula {
  if (term.kind === 'box' || term.kind === 'diamond') return iterates(term.program);
  if (term.kind === 'quantified' && term.shape === 'path') return false;
  const path = term.kind === 'quantified' ? term.operand : term;
  return isTemporal(path) ? path.operator !== 'X' : ['mu', 'nu', 'delta'].includes(term.kind);
}

/**
 * The outermost fixpoints are taken as they were typed, so that a negation above does not turn them into their duals.
 * They are grouped by the model that the announcements before them leave.
 */
function outermostFixpoints(problem: Problem, start: Stage): Map<Stage, Formula[]> {
  const found = new Map<Stage, Formula[]>();
  const seen = new Map<Stage, Set<Term>>();
  const stack = formulasOf(problem)
    .map((term): [Term, Stage] => [term, start])
    .reverse();
  for (let next = stack.pop(); next && found.size < MOST_FIXPOINTS; next = stack.pop()) {
    const [term, stage] = next;
    if (seen.get(stage)?.has(term)) continue;
    seen.set(stage, (seen.get(stage) ?? new Set<Term>()).add(term));
    if (term.kind === 'announcement') {
      stack.push([term.operand, stage.after(term.announced)], [term.announced, stage]);
      continue;
    }
    const parts = term.kind === 'abbreviation' ? [term.body] : partsOf(term);
    // Outside LTL, a temporal operator without a quantifier of its own is part of a path formula.
    if ((!isTemporal(term) || isLinearTime(problem)) && isFixpointAsTyped(term)) {
      if (!found.has(stage)) found.set(stage, []);
      found.get(stage)?.push(term);
    } else for (const part of parts.toReversed()) stack.push([part, stage]);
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
export function approximantsOf(problem: Problem, start: Stage, wanted: number): Approximants | undefined {
  const binders: { binder: FormulaId; arena: Arena; stage: Stage }[] = [];
  for (const [stage, outermost] of outermostFixpoints(problem, start)) {
    const closure = plainClosure(problem, outermost);
    if (isTooLarge(closure, stage.model)) return undefined;
    const arena = new Arena(problem, stage.model, closure);
    for (const binder of arena.reachable(closure.goal, () => true))
      if (isFixpoint(closure.formulas[binder]) && binders.length < MOST_FIXPOINTS)
        binders.push({ binder, arena, stage });
  }
  const fixpoints = binders.map(({ binder, arena, stage }) => stage.dated(printMember(arena.closure, binder, 60)));
  if (binders.length === 0) return { fixpoints };
  const index = wanted in binders ? wanted : 0;
  const { binder, arena, stage } = binders[index];
  const [{ closure }, { model }, left] = [arena, stage, new Set(stage.states)];
  const isLeast = closure.formulas[binder].kind === 'mu';
  const stages = [isLeast ? new Set<number>() : left];
  do stages.push(new Set([...arena.unfold(binder, stages[stages.length - 1])].filter((state) => left.has(state))));
  while (stages[stages.length - 1].size !== stages[stages.length - 2].size);
  const taken = [...problem.atoms, ...closure.names.values()];
  const variable = closure.names.get(binder) ?? ['Z', 'Y', 'V'].find((name) => !taken.includes(name)) ?? 'Ξ';
  const { loop } = closure;
  const isNested = loop[binder] >= 0 && loop.indexOf(loop[binder]) < binder;
  const body = bodyOf(closure, binder, variable);
  const proper = stages.map((states) => [...states].filter((state) => !model.states[state].sort));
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
      ...(stage.depth > 0 && { removed: stage.removed }),
    },
  };
}
