import type { Refutation, RefutationNode, TableFormula } from '../certificate';
import type { Problem } from '../syntax';
import { demand, noSuchCase } from './checking';
import { isConverseCut } from './converse';
import { followsFromLabel, isAboutNamedState, isExcludedMiddle, isFrameCut } from './cut-checker';
import { frameConditionsOf } from './frames/table';
import { type Arc, hasOddCycle, type TableLoops } from './loops';
import type { ModalChecker } from './modal-checker';
import type { ProofChecker } from './proof-checker';

/** What an edge of the refutation does to traces. */
export interface TraceEdge {
  child: number;
  arcs: Arc[];
  /** At a local step: every formula of the child that the parent has too keeps its traces. */
  local: boolean;
}

/** How far below a disjunct the checker looks for what makes it false. */
const SIMPLIFICATION_DEPTH = 4;

type Choices = ReadonlyMap<number, number>;

/**
 * Checks single steps. The invariant: if a state of a model satisfies a node's label and its expanded formulas, with
 * the recorded disjuncts as the verifier's choices there, then the same holds of some child.
 */
export class StepChecker {
  private readonly formulas: TableFormula[];

  constructor(
    private readonly problem: Problem,
    private readonly refutation: Refutation,
    private readonly modal: ModalChecker,
    private readonly proof: ProofChecker,
    private readonly negations: ReadonlyMap<number, number[]>,
    private readonly loopOf: TableLoops,
  ) {
    this.formulas = refutation.formulas;
  }

  checkRoot(): void {
    const { nodes, goal } = this.refutation;
    demand(nodes[0], 'The refutation has no root.');
    this.checkFreshState(nodes[0], goal, 0, 'The root');
  }

  check(index: number): TraceEdge[] {
    const node = this.refutation.nodes[index];
    const where = `Node ${index}`;
    const mentioned = [...node.label, ...(node.expanded ?? []).map(([formula]) => formula)];
    demand(
      mentioned.every((formula) => this.formulas[formula]),
      `${where} has a formula that is not in the table.`,
    );
    demand(
      node.children.every((child) => this.refutation.nodes[child]),
      `${where} has a child that does not exist.`,
    );
    switch (node.rule) {
      case 'clash':
        demand(this.clashes(node.label), `${where} has no clash.`);
        return [];
      case 'circle': {
        const arcs = (node.expanded ?? []).flatMap(([formula, choice]) => this.arcsFrom(formula, choice));
        demand(hasOddCycle(arcs), `${where} has no circle through a least fixpoint.`);
        return [];
      }
      case 'local':
        return this.localStep(node, where);
      case 'weaken':
        demand(node.children.length === 1, `${where} does not have one child.`);
        this.checkLocalChild(node, node.children[0], [], new Map(node.expanded), where);
        return [{ child: node.children[0], arcs: [], local: true }];
      case 'saturate':
        // That the children cover all saturations is for the proof to show.
        demand(node.choices.length === node.children.length, `${where} does not have choices for each child.`);
        return node.children.map((child, place) => {
          const state = this.refutation.nodes[child];
          demand(
            !state.expanded?.length && (state.sort ?? 0) === (node.sort ?? 0),
            `${where} has a child that is no state of its sort.`,
          );
          return { child, arcs: this.proof.arcsTo(node, place, state.label), local: true };
        });
      case 'cut': {
        const frame = frameConditionsOf(this.problem);
        const isAllowed =
          isFrameCut(this.formulas, frame, node.cut) ||
          isConverseCut(this.formulas, node.cut) ||
          frame.some(({ allowsCut }) => allowsCut?.(this.formulas, node.label, node.cut));
        demand(isAllowed && node.children.length === 1, `${where} adds a formula that its frame does not make valid.`);
        this.checkFreshState(
          this.refutation.nodes[node.children[0]],
          [...node.label, node.cut],
          node.sort ?? 0,
          `The child of ${where.toLowerCase()}`,
        );
        return [{ child: node.children[0], arcs: [], local: true }];
      }
      case 'restart': {
        demand(
          isExcludedMiddle(this.formulas, node.cut) && node.children.length === 1,
          `${where} adds a formula that is no tautology.`,
        );
        this.checkFreshState(
          this.refutation.nodes[node.children[0]],
          [...this.refutation.goal, ...this.settled(node), node.cut],
          0,
          `The child of ${where.toLowerCase()}`,
        );
        return [{ child: node.children[0], arcs: [], local: false }];
      }
      case 'diamond':
      case 'first':
      case 'serial':
      case 'nominal':
      case 'somewhere':
      case 'one-step': {
        const successors = this.modal.successorsOf(node, where);
        demand(node.children.length === successors.length, `${where} does not have one child for each successor.`);
        const universal = node.label.filter((formula) =>
          ['everywhere', 'somewhere'].includes(this.formulas[formula].op),
        );
        const everywhere = universal
          .filter((formula) => this.formulas[formula].op === 'everywhere')
          .map((formula) => this.formulas[formula].args[0]);
        return successors.map(({ arcs, facts = [], sort }, place) => {
          const child = node.children[place];
          this.checkFreshState(
            this.refutation.nodes[child],
            [
              ...arcs.map(({ to }) => to),
              ...facts,
              ...this.settled(node),
              ...universal,
              ...(sort === 0 ? everywhere : []),
            ],
            sort,
            `A successor of ${where.toLowerCase()}`,
          );
          return { child, arcs, local: false };
        });
      }
      default:
        return noSuchCase(node, `the rule of ${where.toLowerCase()}`);
    }
  }

  /** What the label says of named states, which therefore holds everywhere. */
  private settled({ label }: RefutationNode): number[] {
    const { formulas, problem } = this;
    return problem.nominals.length === 0
      ? []
      : [...formulas.keys()].filter(
          (id) => isAboutNamedState(formulas, id) && followsFromLabel(formulas, problem.nominals, label, id),
        );
  }

  private clashes(label: number[]): boolean {
    const members = new Set(label);
    return label.some((formula) => {
      const { op, args } = this.formulas[formula];
      return (
        this.isFalse(formula, members, 0) ||
        (op === 'denied' && followsFromLabel(this.formulas, this.problem.nominals, label, args[0]))
      );
    });
  }

  private arcsFrom(from: number, choice: number): Arc[] {
    const { op, args, priority = 0 } = this.formulas[from];
    return (op === 'or' ? [args[choice]] : args).map((to) => ({ from, to, priority }));
  }

  private localStep(node: RefutationNode & { rule: 'local' }, where: string): TraceEdge[] {
    const { principal } = node;
    const before: Choices = new Map(node.expanded);
    demand(
      node.label.includes(principal) && !before.has(principal),
      `${where} expands a formula that it does not have.`,
    );
    const { op, args } = this.formulas[principal];
    demand(['and', 'or', 'mu', 'nu'].includes(op), `${where} expands a formula that has no local rule.`);
    const all = op === 'or' ? [...args.keys()] : [0];
    const { cases = all } = node;
    demand(
      node.children.length === cases.length && cases.every((choice) => choice in all),
      `${where} does not have one child for each case.`,
    );
    const members = new Set(cases === all ? [] : node.label);
    demand(
      cases === all ||
        all.every(
          (choice) =>
            cases.includes(choice) || (op === 'or' && this.isFalse(args[choice], members, SIMPLIFICATION_DEPTH)),
        ),
      `${where} leaves out a case that its label allows.`,
    );
    return node.children.map((child, place) => {
      const choices = new Map(before).set(principal, cases[place]);
      const arcs = this.arcsThrough(choices, principal);
      const added = arcs.map(({ to }) => to).concat(this.deniedBefore(principal, cases[place]));
      this.checkLocalChild(node, child, added, choices, where);
      return { child, arcs, local: true };
    });
  }

  private checkLocalChild(node: RefutationNode, child: number, added: number[], choices: Choices, where: string): void {
    const { label, expanded = [], sort = 0 } = this.refutation.nodes[child];
    const allowed = new Set([...node.label, ...added]);
    demand(sort === (node.sort ?? 0), `${where} has a child of another sort.`);
    demand(
      label.every((formula) => allowed.has(formula)),
      `${where} has a child with a formula that does not follow.`,
    );
    demand(
      expanded.every(([formula, chosen]) => choices.get(formula) === chosen),
      `${where} has a child with a choice that was not made.`,
    );
  }

  /** Among the disjuncts that leave a disjunction's loop, the verifier may be taken to pick the first that is true. */
  private deniedBefore(principal: number, choice: number): number[] {
    const { op, args } = this.formulas[principal];
    const loop = this.loopOf.get(principal);
    const leaving = op === 'or' ? args.slice(0, choice).filter((arg) => !loop || this.loopOf.get(arg) !== loop) : [];
    return leaving.flatMap((arg) => this.negations.get(arg) ?? []);
  }

  private isFalse(formula: number, label: ReadonlySet<number>, depth: number): boolean {
    const { op, args } = this.formulas[formula];
    if (op === 'false' || this.negations.get(formula)?.some((negation) => label.has(negation))) return true;
    if (depth === 0 || !['and', 'or', 'mu', 'nu'].includes(op)) return false;
    const fails = (arg: number) => this.isFalse(arg, label, depth - 1);
    return op === 'or' ? args.every(fails) : args.some(fails);
  }

  /** All ways from the principal formula through the expanded ones. */
  private arcsThrough(choices: Choices, principal: number): Arc[] {
    const arcs = this.arcsFrom(principal, choices.get(principal) ?? 0);
    if (choices.size === 1) return arcs;
    const seen = new Set<string>();
    for (const arc of arcs) {
      const choice = choices.get(arc.to);
      if (choice === undefined) continue;
      for (const onward of this.arcsFrom(arc.to, choice)) {
        const priority = Math.max(arc.priority, onward.priority);
        const key = `${onward.to} ${priority}`;
        if (!seen.has(key)) arcs.push({ from: principal, to: onward.to, priority });
        seen.add(key);
      }
    }
    return arcs;
  }

  private checkFreshState(
    { label, expanded = [], sort = 0 }: RefutationNode,
    required: number[],
    wantedSort: number,
    what: string,
  ): void {
    const allowed = new Set([...required, ...(wantedSort === 0 ? this.refutation.assumptions : [])]);
    demand(
      label.every((formula) => allowed.has(formula) || this.formulas[formula]?.op === 'true'),
      `${what} has a formula that does not follow.`,
    );
    demand(
      expanded.length === 0 && sort === wantedSort,
      `${what} starts with choices already made, or has the wrong sort.`,
    );
  }
}
