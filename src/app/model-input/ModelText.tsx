import { createRef } from 'react';
import type { Diagnostic, Span } from '../../core/syntax';
import { Diagnostics } from '../ui/Diagnostics';
import { FormatList } from '../ui/FormatList';
import { changeWork } from './model-store';

const FORMAT = [
  ['initial: s0', 'the initial state'],
  ['s0: p, q', 'a state and its true atoms'],
  ['s0 -> s1, s2', 'edges'],
  ['s0 -a-> s1', 'along the relation a'],
  ['agent a: {s0, s1} {s2}', 'the classes of states that a cannot tell apart'],
  ['s0 -> s1 (1/3)', 'with a probability or multiplicity'],
  ['s0 (go, *) -> s1', 'a joint move; * is any move'],
  ['s0 moves {go, stay}, {1, 2}', 'each agent’s moves'],
  ['s0 neighbourhoods {s1}, {s2, ...}', 'one set; a set and all larger ones'],
  ['s0 selects {s1} from {s1, s2}', 'a selection function'],
  ['s0 prefers s1 < s2', 'a chain, most preferred first'],
  ['s1 sort 1', 'in K . prob and the like'],
  ['s0 part 2 -> s1 (1)', 'in K * prob and the like'],
  ['s0 left -> s1', 'in K + prob and the like'],
];

const area = createRef<HTMLTextAreaElement>();

export function goToInModel({ from, to }: Span): void {
  area.current?.focus();
  area.current?.setSelectionRange(from, to);
}

export function ModelText({ text, refusal }: { text: string; refusal?: Diagnostic }) {
  return (
    <section className="model-text">
      <h3>As text</h3>
      <textarea
        ref={area}
        aria-label="Model as text"
        aria-invalid={refusal !== undefined}
        autoCapitalize="off"
        autoCorrect="off"
        spellCheck={false}
        value={text}
        onChange={({ target }) => changeWork({ text: target.value }, 'model text')}
      />
      {refusal && <Diagnostics text={text} diagnostics={[refusal]} onGoTo={goToInModel} />}
      <details>
        <summary>Format and keys</summary>
        <FormatList lines={FORMAT} />
        <p>The JSON of a certificate, DOT and Aldebaran (.aut) can be pasted too.</p>
        <p>
          In the drawing, Tab goes to a state and Enter selects it. The arrow keys move it, E starts an edge, I makes it
          initial, F2 renames it, Delete deletes it, and N adds another.
        </p>
      </details>
    </section>
  );
}
