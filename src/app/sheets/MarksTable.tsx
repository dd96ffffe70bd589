import { useEffect, useRef } from 'react';
import type { Cell, MarkedClass } from '../../tools/sheets/format';
import { openMarkedWork } from '../questions/marked-work';
import { keyed } from '../ui/keyed';
import { useClass } from './class-store';

const LOOKS: Record<Cell['status'], { symbol: string; word: string }> = {
  right: { symbol: '✓', word: 'right' },
  partial: { symbol: '◐', word: 'partly right' },
  wrong: { symbol: '✗', word: 'wrong' },
  blank: { symbol: '–', word: 'no answer' },
  unmarked: { symbol: '?', word: 'not marked' },
};

const meanOf = (points: number[]) => (points.reduce((sum, more) => sum + more, 0) / points.length).toFixed(1);

/** Students by questions. Each cell opens that work. */
export function MarksTable({ sheet, marked: { questions, students, outOf } }: { sheet: string; marked: MarkedClass }) {
  const { opened } = useClass();
  const lastOpened = useRef<HTMLButtonElement>(null);
  useEffect(() => lastOpened.current?.focus(), []);
  const openCell = (row: number, column: number) => {
    useClass.setState({ opened: { row, column } });
    openMarkedWork(sheet, questions, students[row], questions[column].page);
  };
  return (
    <div className="marks">
      <table aria-label="Marks">
        <thead>
          <tr>
            <th scope="col">Name</th>
            {questions.map(({ number, title, question }) => (
              <th key={number} scope="col" title={title}>
                Q{number} <small>of {question.points}</small>
              </th>
            ))}
            <th scope="col">
              Total <small>of {outOf}</small>
            </th>
          </tr>
        </thead>
        <tbody>
          {keyed(students).map(([row, { name, file, cells, total, isRepeated }]) => (
            <tr key={row}>
              <th scope="row" title={file}>
                <bdi>{name || 'No name'}</bdi>
                {(isRepeated || !name) && (
                  <small className="undecided">
                    {isRepeated && 'repeated, '}in <bdi>{file}</bdi>
                  </small>
                )}
              </th>
              {keyed(cells).map(([column, { status, points, mistake }]) => (
                <td key={column}>
                  <button
                    ref={opened?.row === row && opened.column === column ? lastOpened : undefined}
                    type="button"
                    data-status={status}
                    title={mistake}
                    aria-label={`${name}, question ${column + 1}: ${LOOKS[status].word}, ${points} of ${questions[column].question.points}`}
                    onClick={() => openCell(row, column)}
                  >
                    {LOOKS[status].symbol} {status !== 'blank' && status !== 'unmarked' && points}
                  </button>
                </td>
              ))}
              <td>
                <b>{total}</b>
              </td>
            </tr>
          ))}
        </tbody>
        <tfoot>
          <tr>
            <th scope="row">Mean</th>
            {questions.map(({ number }, column) => (
              <td key={number}>{meanOf(students.map(({ cells }) => cells[column].points))}</td>
            ))}
            <td>{meanOf(students.map(({ total }) => total))}</td>
          </tr>
        </tfoot>
      </table>
    </div>
  );
}
