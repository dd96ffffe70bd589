import { editProblem } from '../share/address';
import { useProblem } from '../state/problem-store';

const MOST_CAUSES = 2;
const LONGEST_SHOWN = 300;

/** The lines of the suggestion that the user has not typed. */
function changedLines(text: string, suggestion: string): string {
  const typed = new Set(text.split('\n'));
  const lines = suggestion
    .split('\n')
    .filter((line) => !typed.has(line))
    .join('\n');
  return lines.length > LONGEST_SHOWN ? `${lines.slice(0, LONGEST_SHOWN)}…` : lines;
}

/** Where the problem is probably not read as it was meant: why, and one click that makes it say that. */
export function Suggestion() {
  const { text, parsed } = useProblem();
  const suggestion = parsed?.suggestion;
  if (!parsed || suggestion === undefined) return null;
  const doubts = parsed.warnings.filter(({ edits }) => edits);
  return (
    <div className="callout undecided suggestion" role="note" aria-label="Suggestion" title={doubts[0].suggestion}>
      <p>{doubts.slice(0, MOST_CAUSES).map(({ cause }) => `${cause} `)}Did you mean this?</p>
      <code>{changedLines(text, suggestion)}</code>
      <button type="button" onClick={() => editProblem({ text: suggestion })}>
        Use the suggestion
      </button>
    </div>
  );
}
