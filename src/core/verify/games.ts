import type { Structure } from '../certificate';
import { type Deep, descend, type Formula, type Program, UNNAMED_RELATION } from '../syntax';
import { type Budget, noSuchCase, unknownToChecker } from './checking';
import { both, complementOf, either, type StateSet, same } from './kripke';

/** Game logic over monotone neighbourhoods. Games do not distribute over unions, so they are evaluated by iteration. */
export class Games {
  constructor(
    private readonly structures: readonly (Structure | undefined)[],
    private readonly budget: Budget,
  ) {}

  /** The states with a neighbourhood inside the set. */
  step(name: string, target: StateSet): StateSet {
    this.budget.spend(50 + 4 * target.length, 'playing a game in the model');
    return target.map((_, state) =>
      Number(
        this.structures[state]?.neighbourhoods?.some(
          ({ relation = UNNAMED_RELATION, states }) => relation === name && states.every((member) => target[member]),
        ) ?? false,
      ),
    );
  }

  /** The states from which the first player can force the game to end in the set. */
  *force(game: Program, target: StateSet, test: (condition: Formula) => Deep<StateSet>): Deep<StateSet> {
    const part = (program: Program, set: StateSet) => descend(this.force(program, set, test));
    switch (game.kind) {
      case 'relation':
        return this.step(game.name, target);
      case 'anyRelation':
      case 'group':
        throw new Error('The parser let “any relation”, or a group, into a game.');
      case 'converse':
        return unknownToChecker('the converse of a game');
      case 'test':
        return both(yield* test(game.condition), target);
      case 'sequence':
        return yield* part(game.left, yield* part(game.right, target));
      case 'choice':
      case 'demonicChoice':
        return (game.kind === 'choice' ? either : both)(
          yield* part(game.left, target),
          yield* part(game.right, target),
        );
      case 'dual':
        return complementOf(yield* part(game.body, complementOf(target)));
      case 'star':
      case 'demonicStar':
        for (let value: StateSet = target.map(() => Number(game.kind === 'demonicStar')); ; ) {
          const next = (game.kind === 'star' ? either : both)(target, yield* part(game.body, value));
          if (same(next, value)) return value;
          value = next;
        }
      default:
        return noSuchCase(game, 'a game of the problem');
    }
  }
}
