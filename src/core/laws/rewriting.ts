/**
 * Equivalences that spare the fast engine a search, applied from the inside out. Each is stated for one operator and
 * tried on a formula and on its negation, which gives its dual. Every use is recorded, and the checker repeats it on the
 * problem as typed. docs/reference/formats.md lists the laws.
 */
import type { LawStep } from '../certificate';
import {
  type Binding,
  type Deep,
  descend,
  type Formula,
  goalOf,
  isProgram,
  NOWHERE,
  negation,
  type Problem,
  partsAndBodyOf,
  runDeep,
  type Term,
} from '../syntax';
import { assembled } from './assembly';
import { biconditionalLaw, conjunctionLaw } from './conjunctions';
import { Falsity } from './falsity';
import { globalLaw } from './globals';
import { Likeness } from './likeness';
import { quantifierLaw, temporalLaw } from './paths';
import { constant, type Finding, Reading } from './reading';
import { clashByWeakening } from './weakening';

/** Moving X outwards can take quadratically many steps, so the laws stop at this many for each typed term. */
const MOST_STEPS_PER_TERM = 4;

class Rewriting {
  readonly steps: LawStep[] = [];
  readonly reading: Reading;
  private readonly likeness: Likeness;
  private readonly falsity: Falsity;
  private readonly places = new Map<Term, number>();
  /** Junctions that are only a stretch of a longer one, which the laws take as a whole. */
  private readonly stretches = new Set<Formula>();
  private readonly usedBindings = new Set<Binding>();
  private readonly mostSteps: number;
  private readonly goal: Formula;

  constructor(problem: Problem, roots: Formula[]) {
    [this.goal] = roots;
    this.reading = new Reading(problem);
    this.likeness = new Likeness(this.reading);
    this.falsity = new Falsity(this.reading);
    for (const root of roots) this.number(root);
    this.mostSteps = MOST_STEPS_PER_TERM * this.places.size;
  }

  *simplify(term: Term): Deep<void> {
    const { reading, likeness } = this;
    const bare = isProgram(term) ? term : reading.bareOf(term).bare;
    if (likeness.has(bare)) return;
    const conjunction = isProgram(bare) ? undefined : asConjunction(bare);
    const parts = conjunction
      ? reading.conjunctsOf(conjunction, (nested) => nested !== bare && this.stretches.add(nested))
      : partsAndBodyOf(bare);
    for (const part of parts) {
      const inner = isProgram(part) ? part : reading.bareOf(part).bare;
      if (inner.kind === 'atom') likeness.add(inner);
      else yield* descend(this.simplify(inner));
    }
    const result = isProgram(bare) ? undefined : this.applyLaw(bare, conjunction);
    if (result) yield* descend(this.simplify(result));
    else likeness.add(bare);
  }

  private applyLaw(bare: Formula, conjunction: Formula | undefined): Formula | undefined {
    if (bare.kind === 'atom' || bare.kind === 'constant') return undefined;
    if (this.stretches.has(bare) || this.steps.length >= this.mostSteps) return undefined;
    for (const formula of conjunction ? [conjunction] : [bare, negation(bare)]) {
      const found = this.lawFor(formula);
      if (!found) continue;
      const { law, operands } = found;
      const negated = formula !== bare;
      const result = negated ? negation(found.result) : found.result;
      this.steps.push({
        law,
        at: this.places.get(bare) ?? -1,
        ...(negated && { negated }),
        ...(operands && { operands }),
      });
      this.reading.replaced.set(bare, result);
      this.number(result);
      return result;
    }
    return undefined;
  }

  private lawFor(formula: Formula): Finding | undefined {
    const { reading, likeness } = this;
    const top = reading.topOf(formula);
    if (top.op === 'and') {
      const conjuncts = reading.conjunctsOf(formula);
      const isGoal = reading.bareOf(this.goal).bare === top.bare;
      const found = conjunctionLaw(reading, likeness, conjuncts);
      // Gathering would take the near copies apart.
      return (isGoal && found?.result.kind !== 'constant' && clashByWeakening(reading, likeness, conjuncts)) || found;
    }
    if (top.op === 'iff') return biconditionalLaw(reading, likeness, top);
    if (this.falsity.isPlain(top)) return { law: 'false', result: constant(false) };
    const { bare, positive } = top;
    if (positive && (bare.kind === 'mu' || bare.kind === 'nu') && !this.usedBindings.has(bare.binding))
      return { law: 'unused binder', result: bare.body };
    if (top.op === 'other') return globalLaw(reading, top);
    return top.op === 'E' ? quantifierLaw(reading, top) : temporalLaw(reading, likeness, top);
  }

  /** Gives the next places, in reading order, to the terms that have none. A negation gets none. */
  private number(root: Formula): void {
    const stack: Term[] = [root];
    for (let term = stack.pop(); term; term = stack.pop()) {
      if (this.places.has(term)) continue;
      if (term.kind === 'variable') this.usedBindings.add(term.binding);
      if (term.kind !== 'not') this.places.set(term, this.places.size);
      const parts = partsAndBodyOf(term);
      for (let index = parts.length - 1; index >= 0; index--) stack.push(parts[index]);
    }
  }
}

/** A junction or its negation, whichever is a conjunction. */
function asConjunction(bare: Formula): Formula | undefined {
  if (bare.kind === 'and') return bare;
  return bare.kind === 'or' || bare.kind === 'implies' ? negation(bare) : undefined;
}

/** The result has the same models, and always asks for satisfiability. Undefined if no law applies. */
export function simplified(problem: Problem): { problem: Problem; laws: LawStep[] } | undefined {
  const goal: Formula = { kind: 'and', operands: goalOf(problem), span: NOWHERE };
  const roots = [goal, ...problem.assumptions];
  const rewriting = new Rewriting(problem, roots);
  for (const root of roots) runDeep(rewriting.simplify(root));
  const { steps, reading } = rewriting;
  return steps.length > 0 ? { problem: assembled(reading, goal), laws: steps } : undefined;
}
