import type { Overview } from '../../worker/models';
import { Diagnostics } from '../ui/Diagnostics';
import { goToInModel } from './ModelText';
import { startFrom, useModelWork } from './model-store';

const MOST_LINES = 12;

function beginningOf(text: string): string {
  const lines = text.trimEnd().split('\n', MOST_LINES + 1);
  return (lines.length > MOST_LINES ? lines.with(MOST_LINES, '…') : lines).join('\n');
}

/** How the model's text was understood, where that may not be as it was meant. It stands by the result. */
export function TextRemarks({ overview, isStale }: { overview: Overview; isStale: boolean }) {
  const { text } = useModelWork();
  const { warnings, suggestion, imported } = overview;
  // A rewriting of an older text would lose the last keystrokes.
  const rewrite = (label: string, meant: string, className?: string) => (
    <button type="button" className={className} aria-disabled={isStale} onClick={() => isStale || startFrom(meant)}>
      {label}
    </button>
  );
  if (imported)
    return (
      <div className="text-remarks muted" role="note">
        Read as {imported.title}. {imported.notes.join(' ')}{' '}
        {rewrite('Rewrite it in μscope’s lines', imported.text, 'link')}
      </div>
    );
  if (warnings.length === 0 && suggestion === undefined) return null;
  return (
    <div className="text-remarks">
      <Diagnostics text={text} diagnostics={warnings} onGoTo={goToInModel} />
      {suggestion !== undefined && (
        <div className="meant-model">
          <p>Did you mean this? {rewrite('Use this model', suggestion, 'primary')}</p>
          <pre>{beginningOf(suggestion)}</pre>
        </div>
      )}
    </div>
  );
}
