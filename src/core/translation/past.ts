/**
 * The past, in a tableau that only goes forwards.
 *
 * O, H, S and T unfold to the present and a *yesterday-formula*: O φ is φ ∨ Y O φ. A yesterday-formula, Y φ or Z φ, is
 * a literal. Position 0 has ¬Y φ and Z φ. For each later one, the position before decides φ and hands on the answer, by
 * the cut φ ↔ X Y φ. A position makes that cut only if one of its X-formulas can lead the next to ask for Y φ.
 */
import type { Figure, FormulaId, FormulaTable, Memory } from '../closure';
import { type Deep, type Formula, type FormulaOf, NOWHERE, negation, type PastOperator } from '../syntax';
import type { Shapes } from './shapes';

type PastFormula = FormulaOf<'past'>;

/** What this file needs of the translation around it. */
interface Future {
  formula(formula: Formula, positive: boolean): Deep<FormulaId>;
  /** The next step, asking nothing of a last position. */
  weakNext(operand: FormulaId): FormulaId;
}

/** The rule of each operator, and of its negation. */
const FIGURES: Partial<Record<PastOperator, Figure[]>> = {
  O: [
    ['once', 'O φ', 'φ', 'Y O φ'],
    ['¬once', '¬O φ', '¬φ, ¬Y O φ'],
  ],
  H: [
    ['so far', 'H φ', 'φ, Z H φ'],
    ['¬so far', '¬H φ', '¬φ', '¬Z H φ'],
  ],
  S: [
    ['since', 'φ S ψ', 'ψ', 'φ ∧ Y (φ S ψ)'],
    ['¬since', '¬(φ S ψ)', '¬ψ, ¬φ ∨ ¬Y (φ S ψ)'],
  ],
  T: [
    ['triggered', 'φ T ψ', 'ψ, φ ∨ Z (φ T ψ)'],
    ['¬triggered', '¬(φ T ψ)', '¬ψ', '¬φ ∧ ¬Z (φ T ψ)'],
  ],
};

/** Y φ and Z φ are their own; that of O φ is Y O φ, and that of H φ is Z H φ. */
function yesterdayOf(formula: PastFormula): PastFormula {
  const { operator, span, style } = formula;
  if (operator === 'Y' || operator === 'Z') return formula;
  return { kind: 'past', operator: operator === 'O' || operator === 'S' ? 'Y' : 'Z', operands: [formula], span, style };
}

export class Past {
  /** By the shape of the yesterday-formula, so that equal ones are decided once. */
  private readonly byShape = new Map<string, Memory>();
  private readonly places: Map<Formula, number>;
  /** The two literals of each memory, and its argument in both signs; the positive one first. */
  private readonly sides = new Map<Memory, { literals: FormulaId[]; answers: FormulaId[] }>();
  private readonly cuts = new Map<Memory, FormulaId>();

  constructor(
    private readonly table: FormulaTable,
    private readonly shapes: Shapes,
    private readonly future: Future,
    terms: PastFormula[],
    private readonly wordEnds: boolean,
  ) {
    this.places = new Map(terms.map((term, place) => [term, place]));
  }

  get memories(): Memory[] {
    return [...this.byShape.values()];
  }

  private get next(): string {
    return this.wordEnds ? 'WX' : 'X';
  }

  private literalOf({ atom, formula }: Memory, positive: boolean): FormulaId {
    return this.table.literal(atom, positive, positive ? formula : negation(formula));
  }

  *formula(formula: PastFormula, positive: boolean): Deep<FormulaId> {
    const yesterday = yesterdayOf(formula);
    const shape = this.shapes.keyOf(yesterday);
    // No atom of a problem has a quotation mark in its name.
    const memory = this.byShape.get(shape) ?? { atom: `"${this.places.get(formula)}`, formula: yesterday };
    this.byShape.set(shape, memory);
    if (yesterday === formula) return this.literalOf(memory, positive);
    const parts: FormulaId[] = [];
    for (const operand of formula.operands) parts.push(yield* this.future.formula(operand, positive));
    const [outer, inner] =
      (yesterday.operator === 'Y') === positive ? (['or', 'and'] as const) : (['and', 'or'] as const);
    const before = this.literalOf(memory, positive);
    const args = parts.length > 1 ? [parts[1], this.table.junction(inner, [parts[0], before])] : [parts[0], before];
    return this.table.add(
      `past ${outer} ${args}`,
      { kind: outer, args, notation: 'plain', figure: FIGURES[formula.operator]?.[Number(!positive)] },
      positive ? formula : negation(formula),
    );
  }

  /** Translates the argument of each yesterday-formula, in both signs. That may bring up further ones. */
  *translateArguments(): Deep<void> {
    for (const memory of this.byShape.values()) {
      const [argument] = memory.formula.operands;
      const answers = [yield* this.future.formula(argument, true), yield* this.future.formula(argument, false)];
      memory.argument = answers[0];
      this.sides.set(memory, { literals: [this.literalOf(memory, true), this.literalOf(memory, false)], answers });
    }
  }

  /**
   * Gives each X-formula the cuts that it calls for, and returns the goal and the assumptions to go with that. The goal
   * gains the literals of position 0, and the assumptions gain the cuts that every position has to make.
   */
  lookBack(goal: FormulaId[], assumptions: FormulaId[]): { goal: FormulaId[]; assumptions: FormulaId[] } {
    const { table } = this;
    if (this.sides.size === 0) return { goal, assumptions };
    const formulas = [...table.entries()].map(([, formula]) => formula);
    const asked = this.askedFor();
    const askedBy = (ids: FormulaId[]) => ids.flatMap((id) => [...asked[id]]);
    const universal = formulas.flatMap(({ kind, args }) => (kind === 'everywhere' ? args : []));
    const always = new Set(askedBy([...assumptions, ...universal]));
    for (const memory of always) for (const deeper of askedBy(this.answersFor(memory))) always.add(deeper);

    const figure: Figure = [
      'look back',
      `${this.next} ψ`,
      `${this.next} ψ, a cut on φ for each Y φ or Z φ that ψ may ask for`,
    ];
    const wrappers = new Map<FormulaId, { id: FormulaId; memories: Memory[] }>();
    for (const [id, { kind, args }] of formulas.entries()) {
      const memories = kind === 'modal' ? askedBy(args).filter((memory) => !always.has(memory)) : [];
      if (memories.length === 0) continue;
      const wrapper = table.add(
        `look back ${id}`,
        { kind: 'and', args: [id], notation: 'lookBack', figure },
        table.shown(id),
      );
      wrappers.set(id, { id: wrapper, memories });
    }
    const wrapped = (id: FormulaId) => wrappers.get(id)?.id ?? id;
    for (const formula of formulas) formula.args = formula.args.map(wrapped);
    for (const { id, memories } of wrappers.values())
      for (const memory of memories) table.close(id, this.cutOn(memory, wrapped));
    const atStart = [...new Set([...askedBy(goal), ...always])];
    return {
      goal: [...goal.map(wrapped), ...atStart.map((memory) => this.literalOf(memory, memory.formula.operator === 'Z'))],
      assumptions: [...assumptions.map(wrapped), ...[...always].map((memory) => this.cutOn(memory, wrapped))],
    };
  }

  private answersFor(memory: Memory): FormulaId[] {
    return this.sides.get(memory)?.answers ?? [];
  }

  /**
   * For each formula, the yesterday-formulas that it can ask for at its own position. An X-formula asks for none itself,
   * but its cuts do: X Y Y p decides Y p here.
   */
  private askedFor(): Set<Memory>[] {
    const formulas = [...this.table.entries()].map(([, formula]) => formula);
    const asked = formulas.map(() => new Set<Memory>());
    const [wholes, steps] = [0, 1].map(() => formulas.map(() => new Set<FormulaId>()));
    for (const [id, { kind, args }] of formulas.entries())
      for (const arg of args) (kind === 'modal' ? steps : wholes)[arg].add(id);
    const pending: [FormulaId, Memory][] = [];
    const ask = (id: FormulaId, memory: Memory) => {
      if (!asked[id].has(memory)) pending.push([id, memory]);
      asked[id].add(memory);
    };
    for (const [memory, { literals }] of this.sides) for (const literal of literals) ask(literal, memory);
    for (let next = pending.pop(); next; next = pending.pop()) {
      const [id, memory] = next;
      for (const whole of wholes[id]) ask(whole, memory);
      for (const step of steps[id]) {
        for (const answer of this.answersFor(memory)) {
          wholes[answer].add(step);
          for (const deeper of asked[answer]) ask(step, deeper);
        }
      }
    }
    return asked;
  }

  /** (φ ∧ X Y φ) ∨ (¬φ ∧ X ¬Y φ). */
  private cutOn(memory: Memory, wrapped: (id: FormulaId) => FormulaId): FormulaId {
    const { table } = this;
    const known = this.cuts.get(memory);
    if (known !== undefined) return known;
    const steps = [true, false].map((positive) => this.future.weakNext(this.literalOf(memory, positive)));
    const cases = this.answersFor(memory).map((answer, side) => {
      const args = [wrapped(answer), steps[side]];
      const surface: Formula = { kind: 'and', operands: args.map((arg) => table.shown(arg)), span: NOWHERE };
      return table.add(`answer ${side} ${memory.atom}`, { kind: 'and', args, notation: 'plain' }, surface);
    });
    // At a last position the weak next holds whatever φ is, so there the cut is no equivalence.
    const surface: Formula = this.wordEnds
      ? { kind: 'or', operands: cases.map((id) => table.shown(id)), span: NOWHERE }
      : { kind: 'iff', left: memory.formula.operands[0], right: table.shown(steps[0]), span: NOWHERE };
    const before = `${memory.formula.operator} φ`;
    const [holds, fails] = [`φ ∧ ${this.next} ${before}`, `¬φ ∧ ${this.next} ¬${before}`];
    const figure: Figure = ['remember', this.wordEnds ? `(${holds}) ∨ (${fails})` : `φ ↔ X ${before}`, holds, fails];
    const cut = table.add(
      `remember ${memory.atom}`,
      { kind: 'or', args: cases, notation: 'remember', figure },
      surface,
    );
    this.cuts.set(memory, cut);
    return cut;
  }
}
