import type { Model } from '../certificate';
import { type Binding, type Deep, descend, type Formula, type FormulaOf, type Problem } from '../syntax';
import { restrictedTo } from './announcements';
import { type Budget, demand, noSuchCase } from './checking';
import { both, complementOf, either, type StateSet, same } from './kripke';
import { checkedLogic } from './logics/table';
import { Modalities } from './modalities';
import { PathSearch } from './path-search';
import { remembering } from './remembering';
import { pastOnWord } from './words';

interface Context {
  /** Under an odd number of negations, where a μ acts as a ν. */
  negated: boolean;
  /** The depth in binders. */
  depth: number;
  /** Stamps of the current rounds of the nearest enclosing greatest and least fixpoints. */
  rounds: { nu: number; mu: number };
}

export const TOP: Context = { negated: false, depth: 0, rounds: { nu: 0, mu: 0 } };

const flipped = ({ negated, depth, rounds }: Context): Context => ({ negated: !negated, depth, rounds });

/** The textbook semantics of formulas as typed: no normal form, and fixpoints by iteration. */
export class Evaluator {
  /** Set by one who only asks whether a lasso is unrolled far enough for the past. Otherwise it has to be. */
  toleratesShortWord = false;
  isWordTooShort = false;
  private readonly variables = new Map<
    Binding,
    { value: StateSet; depth: number; startedIn: number; isRead?: boolean }
  >();
  private readonly closedValues = new Map<Formula, StateSet>();
  /** The depth of the outermost binder whose variable the current subformula has read. */
  private outermostRead = Infinity;
  private stamps = 0;
  private readonly modalities: Modalities[];
  private readonly statesWith = new Map<string, StateSet>();
  private readonly nowhere: StateSet;
  private readonly everywhere: StateSet;
  private readonly not = remembering<void>(complementOf);
  private readonly and = remembering(both);
  private readonly or = remembering(either);

  constructor(
    private readonly problem: Problem,
    private readonly model: Model,
    private readonly budget: Budget,
    /** Told every value; the last one for a subformula is its value at the fixpoints around it. */
    private readonly observe?: (formula: Formula, value: StateSet) => void,
  ) {
    this.modalities = problem.components.map((_, component) => new Modalities(problem, component, model, budget));
    this.nowhere = new Uint8Array(model.states.length);
    this.everywhere = complementOf(this.nowhere);
    for (const [state, { atoms }] of model.states.entries()) {
      for (const atom of atoms) {
        const set = this.statesWith.get(atom) ?? this.nowhere.slice();
        set[state] = 1;
        this.statesWith.set(atom, set);
      }
    }
  }

  *value(formula: Formula, context: Context, reusable = context.depth > 0): Deep<StateSet> {
    const known = this.closedValues.get(formula);
    if (known) return known;
    this.budget.spend(50 + this.model.states.length, 'evaluating the formula in the model');
    const readBefore = this.outermostRead;
    this.outermostRead = Infinity;
    const here = formula.kind === 'atom' ? this.atom(formula.name) : yield* descend(this.compute(formula, context));
    const value = formula.isStrict ? this.fromHereOn(here) : here;
    if (reusable && this.outermostRead >= context.depth) this.closedValues.set(formula, value);
    this.outermostRead = Math.min(readBefore, this.outermostRead);
    this.observe?.(formula, value);
    return value;
  }

  /** The states at which, and at all later ones, a classical connective holds: those that force the intuitionistic one. */
  private fromHereOn(holds: StateSet): StateSet {
    return holds.map((member, state) =>
      Number(member === 1 && this.model.states[state].edges.every(({ to }) => holds[to])),
    );
  }

  private *compute(formula: Exclude<Formula, { kind: 'atom' }>, context: Context): Deep<StateSet> {
    switch (formula.kind) {
      case 'constant':
        return this.constant(formula.value);
      case 'variable': {
        const variable = this.variables.get(formula.binding);
        demand(variable, () => `The variable ${formula.binding.name} is not bound.`);
        this.outermostRead = variable.depth;
        variable.isRead = true;
        return variable.value;
      }
      case 'abbreviation':
        return yield* this.value(formula.body, context, true);
      case 'not':
        return this.not(yield* this.value(formula.operand, flipped(context)));
      case 'and':
      case 'or': {
        const join = formula.kind === 'and' ? this.and : this.or;
        let value: StateSet | undefined;
        for (const operand of formula.operands) {
          const next = yield* this.value(operand, context);
          value = value ? join(value, next) : next;
        }
        return value ?? this.constant(formula.kind === 'and');
      }
      case 'implies':
        return this.or(
          this.not(yield* this.value(formula.left, flipped(context))),
          yield* this.value(formula.right, context),
        );
      case 'iff': {
        const [left, right] = [yield* this.value(formula.left, context), yield* this.value(formula.right, context)];
        return this.or(this.and(left, right), this.not(this.or(left, right)));
      }
      case 'diamond':
      case 'box': {
        const { kind, program, component = 0 } = formula;
        const value = yield* this.value(formula.operand, context);
        const { someSuccessor, everySuccessor } = this.modalities[component];
        if (program.kind === 'relation') return (kind === 'box' ? everySuccessor : someSuccessor)(value, program.name);
        if (kind === 'diamond') return yield* this.diamond(formula, value, context);
        return complementOf(yield* this.diamond(formula, complementOf(value), context));
      }
      case 'delta':
        for (let value = this.constant(true); ; ) {
          const next = yield* this.diamond(formula, value, context);
          if (same(next, value)) return value;
          value = next;
        }
      case 'everywhere':
      case 'somewhere': {
        const value = (yield* this.value(formula.operand, context)).filter(
          (_, state) => !this.model.states[state].sort,
        );
        return this.constant(formula.kind === 'everywhere' ? !value.includes(0) : value.includes(1));
      }
      case 'announcement':
        return yield* this.announcement(formula, context);
      case 'at': {
        const value = yield* this.value(formula.operand, context);
        return this.constant(both(this.atom(formula.nominal), value).includes(1));
      }
      case 'operator': {
        const operands: StateSet[] = [];
        for (const operand of formula.operands) operands.push(yield* this.value(operand, this.afresh(context)));
        return this.modalities[formula.component ?? 0].apply(formula.operator, formula.dual ?? false, operands);
      }
      case 'mu':
      case 'nu':
        return yield* this.fixpoint(formula, context);
      case 'temporal':
      case 'until': {
        // A word has one path from each position, so the quantifier matters only where it ends: A asks for no more.
        const mayEnd = 'GRW'.includes(formula.operator) || (formula.kind === 'temporal' && formula.isWeak);
        return yield* this.temporal(
          { kind: 'quantified', quantifier: mayEnd ? 'A' : 'E', operand: formula, span: formula.span },
          context,
        );
      }
      case 'past':
        return yield* this.past(formula, context);
      case 'quantified': {
        if (formula.shape === 'state') return yield* this.value(formula.operand, context);
        if (formula.shape !== 'path') return yield* this.temporal(formula, context);
        let [path, steps] = [formula.operand, 0];
        for (; path.kind === 'temporal' && path.operator === 'X'; steps++) path = path.operand;
        const search = new PathSearch(this.model, this.budget, (part) => this.value(part, this.afresh(context), true));
        let found = yield* search.somePath(path, formula.quantifier === 'E');
        // Leading X's are plain steps, which need no place in the product.
        for (; steps > 0; steps--) found = this.modalities[0].next(false, formula, found);
        return formula.quantifier === 'E' ? found : complementOf(found);
      }
      default:
        return noSuchCase(formula, 'an operator of the problem');
    }
  }

  private *announcement({ announced, operand, isDual }: FormulaOf<'announcement'>, context: Context): Deep<StateSet> {
    const { problem, model, budget } = this;
    const kept = yield* this.value(announced, this.afresh(context), true);
    budget.spend(20 * model.states.reduce((size, { edges }) => size + 1 + edges.length, 0), 'restricting the model');
    // The observer is not told these values: they are another model's, and a `let` may be used in both.
    const after = yield* new Evaluator(problem, restrictedTo(model, kept), budget).value(operand, TOP);
    return isDual ? both(kept, after) : either(complementOf(kept), after);
  }

  /** Starts from the last value while no enclosing fixpoint of the other kind has moved (Emerson and Lei). */
  private *fixpoint(formula: FormulaOf<'mu' | 'nu'>, context: Context): Deep<StateSet> {
    const actsAs = (formula.kind === 'mu') !== context.negated ? 'mu' : 'nu';
    const startedIn = context.rounds[actsAs === 'mu' ? 'nu' : 'mu'];
    const last = this.variables.get(formula.binding);
    let value = last?.startedIn === startedIn ? last.value : this.constant(formula.kind === 'nu');
    for (;;) {
      this.variables.set(formula.binding, { value, depth: context.depth, startedIn });
      const rounds = { ...context.rounds, [actsAs]: ++this.stamps };
      const next = yield* this.value(formula.body, { ...context, depth: context.depth + 1, rounds });
      if (same(next, value) || !this.variables.get(formula.binding)?.isRead) return next;
      value = next;
    }
  }

  private *past({ operator, operands }: FormulaOf<'past'>, context: Context): Deep<StateSet> {
    demand(checkedLogic(this.problem.components[0].logic).isLinear, 'Only a word has a past.');
    const values: StateSet[] = [];
    for (const operand of operands) values.push(yield* this.value(operand, context));
    this.budget.spend(50 * this.model.states.length, 'evaluating the past in the word');
    const value = pastOnWord(operator, values, this.model);
    demand(value || this.toleratesShortWord, 'The loop of the word is not unrolled far enough for the past.');
    this.isWordTooShort ||= !value;
    return value ?? this.constant(false);
  }

  private constant(value: boolean): StateSet {
    return value ? this.everywhere : this.nowhere;
  }

  private atom(name: string): StateSet {
    return this.statesWith.get(name) ?? this.nowhere;
  }

  /** For a part whose sign is not tracked here: no fixpoint in it may start from its last value. */
  private afresh(context: Context): Context {
    return { ...context, rounds: { mu: ++this.stamps, nu: ++this.stamps } };
  }

  private diamond(
    { program, component = 0 }: FormulaOf<'box' | 'diamond' | 'delta'>,
    target: StateSet,
    context: Context,
  ): Deep<StateSet> {
    return this.modalities[component].diamond(program, target, (condition) =>
      this.value(condition, this.afresh(context), true),
    );
  }

  private *temporal(formula: FormulaOf<'quantified'>, context: Context): Deep<StateSet> {
    const { operand: path, component = 0 } = formula;
    const [not, everyPath] = [this.not, formula.quantifier === 'A'];
    const until = (all: boolean, guard: StateSet, target: StateSet) =>
      this.modalities[component].until(all, formula, guard, target);
    if (path.kind === 'temporal') {
      const value = yield* this.value(path.operand, context);
      switch (path.operator) {
        case 'X':
          return this.modalities[component].next(everyPath, formula, value);
        case 'F':
          return until(everyPath, this.constant(true), value);
        case 'G':
          return not(until(!everyPath, this.constant(true), not(value)));
        default:
          return noSuchCase(path, 'a temporal operator of the problem');
      }
    }
    demand(path.kind === 'until', 'A quantifier has no temporal operator.');
    const [left, right] = [yield* this.value(path.left, context), yield* this.value(path.right, context)];
    switch (path.operator) {
      case 'U':
        return until(everyPath, left, right);
      case 'M':
        return until(everyPath, right, both(left, right));
      case 'R':
        return not(until(!everyPath, not(left), not(right)));
      case 'W':
        return not(until(!everyPath, not(right), not(either(left, right))));
      default:
        return noSuchCase(path, 'a temporal operator of the problem');
    }
  }
}
