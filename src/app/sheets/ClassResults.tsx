import type { MarkedClass } from '../../tools/sheets/format';
import { download } from '../share/files';
import { counted } from '../ui/counted';
import { keyed } from '../ui/keyed';
import { fileNameOf } from './file-name';
import { MarksTable } from './MarksTable';

const MOST_MISTAKES = 5;
/** More than these would push the table out of sight. */
const MOST_REPORTS_OPEN = 6;

function Reports({ reports }: Pick<MarkedClass, 'reports'>) {
  return (
    <details className="callout undecided file-reports" open={reports.length <= MOST_REPORTS_OPEN}>
      <summary>{counted(new Set(reports.map(({ file }) => file)).size, 'file')} to look at</summary>
      <ul aria-label="Files to look at">
        {keyed(reports).map(([key, { file, message }]) => (
          <li key={key}>
            <bdi>{file}</bdi>: {message}
          </li>
        ))}
      </ul>
    </details>
  );
}

function Mistakes({ marked: { questions, students } }: { marked: MarkedClass }) {
  return (
    <section className="class-mistakes" aria-label="Commonest mistakes">
      <h3>Commonest mistakes</h3>
      {questions.map(({ number, title, mistakes }, column) => (
        <div key={number}>
          <h4>
            Q{number}. {title}{' '}
            <small className="muted">
              {students.filter(({ cells }) => cells[column].status === 'right').length} of {students.length} right
            </small>
          </h4>
          <ul>
            {mistakes.slice(0, MOST_MISTAKES).map(({ name, count }) => (
              <li key={name}>
                <b>{count}×</b> <span>{name}</span>
              </li>
            ))}
          </ul>
        </div>
      ))}
    </section>
  );
}

export function ClassResults({ sheet, marked, csv }: { sheet: string; marked: MarkedClass; csv: string }) {
  const { title, students, reports } = marked;
  return (
    <>
      {reports.length > 0 && <Reports reports={reports} />}
      {students.length > 0 && (
        <div className="class-results">
          <div>
            <div className="class-heading">
              <h3>{counted(students.length, 'hand-in')} marked</h3>
              <span className="muted">A cell opens that work.</span>
              <button
                type="button"
                className="primary"
                onClick={() => download(fileNameOf(title, '-marks.csv'), csv, 'text/csv')}
              >
                Save as CSV
              </button>
            </div>
            <MarksTable sheet={sheet} marked={marked} />
          </div>
          <Mistakes marked={marked} />
        </div>
      )}
    </>
  );
}
