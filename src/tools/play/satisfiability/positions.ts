import type { Application, Sequent } from '../../../core/calculi';
import { BUILDER, type Player, REFUTER } from '../../../core/game';
import { Inconclusive } from '../../../core/numbers';
import { DEFAULT_METHOD } from '../../../core/run/method';
import { Run } from '../../../core/run/run';
import { type Setup, setUp } from '../../../core/run/setup';
import { conclusionNode, winningMove } from '../../../core/witness';
import { wayTo } from '../../../views/explanation';
import { Moment } from '../../../views/moment';
import { type Prose, prose } from '../../../views/prose';

const BUDGET = { nodes: 300_000, megabytes: 300 };

export interface Position {
  node: number;
  /** The successor that the refuter has picked, while the builder may still offer another solution in its place. */
  challenged?: number;
}

export interface Option {
  text: Prose;
  to: Position;
  /** Missing if the move stays at the node. */
  edge?: number;
  /** Is it a move of the computed strategy of the position's winner? */
  isRecommended: boolean;
}

/** The satisfiability game of a problem, as moves that a person can make. Positions are decided as a play reaches them. */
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

  moverAt(position: Position): Player {
    return this.applicationAt(position).rule === 'modal' && position.challenged === undefined ? REFUTER : BUILDER;
  }

  winnerAt(position: Position): Player {
    const winner = this.run.tableau.solver.winnerOf(position.node) ?? BUILDER;
    if (position.challenged === undefined) return winner;
    return this.optionsAt(position).some(({ to }) => this.winnerAt(to) === BUILDER) ? BUILDER : REFUTER;
  }

  /** Later is more stubborn: it took the solver longer to see how the position ends. */
  resistanceOf({ node }: Position): number {
    return this.run.tableau.solver.rank[node];
  }

  /** The other solution by which the builder wins a state, if the first one is not hers. */
  betterSolutionAt(position: Position): Option | undefined {
    const { application, needed } = winningMove(this.run.tableau, position.node);
    const isBetter =
      application.rule === 'modal' && !application.continuation && needed[0] >= application.successors.length;
    return isBetter && this.winnerAt(position) === BUILDER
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
            text: wayTo(this.moment, application, index),
            to: { node, challenged: index },
            isRecommended: needed.includes(index),
          },
    );
    return continuation ? [...challenges, plain(successors.length)] : challenges;
  }

  private along({ node }: Position, index: number, text: Prose, isRecommended: boolean): Option {
    const { tableau } = this.run;
    const to = { node: this.decided(conclusionNode(tableau, node, index)) };
    return { text, to, edge: tableau.graph.firstEdge[node] + index, isRecommended };
  }

  /** The node, or the twin that holds its strategy. */
  private decided(node: number): number {
    while (this.run.step(node))
      if (this.run.exceeds(BUDGET))
        throw new Inconclusive('This problem is too large to play: the strategy outgrew its budget.');
    return this.run.tableau.solver.prover(node);
  }
}
