/**
 * The saturations of labels, from one incremental SAT solver that serves the whole run. A *query* goes: `begin` with a
 * label; `block` the saturations that are known already; then `next`, as often as wanted. Blocking clauses last for
 * that query only, while lemmas and what the solver learns from them stay.
 *
 * Everything that is learned is logged, so that the checker can replay it as a proof by unit propagation. Invariant: a
 * clause that depends on a blocking clause goes to the query's own `steps`, never to `proof`.
 */

import type { FormulaId, TraceLink } from '../../closure';
import { type Literal, negated, positive, SatSolver } from '../../sat';
import { assert } from '../../structures/assert';
import { type Encoding, Role } from './encoding';
import { type Advice, Justification, type Steering } from './justification';
import { Traces } from './traces';

/** One way to take a label apart down to a state. */
export interface Saturation {
  /** The modal literals, ascending. The state has nothing else, so that many saturations share it. */
  state: Int32Array;
  trueAtoms: FormulaId[];
  /** All its formulas that could stand in a label. */
  entries: Int32Array;
  links: TraceLink[];
  /** The choices that the tracked traces pass. With the state, they are all that the game sees of the saturation. */
  choices: Literal[];
}

/** Why a label has no further saturation: it follows from the first `after` steps of the proof, and these `steps`. */
export interface Exhaustion {
  after: number;
  steps?: Literal[][];
}

/** A part of a label that has no saturation. */
export type Core = Exhaustion & { label: FormulaId[] };

/**
 * No state satisfies all of `label`. The reason is the refutation of `node`, or, if given, that of one of its
 * successors.
 */
export interface Lemma {
  node: number;
  label: FormulaId[];
  /** Its diamond is -1 if seriality calls for it. */
  successor?: { diamond: FormulaId; relation: string; node: number; core?: Core };
}

/** A label of a word that fails: each of its saturations makes these `choices`, and has the `state` of one `onward`. */
export interface Hopeless {
  label: FormulaId[];
  /** The X-formulas that lead to the label. Missing if the closure lacks one. */
  state?: FormulaId[];
  exhaustion: Exhaustion;
  choices: Literal[];
  onward: Hopeless[];
}

export type ProofStep = Literal[] | { circle: Literal[] } | Lemma | { hopeless: Hopeless; denies: 'label' | 'state' };

export class Saturator {
  readonly traces: Traces;
  readonly proof: ProofStep[] = [];
  lemmas = 0;
  private readonly guide: Justification;
  private readonly solver: SatSolver;
  private readonly unguardedLeast: FormulaId[];
  private readonly scratch: Int32Array;
  private proofSize = 0;
  private hasBlocked = false;
  private steps: Literal[][] = [];
  private tracked: readonly FormulaId[] = [];

  constructor(
    readonly encoding: Encoding,
    selectors: number,
  ) {
    const { priority, unguardedGroup } = encoding.closure;
    this.scratch = new Int32Array(2 * encoding.role.length);
    this.traces = new Traces(this.encoding);
    this.guide = new Justification(this.encoding);
    this.solver = new SatSolver(this.encoding.variableCount + selectors, this.guide, (clause, isTemporary) => {
      if (selectors > 0 && clause.some((literal) => literal >= this.selector(0))) return;
      this.proofSize += 12 + clause.length;
      (isTemporary ? this.steps : this.proof).push(clause);
    });
    this.guide.value = this.solver.value;
    this.encoding.addClausesTo((clause) => this.solver.add(clause));
    for (const clause of this.encoding.mergedWithRepeats) this.proof.push(clause);
    for (const clause of this.encoding.consequences) {
      this.proof.push(clause);
      this.solver.add(clause);
    }
    this.unguardedLeast = [...priority.keys()].filter((id) => priority[id] % 2 === 1 && unguardedGroup[id] >= 0);
  }

  get bytes(): number {
    return this.solver.bytes + 8 * this.proofSize;
  }

  get exhaustion(): Exhaustion {
    return { after: this.proof.length, steps: this.steps.length > 0 ? this.steps : undefined };
  }

  begin(
    label: Int32Array,
    sort: number,
    tracked: readonly FormulaId[],
    how: Steering & { supposed?: readonly Literal[] } = {},
  ): void {
    const { literalOf } = this.encoding;
    const assumptions = this.encoding.sortLiterals(sort);
    for (let index = 0; index < label.length; index++) assumptions.push(literalOf[label[index]]);
    for (const literal of how.supposed ?? []) assumptions.push(literal);
    this.solver.assume(assumptions);
    this.guide.begin(label, tracked, how);
    this.tracked = tracked;
    this.hasBlocked = false;
    if (this.steps.length > 0) this.steps = [];
  }

  /** Rules out, for this label only, the saturations that have all of this state and all of these choices. */
  block(state: Int32Array, choices: readonly Literal[]): void {
    const clause = choices.map(negated);
    for (let index = 0; index < state.length; index++) clause.push(negated(this.encoding.literalOf[state[index]]));
    this.solver.add(clause, true);
    this.hasBlocked = true;
  }

  /** The next saturation, false if none is left, or undefined if the conflicts ran out first. */
  next(mostConflicts: number): Saturation | false | undefined {
    const { solver, guide, traces } = this;
    const chosen = (id: FormulaId) => guide.chosen[id];
    for (let left = mostConflicts; left > 0; left--) {
      const before = solver.conflicts;
      const found = solver.search(left);
      if (!found) return found;
      left -= solver.conflicts - before;
      // An unguarded least fixpoint may have chosen its way back to itself, which no clause forbids until now.
      const circles = this.unguardedLeast.flatMap((binder) => {
        const choices = guide.isNeeded(binder) ? traces.circleThrough(binder, chosen) : undefined;
        return choices ? [[this.encoding.literalOf[binder], ...choices]] : [];
      });
      if (circles.length === 0) return this.saturation(traces.follow(this.tracked, chosen));
      for (const circle of circles) {
        this.proof.push({ circle });
        solver.add(circle.map(negated));
      }
    }
    return undefined;
  }

  /** Does every saturation of the label have all that this one has? Call it with the one that `next` just gave. */
  isTheOnlyOne({ state, choices }: Saturation): boolean {
    const { solver, encoding } = this;
    for (let index = 0; index < state.length; index++)
      if (!solver.isForced(encoding.literalOf[state[index]])) return false;
    return choices.every((literal) => solver.isForced(literal));
  }

  /** A part of the label that has no saturation either. Call it after `next` gave false. */
  coreOf(label: Int32Array): FormulaId[] {
    assert(!this.hasBlocked, 'a core does not depend on blocking clauses');
    const core = new Set(this.solver.core());
    const blamed: FormulaId[] = [];
    for (let index = 0; index < label.length; index++)
      if (core.has(this.encoding.literalOf[label[index]])) blamed.push(label[index]);
    return blamed;
  }

  /** Is the formula true in the assignment that `next` has just found? It may be so without being needed. */
  holds(id: FormulaId): boolean {
    return this.solver.value[this.encoding.literalOf[id]] > 0;
  }

  /** The formulas of the saturation that `next` has just found. */
  neededNow(): Advice {
    const { needed, count } = this.guide;
    const isNeeded = new Uint8Array(needed.length);
    for (let index = 0; index < count; index++) isNeeded[needed[index]] = 1;
    return (id) => isNeeded[id] === 1;
  }

  /** Did the query that just failed need one of these assumptions? */
  restsOn(supposed: readonly Literal[]): boolean {
    return this.solver.core().some((literal) => supposed.includes(literal));
  }

  /** A variable that stands for no formula. A query may suppose it, to switch on the clauses that deny it. */
  selector(index: number): Literal {
    return positive(this.encoding.variableCount + index);
  }

  /** Adds a clause that denies a selector. All that is learned from it denies one too, and stays out of the proof. */
  restrict(clause: readonly Literal[]): void {
    this.solver.reset();
    this.solver.add(clause);
  }

  /** The labels may lead to each other, so none is denied before all are refuted. */
  learnHopeless(all: readonly Hopeless[]): void {
    for (const hopeless of all) {
      if (hopeless.state) this.deny(hopeless.state, 0, { hopeless, denies: 'state' });
      this.deny(hopeless.label, 0, { hopeless, denies: 'label' });
    }
  }

  learn(lemma: Lemma, sort: number): void {
    this.deny(lemma.label, sort, lemma);
  }

  private deny(label: readonly FormulaId[], sort: number, reason: ProofStep): void {
    const { encoding, solver } = this;
    const literals = new Set([...encoding.sortLiterals(sort), ...label.map((id) => encoding.literalOf[id])]);
    this.proof.push(reason);
    this.lemmas++;
    this.proofSize += 30 + 2 * literals.size;
    solver.reset();
    if (![...literals].some((literal) => literals.has(negated(literal)))) solver.add([...literals].map(negated));
  }

  private saturation({ links, choices }: Pick<Saturation, 'links' | 'choices'>): Saturation {
    const { guide, scratch } = this;
    const { needed, count } = guide;
    const { role, isEntry, isAtom, ownArgument } = this.encoding;
    const trueAtoms: FormulaId[] = [];
    let [kept, entries] = [0, count];
    for (let index = 0; index < count; index++) {
      const id = needed[index];
      if (isEntry[id]) scratch[entries++] = id;
      if (role[id] === Role.kept && !(ownArgument[id] >= 0 && guide.isNeeded(ownArgument[id]))) scratch[kept++] = id;
      else if (role[id] === Role.atom && isAtom[id]) trueAtoms.push(id);
    }
    return { state: scratch.slice(0, kept).sort(), trueAtoms, entries: scratch.slice(count, entries), links, choices };
  }
}
