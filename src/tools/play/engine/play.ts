/** The types in which a game describes itself to the page. The engine passes their values on unread. */
export interface Wording {
  position: unknown;
  move: unknown;
  question: unknown;
  /** Why the winner has won. */
  reason: unknown;
}

/** A move that was made. */
export interface Turn<W extends Wording> {
  from: W['position'];
  /** `rules` if nobody had a choice. */
  by: 'user' | 'computer' | 'rules';
  move: W['move'];
  /** Which of the user's moves it is, from 1. */
  number?: number;
  /** Does it lie between the two visits of the repeated position that ended the play? */
  isOnLoop?: boolean;
}

export interface Ending<W extends Wording> {
  userWins: boolean;
  /** Did the user have a winning strategy at the start? */
  wasWinnable: boolean;
  reason: W['reason'];
  /** If the user lost: the move that gave a won game away, and what would have kept it, if the game tells. */
  mistake?: { number: number; played: W['move']; better?: W['move'] };
}

/** A play so far. It has either a question for the user or an ending. */
export interface Play<W extends Wording> {
  turns: Turn<W>[];
  position: W['position'];
  /** How many of the user's answers were used. The rest come after an illegal one, or after the end. */
  movesMade: number;
  question?: W['question'];
  ending?: Ending<W>;
}
