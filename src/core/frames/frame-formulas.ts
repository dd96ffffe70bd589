import type { FormulaId, FormulaTable, FrameCut } from '../closure';
import type { Axiom, Formula } from '../syntax';
import type { Box } from './condition';
import { boxLiteral } from './cuts';
import { conditionsFor, witnessFor } from './table';

/** Adds to a closure the formulas that the rules of its frame work with. */
export class FrameFormulas {
  private readonly boxes = new Map<string, Box>();
  private readonly conditions;

  constructor(
    private readonly table: FormulaTable,
    private readonly axioms: readonly Axiom[],
  ) {
    this.conditions = conditionsFor(axioms);
  }

  /** The formula that stands for a box as typed. Equal boxes have equal keys. */
  box(key: string, relation: string, argument: FormulaId, surface: Formula): FormulaId {
    const { table, conditions, boxes } = this;
    const known = boxes.get(key);
    if (known) return known.whole;
    const persists = conditions.some(({ keepsBoxes }) => keepsBoxes);
    const literal = boxLiteral(table, `literal ${key}`, relation, argument, persists, surface);
    const box = { relation, argument, literal, whole: literal };
    for (const { wrapBox } of conditions) box.whole = wrapBox?.(table, box, surface) ?? box.whole;
    boxes.set(key, box);
    return box.whole;
  }

  /** The same box, without what it says of its own state. */
  literal(key: string, relation: string, argument: FormulaId, surface: Formula): FormulaId {
    const whole = this.box(key, relation, argument, surface);
    return this.boxes.get(key)?.literal ?? whole;
  }

  /** For each diamond, what its successor gets besides the argument. Empty if any successor will do. */
  witnessFacts(): Map<FormulaId, FormulaId[]> {
    const { table } = this;
    const witness = witnessFor(this.axioms);
    const facts = new Map<FormulaId, FormulaId[]>();
    if (!witness) return facts;
    for (const [literal, formula] of [...table.entries()])
      if (formula.kind === 'modal' && formula.operator.kind === 'diamond' && formula.operator.relation !== undefined)
        facts.set(literal, witness.facts(table, { literal, relation: formula.operator.relation }));
    return facts;
  }

  /** The cuts on each box, in the order in which a state makes them: 5 before B. Empty if the frame needs none. */
  cuts(): Map<FormulaId, FrameCut[]> {
    const { table, axioms } = this;
    const cutting = this.conditions.filter(({ cut }) => cut).reverse();
    const cutsOn = (box: Box) =>
      cutting.flatMap(({ axiom, cut }) => {
        const made = cut?.on(table, box, axioms);
        return made ? [{ axiom, ...made }] : [];
      });
    return new Map(cutting.length > 0 ? [...this.boxes.values()].map((box) => [box.literal, cutsOn(box)]) : []);
  }
}
