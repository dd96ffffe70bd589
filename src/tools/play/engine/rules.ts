import type { Wording } from './play';

/** The builder defends a claim and the refuter attacks it. A game may have names of its own for the two. */
export type Side = 'builder' | 'refuter';

export const opponentOf = (side: Side): Side => (side === 'builder' ? 'refuter' : 'builder');

/** A way from one position to the next. */
export interface Step<Position, W extends Wording> {
  to: Position;
  move: W['move'];
}

/** Who has won a play, and why. */
export interface Decision<W extends Wording> {
  winner: Side;
  reason: W['reason'];
}

/** What happens at a position. An `Answer` is a move of the user in the form that links store. */
export type Situation<Position, Answer, W extends Wording> =
  | ({ kind: 'over' } & Decision<W>)
  /** There is one way on. A silent step is not listed among the turns. */
  | { kind: 'forced'; step: Step<Position, W>; isSilent?: boolean }
  | { kind: 'computer'; step: Step<Position, W> }
  | {
      kind: 'user';
      question(): W['question'];
      /** Undefined if the answer is illegal. `better` is the move of the winning strategy, if the answer departs from it. */
      stepFor(answer: Answer): (Step<Position, W> & { better?: W['move'] }) | undefined;
    };

/** All that the engine needs to know of a game between a user and the computer. */
export interface Rules<Position, Answer, W extends Wording> {
  readonly user: Side;
  situationAt(position: Position): Situation<Position, Answer, W>;
  /** Who wins from here with best play. */
  winnerAt(position: Position): Side;
  /** Equal for equal positions. Undefined halfway through an exchange of two moves, where no loop is taken to start. */
  keyOf(position: Position): string | number | undefined;
  /** Who wins by going round for ever. The positions are those reached in one round, so the last is the repeated one. */
  decideLoop(round: Position[]): Decision<W>;
  describe(position: Position): W['position'];
}
