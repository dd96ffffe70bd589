import type { Closure, FormulaId, ModalOperator } from '../closure';
import { analyseCycles, FormulaTable, isUntil } from '../closure';
import { directionAgainst, FrameFormulas, twoWayRelations } from '../frames';
import { isFiniteTime, isIntuitionistic, isLinearTime, LOGICS } from '../logics';
import {
  argumentsOf,
  type Binding,
  type Deep,
  descend,
  type Formula,
  type FormulaOf,
  goalOf,
  NOWHERE,
  negation,
  operatorKey,
  type Problem,
  type Program,
  pastTermsOf,
  runDeep,
  UNNAMED_RELATION,
  usesBlocks,
} from '../syntax';
import { Announcements } from './announcements';
import { Blocks, DUAL } from './blocks';
import { finiteNext, opposeEnding, wordEnds } from './finite-words';
import { Forcing } from './forcing';
import { Groups } from './groups';
import { nominalsIn } from './nominals';
import { Past } from './past';
import { Shapes } from './shapes';
import { shorthandShown } from './shorthands';
import { wordDuals } from './word-duals';

interface Modality {
  kind: 'box' | 'diamond';
  component: number;
}

/** Missing in LTL. There each state has one successor, so X is a box whatever its sign. */
type Quantified = Omit<FormulaOf<'quantified'>, 'operand'> | undefined;

/** Pushes negations inwards and turns CTL operators and programs into fixpoints, as docs/formats.md lists them. */
class Translation {
  readonly table: FormulaTable;
  readonly blocks: Blocks;
  readonly past: Past;
  /** Missing in a logic without frame conditions, unless there is a converse. */
  readonly frame?: FrameFormulas;
  private readonly forcing?: Forcing;
  private readonly shapes: Shapes;
  private readonly announcements: Announcements;
  private readonly groups: Groups;
  private readonly binders = new Map<Binding, FormulaId>();
  /** Both sides of `<->` are needed in both signs, so without this a chain of them would take exponential time. */
  private readonly translated = [new Map<Formula, FormulaId>(), new Map<Formula, FormulaId>()];

  constructor(
    private readonly problem: Problem,
    goal: Formula[],
    private readonly alwaysBlocks: boolean,
  ) {
    const { abbreviations, assumptions, atoms } = problem;
    this.shapes = new Shapes([...abbreviations.map(({ body }) => body), ...assumptions, ...goal]);
    this.table = new FormulaTable(new Set([...atoms, ...abbreviations.map(({ name }) => name)]), problem.style);
    if (problem.axioms.length > 0 || problem.converses) this.frame = new FrameFormulas(this.table, problem);
    this.announcements = new Announcements(this.table, this.shapes, {
      formula: (formula, positive) => this.formula(formula, positive),
      modality: (kind, program, operand) => this.modality({ kind, component: 0 }, program, operand),
    });
    if (isIntuitionistic(problem)) this.forcing = new Forcing(this.table, this.frame !== undefined);
    this.groups = new Groups(problem, this.table, this.frame, {
      modality: (kind, program, operand) => this.modality({ kind, component: 0 }, program, operand),
      keyOf: (kind, program, operand) => this.keyOf({ kind, component: 0 }, program, operand),
    });
    this.blocks = new Blocks(this.table, (formula, positive) => this.formula(formula, positive));
    const future = {
      formula: (formula: Formula, positive: boolean) => this.formula(formula, positive),
      weakNext: (operand: FormulaId) => this.next(undefined, operand, true),
    };
    this.past = new Past(this.table, this.shapes, future, pastTermsOf(problem), isFiniteTime(problem));
  }

  *formula(formula: Formula, positive: boolean, alias?: Formula): Deep<FormulaId> {
    if (this.forcing) return yield* this.forcing.formula(formula, positive);
    if (formula.kind === 'atom') return this.table.literal(formula.name, positive);
    const known = this.translated[Number(positive)];
    const found = known.get(formula);
    if (found !== undefined) return found;
    const id = yield* descend(this.translate(formula, positive, alias));
    known.set(formula, id);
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
        return yield* this.modality(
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
          yield* this.modality(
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
        return yield* this.temporal({ ...formula, quantifier }, formula.operand, positive);
      }
      case 'temporal':
      case 'until':
        return yield* this.temporal(undefined, formula, positive);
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

  private keyOf({ kind, component }: Modality, program: Program, operand: FormulaId): string {
    return `${kind} ${component} ${this.shapes.keyOf(program)} ${operand}`;
  }

  private *modality(modality: Modality, program: Program, operand: FormulaId): Deep<FormulaId> {
    const { table } = this;
    const { kind, component } = modality;
    const key = this.keyOf(modality, program, operand);
    const known = table.find(key);
    if (known !== undefined) return known;
    if (program.kind === 'group' || this.groups.holdsFiner(kind, program))
      return yield* this.groups.modality(key, kind, program, operand);
    const surface: Formula = { kind, program, operand: table.shown(operand), span: NOWHERE };
    const [oneOrAll, bothOrEither] = kind === 'box' ? (['and', 'or'] as const) : (['or', 'and'] as const);
    switch (program.kind) {
      case 'relation':
      case 'anyRelation': {
        if (program.kind === 'anyRelation' && this.problem.otherActions !== undefined) {
          const args: FormulaId[] = [];
          for (const name of this.problem.relations.filter((name) => !program.except?.includes(name)))
            args.push(yield* this.modality(modality, { kind: 'relation', name, span: NOWHERE }, operand));
          return table.add(key, { kind: oneOrAll, args, notation: 'choice' }, surface);
        }
        if (this.frame && kind === 'box' && program.kind === 'relation')
          return this.frame.box(key, program.name, operand, surface);
        const wrapped =
          program.kind === 'relation' ? this.frame?.diamond(key, program.name, operand, surface) : undefined;
        if (wrapped !== undefined) return wrapped;
        const operator = { kind, component, relation: program.kind === 'relation' ? program.name : undefined };
        return table.add(key, { kind: 'modal', operator, args: [operand], notation: 'plain' }, surface);
      }
      case 'converse': {
        const relation = directionAgainst(this.problem, program.body.name);
        if (this.frame && kind === 'box') return this.frame.box(key, relation, operand, surface);
        return table.add(
          key,
          { kind: 'modal', operator: { kind, component, relation }, args: [operand], notation: 'plain' },
          surface,
        );
      }
      case 'test': {
        const args = [yield* this.formula(program.condition, kind === 'diamond'), operand];
        return table.add(key, { kind: bothOrEither, args, notation: 'test' }, surface);
      }
      case 'sequence': {
        const rest = yield* descend(this.modality(modality, program.right, operand));
        const args = [yield* descend(this.modality(modality, program.left, rest))];
        return table.add(key, { kind: 'and', args, notation: 'sequence' }, surface);
      }
      case 'dual': {
        const args = [
          yield* descend(this.modality({ kind: kind === 'box' ? 'diamond' : 'box', component }, program.body, operand)),
        ];
        return table.add(key, { kind: 'and', args, notation: 'dual' }, surface);
      }
      case 'choice':
      case 'demonicChoice': {
        const left = yield* descend(this.modality(modality, program.left, operand));
        const args = [left, yield* descend(this.modality(modality, program.right, operand))];
        return table.add(
          key,
          { kind: program.kind === 'choice' ? oneOrAll : bothOrEither, args, notation: program.kind },
          surface,
        );
      }
      case 'star':
      case 'demonicStar': {
        const least = (kind === 'diamond') === (program.kind === 'star');
        const self = table.open(key, least ? 'mu' : 'nu', program.kind, surface);
        const again = yield* descend(this.modality(modality, program.body, self));
        return table.close(self, table.junction(least ? 'or' : 'and', [operand, again]));
      }
    }
  }

  private next(quantified: Quantified, operand: FormulaId, isWeak: boolean): FormulaId {
    if (isFiniteTime(this.problem)) return finiteNext(this.table, operand, isWeak);
    const { quantifier = 'A', coalition, component = 0 } = quantified ?? {};
    const operator: ModalOperator = coalition
      ? { kind: 'other', operator: coalition, positive: quantifier === 'A', component }
      : { kind: quantifier === 'A' ? 'box' : 'diamond', relation: UNNAMED_RELATION, component };
    const path: Formula = { kind: 'temporal', operator: 'X', operand: this.table.shown(operand), span: NOWHERE };
    if (this.frame && operator.kind === 'box')
      return this.frame.box(`AX ${operand}`, UNNAMED_RELATION, operand, under(quantified, path));
    const wrapped = this.frame?.diamond(`EX ${operand}`, UNNAMED_RELATION, operand, under(quantified, path));
    if (wrapped !== undefined) return wrapped;
    return this.table.add(
      `${keyOf(quantified)}X ${operand}`,
      { kind: 'modal', operator, args: [operand], notation: 'temporal' },
      under(quantified, path),
    );
  }

  private *temporal(quantified: Quantified, path: Formula, positive: boolean): Deep<FormulaId> {
    const { table } = this;
    if (path.kind !== 'temporal' && path.kind !== 'until') return unreachable(path);
    const guard = path.kind === 'until' ? yield* this.formula(path.left, positive) : undefined;
    const target = yield* this.formula(path.kind === 'until' ? path.right : path.operand, positive);
    const operator = positive ? path.operator : DUAL[path.operator];
    if (operator === 'X')
      return this.next(quantified, target, (path.kind === 'temporal' && !!path.isWeak) === positive);
    const key = `${keyOf(quantified)}${operator} ${guard} ${target}`;
    const known = table.find(key);
    if (known !== undefined) return known;
    const shownPath: Formula =
      operator === 'F' || operator === 'G'
        ? { kind: 'temporal', operator, operand: table.shown(target), span: NOWHERE }
        : { kind: 'until', operator, left: table.shown(guard ?? target), right: table.shown(target), span: NOWHERE };
    const self = table.open(key, isUntil(operator) ? 'mu' : 'nu', 'temporal', under(quantified, shownPath));
    const [outer, inner] = 'FUW'.includes(operator) ? (['or', 'and'] as const) : (['and', 'or'] as const);
    const later = this.next(quantified, self, !isUntil(operator));
    return table.close(
      self,
      table.junction(outer, [target, guard === undefined ? later : table.junction(inner, [guard, later])]),
    );
  }
}

const under = (quantified: Quantified, path: Formula): Formula =>
  quantified ? { ...quantified, operand: path } : path;

const keyOf = (quantified: Quantified) =>
  quantified
    ? `${quantified.quantifier} ${quantified.component} ${quantified.coalition ? operatorKey(quantified.coalition) : ''}`
    : '';

function unreachable(formula: Formula): never {
  throw new Error(`The parser let a misplaced ${formula.kind} through.`);
}

/**
 * With `alwaysBlocks`, the operators of CTL become blocks too, rather than fixpoints. A closure that `isForModel` is
 * evaluated in a given word, so it lacks what makes a tableau's word start, remember and end.
 */
export function closureOf(problem: Problem, alwaysBlocks = false, isForModel = false): Closure {
  const goal = goalOf(problem);
  const linear = isLinearTime(problem);
  const translation = new Translation(problem, goal, alwaysBlocks);
  const { table, frame, blocks, past } = translation;
  const ids = (formulas: Formula[]) => formulas.map((formula) => runDeep(translation.formula(formula, true)));
  // Links name formulas by their ids, so these must be added in this order.
  const assumptions = ids(problem.assumptions);
  const roots = [...ids(goal), ...problem.universals.map((universal) => runDeep(translation.cut(universal, linear)))];
  const frameCuts = frame?.cuts() ?? new Map();
  const witnessFacts = frame?.witnessFacts() ?? new Map();
  const frameRule = frame?.rule(assumptions);
  const nominals = nominalsIn(table, problem.nominals);
  const finite = isFiniteTime(problem);
  if (finite && !isForModel) roots.push(...ids([wordEnds()]));
  if (!isForModel) runDeep(past.translateArguments());
  const whole = past.lookBack(roots, assumptions);
  const graph = table.finish(whole.goal, whole.assumptions);
  if (finite) opposeEnding(table, graph.complement);
  return {
    ...graph,
    ...analyseCycles(graph.formulas),
    frameCuts,
    witnessFacts,
    frameRule,
    nominals,
    isTwoWay: twoWayRelations(problem).length > 0,
    memories: past.memories,
    ...(past.memories.length > 0 &&
      !finite &&
      problem.universals.length === 0 && { knownDuals: wordDuals(graph, translation.signedPairs()) }),
    paths: blocks.paths,
    overflows: blocks.overflows,
    relational: !frame && problem.components.every(({ logic }) => LOGICS[logic].isRelational),
    linear,
    finite,
    alwaysBlocks,
  };
}
