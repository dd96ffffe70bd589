import { useRef } from 'react';
import { SymbolButtons } from '../editor/SymbolBar';
import { enter, useEntered } from './entering';

export function FormulaField() {
  const { formula = '' } = useEntered();
  const field = useRef<HTMLInputElement>(null);
  const insert = (text: string) => {
    const input = field.current;
    if (!input) return;
    input.focus();
    input.setRangeText(text, input.selectionStart ?? 0, input.selectionEnd ?? 0, 'end');
    enter({ formula: input.value });
  };
  return (
    <div className="formula-field">
      <label>
        Your formula
        <input
          ref={field}
          value={formula}
          autoCapitalize="off"
          autoComplete="off"
          autoCorrect="off"
          spellCheck={false}
          onChange={({ target }) => enter({ formula: target.value })}
        />
      </label>
      <SymbolButtons onInsert={insert} />
    </div>
  );
}
