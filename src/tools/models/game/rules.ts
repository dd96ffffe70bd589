import type { Arena } from './arena';
import type { GameWords } from './game-words';
import type { Position } from './offers';
import { isLegal, pickFor, type SetTurn, type Side, setFor } from './opponent';

export interface PlayStep {
  /** Who moved, and how. */
  move: string;
  /** Where that led. */
  claim: string;
  isInLoop?: boolean;
}

export interface Question {
  prompt: string;
  options: { id: number; claim: string; state: number }[];
  /** Present if a set is asked for: does the draft do? */
  isDraftLegal?: boolean;
}

export interface Play {
  /** Who has a winning strategy at the start. */
  favourite: Side;
  steps: PlayStep[];
  /** Of the variables in the steps. */
  definitions: string[];
  state: number;
  /** How many of the user's moves were legal and needed. */
  movesUsed: number;
  question?: Question;
  outcome?: {
    winner: Side;
    why: string;
    /** The move by which the user gave a won game away. */
    slip?: string;
  };
}

const other = (side: Side): Side => (side === 'verifier' ? 'falsifier' : 'verifier');

/** One play of a user against the computer. It ends when a player is stuck or a position recurs. */
class Match {
  private readonly play: Play;
  private position: Position;
  private slip?: string;

  constructor(
    private readonly arena: Arena,
    private readonly words: GameWords,
    start: Position,
    private readonly user: Side,
    private readonly moves: number[][],
    private readonly draft: number[],
  ) {
    this.position = start;
    const steps = [{ move: 'The verifier claims', claim: words.claim(start) }];
    this.play = {
      favourite: arena.holds(start) ? 'verifier' : 'falsifier',
      steps,
      definitions: [],
      state: start.state,
      movesUsed: 0,
    };
  }

  run(): Play {
    const trail: Position[] = [];
    const seen = new Map<string, { place: number; step: number }>();
    const { steps } = this.play;
    for (let next: Position | undefined = this.position; next; next = this.advance()) {
      this.position = next;
      this.play.state = next.state;
      const key = `${next.formula} ${next.state}`;
      const earlier = seen.get(key);
      if (earlier) {
        for (const step of steps.slice(earlier.step)) step.isInLoop = true;
        const { winner, why } = this.words.loop(trail.slice(earlier.place));
        this.end(winner, why);
        break;
      }
      seen.set(key, { place: trail.push(next) - 1, step: steps.length - 1 });
    }
    this.play.definitions = this.words.definitions(trail);
    return this.play;
  }

  private end(winner: Side, why: string): undefined {
    this.play.outcome = { winner, why, slip: winner === this.user ? undefined : this.slip };
  }

  private who = (side: Side) => (side === this.user ? 'You pick' : `The ${side} picks`);
  private isLostForUser = (position: Position) => this.arena.holds(position) !== (this.user === 'verifier');

  private record(move: string, claims: Position[], isUsers: boolean): void {
    const claim = claims.map(this.words.claim).join('; ') || 'the empty set';
    this.play.steps.push({ move, claim });
    if (!isUsers) return;
    this.play.movesUsed++;
    if (!this.isLostForUser(this.position) && claims.some(this.isLostForUser)) this.slip ??= claim;
  }

  private ask(prompt: string, options: Position[], offered: number[], isDraftLegal?: boolean): undefined {
    const listed = offered.map((id) => ({ id, claim: this.words.claim(options[id]), state: options[id].state }));
    this.play.question = { prompt, options: listed, isDraftLegal };
  }

  /** The next position; none if the play has ended, or waits for the user. */
  private advance(): Position | undefined {
    const { position, words } = this;
    const turn = this.arena.turnAt(position);
    if (turn.picker === 'both') return this.pickSet(turn);
    const { picker, options } = turn;
    if (options.length === 0) return this.end(other(picker), words.stuck(position, picker));
    if (options.length > 1 || this.arena.closure.formulas[position.formula].kind === 'modal')
      return this.pickOne(picker, words.kindOfPick(position), options, [...options.keys()]);
    this.record(words.forced(position), options, false);
    return options[0];
  }

  private pickOne(side: Side, what: string, options: Position[], offered: number[]): Position | undefined {
    const isUsers = side === this.user;
    const pick = isUsers
      ? this.moves.at(this.play.movesUsed)?.at(0)
      : pickFor(this.arena, side, this.position, options, offered);
    if (pick === undefined || !offered.includes(pick))
      return this.ask(`Pick the ${what} that you will ${side === 'verifier' ? 'defend' : 'attack'}.`, options, offered);
    this.record(`${this.who(side)} the ${what}`, [options[pick]], isUsers);
    return options[pick];
  }

  private pickSet(turn: SetTurn): Position | undefined {
    const { position, words } = this;
    const { options } = turn;
    const demand = words.demand(position);
    const found = setFor(this.arena, position, turn);
    if (found === 'none')
      return this.end('falsifier', `For ${words.claim(position)}, no choice of states can ${demand}.`);
    const isUsers = this.user === 'verifier';
    const set = isUsers ? this.moves.at(this.play.movesUsed) : found;
    if (set === 'unknown')
      return this.end('falsifier', `The verifier gives up: no true claims about the states ${demand}.`);
    if (!set?.every((option) => options[option]) || !isLegal(turn, set)) {
      const split =
        turn.opposites.length > 0 ? ' Where a formula and its negation are both listed, pick one of them.' : '';
      const prompt = `Pick claims whose states ${demand}. The falsifier then attacks one.${split}`;
      return this.ask(prompt, options, [...options.keys()], isLegal(turn, this.draft));
    }
    const claims = set.map((option) => options[option]);
    this.record(`${this.who('verifier')} the set`, claims, isUsers);
    if (set.length === 0) return this.end('verifier', 'The empty set will do, so the falsifier has nothing to attack.');
    return this.pickOne('falsifier', 'member', options, set);
  }
}

/** Plays the user's moves, each a list of options, for as long as they are legal. */
export const playOut = (...terms: ConstructorParameters<typeof Match>): Play => new Match(...terms).run();
