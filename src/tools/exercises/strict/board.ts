import type { Application, Sequent } from '../../../core/calculi';
import { encodeSequent } from '../../../core/calculi/sequent';
import type { Closure, FormulaId } from '../../../core/closure';
import { Run } from '../../../core/run/run';
import type { Setup } from '../../../core/run/setup';
import { printFormula } from '../../../core/syntax';
import { Moment } from '../../../views/moment';
import type { Prose } from '../../../views/prose';
import { takesNote } from '../../../views/rules';
import type { Claim } from './work';

export interface BoardNode {
  sequent: Sequent;
  /** The node and the conclusion that first gave it. */
  origin?: { node: number; index: number };
  application?: Application;
  /** The node of each conclusion that has been given. A state gets its successors one at a time, so there may be gaps. */
  targets: (number | undefined)[];
  status?: Claim;
}

/**
 * The student's tableau. It has one node for each label, as on paper, where the engine has one for each label and
 * tracker state. Its conclusions are always those of the engine's calculus.
 */
export class Board {
  readonly nodes: BoardNode[] = [];
  readonly closure: Closure;
  /** The start of a run on the same problem, for its calculus and its ways of writing formulas. */
  readonly moment: Moment;
  private readonly texts: string[] = [];
  private readonly byLabel = new Map<string, number>();

  constructor(readonly setup: Setup) {
    this.moment = new Moment(new Run(setup), 0);
    this.closure = setup.closure;
    this.add(this.moment.tableau.sequentOf(0));
  }

  get calculus() {
    return this.moment.tableau.calculus;
  }

  labelOf = (node: number): FormulaId[] => this.nodes[node].sequent.label;

  say = (formula: FormulaId): Prose => this.moment.say(formula);

  /** A formula in full, as it is offered for choosing. */
  text = (formula: FormulaId): string => {
    this.texts[formula] ??= printFormula(this.closure.surface[formula]);
    return this.texts[formula];
  };

  find(sequent: Sequent): number | undefined {
    return this.byLabel.get(String(encodeSequent(sequent)));
  }

  /** The rule that was applied to a node, or else the one that the engine would apply. */
  applicationAt(node: number): Application {
    return this.nodes[node].application ?? this.calculus.apply(this.nodes[node].sequent);
  }

  childrenOf(node: number): number[] {
    return [...new Set(this.nodes[node].targets.filter((target) => target !== undefined))];
  }

  /** The nodes that can be reached from here through nodes without a status, nearest first. It starts with `start`. */
  openFrom(start: number): number[] {
    const reached = new Set([start]);
    for (const node of reached)
      for (const child of this.childrenOf(node)) if (!this.nodes[child].status) reached.add(child);
    return [...reached];
  }

  /** Applies a rule, and draws these of its conclusions: by default all but the alternatives, which come when needed. */
  apply(node: number, application: Application, indexes?: number[]): void {
    const own = this.nodes[node];
    own.application = application;
    const modal = application.rule === 'modal' ? application : undefined;
    if (modal?.continuation?.kind === 'restart') this.calculus.noteRestart(own.sequent, modal.continuation.cut);
    const drawn =
      indexes ?? [...application.conclusions.keys()].filter((index) => !modal?.alternatives.includes(index));
    for (const index of drawn) this.draw(node, index, application);
  }

  /** Draws the alternative to each successor that has failed, or that leads back to its state and so may fail there. */
  revealAlternatives(): void {
    for (const [node, { application, targets, status }] of this.nodes.entries()) {
      if (application?.rule !== 'modal' || status) continue;
      for (const [index, alternative] of application.alternatives.entries()) {
        const successor = targets[index];
        if (alternative === undefined || successor === undefined || targets[alternative] !== undefined) continue;
        const outcome = this.nodes[successor].status;
        if (outcome ? outcome === 'unsat' : this.openFrom(successor).includes(node))
          this.draw(node, alternative, application);
      }
    }
  }

  private draw(node: number, index: number, { conclusions }: Application): void {
    const { sequent } = conclusions[index];
    this.nodes[node].targets[index] = this.find(sequent) ?? this.add(sequent, { node, index });
  }

  private add(sequent: Sequent, origin?: BoardNode['origin']): number {
    const node = this.nodes.push({ sequent, origin, targets: [] }) - 1;
    this.byLabel.set(String(encodeSequent(sequent)), node);
    // A student cannot tell this formula from the one that it looks like, so its rule is applied for them.
    const noted = this.calculus.principals(sequent).find((formula) => takesNote(this.closure, formula));
    if (noted !== undefined) this.apply(node, this.calculus.apply(sequent, noted));
    return node;
  }
}
