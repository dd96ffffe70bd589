import type { TableFormula } from '../certificate';
import {
  argumentsOf,
  type Binding,
  type Formula,
  type FormulaOf,
  isTemporal,
  type Operator,
  operatorKey,
  oppositeOf,
  type Program,
  relationUnder,
  UNNAMED_RELATION,
  usesBlocks,
} from '../syntax';
import { Reduction } from './announcements';
import { demand, noSuchCase } from './checking';
import type { CheckedCondition } from './frames/condition';
import { GroupForms, type Pools } from './groups';
import { unfoldingOf } from './temporal-operators';
import { lookingBack } from './yesterdays';

export interface SignedOperator {
  operator: Operator;
  positive: boolean;
}

type Entry = Omit<TableFormula, 'priority' | 'block'> & {
  signed?: SignedOperator;
  /** A box that hands itself on, which is a greatest fixpoint. */
  persists?: boolean;
  /** For Y φ or Z φ, which the table has as an atom with a name of its choice. */
  yesterday?: FormulaOf<'past'>;
  /** For a quantified path formula, which has no `op` of its own: the table says which rule its block takes. */
  block?: { quantifier: 'A' | 'E'; path: Formula; positive: boolean };
};

/**
 * The checker's own reading of a formula as a graph in negation normal form, by the table in docs/reference/formats.md.
 * It is built from the top down, so of the binders on a cycle the one with the smallest index is the outermost.
 */
export class NormalForm {
  readonly entries: Entry[] = [];
  /** Is a model a word that ends? */
  isFinite = false;
  private readonly pending: { index: number; args: (self: number) => number[] }[] = [];
  private readonly binders = [new Map<Binding, number>(), new Map<Binding, number>()];
  private readonly known = [new Map<Formula, number>(), new Map<Formula, number>()];
  private readonly reduction = new Reduction({
    entry: (op, args) => this.entry(op, args),
    formula: (formula, positive) => this.formula(formula, positive),
    modality: (box, program, target) => this.program(box, undefined, program, target),
  });
  private readonly groups: GroupForms;

  constructor(
    private readonly frame: readonly CheckedCondition[],
    private readonly alwaysBlocks: boolean,
    /** All the actions that there are, if the problem has a name for those that it does not mention. */
    private readonly actions?: readonly string[],
    private readonly atomsPersist = false,
    pools: Pools = [],
    private readonly converses: ReadonlySet<string> = new Set(),
  ) {
    this.groups = new GroupForms(
      {
        entry: (op, args) => this.entry(op, args),
        step: (box, name, target, bare) => this.step(box, name, undefined, target, bare),
        isReflexive: frame.some(({ boxHoldsHere }) => boxHoldsHere),
      },
      pools,
    );
  }

  add(formula: Formula, positive = true): number {
    const index = this.formula(formula, positive);
    for (let task = this.pending.pop(); task; task = this.pending.pop())
      this.entries[task.index].args = task.args(task.index);
    return index;
  }

  /** Reserves an entry now, and works out its arguments later. */
  private entry(op: Entry['op'], args?: (self: number) => number[], details?: Partial<Entry>): number {
    const index = this.entries.push({ op, args: [], ...details }) - 1;
    if (args) this.pending.push({ index, args });
    return index;
  }

  private formula(typed: Formula, sign: boolean): number {
    let formula = typed;
    let positive = sign;
    while (
      (formula.kind === 'not' && !formula.isStrict) ||
      formula.kind === 'abbreviation' ||
      (formula.kind === 'quantified' && formula.shape === 'state')
    ) {
      positive = positive !== (formula.kind === 'not');
      formula = formula.kind === 'abbreviation' ? formula.body : formula.operand;
    }
    const index = this.known[Number(positive)].get(formula) ?? this.forced(formula, positive);
    this.known[Number(positive)].set(formula, index);
    return index;
  }

  /** Under forcing ¬, → and ↔ are boxes around their classical selves. So is an atom that holds, since it persists. */
  private forced(formula: Formula, positive: boolean): number {
    const isBoxed = formula.isStrict || (this.atomsPersist && formula.kind === 'atom' && positive);
    if (!isBoxed) return this.compound(formula, positive);
    return this.step(positive, UNNAMED_RELATION, undefined, () => this.compound(formula, positive));
  }

  private compound(formula: Formula, positive: boolean): number {
    const signed = (op: Entry['op'], dual: Entry['op']) => (positive ? op : dual);
    switch (formula.kind) {
      case 'constant':
        return this.entry(formula.value ? signed('true', 'false') : signed('false', 'true'));
      case 'atom':
        return this.entry(signed('atom', 'not'), undefined, { name: formula.name });
      case 'variable': {
        const binder = this.binders[Number(positive)].get(formula.binding);
        demand(binder !== undefined, `The variable ${formula.binding.name} occurs negatively.`);
        return binder;
      }
      case 'and':
      case 'or': {
        const op = formula.kind === 'and' ? signed('and', 'or') : signed('or', 'and');
        return this.entry(op, () => formula.operands.map((operand) => this.formula(operand, positive)));
      }
      case 'implies':
        return this.entry(signed('or', 'and'), () => [
          this.formula(formula.left, !positive),
          this.formula(formula.right, positive),
        ]);
      case 'iff': {
        const where = (left: boolean, right: boolean) =>
          this.entry('and', () => [this.formula(formula.left, left), this.formula(formula.right, right)]);
        return this.entry('or', () => [where(true, positive), where(false, !positive)]);
      }
      case 'box':
      case 'diamond':
        return this.program((formula.kind === 'box') === positive, formula.component, formula.program, () =>
          this.formula(formula.operand, positive),
        );
      case 'operator': {
        const { operator, operands, dual = false, component } = formula;
        const needed = argumentsOf(operator, positive !== dual);
        return this.operator({ operator, positive: positive !== dual }, component, () =>
          needed.map((argument) => this.formula(operands[argument.operand], argument.positive !== dual)),
        );
      }
      case 'everywhere':
      case 'somewhere':
        return this.entry((formula.kind === 'everywhere') === positive ? 'everywhere' : 'somewhere', () => [
          this.formula(formula.operand, positive),
        ]);
      case 'announcement':
        return this.reduction.of(formula, positive);
      case 'at':
        return this.entry('at', () => [this.formula(formula.operand, positive)], { name: formula.nominal });
      case 'delta':
        return this.entry(signed('nu', 'mu'), (self) => [
          this.program(!positive, formula.component, formula.program, () => self),
        ]);
      case 'mu':
      case 'nu': {
        const op = formula.kind === 'mu' ? signed('mu', 'nu') : signed('nu', 'mu');
        const binder = this.entry(op, () => [this.formula(formula.body, positive)]);
        this.binders[Number(positive)].set(formula.binding, binder);
        return binder;
      }
      case 'quantified': {
        const everyPath = (formula.quantifier === 'A') === positive;
        if (!usesBlocks(formula, this.alwaysBlocks))
          return this.temporal(everyPath, formula, formula.operand, positive);
        return this.entry('and', undefined, {
          block: { quantifier: everyPath ? 'A' : 'E', path: formula.operand, positive },
        });
      }
      case 'temporal':
      case 'until':
        // In an infinite word, X is its own dual.
        return this.temporal(true, {}, formula, positive);
      case 'past':
        return this.past(formula, positive);
      case 'not':
        return this.formula(formula.operand, !positive);
      case 'abbreviation':
        return this.formula(formula.body, positive);
      default:
        return noSuchCase(formula, 'an operator of the problem');
    }
  }

  /** On reflexive frames □φ is φ ∧ □φ, and on transitive ones it is νZ. □(φ ∧ Z). Without loops, ◇φ is φ ∨ ◇φ. */
  private step(
    box: boolean,
    name: string | undefined,
    component: number | undefined,
    target: () => number,
    bare = false,
  ): number {
    const persists = box && this.frame.some(({ boxPersists }) => boxPersists);
    const literal = (argument: () => number) =>
      this.entry(box ? 'box' : 'diamond', (self) => (persists ? [argument(), self] : [argument()]), {
        name,
        component,
        persists,
      });
    if (box && name !== undefined && this.spansClusters(name))
      return this.entry('and', () => {
        const argument = target();
        return [literal(() => argument), this.acrossCluster(name, persists, argument)];
      });
    if (bare || !this.frame.some(({ boxHoldsHere, omitsLoops }) => (box ? boxHoldsHere : omitsLoops)))
      return literal(target);
    return this.entry(box ? 'and' : 'or', () => {
      const argument = target();
      return [argument, literal(() => argument)];
    });
  }

  private frameLooksBack = (where: CheckedCondition['fromBoxAhead']) =>
    this.frame.some(({ fromBoxAhead }) => fromBoxAhead === where);

  /** Is the frame Euclidean and not symmetric, and the relation followed both ways? */
  private spansClusters = (direction: string) =>
    this.converses.has(relationUnder(direction)) && this.frameLooksBack('within reach') && !this.frameLooksBack('here');

  /**
   * What follows from Gφ or Hφ on a Euclidean frame, where Cψ says that ψ holds at every connected state. A state with a
   * predecessor sees its whole cluster and is seen by it, and all edges end there: so H C Gφ. If the frame is also
   * transitive, each connected state sees the whole cluster: so Gφ gives C Gφ, and Hφ gives H Cφ.
   */
  private acrossCluster(direction: string, isTransitive: boolean, argument: number): number {
    const name = relationUnder(direction);
    const ahead = (operand: number) => this.entry('box', () => [operand], { name });
    const behind = (operand: number) => this.entry('box', () => [operand], { name: oppositeOf(name) });
    const connected = (operand: number) =>
      this.entry('nu', (self) => [this.entry('and', () => [operand, ahead(self), behind(self)])]);
    if (!isTransitive) return behind(connected(ahead(argument)));
    return direction === name ? connected(ahead(argument)) : behind(connected(argument));
  }

  private operator(signed: SignedOperator, component: number | undefined, args: () => number[]): number {
    return this.entry('operator', args, { name: operatorKey(signed.operator, signed.positive), component, signed });
  }

  private temporal(
    everyPath: boolean,
    { coalition, component }: Pick<FormulaOf<'quantified'>, 'coalition' | 'component'>,
    path: Formula,
    positive: boolean,
  ): number {
    demand(isTemporal(path), 'A quantifier has no temporal operator.');
    const isStrong =
      path.operator === 'X' ? (path.isWeak === true) !== positive : unfoldingOf(path.operator, positive).least;
    const next = (target: () => number) =>
      this.isFinite && isStrong
        ? this.strongNext(target)
        : coalition
          ? this.operator({ operator: coalition, positive: everyPath }, component, () => [target()])
          : this.step(everyPath, UNNAMED_RELATION, component, target);
    const right = () => this.formula(path.kind === 'until' ? path.right : path.operand, positive);
    if (path.operator === 'X') return next(right);
    const { least, rightSuffices } = unfoldingOf(path.operator, positive);
    const later = (self: number) =>
      path.kind === 'until'
        ? this.entry(rightSuffices ? 'and' : 'or', () => [this.formula(path.left, positive), next(() => self)])
        : next(() => self);
    return this.entry(least ? 'mu' : 'nu', (self) => [
      this.entry(rightSuffices ? 'or' : 'and', () => [right(), later(self)]),
    ]);
  }

  /** There is a next position, and it has the target. */
  private strongNext(target: () => number): number {
    const step = (box: boolean, argument: () => number) => this.step(box, UNNAMED_RELATION, undefined, argument);
    return this.entry('and', () => [step(false, () => this.entry('true')), step(true, target)]);
  }

  /** O φ is φ ∨ Y O φ, and φ S ψ is ψ ∨ (φ ∧ Y(φ S ψ)). H and T are their duals, with Z. */
  private past(formula: FormulaOf<'past'>, positive: boolean): number {
    const yesterday = lookingBack(formula);
    const before = () => this.entry(positive ? 'atom' : 'not', undefined, { yesterday });
    if (yesterday === formula) return before();
    const nowSuffices = (yesterday.operator === 'Y') === positive;
    const operand = (place: number) => this.formula(formula.operands[place], positive);
    return this.entry(nowSuffices ? 'or' : 'and', () =>
      formula.operands.length === 1
        ? [operand(0), before()]
        : [operand(1), this.entry(nowSuffices ? 'and' : 'or', () => [operand(0), before()])],
    );
  }

  private program(box: boolean, component: number | undefined, program: Program, rest: () => number): number {
    const then = (part: Program, next: number) => this.program(box, component, part, () => next);
    // Choosing, or choosing to stop, falls to the opponent under a box, and again in the demonic forms.
    const opposed = box !== (program.kind === 'demonicChoice' || program.kind === 'demonicStar');
    switch (program.kind) {
      case 'relation':
        return (
          (box ? this.groups.withFiner([program.name], rest) : undefined) ??
          this.step(box, program.name, component, rest)
        );
      case 'group':
        return this.groups.modality(box, program, rest);
      case 'converse': {
        // A symmetric relation is its own converse. That of a reflexive or a transitive one is so too.
        const { name } = program.body;
        return this.step(box, this.frameLooksBack('here') ? name : oppositeOf(name), component, rest);
      }
      case 'anyRelation': {
        const { actions } = this;
        demand(actions || !program.except, 'The actions that a program leaves are not listed.');
        if (!actions) return this.step(box, undefined, component, rest);
        return this.entry(box ? 'and' : 'or', () => {
          const end = rest();
          const left = actions.filter((name) => !program.except?.includes(name));
          return left.map((name) => this.step(box, name, component, () => end));
        });
      }
      case 'test':
        return this.entry(box ? 'or' : 'and', () => [this.formula(program.condition, !box), rest()]);
      case 'dual':
        return this.entry('and', () => [this.program(!box, component, program.body, rest)]);
      case 'sequence':
        return this.entry('and', () => [then(program.left, then(program.right, rest()))]);
      case 'choice':
      case 'demonicChoice':
        return this.entry(opposed ? 'and' : 'or', () => {
          const end = rest();
          return [then(program.left, end), then(program.right, end)];
        });
      case 'star':
      case 'demonicStar':
        return this.entry(opposed ? 'nu' : 'mu', (self) => [
          this.entry(opposed ? 'and' : 'or', () => [rest(), then(program.body, self)]),
        ]);
      default:
        return noSuchCase(program, 'a program of the problem');
    }
  }
}
