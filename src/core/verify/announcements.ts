/** The checker's own semantics of public announcements, and its own reduction of them. */
import type { Model } from '../certificate';
import { type Formula, type FormulaOf, type Program, partsOf, type Term } from '../syntax';
import { demand } from './checking';
import type { StateSet } from './kripke';

/** The model after an announcement. The states that it removes keep their numbers, but no edge meets them. */
export const restrictedTo = ({ initial, states }: Model, kept: StateSet): Model => ({
  initial,
  states: states.map((state, from) => ({ ...state, edges: state.edges.filter(({ to }) => kept[from] && kept[to]) })),
});

/** What the reduction needs of the normal form. Arguments are worked out later, so nothing here recurses. */
export interface Entries {
  entry(op: 'and' | 'or' | 'mu' | 'nu', args: () => number[]): number;
  formula(formula: Formula, positive: boolean): number;
  modality(box: boolean, program: Program, target: () => number): number;
}

/** The model that some announcements leave. */
class Update {
  /** By the bracket and the sign. */
  readonly known = [0, 1, 2, 3].map(() => new Map<Formula, number>());
  readonly further = new Map<Formula, Update>();

  /** Missing for the model as it is. */
  constructor(readonly last?: { before: Update; announced: Formula }) {}

  by(announced: Formula): Update {
    const update = this.further.get(announced) ?? new Update({ before: this, announced });
    this.further.set(announced, update);
    return update;
  }
}

/** An equivalent of a modality over a compound program, in any model. That of an iteration has the formula in it. */
function expansionOf(formula: FormulaOf<'box' | 'diamond'>): Formula | undefined {
  const { kind, program, operand, span } = formula;
  const op = kind === 'box' ? 'and' : 'or';
  const over = (step: Program, rest: Formula): Formula => ({ kind, program: step, operand: rest, span });
  if (program.kind === 'sequence') return over(program.left, over(program.right, operand));
  if (program.kind === 'choice')
    return { kind: op, operands: [over(program.left, operand), over(program.right, operand)], span };
  if (program.kind === 'star') return { kind: op, operands: [operand, over(program.body, formula)], span };
  if (program.kind === 'test')
    return kind === 'box'
      ? { kind: 'implies', left: program.condition, right: operand, span }
      : { kind: 'and', operands: [program.condition, operand], span };
  if (program.kind === 'group' && program.knowledge !== 'D') {
    const rest: Formula = program.knowledge === 'E' ? operand : { kind: op, operands: [operand, formula], span };
    return { kind: op, operands: program.members.map((member) => over(member, rest)), span };
  }
  demand(['relation', 'converse', 'group'].includes(program.kind), 'A program cannot be read after an announcement.');
  return undefined;
}

const BOOLEAN = new Set(['constant', 'atom', 'abbreviation', 'not', 'and', 'or', 'implies', 'iff']);

export class Reduction {
  private readonly unchanged = new Update();
  private readonly booleans = new Map<Term, boolean>();

  constructor(private readonly entries: Entries) {}

  of(formula: FormulaOf<'announcement'>, positive: boolean, before = this.unchanged): number {
    return this.within(before.by(formula.announced), (formula.isDual === true) === positive, formula.operand, positive);
  }

  private isBoolean(root: Formula): boolean {
    const { booleans } = this;
    const stack: Term[] = [root];
    for (let term = stack.at(-1); term; term = stack.at(-1)) {
      const parts = term.kind === 'abbreviation' ? [term.body] : BOOLEAN.has(term.kind) ? partsOf(term) : [];
      const open = parts.filter((part) => !booleans.has(part));
      for (const part of open) stack.push(part);
      if (open.length > 0) continue;
      booleans.set(term, BOOLEAN.has(term.kind) && parts.every((part) => booleans.get(part)));
      stack.pop();
    }
    return booleans.get(root) === true;
  }

  /** The signed formula holds in the updated model. At a removed state this is false if `strict`, and else true. */
  private within(start: Update, strict: boolean, typed: Formula, sign: boolean): number {
    let [update, formula, positive] = [start, typed, sign];
    for (;;) {
      if (formula.kind === 'not') [formula, positive] = [formula.operand, !positive];
      else if (formula.kind === 'abbreviation') formula = formula.body;
      else if (formula.kind === 'announcement' && ((formula.isDual === true) === positive) === strict)
        [update, formula] = [update.by(formula.announced), formula.operand];
      else break;
    }
    const known = update.known[2 * Number(strict) + Number(positive)];
    const index = known.get(formula) ?? this.reduced(update, strict, formula, positive);
    known.set(formula, index);
    return index;
  }

  /** The state survives the update; or, if not `positive`, it does not. */
  private survives({ last }: Update, positive: boolean): number {
    demand(last, 'Nothing has been announced.');
    return last.before.last
      ? this.within(last.before, positive, last.announced, positive)
      : this.entries.formula(last.announced, positive);
  }

  private reduced(update: Update, strict: boolean, formula: Formula, positive: boolean): number {
    const { entries } = this;
    const part = (inner: Formula, sign = positive) => this.within(update, strict, inner, sign);
    const ifSurviving = (rest: () => number) =>
      entries.entry(strict ? 'and' : 'or', () => [this.survives(update, strict), rest()]);
    if (this.isBoolean(formula)) return ifSurviving(() => entries.formula(formula, positive));
    if (formula.kind === 'announcement') return ifSurviving(() => this.of(formula, positive, update));
    if (formula.kind === 'and' || formula.kind === 'or')
      return entries.entry((formula.kind === 'and') === positive ? 'and' : 'or', () =>
        formula.operands.map((operand) => part(operand)),
      );
    if (formula.kind === 'implies')
      return entries.entry(positive ? 'or' : 'and', () => [part(formula.left, !positive), part(formula.right)]);
    if (formula.kind === 'iff') {
      const where = (left: boolean, right: boolean) =>
        entries.entry('and', () => [part(formula.left, left), part(formula.right, right)]);
      return entries.entry('or', () => [where(true, positive), where(false, !positive)]);
    }
    demand(formula.kind === 'box' || formula.kind === 'diamond', 'An operator cannot be read after an announcement.');
    const box = (formula.kind === 'box') === positive;
    const expansion = expansionOf(formula);
    if (!expansion)
      return ifSurviving(() =>
        entries.modality(box, formula.program, () => this.within(update, !box, formula.operand, positive)),
      );
    const { program } = formula;
    if (program.kind !== 'star' && !(program.kind === 'group' && program.knowledge === 'C'))
      return entries.entry('and', () => [part(expansion)]);
    // A step comes back with the bracket of its own modality, so only that one can head the loop.
    if (strict === box) return ifSurviving(() => this.within(update, !box, formula, positive));
    return entries.entry(box ? 'nu' : 'mu', () => [part(expansion)]);
  }
}
