import { type FormulaId, FormulaTable } from '../closure';
import { FrameFormulas } from '../frames';
import { isFiniteTime, isIntuitionistic, isLinearTime } from '../logics';
import {
  argumentsOf,
  type Binding,
  type Deep,
  descendTo,
  type Formula,
  type FormulaOf,
  NOWHERE,
  negation,
  type Problem,
  pastTermsOf,
  usesBlocks,
} from '../syntax';
import { Announcements } from './announcements';
import { Blocks, DUAL } from './blocks';
import { Forcing } from './forcing';
import { Past } from './past';
import { Programs } from './programs';
import { Shapes } from './shapes';
import { shorthandShown } from './shorthands';
import { TemporalOperators } from './temporal';
import { unreachable } from './unreachable';

const PREFIXES = new Set<Formula['kind']>(['not', 'box', 'diamond']);

/**
 * Pushes negations inwards, and hands each family of operators to its own part.
 * docs/reference/formats.md lists the outcome.
 */
export class Translation {
  readonly table: FormulaTable;
  readonly blocks: Blocks;
  readonly past: Past;
  /** Missing in a logic without frame conditions, unless there is a converse. */
  readonly frame?: FrameFormulas;
  private readonly forcing?: Forcing;
  private readonly shapes: Shapes;
  private readonly announcements: Announcements;
  private readonly programs: Programs;
  private readonly time: TemporalOperators;
  private readonly binders = new Map<Binding, FormulaId>();
  /** Both sides of `<->` are needed in both signs, so without this a chain of them would take exponential time. */
  private readonly translated = [new Map<Formula, FormulaId>(), new Map<Formula, FormulaId>()];
  private depth = 0;

  constructor(
    private readonly problem: Problem,
    goal: Formula[],
    private readonly alwaysBlocks: boolean,
  ) {
    const { abbreviations, assumptions, atoms } = problem;
    this.shapes = new Shapes([...abbreviations.map(({ body }) => body), ...assumptions, ...goal]);
    this.table = new FormulaTable(new Set([...atoms, ...abbreviations.map(({ name }) => name)]), problem.style);
    if (problem.axioms.length > 0 || problem.converses) this.frame = new FrameFormulas(this.table, problem);
    const formula = (part: Formula, positive: boolean) => this.formula(part, positive);
    this.programs = new Programs(problem, this.table, this.shapes, this.frame, formula);
    this.time = new TemporalOperators(problem, this.table, this.frame, formula);
    this.announcements = new Announcements(this.table, this.shapes, {
      formula,
      modality: (kind, program, operand) => this.programs.modality({ kind, component: 0 }, program, operand),
    });
    if (isIntuitionistic(problem)) this.forcing = new Forcing(this.table, this.frame !== undefined);
    this.blocks = new Blocks(this.table, formula);
    const future = {
      formula,
      weakNext: (operand: FormulaId) => this.time.next(undefined, operand, true),
    };
    const pastTerms = isLinearTime(problem) ? pastTermsOf(problem) : [];
    this.past = new Past(this.table, this.shapes, future, pastTerms, isFiniteTime(problem));
  }

  *formula(formula: Formula, positive: boolean, alias?: Formula): Deep<FormulaId> {
    if (this.forcing) return yield* this.forcing.formula(formula, positive);
    if (formula.kind === 'atom') return this.table.literal(formula.name, positive);
    // These are most of a large problem, and do not branch. Only a short form has to look them up.
    const isPlainPrefix = !this.problem.style && PREFIXES.has(formula.kind);
    const known = isPlainPrefix ? undefined : this.translated[Number(positive)];
    const found = known?.get(formula);
    if (found !== undefined) return found;
    const id = yield* descendTo(++this.depth, this.translate(formula, positive, alias));
    this.depth--;
    known?.set(formula, id);
    const shortly =
      this.problem.style && shorthandShown(formula, positive, (operand) => this.shownAs(operand, positive));
    if (shortly) this.table.rename(id, shortly);
    return id;
  }

  /** The typed formulas that have been translated in both signs. */
  signedPairs(): [FormulaId, FormulaId][] {
    const [negative, positive] = this.translated;
    return [...positive].flatMap(([formula, id]): [FormulaId, FormulaId][] => {
      const negated = negative.get(formula);
      return negated === undefined ? [] : [[id, negated]];
    });
  }

  /** A formula that has been translated, as the tableau shows it. */
  private shownAs(formula: Formula, positive: boolean): Formula {
    const id =
      formula.kind === 'atom'
        ? this.table.literal(formula.name, positive)
        : this.translated[Number(positive)].get(formula);
    return id === undefined ? unreachable(formula) : this.table.shown(id);
  }

  private *translate(formula: Formula, positive: boolean, alias?: Formula): Deep<FormulaId> {
    const { table } = this;
    switch (formula.kind) {
      case 'constant':
        return table.constant(formula.value === positive);
      case 'variable':
        return this.binders.get(formula.binding) ?? unreachable(formula);
      case 'abbreviation': {
        const name = positive ? formula : negation(formula);
        const id = yield* this.formula(formula.body, positive, name);
        table.rename(id, name);
        return id;
      }
      case 'not':
        return yield* this.formula(formula.operand, !positive);
      case 'and':
      case 'or': {
        const args: FormulaId[] = [];
        for (const operand of formula.operands) args.push(yield* this.formula(operand, positive));
        return table.junction((formula.kind === 'and') === positive ? 'and' : 'or', args);
      }
      case 'implies':
        return yield* this.implication(formula, positive);
      case 'iff':
        return yield* this.biconditional(formula, positive);
      case 'box':
      case 'diamond': {
        const operand = yield* this.formula(formula.operand, positive);
        return yield* this.programs.modality(
          { kind: (formula.kind === 'box') === positive ? 'box' : 'diamond', component: formula.component ?? 0 },
          formula.program,
          operand,
        );
      }
      case 'everywhere':
      case 'somewhere': {
        const kind = (formula.kind === 'everywhere') === positive ? 'everywhere' : 'somewhere';
        const args = [yield* this.formula(formula.operand, positive)];
        return table.add(
          `${kind} ${args}`,
          { kind, args, notation: 'plain' },
          { kind, operand: table.shown(args[0]), span: NOWHERE },
        );
      }
      case 'announcement':
        return yield* this.announcements.translate(formula, positive);
      case 'at': {
        const args = [yield* this.formula(formula.operand, positive)];
        return table.add(
          `at ${args} ${formula.nominal}`,
          { kind: 'at', nominal: formula.nominal, args, notation: 'plain' },
          { ...formula, operand: table.shown(args[0]) },
        );
      }
      case 'delta': {
        const key = `delta ${positive} ${this.shapes.keyOf(formula)}`;
        const known = table.find(key);
        if (known !== undefined) return known;
        const self = table.open(key, positive ? 'nu' : 'mu', 'delta', positive ? formula : negation(formula));
        return table.close(
          self,
          yield* this.programs.modality(
            { kind: positive ? 'diamond' : 'box', component: formula.component ?? 0 },
            formula.program,
            self,
          ),
        );
      }
      case 'mu':
      case 'nu': {
        const key = `fixpoint ${positive} ${this.shapes.keyOf(formula)}`;
        const known = table.find(key);
        if (known !== undefined) return known;
        const kind = (formula.kind === 'mu') === positive ? 'mu' : 'nu';
        const self = table.openNamed(key, kind, formula.binding.name, alias);
        this.binders.set(formula.binding, self);
        return table.closeNamed(self, kind, yield* this.formula(formula.body, positive));
      }
      case 'quantified': {
        if (formula.shape === 'state') return yield* this.formula(formula.operand, positive);
        const quantifier = positive ? formula.quantifier : DUAL[formula.quantifier];
        if (usesBlocks(formula, this.alwaysBlocks))
          return yield* this.blocks.quantified(quantifier, formula.operand, positive);
        return yield* this.time.temporal({ ...formula, quantifier }, formula.operand, positive);
      }
      case 'temporal':
      case 'until':
        return yield* this.time.temporal(undefined, formula, positive);
      case 'past':
        return yield* this.past.formula(formula, positive);
      case 'operator':
        return yield* this.operator(formula, positive);
      default:
        return unreachable(formula);
    }
  }

  /** ([*]φ ∧ φ) ∨ ⟨*⟩¬φ, by which the root settles a universal formula for all states. In a word, ¬φ must lie ahead. */
  *cut(universal: Problem['universals'][number], linear: boolean): Deep<FormulaId> {
    const { table } = this;
    const { kind, operand, span } = universal;
    const sign = kind === 'everywhere';
    const holds = table.junction('and', [yield* this.formula(universal, sign), yield* this.formula(operand, sign)]);
    const fails = yield* this.formula(universal, !sign);
    if (!linear) return table.junction('or', [holds, fails]);
    const ahead = yield* this.formula({ kind: 'temporal', operator: sign ? 'G' : 'F', operand, span }, !sign);
    return table.junction('or', [holds, table.junction('and', [fails, ahead])]);
  }

  private *implication(formula: FormulaOf<'implies' | 'iff'>, positive: boolean): Deep<FormulaId> {
    const args = [yield* this.formula(formula.left, !positive), yield* this.formula(formula.right, positive)];
    const kind = positive ? 'or' : 'and';
    // The typed text can be shown only where it has no variable whose name the closure may have changed.
    if (!this.shapes.isClosed(positive ? formula.left : formula)) return this.table.junction(kind, args);
    const surface = positive ? { ...formula, right: this.table.shown(args[1]) } : negation(formula);
    return this.table.add(`implies ${kind} ${args}`, { kind, args, notation: 'implies' }, surface);
  }

  private *biconditional(formula: FormulaOf<'implies' | 'iff'>, positive: boolean): Deep<FormulaId> {
    const args: FormulaId[] = [];
    for (const left of [true, false]) {
      const sides = [yield* this.formula(formula.left, left), yield* this.formula(formula.right, left === positive)];
      args.push(this.table.junction('and', sides));
    }
    return this.table.add(`iff ${args}`, { kind: 'or', args, notation: 'iff' }, positive ? formula : negation(formula));
  }

  private *operator(formula: FormulaOf<'operator'>, polarity: boolean): Deep<FormulaId> {
    const { operator, dual = false, component = 0, template, dualTemplate } = formula;
    const positive = polarity !== dual;
    const needed = argumentsOf(operator, positive);
    const args: FormulaId[] = [];
    for (const argument of needed)
      args.push(yield* this.formula(formula.operands[argument.operand], argument.positive !== dual));
    // The negation is shown as the dual where there is a notation for that, and the operands as they will be met.
    const showsDual = !positive && dualTemplate !== undefined;
    const operands = formula.operands.map((typed, operand) => {
      if (showsDual === dual && this.shapes.isClosed(typed)) return typed;
      const agreeing = needed.findIndex((argument) => argument.operand === operand && argument.positive !== showsDual);
      if (agreeing >= 0) return this.table.shown(args[agreeing]);
      const opposite = this.table.shown(args[needed.findIndex((argument) => argument.operand === operand)]);
      return opposite.kind === 'not' ? opposite.operand : negation(opposite);
    });
    const shown: Formula = { ...formula, operands, dual: showsDual };
    return this.table.add(
      `operator ${JSON.stringify(template)} ${component} ${positive} ${args}`,
      { kind: 'modal', operator: { kind: 'other', operator, positive, component }, args, notation: 'plain' },
      positive || showsDual ? shown : negation(shown),
    );
  }
}
