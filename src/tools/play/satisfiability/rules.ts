import type { Sequent } from '../../../core/calculi';
import type { Setup } from '../../../core/run/setup';
import { type Play, playOut, type Rules, type Side, type Situation } from '../engine';
import { type Option, type Position, Positions } from './positions';
import { deadEndDecision, labelOf, loopDecision, questionAt, type TableauWording } from './words';

/** The satisfiability game, for the play engine. The user answers with the index of an option. */
class SatisfiabilityRules implements Rules<Position, number, TableauWording> {
  constructor(
    private readonly positions: Positions,
    readonly user: Side,
  ) {}

  winnerAt = (position: Position) => this.positions.winnerAt(position);
  keyOf = ({ node, challenged }: Position) => (challenged === undefined ? node : undefined);
  describe = (position: Position) =>
    labelOf(this.positions.moment, position.node, this.positions.applicationAt(position));
  decideLoop = (round: Position[]) =>
    loopDecision(
      this.positions.moment,
      round.flatMap(({ reachedBy }) => reachedBy ?? []),
    );

  situationAt(position: Position): Situation<Position, number, TableauWording> {
    const { positions, user } = this;
    // As the builder, the computer changes to the solution that wins before the user picks a successor to doubt.
    const solution =
      user === 'refuter' && position.challenged === undefined ? positions.betterSolutionAt(position) : undefined;
    if (solution) return { kind: 'computer', step: solution };
    const options = positions.optionsAt(position);
    const application = positions.applicationAt(position);
    if (options.length === 0) return { kind: 'over', ...deadEndDecision(positions.moment, application) };
    const mover = positions.moverAt(position);
    // A step to the only successor is listed, since the state changes. Rules that only take a formula apart are not.
    if (options.length === 1) return { kind: 'forced', step: options[0], isSilent: mover === 'builder' };
    if (mover !== user) return { kind: 'computer', step: this.bestFor(mover, options) ?? this.mostStubborn(options) };
    return {
      kind: 'user',
      question: () => ({
        text: questionAt(positions.moment, application, user),
        options: options.map(({ move }) => move),
      }),
      stepFor: (index) => {
        const chosen: Option | undefined = options[index];
        if (!chosen) return undefined;
        const best = this.bestFor(user, options);
        return { ...chosen, better: best === chosen ? undefined : best?.move };
      },
    };
  }

  /** A winning option, if there is one. The strategy's own comes first, since others may win and make no progress. */
  private bestFor(side: Side, options: Option[]): Option | undefined {
    const winning = options.filter(({ to }) => this.winnerAt(to) === side);
    return winning.find(({ isRecommended }) => isRecommended) ?? winning.at(0);
  }

  private mostStubborn(options: Option[]): Option {
    const { positions } = this;
    return options.reduce((best, next) =>
      positions.resistanceOf(next.to) > positions.resistanceOf(best.to) ? next : best,
    );
  }
}

/** One play of the satisfiability game: the user's choices against the computed strategy. */
export function playFrom(setup: Setup, start: Sequent, user: Side, choices: readonly number[]): Play<TableauWording> {
  const positions = new Positions(setup);
  return playOut(new SatisfiabilityRules(positions, user), positions.startAt(start), choices);
}
