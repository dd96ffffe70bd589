import type { ReactNode } from 'react';
import { enter, toggle, useEntered } from './entering';

interface Props {
  legend: string;
  choices: { value: string; label: ReactNode }[];
  /** Long choices stand one below the other. */
  isList?: boolean;
}

export function Choices({ legend, choices, isList }: Props) {
  const { chosen } = useEntered();
  const isNone = chosen?.length === 0;
  return (
    <fieldset className={`answer-choices ${isList ? 'list' : ''}`}>
      <legend className="visually-hidden">{legend}</legend>
      {choices.map(({ value, label }) => (
        <label key={value}>
          <input type="checkbox" checked={chosen?.includes(value) ?? false} onChange={() => toggle(value)} />
          {label}
        </label>
      ))}
      <label>
        <input type="checkbox" checked={isNone} onChange={() => enter({ chosen: isNone ? undefined : [] })} />
        None of them
      </label>
    </fieldset>
  );
}

const CLAIMS = [
  ['valid', 'Valid'],
  ['invalid', 'Not valid'],
] as const;

export function Claim() {
  const { claim } = useEntered();
  return (
    <fieldset className="answer-choices">
      <legend className="visually-hidden">Your claim</legend>
      {CLAIMS.map(([value, label]) => (
        <label key={value}>
          <input type="radio" name="claim" checked={claim === value} onChange={() => enter({ claim: value })} />
          {label}
        </label>
      ))}
    </fieldset>
  );
}
