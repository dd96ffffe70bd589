import { type Closure, dualsOf, type FormulaId, type TraceLink } from '../../closure';
import { type Literal, negated, SatSolver } from '../../sat';
import { Encoding, Role } from './encoding';
import { Justification } from './justification';
import { Traces } from './traces';

/** One way to take a label apart down to a state. */
export interface Saturation {
  /** The modal literals, ascending. The state has nothing else, so that many saturations share it. */
  state: Int32Array;
  trueAtoms: FormulaId[];
  /** All its formulas that could stand in a label. */
  entries: FormulaId[];
  links: TraceLink[];
  /** The choices that the tracked traces pass. With the state, they are all that the game sees of the saturation. */
  choices: Literal[];
}

/** Where a proof stood when a label was shown to have no further saturation, and what was learned for that alone. */
export interface Exhaustion {
  after: number;
  steps?: Literal[][];
}

/** A lemma: no state of the sort has all of the label, as the tableau node shows, or else its successor does. */
export interface Lemma {
  node: number;
  label: FormulaId[];
  /** Its diamond is -1 if seriality calls for it. */
  successor?: { diamond: FormulaId; relation: string; node: number; core?: Exhaustion & { label: FormulaId[] } };
}

export type ProofStep = Literal[] | { circle: Literal[] } | Lemma;

/** The saturations of labels, one at a time, from one incremental SAT solver. It logs what it learns, as a proof. */
export class Saturator {
  readonly encoding: Encoding;
  readonly traces: Traces;
  readonly proof: ProofStep[] = [];
  private readonly guide: Justification;
  private readonly solver: SatSolver;
  private readonly unguardedLeast: FormulaId[];
  private proofSize = 0;
  private steps: Literal[][] = [];
  private tracked: readonly FormulaId[] = [];

  constructor(closure: Closure, sorts: number) {
    const { priority, unguardedGroup } = closure;
    this.encoding = new Encoding(closure, dualsOf(closure), sorts);
    this.traces = new Traces(this.encoding);
    this.guide = new Justification(this.encoding);
    this.solver = new SatSolver(this.encoding.variableCount, this.guide, (clause, isTemporary) => {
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

  begin(label: Int32Array, sort: number, tracked: readonly FormulaId[]): void {
    const { literalOf } = this.encoding;
    const assumptions = this.encoding.sortLiterals(sort);
    for (let index = 0; index < label.length; index++) assumptions.push(literalOf[label[index]]);
    this.solver.assume(assumptions);
    this.guide.begin(label, tracked);
    this.tracked = tracked;
    if (this.steps.length > 0) this.steps = [];
  }

  /** Rules out, for this label only, the saturations that have all of this state and all of these choices. */
  block(state: Int32Array, choices: readonly Literal[]): void {
    const clause = choices.map(negated);
    for (let index = 0; index < state.length; index++) clause.push(negated(this.encoding.literalOf[state[index]]));
    this.solver.add(clause, true);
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

  /** Does every saturation of the label have all that this one has? Before: it is the one that `next` just gave. */
  isTheOnlyOne({ state, choices }: Saturation): boolean {
    const { solver, encoding } = this;
    for (let index = 0; index < state.length; index++)
      if (!solver.isForced(encoding.literalOf[state[index]])) return false;
    return choices.every((literal) => solver.isForced(literal));
  }

  /** The part of the label that has no saturation. Before: `next` gave false, and nothing was blocked. */
  coreOf(label: Int32Array): FormulaId[] {
    const core = new Set(this.solver.core());
    return [...label].filter((id) => core.has(this.encoding.literalOf[id]));
  }

  learn(lemma: Lemma, sort: number): void {
    const { encoding, solver } = this;
    const literals = new Set([...encoding.sortLiterals(sort), ...lemma.label.map((id) => encoding.literalOf[id])]);
    this.proof.push(lemma);
    this.proofSize += 30 + 2 * literals.size;
    solver.reset();
    solver.add([...literals].map(negated));
  }

  private saturation({ links, choices }: Pick<Saturation, 'links' | 'choices'>): Saturation {
    const { needed, count } = this.guide;
    const { role, isEntry, closure } = this.encoding;
    const [state, trueAtoms, entries]: FormulaId[][] = [[], [], []];
    for (let index = 0; index < count; index++) {
      const id = needed[index];
      if (isEntry[id]) entries.push(id);
      if (role[id] === Role.kept) state.push(id);
      if (role[id] !== Role.atom) continue;
      const formula = closure.formulas[id];
      if (formula.kind === 'literal' && formula.positive) trueAtoms.push(id);
    }
    return { state: Int32Array.from(state).sort(), trueAtoms, entries, links, choices };
  }
}
