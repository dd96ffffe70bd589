import type { Calculus, Step } from './calculus';
import { type Fact, type Holds, holds, linkAlong, type Sees, sees } from './facts';
import { frameRule, inferencesFrom } from './frame-rules';
import type { ModalShape } from './sentences';

/** A line with a box or a diamond, taken apart. */
export type Modal = ModalShape & { fact: Holds };

/** The facts from the root to one tip of the tree, and the steps that they still call for. */
export class Branch {
  readonly facts: Map<string, Fact>;
  /** For each world, the line that brought it in. The first world has none. */
  readonly origins: (Sees | undefined)[];
  readonly links: Sees[];
  readonly boxes: Modal[];
  readonly diamonds: Modal[];
  /** The first formula that stands with its negation at one world, or an absurd one alone. */
  clash?: Holds[];
  private agenda: Step[];

  /** The start of a tree, or a copy of a branch. */
  constructor(
    readonly calculus: Calculus,
    original?: Branch,
  ) {
    this.facts = new Map(original?.facts);
    this.origins = [...(original?.origins ?? [])];
    this.links = [...(original?.links ?? [])];
    this.boxes = [...(original?.boxes ?? [])];
    this.diamonds = [...(original?.diamonds ?? [])];
    this.agenda = [...(original?.agenda ?? [])];
    this.clash = original?.clash;
    if (original) return;
    this.addWorld(undefined);
    for (const sentence of calculus.goal) this.add(holds(sentence, 0));
  }

  copy(): Branch {
    return new Branch(this.calculus, this);
  }

  /** The number that the next new world gets. */
  get newWorld(): number {
    return this.origins.length;
  }

  has = (fact: Fact): boolean => this.facts.has(fact.key);

  /** The fact on this branch, if any, that the given one would clash with. */
  opposing(fact: Holds): Holds | undefined {
    return fact.sentence.opposites.map((opposite) => holds(opposite, fact.world)).find(this.has);
  }

  /** The steps that make no world and would still add something, oldest first. */
  pending(): readonly Step[] {
    this.agenda = this.agenda.filter(({ cases }) => !cases.some((facts) => facts.every(this.has)));
    return this.agenda;
  }

  add(fact: Fact): void {
    if (this.has(fact)) return;
    this.facts.set(fact.key, fact);
    if (fact.kind === 'holds') this.addFormula(fact);
    else this.addLink(fact);
  }

  private addFormula(fact: Holds): void {
    const { shape } = fact.sentence;
    const opposite = this.opposing(fact);
    if (opposite) this.clash ??= [opposite, fact];
    if (shape.kind === 'absurd') this.clash ??= [fact];
    if (shape.kind === 'some') this.diamonds.push({ ...shape, fact });
    if (shape.kind === 'boolean') {
      const cases = shape.cases.map((parts) => parts.map((part) => holds(part, fact.world)));
      this.agenda.push({ rule: shape.rule, sources: [fact], cases });
    }
    if (shape.kind === 'every') {
      const box = { ...shape, fact };
      this.boxes.push(box);
      for (const link of this.links) this.planBox(box, link);
    }
  }

  private addLink(link: Sees): void {
    this.links.push(link);
    if (Math.max(link.from, link.to) === this.newWorld) this.addWorld(link);
    for (const box of this.boxes) this.planBox(box, link);
    for (const { rule, sources, gives } of inferencesFrom(this.calculus.frameRules, link, this.links))
      if (!this.has(gives)) this.agenda.push({ rule, sources, cases: [[gives]] });
  }

  private addWorld(origin: Sees | undefined): void {
    const { assumptions, frameRules, problem } = this.calculus;
    const world = this.origins.push(origin) - 1;
    for (const assumption of assumptions)
      this.agenda.push({ rule: 'assume', sources: [], cases: [[holds(assumption, world)]] });
    for (const rule of frameRules) {
      if (frameRule(rule).given.length > 0 || frameRule(rule).makesWorld) continue;
      for (const relation of problem.relations)
        this.agenda.push({ rule, sources: [], cases: [[sees(relation, world, world)]] });
    }
  }

  /** Where several lines must lead to a world, the box waits for the last of them. */
  private planBox(box: Modal, link: Sees): void {
    const there = link.from === box.fact.world ? link.to : link.from;
    const links = linksOf(box, there);
    if (links.some(({ key }) => key === link.key) && links.every(this.has))
      this.agenda.push({ rule: box.rule, sources: [box.fact, ...links], cases: casesAt(box, there) });
  }
}

export const linksOf = ({ directions, fact }: Modal, there: number): Sees[] =>
  directions.map((direction) => linkAlong(direction, fact.world, there));

export const casesAt = ({ cases }: Modal, there: number): Holds[][] =>
  cases.map((parts) => parts.map((part) => holds(part, there)));

/** The step that gives a diamond its new world. */
export const diamondStep = (diamond: Modal, world: number): Step => ({
  rule: diamond.rule,
  sources: [diamond.fact],
  cases: [[...linksOf(diamond, world), ...casesAt(diamond, world)[0]]],
});
