import type { ReactNode } from 'react';
import './practice.css';

const TONES = {
  right: { colour: 'sat', symbol: '✓ ', headline: 'Right.' },
  wrong: { colour: 'unsat', symbol: '✗ ', headline: 'Not yet.' },
  hint: { colour: 'hint', symbol: '', headline: 'Hint.' },
  open: { colour: 'undecided', symbol: '', headline: '' },
};

export type Tone = keyof typeof TONES;

interface Props {
  tone: Tone;
  /** In place of the tone's own, such as the name of a mistake: “Branching on ∧.” */
  headline?: string;
  /** For a second one on the same page. */
  name?: string;
  children: ReactNode;
}

/** What the page says to a student's latest answer: praise, the diagnosis of a mistake, or a hint. */
export function Feedback({ tone, headline = TONES[tone].headline, name = 'Feedback', children }: Props) {
  const { colour, symbol } = TONES[tone];
  return (
    <div className={`callout feedback ${colour}`} role="status" aria-label={name}>
      {headline && <b>{`${symbol}${headline} `}</b>}
      {children}
    </div>
  );
}
