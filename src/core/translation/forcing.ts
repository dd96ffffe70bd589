/**
 * Intuitionistic logic as signed formulas, after Fitting: ⊩ φ says that a world forces φ, and ⊮ φ that it does not.
 *
 * Underneath this is Gödel's embedding in S4. A forced implication, negation or atom is a box, and is shown as ↑φ once
 * it has spoken of its own world. An unforced implication or negation is a diamond. An unforced atom needs none: it
 * fails here, which in a model where atoms persist is all that it can mean.
 */
import { type Figure, type FormulaId, type FormulaTable, written } from '../closure';
import { boxLiteral } from '../frames';
import { type Deep, descend, type Formula, type FormulaOf, UNNAMED_RELATION, writtenAs } from '../syntax';

type Strict = FormulaOf<'not' | 'implies' | 'iff'>;

const signed = (formula: Formula, isForced: boolean): Formula => written([isForced ? '⊩ ' : '⊮ ', ''], [formula]);

const JUNCTIONS: Record<'and' | 'or', [forced: Figure, unforced: Figure]> = {
  and: [
    ['⊩∧', '⊩ (φ ∧ ψ)', '⊩ φ, ⊩ ψ'],
    ['⊮∧', '⊮ (φ ∧ ψ)', '⊮ φ', '⊮ ψ'],
  ],
  or: [
    ['⊩∨', '⊩ (φ ∨ ψ)', '⊩ φ', '⊩ ψ'],
    ['⊮∨', '⊮ (φ ∨ ψ)', '⊮ φ, ⊮ ψ'],
  ],
};
const PERSISTING: Record<Strict['kind'] | 'atom', Figure> = {
  atom: ['persist', '⊩ p', 'p, ↑p'],
  not: ['⊩¬', '⊩ ¬φ', '⊮ φ, ↑¬φ'],
  implies: ['⊩→', '⊩ (φ → ψ)', '⊮ φ or ⊩ ψ, ↑(φ → ψ)'],
  iff: ['⊩↔', '⊩ (φ ↔ ψ)', 'both or neither, ↑(φ ↔ ψ)'],
};
/** What the later world gets. */
const UNFORCED: Record<Strict['kind'], Figure> = {
  not: ['≤', '⊮ ¬φ', '⊩ φ'],
  implies: ['≤', '⊮ (φ → ψ)', '⊩ φ and ⊮ ψ'],
  iff: ['≤', '⊮ (φ ↔ ψ)', 'just one of φ and ψ'],
};
const OF_SIGNED: Record<'and' | 'or', Figure> = { and: ['and', 'α and β', 'α, β'], or: ['or', 'α or β', 'α', 'β'] };

export class Forcing {
  private readonly known = [new Map<Formula, FormulaId>(), new Map<Formula, FormulaId>()];

  /** Without `hasFrame` a box is a plain one, for a given model that is an order already. */
  constructor(
    private readonly table: FormulaTable,
    private readonly hasFrame: boolean,
  ) {}

  *formula(formula: Formula, isForced: boolean): Deep<FormulaId> {
    const known = this.known[Number(isForced)];
    const id = known.get(formula) ?? (yield* descend(this.translate(formula, isForced)));
    known.set(formula, id);
    return id;
  }

  private *translate(formula: Formula, isForced: boolean): Deep<FormulaId> {
    const { table } = this;
    switch (formula.kind) {
      case 'constant':
        return table.constant(formula.value === isForced);
      case 'abbreviation': {
        const id = yield* this.formula(formula.body, isForced);
        table.rename(id, signed(formula, isForced));
        return id;
      }
      case 'atom':
        return isForced
          ? this.persisting(formula, table.literal(formula.name, true))
          : table.literal(formula.name, false, signed(formula, false));
      case 'and':
      case 'or': {
        const args: FormulaId[] = [];
        for (const operand of formula.operands) args.push(yield* this.formula(operand, isForced));
        const kind = (formula.kind === 'and') === isForced ? 'and' : 'or';
        const figure = JUNCTIONS[formula.kind][Number(!isForced)];
        return table.add(`${figure[0]} ${args}`, { kind, args, notation: 'plain', figure }, signed(formula, isForced));
      }
      case 'not':
      case 'implies':
      case 'iff': {
        const here = yield* this.atOneWorld(formula, isForced);
        if (!formula.isStrict) return here;
        if (isForced) return this.persisting(formula, here);
        const operator = { kind: 'diamond', relation: UNNAMED_RELATION, component: 0 } as const;
        return table.add(
          `later ${here}`,
          { kind: 'modal', operator, args: [here], notation: 'plain', figure: UNFORCED[formula.kind] },
          signed(formula, false),
        );
      }
      default:
        throw new Error(`The parser let a ${formula.kind} into intuitionistic logic.`);
    }
  }

  /** What the classical connective says of one world. */
  private *atOneWorld(formula: Strict, holds: boolean): Deep<FormulaId> {
    if (formula.kind === 'not') return yield* this.formula(formula.operand, !holds);
    const { left, right } = formula;
    if (formula.kind === 'implies')
      return this.joined(holds ? 'or' : 'and', [yield* this.formula(left, !holds), yield* this.formula(right, holds)]);
    const cases: FormulaId[] = [];
    for (const isForced of [true, false])
      cases.push(
        this.joined('and', [yield* this.formula(left, isForced), yield* this.formula(right, isForced === holds)]),
      );
    return this.joined('or', cases);
  }

  private joined(kind: 'and' | 'or', args: FormulaId[]): FormulaId {
    const operands = args.map((arg) => this.table.shown(arg));
    const template = ['', ` ${kind} `, ''];
    return this.table.add(
      `${kind} ${args}`,
      { kind, args, notation: 'plain', figure: OF_SIGNED[kind] },
      writtenAs(written(template, operands), { template, operands }),
    );
  }

  private persisting(formula: Strict | FormulaOf<'atom'>, here: FormulaId): FormulaId {
    const { table, hasFrame } = this;
    const surface = signed(formula, true);
    const later = boxLiteral(
      table,
      `later on ${here}`,
      UNNAMED_RELATION,
      here,
      hasFrame,
      hasFrame ? written(['↑', ''], [formula]) : surface,
    );
    if (!hasFrame) return later;
    return table.add(
      `persists ${here}`,
      { kind: 'and', args: [here, later], notation: 'reflexive', figure: PERSISTING[formula.kind] },
      surface,
    );
  }
}
