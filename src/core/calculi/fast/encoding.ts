/**
 * The closure as clauses, for the SAT solver. Formula f is variable f, and implies its parts or one of its disjuncts.
 * Formulas are in negation normal form, so the converse is not needed. Modal formulas are plain variables.
 *
 * For a least fixpoint, truth is not enough. In F p = p ∨ X F p both disjuncts may be true, and it matters which one is
 * *chosen*, since choosing X F p for ever is a bad trace. So a disjunct that leads back to its own disjunction gets a
 * second variable, for being chosen.
 *
 * Invariant: the checker's own clauses, which follow the formulas one by one, propagate at least what these do. A
 * clause for which that is not so is in `mergedWithRepeats` or `consequences`, and the proof derives it first.
 */

import { type Closure, type ClosureFormula, type FormulaId, isFixpoint, sendsDemandsBack } from '../../closure';
import { type Literal, negated, positive } from '../../sat';
import { denialClauses } from './denials';

/**
 * What a saturation does with a formula that it needs: nothing, for a constant; note it as a true or false atom; keep
 * it in the state; need all its parts; or need one of them.
 */
export const Role = { ignored: 0, atom: 1, kept: 2, all: 3, one: 4 } as const;

/** A *deferral* is a modal formula that puts off a least fixpoint. */
const COSTS = { box: 2, diamond: 6, deferral: 12, most: 1e6 };

const isTick = (formula: ClosureFormula) => formula.kind === 'mark' && formula.finalAlong === undefined;

/** What a saturation does about the frame. */
export interface FrameTreatment {
  /** It makes the cuts, as `due-cuts.ts` explains. */
  settlesCuts: boolean;
  serialRelations: readonly string[];
  /** Each state sees itself, and so may meet its own diamonds. */
  meetsOwnDiamonds: boolean;
}

export class Encoding {
  readonly role: Uint8Array;
  readonly literalOf: Int32Array;
  /** The parts of formula f are those from `firstPart[f]` up to `firstPart[f + 1]`; disjuncts, cheapest first. */
  readonly firstPart: Int32Array;
  readonly part: FormulaId[] = [];
  /** For each part, the literal that selects it: its variable for being chosen if it has one, else its own literal. */
  readonly picks: Literal[] = [];
  /** The disjunction and the index of the disjunct, for each variable after the formulas' own. */
  readonly choices: [formula: FormulaId, index: number][] = [];
  /** 1 for the formulas that can stand in the label of a successor. */
  readonly isEntry: Uint8Array;
  /** 1 for an atom, as against its negation. */
  readonly isAtom: Uint8Array;
  /** 1 for the formulas on a loop through a least fixpoint. */
  readonly isTraced: Uint8Array;
  /**
   * 1 for a disjunction that is cheaper to put off than to fulfil. F G p is G p ∨ X F G p, and G p implies X F G p, so
   * putting it off asks less of the future.
   */
  readonly canWait: Uint8Array;
  /** For a diamond that its own state may meet, the argument; otherwise -1. */
  readonly ownArgument: Int32Array;
  readonly sorts: number;
  readonly cost: Float64Array;
  private readonly denials?: { variables: number; clauses: Literal[][] };
  /** Pairs of modal literals of which the first implies the second. */
  private readonly weakenings: FormulaId[][] = [];
  /** Clauses that follow from the others, but that the solver would have to learn anew under each label. */
  readonly consequences: Literal[][] = [];

  /**
   * Merged disjunctions in which a disjunct occurs twice, as in (p ∨ q) ∨ q. Once p is false the merged clause gives q,
   * while the two clauses as written give nothing. The checker has only those, so the proof must derive the merged one.
   */
  readonly mergedWithRepeats: Literal[][] = [];

  constructor(
    readonly closure: Closure,
    readonly duals: Int32Array,
    sorts: number,
    readonly frame: FrameTreatment,
  ) {
    const { formulas, complement, regions, loop } = closure;
    const count = formulas.length;
    const { settlesCuts, meetsOwnDiamonds } = frame;
    this.ownArgument = new Int32Array(count).fill(-1);
    this.sorts = sorts;
    this.role = new Uint8Array(count);
    this.literalOf = new Int32Array(count);
    this.firstPart = new Int32Array(count + 1);
    this.isEntry = new Uint8Array(count);
    this.isAtom = new Uint8Array(count);
    this.isTraced = new Uint8Array(count);
    const tracedLoops = new Set(regions.filter(({ kind }) => kind === 'mu').map(({ members }) => loop[members[0]]));
    // Nominals and cuts read a state's atoms, and may add any formula to a label.
    const keepsAtoms = sendsDemandsBack(closure) && !settlesCuts;
    const uses = new Int32Array(count);
    for (const id of [...closure.goal, ...closure.assumptions]) this.isEntry[id] = 1;
    for (let id = 0; id < count; id++) {
      const formula = formulas[id];
      const { kind, args } = formula;
      if (meetsOwnDiamonds && formula.kind === 'modal' && formula.operator.kind === 'diamond')
        this.ownArgument[id] = args[0];
      const isLocal = kind === 'and' || kind === 'or' || kind === 'mu' || kind === 'nu';
      if (kind === 'literal') this.role[id] = keepsAtoms ? Role.kept : Role.atom;
      else if (settlesCuts && (kind === 'denied' || kind === 'mark')) this.role[id] = Role.atom;
      else if (isLocal) this.role[id] = kind === 'or' ? Role.one : Role.all;
      else this.role[id] = kind === 'true' || kind === 'false' ? Role.ignored : Role.kept;
      this.literalOf[id] =
        kind === 'literal' && complement[id] >= 0 && complement[id] < id
          ? negated(positive(complement[id]))
          : positive(id);
      this.isAtom[id] = Number(formula.kind === 'literal' && formula.positive);
      this.isTraced[id] = Number(tracedLoops.has(loop[id]));
      if (keepsAtoms || kind === 'everywhere' || kind === 'somewhere') this.isEntry[id] = 1;
      for (const arg of args) {
        uses[arg]++;
        if (!isLocal) this.isEntry[arg] = 1;
      }
    }
    this.canWait = new Uint8Array(count);
    for (const { kind, binders } of regions) if (kind === 'mu') for (const binder of binders) this.findWaiting(binder);
    this.cost = this.costs();
    this.listParts(uses);
    if (settlesCuts) this.denials = denialClauses(closure, this.variableCount);
  }

  get variableCount(): number {
    return this.role.length + this.choices.length + this.sorts + (this.denials?.variables ?? 0);
  }

  /** A lemma about one sort of state says nothing about another, so in a combination each query names its sort. */
  sortLiterals(sort: number): Literal[] {
    return this.sorts > 1 ? [positive(this.role.length + this.choices.length + sort)] : [];
  }

  addClausesTo(add: (clause: Literal[]) => void): void {
    const { role, literalOf, firstPart, part, picks, duals } = this;
    const { formulas, assumptions } = this.closure;
    const implies = (premise: Literal, conclusions: Literal[]) => {
      if (conclusions.length === 1 && conclusions[0] >> 1 !== premise >> 1)
        return add([negated(premise), conclusions[0]]);
      const clause = new Set([negated(premise), ...conclusions]);
      if (![...clause].some((literal) => clause.has(negated(literal)))) add([...clause]);
    };
    for (const [strong, weak] of this.weakenings) implies(literalOf[strong], [literalOf[weak]]);
    for (const id of assumptions) add([...this.sortLiterals(0).map(negated), literalOf[id]]);
    for (const clause of this.denials?.clauses ?? []) add(clause);
    if (this.frame.settlesCuts)
      for (const cuts of this.closure.frameCuts.values()) for (const { cut } of cuts) add([literalOf[cut]]);
    for (let id = 0; id < role.length; id++) {
      const { kind, args } = formulas[id];
      const [own, first, end] = [literalOf[id], firstPart[id], firstPart[id + 1]];
      if (role[id] === Role.ignored) add([kind === 'true' ? own : negated(own)]);
      // Then a lemma holds whichever diamonds have been ticked off. Elsewhere this would change the order of search.
      if (this.closure.frameRule && isTick(formulas[id])) add([own]);
      if (kind === 'denied') implies(own, [negated(literalOf[args[0]])]);
      if (duals[id] > id && kind !== 'literal') implies(own, [negated(literalOf[duals[id]])]);
      if (role[id] === Role.one && first < end) implies(own, picks.slice(first, end));
      for (let at = first; at < end; at++) {
        if (role[id] === Role.all) implies(own, [picks[at]]);
        else if (picks[at] !== literalOf[part[at]]) implies(picks[at], [literalOf[part[at]]]);
      }
    }
  }

  /**
   * Sets `canWait` if the binder is like F G p: it returns by one modal step, and so does each of its other disjuncts.
   */
  private findWaiting(binder: FormulaId): void {
    const { formulas } = this.closure;
    /** For Z = … ∨ □Z, or the same with ∧ or ◇: the modal formula by which it returns. */
    const stepOf = (fixpoint: FormulaId, junction: 'and' | 'or') => {
      const body = isFixpoint(formulas[fixpoint]) ? formulas[formulas[fixpoint].args[0]] : undefined;
      const id =
        body?.kind === junction
          ? body.args.find((arg) => formulas[arg].kind === 'modal' && formulas[arg].args[0] === fixpoint)
          : undefined;
      const step = id === undefined ? undefined : formulas[id];
      if (id === undefined || step?.kind !== 'modal' || step.operator.kind === 'other' || step.args.length > 1)
        return undefined;
      return { id, operator: JSON.stringify([step.operator.kind, step.operator.relation, step.operator.component]) };
    };
    const later = stepOf(binder, 'or');
    if (!later) return;
    const [disjunction] = formulas[binder].args;
    const exits = formulas[disjunction].args.filter((arg) => arg !== later.id).map((arg) => stepOf(arg, 'and'));
    if (!exits.every((step) => step?.operator === later.operator)) return;
    this.canWait[disjunction] = 1;
    this.consequences.push([negated(positive(binder)), positive(later.id)]);
    for (const step of exits) if (step) this.weakenings.push([step.id, later.id]);
  }

  /** A guess at how much each formula asks of successors. On the stack, ~id says that the parts of id are done. */
  private costs(): Float64Array {
    const { formulas } = this.closure;
    const { role, isTraced } = this;
    const cost = new Float64Array(role.length).fill(-1);
    const stack: FormulaId[] = [];
    for (let root = 0; root < role.length; root++) {
      for (let id: number | undefined = root; id !== undefined; id = stack.pop()) {
        if (id >= 0 && cost[id] >= 0) continue;
        const formula = formulas[id < 0 ? ~id : id];
        if (id < 0) {
          const join = formula.kind === 'or' ? Math.min : (a: number, b: number) => Math.min(a + b, COSTS.most);
          cost[~id] = formula.args.reduce((sum, arg) => join(sum, cost[arg]), formula.kind === 'or' ? COSTS.most : 0);
        } else if (role[id] >= Role.all) {
          // A provisional cost, which is what a part sees if it leads back here without a modal step.
          cost[id] = isTraced[id] ? COSTS.most / 2 : 0;
          stack.push(~id);
          for (const arg of formula.args) stack.push(arg);
        } else if (formula.kind === 'modal') {
          cost[id] = (formula.operator.kind === 'box' ? COSTS.box : COSTS.diamond) + isTraced[id] * COSTS.deferral;
        } else {
          cost[id] =
            formula.kind === 'false' ? COSTS.most : Number(formula.kind !== 'literal' && formula.kind !== 'true');
        }
      }
    }
    return cost;
  }

  /**
   * Fills `part` and `picks`. (p ∨ q) ∨ r becomes one disjunction of three, unless p ∨ q is needed by itself somewhere.
   */
  private listParts(uses: Int32Array): void {
    const { formulas, loop } = this.closure;
    const { role, isEntry, isTraced, duals, cost, literalOf } = this;
    const isMerged = new Uint8Array(role.length);
    for (let id = 0; id < role.length; id++) {
      if (role[id] < Role.all) continue;
      for (const arg of formulas[id].args) {
        const isPlain = uses[arg] === 1 && !isEntry[arg] && duals[arg] < 0;
        if (
          isPlain &&
          formulas[arg].kind === (role[id] === Role.one ? 'or' : 'and') &&
          !(role[id] === Role.one && isTraced[arg])
        )
          isMerged[arg] = 1;
      }
    }
    for (let id = 0; id < role.length; id++) {
      const parts: FormulaId[] = [];
      const pending = role[id] < Role.all || isMerged[id] ? [] : formulas[id].args.toReversed();
      for (let arg = pending.pop(); arg !== undefined; arg = pending.pop()) {
        if (isMerged[arg]) for (const inner of formulas[arg].args.toReversed()) pending.push(inner);
        else parts.push(arg);
      }
      const recurs = (arg: FormulaId) => role[id] === Role.one && isTraced[id] === 1 && loop[arg] === loop[id];
      if (role[id] === Role.one) parts.sort((a, b) => Number(recurs(a)) - Number(recurs(b)) || cost[a] - cost[b]);
      const indexes =
        isTraced[id] && role[id] === Role.one
          ? new Map(formulas[id].args.map((arg, index) => [arg, index]))
          : undefined;
      for (const arg of indexes ? new Set(parts) : parts) {
        this.part.push(arg);
        this.picks.push(
          recurs(arg) ? positive(role.length + this.choices.push([id, indexes?.get(arg) ?? 0]) - 1) : literalOf[arg],
        );
      }
      this.firstPart[id + 1] = this.part.length;
      if (role[id] === Role.one && parts.length > formulas[id].args.length && new Set(parts).size < parts.length)
        this.mergedWithRepeats.push([negated(literalOf[id]), ...new Set(this.picks.slice(this.firstPart[id]))]);
    }
  }
}
