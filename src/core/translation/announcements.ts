/**
 * Public announcements, by the reduction axioms of Plaza's “Logics of Public Communications”, one axiom to a rule.
 *
 * Announcements in a row are kept as a prefix and moved inwards together, so each subformula meets one prefix and the
 * closure stays linear. A fixpoint is unfolded under the prefix, which leads back to the announced formula itself.
 */
import type { FormulaId, FormulaTable, Notation } from '../closure';
import { type Deep, descend, type Formula, type FormulaOf, NOWHERE, negation, type Program, partsOf } from '../syntax';
import type { Shapes } from './shapes';

/** Announcements in a row, the last one first. */
interface Prefix {
  id: number;
  announced: Formula;
  earlier?: Prefix;
}

/** `[!φ₁]…[!φₙ]ψ`, or the same with diamonds, where ψ is the formula or its negation. */
interface Announced {
  prefix: Prefix;
  isDual: boolean;
  formula: Formula;
  positive: boolean;
}

/** The rest of the translation. */
interface Host {
  formula(formula: Formula, positive: boolean): Deep<FormulaId>;
  modality(kind: 'box' | 'diamond', program: Program, operand: FormulaId): Deep<FormulaId>;
}

type Rule = { kind: 'and' | 'or'; args: FormulaId[]; notation: Notation };

const CONNECTIVES = ['constant', 'atom', 'not', 'and', 'or', 'implies', 'iff'];

function shown({ prefix, isDual, formula, positive }: Announced): Formula {
  let operand = positive ? formula : negation(formula);
  for (let rest: Prefix | undefined = prefix; rest; rest = rest.earlier)
    operand = { kind: 'announcement', announced: rest.announced, operand, isDual, span: NOWHERE };
  return operand;
}

const repeats = (program: Program) =>
  program.kind === 'star' || (program.kind === 'group' && program.knowledge === 'C');

/** A box or a diamond with its program taken apart once. Undefined for a single step. */
function unfolded(formula: FormulaOf<'box' | 'diamond'>): Formula | undefined {
  const { kind, program, operand, span } = formula;
  const along = (part: Program, rest: Formula = operand): Formula => ({ kind, program: part, operand: rest, span });
  const joined = (...operands: Formula[]): Formula => ({ kind: kind === 'box' ? 'and' : 'or', operands, span });
  switch (program.kind) {
    case 'sequence':
      return along(program.left, along(program.right));
    case 'choice':
      return joined(along(program.left), along(program.right));
    case 'star':
      return joined(operand, along(program.body, formula));
    case 'group': {
      if (program.knowledge === 'D') return undefined;
      const rest = program.knowledge === 'C' ? joined(operand, formula) : operand;
      return joined(...program.members.map((member) => along(member, rest)));
    }
    case 'test':
      return kind === 'box'
        ? { kind: 'implies', left: program.condition, right: operand, span }
        : { kind: 'and', operands: [program.condition, operand], span };
    default:
      return undefined;
  }
}

export class Announcements {
  private readonly prefixes = new Map<string, Prefix>();
  private readonly factual = new Map<Formula | Program, boolean>();

  constructor(
    private readonly table: FormulaTable,
    private readonly shapes: Shapes,
    private readonly host: Host,
  ) {}

  translate(formula: FormulaOf<'announcement'>, positive: boolean, earlier?: Prefix): Deep<FormulaId> {
    const key = `${earlier?.id} ${this.shapes.keyOf(formula.announced)}`;
    const prefix = this.prefixes.get(key) ?? { id: this.prefixes.size, announced: formula.announced, earlier };
    this.prefixes.set(key, prefix);
    return this.after({ prefix, isDual: Boolean(formula.isDual) === positive, formula: formula.operand, positive });
  }

  /** No announcement changes a formula that has no modality. */
  private *isFactual(term: Formula | Program): Deep<boolean> {
    let isFactual = this.factual.get(term);
    if (isFactual !== undefined) return isFactual;
    isFactual = term.kind === 'abbreviation' || CONNECTIVES.includes(term.kind);
    for (const part of term.kind === 'abbreviation' ? [term.body] : partsOf(term))
      isFactual &&= yield* descend(this.isFactual(part));
    this.factual.set(term, isFactual);
    return isFactual;
  }

  private *after(announced: Announced): Deep<FormulaId> {
    const { table } = this;
    const { prefix, isDual } = announced;
    let { formula, positive } = announced;
    for (; formula.kind === 'not'; positive = !positive) formula = formula.operand;
    const whole = { prefix, isDual, formula, positive };
    while (formula.kind === 'not' || formula.kind === 'abbreviation') {
      positive = positive !== (formula.kind === 'not');
      formula = formula.kind === 'not' ? formula.operand : formula.body;
    }
    if (formula.kind === 'announcement' && (Boolean(formula.isDual) === positive) === isDual)
      return yield* descend(this.translate(formula, positive, prefix));
    const key = `announced ${prefix.id} ${isDual} ${positive} ${this.shapes.keyOf(formula)}`;
    const known = table.find(key);
    if (known !== undefined) return known;
    const bare = { prefix, isDual, formula, positive };
    const again =
      (formula.kind === 'box' || formula.kind === 'diamond') && repeats(formula.program) && unfolded(formula);
    if (!again) return table.add(key, yield* descend(this.rule(bare)), shown(whole));
    const isLeast = (formula.kind === 'diamond') === positive;
    if (isLeast !== isDual) {
      const turned = yield* descend(this.after({ ...whole, isDual: isLeast }));
      return table.add(key, yield* this.ifTrue(bare, turned, 'announcedTruth'), shown(whole));
    }
    const self = table.open(key, isLeast ? 'mu' : 'nu', 'announcedProgram', shown(whole));
    return table.close(self, yield* descend(this.after({ ...bare, formula: again })));
  }

  /** φ → ψ under a box, and φ ∧ ψ under a diamond, where φ says that the announcements can be made. */
  private *ifTrue({ prefix, isDual }: Announced, rest: FormulaId, notation: Notation): Deep<Rule> {
    const { earlier, announced } = prefix;
    const truth = yield* earlier
      ? descend(this.after({ prefix: earlier, isDual, formula: announced, positive: isDual }))
      : this.host.formula(announced, isDual);
    return { kind: isDual ? 'and' : 'or', args: [truth, rest], notation };
  }

  private *rule(announced: Announced): Deep<Rule> {
    const { prefix, formula, positive } = announced;
    const part = (inner: Formula, sign = positive) => this.after({ ...announced, formula: inner, positive: sign });
    const notation = 'announcedJunction';
    if (yield* this.isFactual(formula))
      return yield* this.ifTrue(announced, yield* this.host.formula(formula, positive), 'announcedFact');
    switch (formula.kind) {
      case 'and':
      case 'or': {
        const args: FormulaId[] = [];
        for (const operand of formula.operands) args.push(yield* part(operand));
        return { kind: (formula.kind === 'and') === positive ? 'and' : 'or', args, notation };
      }
      case 'implies': {
        const args = [yield* part(formula.left, !positive), yield* part(formula.right)];
        return { kind: positive ? 'or' : 'and', args, notation };
      }
      case 'iff': {
        const args: FormulaId[] = [];
        for (const left of [true, false]) {
          const sides = [yield* part(formula.left, left), yield* part(formula.right, left === positive)];
          args.push(this.table.junction('and', sides));
        }
        return { kind: 'or', args, notation };
      }
      case 'announcement':
        return yield* this.ifTrue(announced, yield* this.translate(formula, positive, prefix), 'announcedTruth');
      case 'box':
      case 'diamond': {
        const simpler = unfolded(formula);
        if (simpler) return { kind: 'and', args: [yield* part(simpler)], notation: 'announcedProgram' };
        const isBox = (formula.kind === 'box') === positive;
        const there = yield* this.after({ prefix, isDual: !isBox, formula: formula.operand, positive });
        const step = yield* this.host.modality(isBox ? 'box' : 'diamond', formula.program, there);
        return yield* this.ifTrue(announced, step, isBox ? 'announcedBox' : 'announcedDiamond');
      }
      default:
        throw new Error(`The parser let a ${formula.kind} into an announcement.`);
    }
  }
}
