/**
 * The satisfiability game of a problem, as moves that a person can make.
 *
 * The positions are the nodes of a tableau of its own, which is solved only as far as a play reaches. The builder picks
 * a case of a disjunction, and the refuter a successor of a state. In some logics a state can be satisfied by several
 * sets of successors. There the refuter first challenges a successor, and the builder either goes on to it or offers
 * another solution without it.
 */
import type { Application, Sequent } from '../../../core/calculi';
import { REFUTER } from '../../../core/game';
import { Inconclusive } from '../../../core/numbers';
import { DEFAULT_METHOD } from '../../../core/run/method';
import { Run } from '../../../core/run/run';
import { type Setup, setUp } from '../../../core/run/setup';
import { conclusionNode, winningMove } from '../../../core/witness';
import { wayTo } from '../../../views/explanation';
import { Moment } from '../../../views/moment';
import { type Prose, prose } from '../../../views/prose';
import type { Side } from '../engine';

const BUDGET = { nodes: 300_000, megabytes: 300 };

export interface Position {
  node: number;
  /** The successor that the refuter has picked, while the builder may still offer another solution in its place. */
  challenged?: number;
  /** The edge that led here. Missing at the start, and after a move that stays at its node. */
  reachedBy?: number;
}

export interface Option {
  move: Prose;
  to: Position;
  /** Is it a move of the computed strategy of the position's winner? */
  isRecommended: boolean;
}

export class Positions {
  private readonly run: Run;

  /** The plain textbook rules are the moves, whatever method the page has. */
  constructor({ problem, method: { ctl, unguarded } }: Setup) {
    this.run = new Run(setUp(problem, { ...DEFAULT_METHOD, ctl, unguarded }));
  }

  get moment(): Moment {
    return new Moment(this.run, this.run.length);
  }

  startAt(sequent: Sequent): Position {
    return { node: this.decided(this.run.tableau.rootFor({ ...sequent, saturated: false })) };
  }

  applicationAt({ node }: Position): Application {
    return this.run.tableau.applicationAt(node);
  }

  moverAt(position: Position): Side {
    return this.applicationAt(position).rule === 'modal' && position.challenged === undefined ? 'refuter' : 'builder';
  }

  winnerAt(position: Position): Side {
    const winner = this.run.tableau.solver.winnerOf(position.node) === REFUTER ? 'refuter' : 'builder';
    if (position.challenged === undefined) return winner;
    return this.optionsAt(position).some(({ to }) => this.winnerAt(to) === 'builder') ? 'builder' : 'refuter';
  }

  /** How late the solver decided the position. A losing computer heads for late ones, whose end is harder to see. */
  resistanceOf({ node }: Position): number {
    return this.run.tableau.solver.rank[node];
  }

  /** If the builder wins this state, but not with the solution of its one-step problem on show: the move to another. */
  betterSolutionAt(position: Position): Option | undefined {
    const { application, needed } = winningMove(this.run.tableau, position.node);
    const isBetter =
      application.rule === 'modal' && !application.continuation && needed[0] >= application.successors.length;
    return isBetter && this.winnerAt(position) === 'builder'
      ? this.along(position, needed[0], ['another solution of the one-step problem'], true)
      : undefined;
  }

  optionsAt(position: Position): Option[] {
    const { application, needed } = winningMove(this.run.tableau, position.node);
    const { node, challenged } = position;
    const plain = (index: number, text = wayTo(this.moment, application, index)) =>
      this.along(position, index, text, needed.includes(index));
    if (application.rule === 'local') {
      const { args } = this.run.tableau.closure.formulas[application.principal];
      return application.cases.map((choice, index) => plain(index, this.moment.say(args[choice])));
    }
    if (application.rule !== 'modal') return [];
    const { successors, alternatives, continuation } = application;
    if (challenged !== undefined)
      return [
        plain(challenged, prose`to go on with ${wayTo(this.moment, application, challenged)}`),
        plain(alternatives[challenged] ?? challenged, ['another solution, without that successor']),
      ];
    const challenges = successors.map((_, index) =>
      alternatives[index] === undefined
        ? plain(index)
        : {
            move: wayTo(this.moment, application, index),
            to: { node, challenged: index },
            isRecommended: needed.includes(index),
          },
    );
    return continuation ? [...challenges, plain(successors.length)] : challenges;
  }

  private along({ node }: Position, index: number, move: Prose, isRecommended: boolean): Option {
    const { tableau } = this.run;
    const next = this.decided(conclusionNode(tableau, node, index));
    return { move, to: { node: next, reachedBy: tableau.graph.firstEdge[node] + index }, isRecommended };
  }

  /**
   * Runs the solver until the node is decided. A node can take its status from another with the same label, and then
   * has no strategy of its own, so the one that was really solved is returned.
   */
  private decided(node: number): number {
    while (this.run.step(node))
      if (this.run.exceeds(BUDGET))
        throw new Inconclusive('This problem is too large to play: the strategy outgrew its budget.');
    return this.run.tableau.solver.prover(node);
  }
}
