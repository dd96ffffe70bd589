import type { FormulaId, FormulaTable, FrameCut, FrameRule } from '../closure';
import { type Axiom, type Formula, oppositeOf, type Problem, relationUnder } from '../syntax';
import type { Box, RuleContext } from './condition';
import { acrossCluster, converseCut, directionsTaken, twoWayRelations } from './converse';
import { boxLiteral } from './cuts';
import { conditionsFor, witnessFor } from './table';

/** Adds to a closure the formulas that the rules of its frame work with. */
export class FrameFormulas {
  private readonly boxes = new Map<string, Box>();
  /** The boxes along relations that are followed in both directions. They have the cut of the converse, and no other. */
  private readonly twoWayBoxes = new Map<FormulaId, { box: Box; persists: boolean }>();
  private readonly axioms: readonly Axiom[];
  private readonly conditions;

  constructor(
    private readonly table: FormulaTable,
    private readonly problem: Problem,
  ) {
    this.axioms = problem.axioms;
    this.conditions = conditionsFor(problem.axioms);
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
    if (twoWayRelations(this.problem).includes(relationUnder(relation))) this.followBothWays(box, persists, surface);
    boxes.set(key, box);
    return box.whole;
  }

  /** The same box, without what it says of its own state. */
  literal(key: string, relation: string, argument: FormulaId, surface: Formula): FormulaId {
    const whole = this.box(key, relation, argument, surface);
    return this.boxes.get(key)?.literal ?? whole;
  }

  private followBothWays(box: Box, persists: boolean, surface: Formula): void {
    const { table, twoWayBoxes } = this;
    twoWayBoxes.set(box.literal, { box, persists });
    if (!this.axioms.includes('5')) return;
    const rest = acrossCluster(table, box, persists, (step) =>
      twoWayBoxes.set(step.literal, { box: step, persists: false }),
    );
    box.whole = table.add(
      `cluster ${box.whole}`,
      { kind: 'and', args: [box.whole, rest], notation: 'cluster' },
      surface,
    );
  }

  /** The formula that stands for a diamond as typed, if that is not the plain modal formula. */
  diamond(key: string, relation: string, argument: FormulaId, surface: Formula): FormulaId | undefined {
    return this.conditions
      .find(({ wrapDiamond }) => wrapDiamond)
      ?.wrapDiamond?.(this.table, key, relation, argument, surface);
  }

  private diamonds(): RuleContext['diamonds'] {
    return [...this.table.entries()].flatMap(([literal, formula]) =>
      formula.kind === 'modal' && formula.operator.kind === 'diamond' && formula.operator.relation !== undefined
        ? [{ literal, relation: formula.operator.relation, argument: formula.args[0] }]
        : [],
    );
  }

  /** The frame's own modal rule, if it has one. Call it after `cuts`. */
  rule(assumptions: readonly FormulaId[]): FrameRule | undefined {
    const build = this.conditions.find(({ rule }) => rule)?.rule;
    return build?.({ table: this.table, assumptions, boxes: [...this.boxes.values()], diamonds: this.diamonds() });
  }

  /** For each diamond, what its successor gets besides the argument. Empty if any successor will do. */
  witnessFacts(): Map<FormulaId, FormulaId[]> {
    const { table } = this;
    const witness = witnessFor(this.axioms);
    const facts = new Map<FormulaId, FormulaId[]>();
    if (!witness) return facts;
    for (const diamond of this.diamonds()) facts.set(diamond.literal, witness.facts(table, diamond));
    return facts;
  }

  /** The cuts on each box, in the order in which a state makes them: 5 before B. Empty if the frame needs none. */
  cuts(): Map<FormulaId, FrameCut[]> {
    const { table, axioms, twoWayBoxes } = this;
    const cutting = this.conditions.filter(({ cut }) => cut).reverse();
    if (cutting.length === 0 && twoWayBoxes.size === 0) return new Map();
    const byWhole = new Map([...this.boxes.values()].map((box) => [box.whole, box]));
    for (const { literal, relation, argument } of cutting.length > 0 ? this.diamonds() : []) {
      const box = byWhole.get(argument);
      if (box?.relation === relation) box.somewhere ??= literal;
    }
    const cutsOn = (box: Box) =>
      cutting.flatMap(({ axiom, cut }) => {
        const made = cut?.on(table, box, axioms);
        return made ? [{ axiom, ...made }] : [];
      });
    const oneWay =
      cutting.length > 0 ? [...this.boxes.values()].filter(({ literal }) => !twoWayBoxes.has(literal)) : [];
    const cuts = new Map<FormulaId, FrameCut[]>(oneWay.map((box) => [box.literal, cutsOn(box)]));
    const taken = directionsTaken(table, this.problem);
    for (const { box, persists } of twoWayBoxes.values())
      if (taken.has(oppositeOf(box.relation))) cuts.set(box.literal, [converseCut(table, box, persists)]);
    return cuts;
  }
}
