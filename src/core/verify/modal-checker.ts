import type { Refutation, RefutationNode } from '../certificate';
import { isConverse, type Problem, signsOf } from '../syntax';
import { type Budget, demand } from './checking';
import { followsFromLabel } from './cut-checker';
import type { CheckedCondition } from './frames/condition';
import { frameConditionsOf } from './frames/table';
import { type Literal, State } from './logics/state';
import { checkedLogic } from './logics/table';
import type { Arc, TableLoops } from './loops';
import type { SignedOperator } from './normal-form';

/** A successor that a modal step promises: what it satisfies, and its sort. */
export interface Promised {
  arcs: Arc[];
  /** What else it satisfies, without any trace leading there. */
  facts?: number[];
  sort: number;
}

type ModalNode = RefutationNode & { rule: 'diamond' | 'first' | 'serial' | 'one-step' | 'somewhere' | 'nominal' };

const LOCAL = ['and', 'or', 'mu', 'nu'];
const KRIPKE = ['box', 'diamond'];

/** Checks that every state with a node's label has one of the successors that the node's rule lists. */
export class ModalChecker {
  private readonly frame: CheckedCondition[];
  private readonly witnessFacts = new Map<number, number[]>();

  constructor(
    private readonly problem: Problem,
    private readonly refutation: Refutation,
    /** The operator of each entry of the table, as the checker itself read it in the problem. */
    private readonly operators: ReadonlyMap<number, SignedOperator>,
    private readonly loopOf: TableLoops,
    private readonly budget: Budget,
  ) {
    this.frame = frameConditionsOf(problem);
  }

  successorsOf(node: ModalNode, where: string): Promised[] {
    const { formulas } = this.refutation;
    if (node.rule === 'somewhere') {
      const formula = formulas[node.principal];
      demand(node.label.includes(node.principal) && formula.op === 'somewhere', `${where} lacks its <*> formula.`);
      return [{ arcs: [{ from: node.principal, to: formula.args[0], priority: 0 }], sort: 0 }];
    }
    if (node.rule === 'nominal') {
      demand(this.problem.nominals.includes(node.name), `${where} speaks of a nominal that the problem does not have.`);
      const isKnown = (id: number) =>
        formulas[id].op === 'at' &&
        formulas[id].name === node.name &&
        followsFromLabel(formulas, this.problem.nominals, node.label, id);
      const facts = [...formulas.keys()].flatMap((id) =>
        isKnown(id) ? formulas[id].args : formulas[id].op === 'atom' && formulas[id].name === node.name ? [id] : [],
      );
      return [{ arcs: [], facts, sort: 0 }];
    }
    if (node.rule === 'first') return this.firstOf(node, where);
    const place = (node.rule === 'diamond' ? formulas[node.principal] : node)?.component ?? 0;
    const component = this.problem.components[place];
    demand(component?.sort === (node.sort ?? 0), `${where} uses a logic that its sort does not have.`);
    const literals = node.label.filter(
      (formula) =>
        ['box', 'diamond', 'operator'].includes(formulas[formula].op) && (formulas[formula].component ?? 0) === place,
    );
    const arc = (from: number, index: number): Arc => ({
      from,
      to: formulas[from].args[index],
      priority: formulas[from].priority ?? 0,
    });
    const { oneStepFails } = checkedLogic(component.logic);
    if (node.rule === 'one-step') {
      const exists = ([literal, index]: number[]) =>
        literals.includes(literal) && formulas[literal].args[index] !== undefined;
      demand(
        node.successors.every(({ selects, side = 0 }) => selects.every(exists) && side in component.targets),
        `${where} selects an argument that it does not have.`,
      );
      demand(
        oneStepFails !== 'relational' && oneStepFails(this.stateOf(literals, node), component, this.problem),
        `${where} can be met without the successors that it refutes.`,
      );
      return node.successors.map(({ selects, side = 0 }) => ({
        arcs: selects.map(([literal, index]) => arc(literal, index)),
        sort: component.targets[side],
      }));
    }
    demand(oneStepFails === 'relational', `${where} uses a rule of K in ${component.logic}.`);
    if (node.rule === 'diamond')
      demand(
        formulas[node.principal]?.op === 'diamond' &&
          (literals.includes(node.principal) ||
            this.frame.some(({ holdsEverywhere }) => holdsEverywhere?.(formulas, node.principal))),
        `${where} lacks its diamond.`,
      );
    else
      demand(
        component.serial &&
          this.problem.relations.includes(node.relation) &&
          !this.frame.some(({ omitsLoops }) => omitsLoops),
        `${where} assumes a successor that the logic does not promise.`,
      );
    const relation = node.rule === 'diamond' ? formulas[node.principal].name : node.relation;
    demand(
      !isConverse(relation) || literals.every((formula) => formulas[formula].name !== undefined),
      `${where} follows a converse beside a box for any relation.`,
    );
    const boxes = literals.filter(
      (formula) => formulas[formula].op === 'box' && (formulas[formula].name ?? relation) === relation,
    );
    const handed =
      node.rule === 'diamond'
        ? this.frame.flatMap(({ handedOn }) => handedOn?.(formulas, literals, node.principal) ?? [])
        : [];
    const isTraced = !handed.some(({ movesWitness }) => movesWitness);
    const arcs: Arc[] = [];
    for (const literal of node.rule === 'diamond' && isTraced ? [...boxes, node.principal] : boxes)
      for (let index = 0; index < formulas[literal].args.length; index++) arcs.push(arc(literal, index));
    return [
      {
        arcs,
        facts:
          node.rule === 'diamond'
            ? [...this.factsAtWitness(node.principal), ...handed.flatMap(({ facts }) => facts)]
            : [],
        sort: component.targets[0],
      },
    ];
  }

  /** Take a witness for each diamond. One of them sees the others, so it has their diamonds. No trace goes on. */
  private firstOf({ label, diamonds }: ModalNode & { rule: 'first' }, where: string): Promised[] {
    const { formulas } = this.refutation;
    demand(
      this.frame.some(({ ordersWitnesses }) => ordersWitnesses),
      `${where} puts successors in a line, which its frame does not promise.`,
    );
    const relation = formulas[diamonds[0]]?.name;
    const along = (op: string) => label.filter((id) => formulas[id].op === op && formulas[id].name === relation);
    demand(
      relation !== undefined && diamonds.every((id) => along('diamond').includes(id)),
      `${where} lacks its diamonds, or they are not of one relation.`,
    );
    const boxed = along('box').flatMap((box) => formulas[box].args);
    return diamonds.map((first) => ({
      arcs: [],
      facts: [...boxed, ...formulas[first].args, ...diamonds.filter((other) => other !== first)],
      sort: 0,
    }));
  }

  /** A bad trace through the diamond could go on for ever if its loop has another relation. Then there are no facts. */
  private factsAtWitness(diamond: number): number[] {
    const { formulas } = this.refutation;
    // What a frame promises of last successors, it does not promise of predecessors.
    if (isConverse(formulas[diamond].name)) return [];
    const known = this.witnessFacts.get(diamond);
    if (known) return known;
    const offered = this.frame.flatMap(({ atSomeWitness }) => atSomeWitness?.(formulas, diamond) ?? []);
    const loop = offered.length > 0 ? (this.loopOf.get(diamond) ?? []).map((id) => formulas[id]) : [];
    const isSafe =
      loop.every(({ priority = 0 }) => priority % 2 === 0) ||
      loop.every(({ op, name }) => LOCAL.includes(op) || (name === formulas[diamond].name && KRIPKE.includes(op)));
    const facts = isSafe ? offered : [];
    this.witnessFacts.set(diamond, facts);
    return facts;
  }

  /**
   * Where no trace can come back through an argument, a literal may rely on every successor that satisfies it, so the
   * fact is that formula's truth. Otherwise it is that this literal relies on this successor.
   */
  private stateOf(ids: number[], { successors }: ModalNode & { rule: 'one-step' }): State {
    const { formulas } = this.refutation;
    const numbers = new Map<string, number>();
    const truthOf = new Map<number, number>();
    const factOf = (literal: number, index: number): number => {
      const argument = formulas[literal].args[index];
      const recurs = this.loopOf.has(literal) && this.loopOf.get(literal) === this.loopOf.get(argument);
      const key = recurs ? `${literal} ${index}` : String(argument);
      const fact = numbers.get(key) ?? numbers.size;
      numbers.set(key, fact);
      if (!recurs) truthOf.set(fact, argument);
      return fact;
    };
    const opposites: number[][] = [];
    const literals = ids.map((id): Literal => {
      const { op, name, args } = formulas[id];
      const facts = args.map((_, index) => factOf(id, index));
      if (op === 'box' || op === 'diamond') return { kind: op, relation: name, facts };
      const signed = this.operators.get(id);
      demand(signed, `Formula ${id} of the refutation is not in the problem.`);
      let next = 0;
      for (const sign of signsOf(signed.operator)) {
        if (sign === 0) opposites.push([facts[next], facts[next + 1]]);
        next += sign === 0 ? 2 : 1;
      }
      return { kind: 'other', ...signed, facts };
    });
    const clashes = [...truthOf].flatMap(([fact, formula]) => {
      const { op, name } = formulas[formula];
      if (op === 'false') return [[fact]];
      return op === 'atom'
        ? [...truthOf].flatMap(([other, id]) =>
            formulas[id].op === 'not' && formulas[id].name === name ? [[fact, other]] : [],
          )
        : [];
    });
    const refuted = (own: number) =>
      successors
        .filter(({ side = 0 }) => side === own)
        .map(({ selects }) => selects.map(([literal, index]) => factOf(literal, index)));
    return new State(
      literals,
      [0, 1].map((side) => [...refuted(side), ...clashes, ...opposites]),
      opposites,
      this.budget,
    );
  }
}
