import { useEffect, useRef } from 'react';
import { type Question, questionsOf, type Sheet, type SheetPage, type SheetWarning } from '../../tools/sheets/format';
import { Markdown } from '../lessons/Markdown';
import { Statement } from '../questions/Statement';
import { counted } from '../ui/counted';
import { keyed } from '../ui/keyed';
import { choicesOf } from './choices';
import '../questions/questions.css';

function Asked({ question }: { question: Question }) {
  const choices = choicesOf(question);
  const isHidden = question.kind === 'formula' && !question.isShown;
  return (
    <>
      <Statement question={question} />
      {question.kind === 'states' && <pre>{question.model}</pre>}
      {choices.length > 0 && (
        <ul className="tags">
          {keyed(choices).map(([key, choice]) => (
            <li key={key}>{choice}</li>
          ))}
        </ul>
      )}
      <p className="preview-settings muted">
        {question.feedback === 'held' ? 'Feedback is held back.' : 'Feedback is immediate.'}
        {question.partial && ' Partly right earns a part.'}
        {isHidden && ' Your formula is not shown.'}
      </p>
    </>
  );
}

interface PageProps {
  page: SheetPage;
  warnings: SheetWarning[];
  hasCursor: boolean;
  onGoTo(line: number): void;
}

function PagePreview({
  page: { title, line, text, question, problem, fences },
  warnings,
  hasCursor,
  onGoTo,
}: PageProps) {
  const article = useRef<HTMLElement>(null);
  // Only the preview scrolls. On a phone it lies below the editor, which must stay in view.
  useEffect(() => {
    if (hasCursor) article.current?.parentElement?.scrollTo({ top: article.current.offsetTop - 12 });
  }, [hasCursor]);
  return (
    <article ref={article} className="preview-page" aria-label={title} data-has-cursor={hasCursor}>
      <header>
        <h3>{title}</h3>
        <button type="button" className="link" onClick={() => onGoTo(line)}>
          line {line}
        </button>
      </header>
      {keyed(warnings).map(([key, { message }]) => (
        <p key={key} className="callout undecided" role="note">
          {message}
        </p>
      ))}
      <Markdown text={text} />
      {question ? <Asked question={question} /> : fences && <pre>{problem}</pre>}
    </article>
  );
}

interface Props {
  sheet: Sheet;
  warnings: SheetWarning[];
  /** The line of the editor's cursor. */
  cursor: number;
  /** The text cannot be read now, and this is how it last stood. */
  isStale: boolean;
  onGoTo(line: number): void;
}

export function Preview({ sheet, warnings, cursor, isStale, onGoTo }: Props) {
  const questions = questionsOf(sheet);
  const points = questions.reduce((sum, { question }) => sum + question.points, 0);
  const current = sheet.pages.findLastIndex(({ line }) => line <= cursor);
  return (
    <section className="sheet-preview" aria-label="Preview" data-stale={isStale}>
      <h3>{sheet.title}</h3>
      <p className="muted">
        {counted(questions.length, 'question')}, {counted(points, 'point')}
        {warnings.length > 0 && <b className="undecided"> · {counted(warnings.length, 'warning')}</b>}
      </p>
      {keyed(sheet.pages).map(([index, page]) => (
        <PagePreview
          key={index}
          page={page}
          warnings={warnings.filter((warning) => warning.page === index)}
          hasCursor={index === current}
          onGoTo={onGoTo}
        />
      ))}
    </section>
  );
}
