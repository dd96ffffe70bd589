import type { EditorView } from '@codemirror/view';
import { LOGIC_NAMES } from '../../core/logics';
import { editsToSetLogic, editsToSetQuestion } from '../../core/reader';
import { useProblem } from '../state/problem-store';
import { LOGIC_MENU } from './logic-menu';

/** The text is the only state: each picker shows what it says, and edits it. */
export function Pickers({ editor }: { editor?: EditorView }) {
  const { text, parsed } = useProblem();
  const problem = parsed?.ok ? parsed.problem : undefined;
  const logic = problem ? (problem.inferred ? 'inferred' : problem.written) : 'unread';
  return (
    <div className="pickers">
      <select
        aria-label="Logic"
        value={logic}
        onChange={({ target }) =>
          editor?.dispatch({ changes: editsToSetLogic(text, target.value === 'inferred' ? undefined : target.value) })
        }
      >
        {!problem && <option value="unread">Logic</option>}
        <option value="inferred">{problem?.inferred ? `${problem.written} (inferred)` : 'Infer the logic'}</option>
        {problem && !problem.inferred && !LOGIC_NAMES.some((name) => name === logic) && (
          <option value={logic}>Logic: {logic}</option>
        )}
        {LOGIC_MENU.map(({ topic, logics }) => (
          <optgroup key={topic} label={topic}>
            {/* The closed picker shows the chosen option, and has no room for its line. */}
            {logics.map(({ name, line }) => (
              <option key={name} value={name}>
                {name === logic ? `Logic: ${name}` : `${name} – ${line}`}
              </option>
            ))}
          </optgroup>
        ))}
      </select>
      <select
        aria-label="Question"
        disabled={!problem}
        value={problem?.asksValidity ? 'valid' : 'sat'}
        onChange={({ target }) =>
          editor?.dispatch({ changes: editsToSetQuestion(text, target.value === 'valid' ? 'valid' : 'sat') })
        }
      >
        <option value="sat">Satisfiable?</option>
        <option value="valid">Valid?</option>
      </select>
    </div>
  );
}
