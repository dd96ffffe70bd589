import type { ReactNode } from 'react';
import { keyed } from '../ui/keyed';

interface Props<T> {
  legend: ReactNode;
  options: T[];
  textOf(option: T): string;
  /** Given for options that stay chosen. */
  isChosen?(option: T): boolean;
  onChoose(option: T): void;
}

/** A row of buttons under a question. */
export function Choices<T>({ legend, options, textOf, isChosen, onChoose }: Props<T>) {
  return (
    <fieldset className="strict-choices">
      <legend>{legend}</legend>
      <div className="buttons">
        {keyed(options).map(([key, option]) => (
          <button key={key} type="button" aria-pressed={isChosen?.(option)} onClick={() => onChoose(option)}>
            {textOf(option)}
          </button>
        ))}
      </div>
    </fieldset>
  );
}
