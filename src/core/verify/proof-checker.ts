import type { Refutation, RefutationNode, TableFormula } from '../certificate';
import type { Problem } from '../syntax';
import { type Budget, type Checking, demand } from './checking';
import { cutClauses } from './cut-clauses';
import { frameConditionsOf } from './frames/table';
import { type Arc, hasOddCycle, merit, type TableLoops } from './loops';
import { UnitPropagation } from './unit-propagation';

type Saturated = RefutationNode & { rule: 'saturate' };

/**
 * Checks the fast engine's clauses, and the nodes that rest on them. Every clause holds at each state of each model, if a
 * formula's variable says that it is true there, and a choice's that the verifier's winning strategy makes it there.
 */
export class ProofChecker {
  private readonly choices: [formula: number, index: number][];
  private readonly sorts: number;
  private variables: number;

  constructor(
    private readonly problem: Problem,
    private readonly refutation: Refutation,
    private readonly loopOf: TableLoops,
    private readonly budget: Budget,
  ) {
    this.choices = refutation.choices ?? [];
    this.sorts = 1 + Math.max(...problem.components.map(({ sort }) => sort));
    this.variables = refutation.formulas.length + this.choices.length + this.sorts;
  }

  /** The traces from a node's label to one of its saturations. */
  arcsTo({ label, choices }: Saturated, place: number, state: readonly number[]): Arc[] {
    const chosen = this.chosenBy(choices[place]);
    const arcs: Arc[] = [];
    const ends = new Set(state);
    for (const from of label) {
      if (!this.loopOf.has(from)) continue;
      const best = new Map<number, number>();
      const pending = this.arcsFrom(from, chosen);
      for (const { to, priority } of pending) {
        const known = best.get(to);
        if (this.loopOf.get(to) !== this.loopOf.get(from) || (known !== undefined && merit(known) >= merit(priority)))
          continue;
        best.set(to, priority);
        for (const next of this.arcsFrom(to, chosen))
          pending.push({ from, to: next.to, priority: Math.max(priority, next.priority) });
      }
      this.budget.spend(20 * pending.length, 'following the traces through a saturation');
      for (const [to, priority] of best) if (ends.has(to)) arcs.push({ from, to, priority });
    }
    return arcs;
  }

  /** Before: each node's own step has been checked, so its label and its children exist. */
  *check(): Checking<void> {
    const { nodes, formulas, proof = [] } = this.refutation;
    const due = new Map<number, Saturated[]>();
    for (const node of nodes) {
      if (node.rule !== 'saturate') continue;
      demand(
        node.after in proof || node.after === proof.length,
        'A node rests on clauses that the proof does not have.',
      );
      if (!due.get(node.after)?.push(node)) due.set(node.after, [node]);
    }
    if (due.size === 0) return;
    const cuts = cutClauses(
      this.sorts === 1 ? formulas : [],
      frameConditionsOf(this.problem),
      this.variables,
      this.budget,
    );
    this.variables += cuts.variables;
    const clauses = new UnitPropagation(this.variables, this.budget);
    this.addMeanings(clauses);
    for (const clause of cuts.clauses) clauses.add(clause);
    const settled = new Set<number>();
    for (let place = 0; place <= proof.length; place++) {
      for (const node of due.get(place) ?? []) {
        this.checkSaturations(node, clauses);
        yield;
      }
      const step = proof.at(place);
      if (!step) break;
      if (Array.isArray(step)) {
        demand(clauses.derive(this.proper(step)), `Clause ${place} of the proof does not follow from those before it.`);
      } else if ('circle' in step) {
        demand(this.isCircular(step.circle), `Clause ${place} of the proof denies choices that make no circle.`);
        clauses.add(step.circle.map((literal) => -literal));
      } else {
        demand(
          nodes[step.node] && !nodes[step.node].expanded?.length,
          `Clause ${place} of the proof names no proper node.`,
        );
        const pending = [step.node];
        for (let index = pending.pop(); index !== undefined; index = pending.pop()) {
          if (settled.has(index)) continue;
          settled.add(index);
          const node = nodes[index];
          demand(
            node.rule !== 'saturate' || node.after <= place,
            `Clause ${place} of the proof rests on itself, or on a later one.`,
          );
          for (const child of node.children) pending.push(child);
        }
        clauses.add(this.literalsOf(nodes[step.node]).map((literal) => -literal));
      }
      yield;
    }
  }

  private proper(clause: number[]): number[] {
    demand(
      clause.every((literal) => Number.isInteger(literal) && literal !== 0 && Math.abs(literal) <= this.variables),
      'A clause has a variable that stands for nothing.',
    );
    return clause;
  }

  private sortLiteral(sort: number): number[] {
    demand(Number.isInteger(sort) && sort >= 0 && sort < this.sorts, 'A node has a sort that the logic lacks.');
    return this.sorts > 1 ? [this.refutation.formulas.length + this.choices.length + sort + 1] : [];
  }

  private literalsOf({ label, sort = 0 }: RefutationNode): number[] {
    return [...label.map((id) => id + 1), ...this.sortLiteral(sort)];
  }

  private addMeanings(clauses: UnitPropagation): void {
    const { formulas, assumptions, duals = [] } = this.refutation;
    const picks = formulas.map(({ args }) => this.proper(args.map((arg) => arg + 1)));
    for (const [place, [id, index]] of this.choices.entries()) {
      demand(formulas[id]?.op === 'or' && index in picks[id], 'A choice is of no disjunct.');
      const variable = formulas.length + place + 1;
      const { args } = formulas[id];
      clauses.add([-variable, args[index] + 1]);
      // Choosing a disjunct is choosing each copy of it.
      picks[id] = picks[id].map((literal) => (literal === args[index] + 1 ? variable : literal));
    }
    const atoms = new Map(formulas.flatMap(({ op, name }, id) => (op === 'atom' ? [[name, id + 1] as const] : [])));
    for (const [id, { op, name }] of formulas.entries()) {
      const own = id + 1;
      const atom = op === 'not' ? atoms.get(name) : undefined;
      if (op === 'true' || op === 'false') clauses.add([op === 'true' ? own : -own]);
      if (op === 'and' || op === 'mu' || op === 'nu') for (const part of picks[id]) clauses.add([-own, part]);
      if (op === 'or') clauses.add([-own, ...picks[id]]);
      if (op === 'denied') clauses.add([-own, -picks[id][0]]);
      if (atom) for (const sign of [1, -1]) clauses.add([sign * own, sign * atom]);
    }
    this.addWeakenings(clauses);
    for (const [first, second] of duals) clauses.add([-first - 1, -second - 1]);
    for (const id of assumptions) clauses.add([...this.sortLiteral(0).map((literal) => -literal), id + 1]);
  }

  /** A disjunct of a fixpoint's unfolding implies the fixpoint, and boxes and diamonds are monotone. */
  private addWeakenings(clauses: UnitPropagation): void {
    const { formulas } = this.refutation;
    const keyOf = ({ op, name, component = 0 }: TableFormula, argument: number) =>
      JSON.stringify([op, name, component, argument]);
    const steps = [...formulas.entries()].filter(
      ([, { op, args }]) => (op === 'box' || op === 'diamond') && args.length === 1,
    );
    const variables = new Map(steps.map(([id, step]) => [keyOf(step, step.args[0]), id + 1]));
    for (const [id, step] of steps) {
      const { op, args } = formulas[step.args[0]];
      const body = op === 'mu' || op === 'nu' ? formulas[args[0]] : undefined;
      for (const disjunct of body?.op === 'or' ? body.args : []) {
        const stronger = variables.get(keyOf(step, disjunct));
        if (stronger) clauses.add([-stronger, id + 1]);
      }
    }
  }

  private checkSaturations(node: Saturated, clauses: UnitPropagation): void {
    clauses.supposing(this.literalsOf(node), () => {
      for (const [place, child] of node.children.entries()) {
        const state = this.refutation.nodes[child].label.map((id) => id + 1);
        clauses.add([...state, ...node.choices[place]].map((literal) => -literal));
      }
      for (const step of node.steps ?? [])
        demand(clauses.derive(this.proper(step)), 'A clause of a node does not follow from those before it.');
      demand(clauses.implies([]), 'A label has a saturation that its node leaves out.');
    });
  }

  /** For each disjunction that these variables settle, its disjuncts. */
  private chosenBy(variables: readonly number[]): Map<number, number[]> {
    const { formulas } = this.refutation;
    const chosen = new Map<number, number[]>();
    for (const variable of variables) {
      const [id, index] = this.choices[variable - formulas.length - 1] ?? [];
      demand(formulas[id]?.args[index] !== undefined, 'A saturation makes a choice that is not listed.');
      chosen.set(id, [formulas[id].args[index]]);
    }
    return chosen;
  }

  private arcsFrom(from: number, chosen: Map<number, number[]>): Arc[] {
    const { op, args, priority = 0 } = this.refutation.formulas[from];
    const parts = op === 'or' ? chosen.get(from) : ['and', 'mu', 'nu'].includes(op) ? args : undefined;
    return (parts ?? []).map((to) => ({ from, to, priority }));
  }

  private isCircular([start, ...variables]: number[]): boolean {
    demand(this.refutation.formulas[start - 1], 'A circle starts at no formula.');
    const chosen = this.chosenBy(variables);
    const arcs: Arc[] = [];
    const reached = new Set([start - 1]);
    for (const id of reached) {
      for (const arc of this.arcsFrom(id, chosen)) {
        arcs.push(arc);
        reached.add(arc.to);
      }
    }
    this.budget.spend(50 * arcs.length, 'checking a circle');
    return hasOddCycle(arcs);
  }
}
