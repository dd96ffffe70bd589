import type { EditorView } from '@codemirror/view';
import { Toolbar } from 'radix-ui';
import { SYMBOLS } from './symbols';
import { useTopic } from './topics';

export function SymbolButtons({ onInsert }: { onInsert(text: string): void }) {
  const topic = useTopic();
  return (
    <Toolbar.Root className="symbol-bar" aria-label="Symbols">
      {SYMBOLS[topic].map(([symbol, meaning, typed, inserted]) => (
        <Toolbar.Button
          key={symbol}
          aria-label={`${symbol} ${meaning}`}
          title={typed === symbol ? meaning : `${meaning}, or type ${typed}`}
          onClick={() => onInsert(inserted)}
        >
          {symbol}
        </Toolbar.Button>
      ))}
    </Toolbar.Root>
  );
}

export function SymbolBar({ editor }: { editor?: EditorView }) {
  const insert = (text: string) => {
    editor?.dispatch(editor.state.replaceSelection(text));
    editor?.focus();
  };
  return <SymbolButtons onInsert={insert} />;
}
