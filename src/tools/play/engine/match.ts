/**
 * Plays a game of infinite duration between a user and the computer.
 *
 * Nothing is kept between moves. The computer is deterministic, so the user's answers fix the play, and each call
 * replays them from the start. Taking a move back, or opening a link, is then only another list of answers.
 *
 * A play stops when a position comes up a second time. Both games are parity games, whose winner needs no memory, so
 * whoever has a winning strategy can also win the first loop that closes.
 */
import type { Ending, Play, Turn, Wording } from './play';
import type { Decision, Rules, Step } from './rules';

/** A move of the user that left the winning strategy. */
interface Departure<W extends Wording> {
  mistake: NonNullable<Ending<W>['mistake']>;
  turn: Turn<W>;
  /** Did it lead from a won position to a lost one? */
  loses: boolean;
}

class Match<Position, Answer, W extends Wording> {
  private readonly turns: Turn<W>[] = [];
  /** The position after each step, silent ones included. */
  private readonly reached: Position[] = [];
  /** For the key of each position that the play has passed: how many steps and turns came before it. */
  private readonly visits = new Map<string | number, { steps: number; turns: number }>();
  private readonly departures: Departure<W>[] = [];
  private position: Position;
  private movesMade = 0;

  constructor(
    private readonly rules: Rules<Position, Answer, W>,
    private readonly start: Position,
  ) {
    this.position = start;
  }

  play(answers: readonly Answer[]): Play<W> {
    for (;;) {
      const situation = this.closeLoop() ?? this.rules.situationAt(this.position);
      switch (situation.kind) {
        case 'over':
          return this.result({ ending: this.ending(situation) });
        case 'forced':
          if (situation.isSilent) this.moveTo(situation.step.to);
          else this.take(situation.step, 'rules');
          break;
        case 'computer':
          this.take(situation.step, 'computer');
          break;
        case 'user': {
          const answer = answers.at(this.movesMade);
          const step = answer === undefined ? undefined : situation.stepFor(answer);
          if (!step) return this.result({ question: situation.question() });
          this.takeForUser(step, step.better);
        }
      }
    }
  }

  /** Notes the visit of the current position. If it is the second, marks the loop and decides the play. */
  private closeLoop(): ({ kind: 'over' } & Decision<W>) | undefined {
    const key = this.rules.keyOf(this.position);
    if (key === undefined) return undefined;
    const earlier = this.visits.get(key);
    if (!earlier) {
      this.visits.set(key, { steps: this.reached.length, turns: this.turns.length });
      return undefined;
    }
    for (const turn of this.turns.slice(earlier.turns)) turn.isOnLoop = true;
    return { kind: 'over', ...this.rules.decideLoop(this.reached.slice(earlier.steps)) };
  }

  private moveTo(position: Position): void {
    this.position = position;
    this.reached.push(position);
  }

  private take({ to, move }: Step<Position, W>, by: Turn<W>['by'], number?: number): Turn<W> {
    const turn = { from: this.rules.describe(this.position), by, move, number };
    this.turns.push(turn);
    this.moveTo(to);
    return turn;
  }

  private takeForUser(step: Step<Position, W>, better?: W['move']): void {
    const loses = this.isWonByUser(this.position) && !this.isWonByUser(step.to);
    const number = ++this.movesMade;
    const turn = this.take(step, 'user', number);
    if (loses || better !== undefined)
      this.departures.push({ mistake: { number, played: step.move, better }, turn, loses });
  }

  private isWonByUser(position: Position): boolean {
    return this.rules.winnerAt(position) === this.rules.user;
  }

  /**
   * A user can also lose without ever entering a lost position, by putting off a least fixpoint in every round. The
   * blame then goes to the first departure from the strategy on the loop.
   */
  private ending({ winner, reason }: Decision<W>): Ending<W> {
    const userWins = winner === this.rules.user;
    const blamed = this.departures.find(({ loses }) => loses) ?? this.departures.find(({ turn }) => turn.isOnLoop);
    return {
      userWins,
      wasWinnable: this.isWonByUser(this.start),
      reason,
      mistake: userWins ? undefined : blamed?.mistake,
    };
  }

  private result(rest: Pick<Play<W>, 'question' | 'ending'>): Play<W> {
    return { turns: this.turns, position: this.rules.describe(this.position), movesMade: this.movesMade, ...rest };
  }
}

/** Plays the user's answers for as long as they are legal, up to the next question or the end. */
export function playOut<Position, Answer, W extends Wording>(
  rules: Rules<Position, Answer, W>,
  start: Position,
  answers: readonly Answer[],
): Play<W> {
  return new Match(rules, start).play(answers);
}
