import type { ReactNode } from 'react';

interface Props {
  userWins: boolean;
  /** What the game calls the side that won. */
  winner: string;
  children: ReactNode;
}

/** Says who won a play of either game. The children say why. */
export function PlayEnding({ userWins, winner, children }: Props) {
  return (
    <div className={`callout ${userWins ? 'sat' : 'unsat'}`}>
      <b>{userWins ? `✓ You win as the ${winner}.` : `✗ The ${winner} wins.`}</b>
      {children}
    </div>
  );
}
