import type { EditorView } from '@codemirror/view';
import { useEffect, useEffectEvent, useRef, useState } from 'react';
import type { Diagnostic } from '../../core/syntax';
import { showText } from '../editor/plain-editor';
import { goTo, underline } from '../editor/text-editor';
import { Diagnostics } from '../ui/Diagnostics';
import { FormatList } from '../ui/FormatList';
import { Menu, MenuItem } from '../ui/Menu';
import { createAutomatonEditor } from './automaton-editor';
import { EXAMPLES } from './examples';

const NONE: Diagnostic[] = [];

const FORMAT = [
  ['initial: p', 'the state at the root'],
  ['p a -> q r', 'p reads a, and sends q and r to the children'],
  ['p a -> q | r r | ()', 'alternatives, with one child, two, or none'],
  ['pair: infinitely {p} finitely {q, r}', 'Rabin: every infinite path must satisfy some pair'],
  ['pair: if {p} then {q, r}', 'Streett: on every path, if p comes infinitely often, so does q or r'],
  ['states: p, q, r', 'optional, like “letters:”, and catches misspelt names'],
  ['// a comment', 'to the end of the line'],
];

interface Props {
  text: string;
  diagnostics?: Diagnostic[];
  /** Changes with the same burst are undone together. */
  onChange(text: string, burst?: string): void;
}

export function AutomatonInput({ text, diagnostics = NONE, onChange }: Props) {
  const parent = useRef<HTMLDivElement>(null);
  const [editor, setEditor] = useState<EditorView>();
  const onEdit = useEffectEvent((typed: string) => onChange(typed, 'automaton'));
  useEffect(() => {
    if (!parent.current) return;
    const view = createAutomatonEditor(parent.current, (typed) => onEdit(typed));
    setEditor(view);
    return () => view.destroy();
  }, []);
  useEffect(() => editor && showText(editor, text), [editor, text]);
  useEffect(() => editor && underline(editor, diagnostics), [editor, diagnostics]);

  return (
    <div className="automaton-input problem-panel">
      <div className="automaton-heading">
        <h3>Automaton</h3>
        <Menu label="Example automata">
          {EXAMPLES.map((example) => (
            <MenuItem key={example.title} onSelect={() => onChange(example.text)}>
              {example.title}
            </MenuItem>
          ))}
        </Menu>
      </div>
      <div ref={parent} />
      <Diagnostics text={text} diagnostics={diagnostics} onGoTo={(span) => editor && goTo(editor, span)} />
      <details>
        <summary>How to write one</summary>
        <FormatList lines={FORMAT} />
      </details>
    </div>
  );
}
