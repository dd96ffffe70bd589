import {
  type Decision,
  opponentOf,
  type Play,
  playOut,
  type Rules,
  type Side,
  type Situation,
  type Step,
} from '../../play/engine';
import type { Arena } from './arena';
import { type GameWords, type ModelWording, SIDE_NAMES } from './game-words';
import type { SetOffer, StateClaim } from './offers';
import { isLegal, pickFor, setFor } from './opponent';

/** A play of the model-checking game, with what the page shows around its turns. */
export interface ModelPlay extends Play<ModelWording> {
  firstClaim: string;
  /** What the variables in the claims stand for. */
  definitions: string[];
}

interface Position {
  claim: StateClaim;
  /** The set that the verifier has picked at a modality, as indices of `options`. The falsifier picks a member next. */
  picked?: { options: StateClaim[]; set: number[] };
}

type ModelSituation = Situation<Position, number[], ModelWording>;

const over = (winner: Side, reason: string): ModelSituation => ({ kind: 'over', winner, reason });

/** The model-checking game, for the play engine. The user answers with the indices of the options picked. */
class ModelCheckingRules implements Rules<Position, number[], ModelWording> {
  constructor(
    private readonly arena: Arena,
    private readonly words: GameWords,
    readonly user: Side,
    /** The set that the user is putting together. */
    private readonly draft: number[],
  ) {}

  keyOf = ({ claim, picked }: Position) => (picked ? undefined : `${claim.formula} ${claim.state}`);
  describe = ({ claim }: Position) => claim;

  decideLoop(round: Position[]): Decision<ModelWording> {
    return this.words.loop(round.map(({ claim }) => claim));
  }

  winnerAt({ claim, picked }: Position): Side {
    const claims = picked ? picked.set.map((option) => picked.options[option]) : [claim];
    return claims.every(this.arena.holds) ? 'builder' : 'refuter';
  }

  situationAt({ claim, picked }: Position): ModelSituation {
    const { arena, words } = this;
    if (picked)
      return picked.set.length === 0
        ? over('builder', 'The empty set will do, so the falsifier has nothing to attack.')
        : this.pickOne(claim, 'refuter', 'member', picked.options, picked.set);
    const offer = arena.offerAt(claim);
    if (offer.picker === 'both') return this.pickSet(claim, offer);
    const { picker, options } = offer;
    if (options.length === 0) return over(opponentOf(picker), words.stuck(claim, picker));
    if (options.length > 1 || arena.closure.formulas[claim.formula].kind === 'modal')
      return this.pickOne(claim, picker, words.kindOfPick(claim), options, [...options.keys()]);
    return { kind: 'forced', step: this.step(words.forced(claim), options, { claim: options[0] }) };
  }

  private pickOne(
    claim: StateClaim,
    side: Side,
    what: string,
    options: StateClaim[],
    offered: number[],
  ): ModelSituation {
    const stepTo = (pick: number) =>
      this.step(`${this.who(side)} the ${what}`, [options[pick]], { claim: options[pick] });
    if (side !== this.user)
      return { kind: 'computer', step: stepTo(pickFor(this.arena, side, claim, options, offered)) };
    return {
      kind: 'user',
      question: () => ({
        prompt: `Pick the ${what} that you will ${side === 'builder' ? 'defend' : 'attack'}.`,
        options: this.listed(options, offered),
      }),
      stepFor: ([pick]) => (offered.includes(pick) ? stepTo(pick) : undefined),
    };
  }

  private pickSet(claim: StateClaim, offer: SetOffer): ModelSituation {
    const { options, opposites } = offer;
    const demand = this.words.demand(claim);
    const found = setFor(this.arena, claim, offer);
    if (found === 'none') return over('refuter', `For ${this.words.claim(claim)}, no choice of states can ${demand}.`);
    const stepTo = (set: number[]) => {
      const members = set.map((option) => options[option]);
      return this.step(`${this.who('builder')} the set`, members, { claim, picked: { options, set } });
    };
    if (this.user !== 'builder')
      return found === 'unknown'
        ? over('refuter', `The verifier gives up: no true claims about the states ${demand}.`)
        : { kind: 'computer', step: stepTo(found) };
    const split = opposites.length > 0 ? ' Where a formula and its negation are both listed, pick one of them.' : '';
    return {
      kind: 'user',
      question: () => ({
        prompt: `Pick claims whose states ${demand}. The falsifier then attacks one.${split}`,
        options: this.listed(options, [...options.keys()]),
        isDraftLegal: isLegal(offer, this.draft),
      }),
      stepFor: (set) => (set.every((option) => options[option]) && isLegal(offer, set) ? stepTo(set) : undefined),
    };
  }

  private who = (side: Side) => (side === this.user ? 'You pick' : `The ${SIDE_NAMES[side]} picks`);

  private step(how: string, claims: StateClaim[], to: Position): Step<Position, ModelWording> {
    return { to, move: { how, claim: claims.map(this.words.claim).join('; ') || 'the empty set' } };
  }

  private listed(options: StateClaim[], offered: number[]): ModelWording['question']['options'] {
    return offered.map((id) => ({ id, claim: this.words.claim(options[id]), state: options[id].state }));
  }
}

/** One play of the model-checking game: the user's moves against the computed strategy. */
export function playOnModel(
  arena: Arena,
  words: GameWords,
  start: StateClaim,
  user: Side,
  moves: number[][],
  draft: number[],
): ModelPlay {
  const play = playOut(new ModelCheckingRules(arena, words, user, draft), { claim: start }, moves);
  const claims = [...play.turns.map(({ from }) => from), play.position];
  return { ...play, firstClaim: words.claim(start), definitions: words.definitions(claims) };
}
