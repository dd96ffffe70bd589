import { type MarkedClass, plainLine } from '../tools/sheets';

const MOST_MISTAKES = 3;
const WIDEST_NAME = 40;

/** Students by questions, and then the commonest mistakes. “-” is no answer, and “?” one that is not marked. */
export function marksTable({ title, questions, outOf, students }: MarkedClass): string {
  const rows = [
    ['Name', ...questions.map(({ number }) => `Q${number}`), 'Total'],
    ['(out of)', ...questions.map(({ question }) => `${question.points}`), `${outOf}`],
    ...students.map(({ name, cells, total }) => [
      name || '(no name)',
      ...cells.map(({ status, points }) => (status === 'unmarked' ? '?' : status === 'blank' ? '-' : `${points}`)),
      `${total}`,
    ]),
  ];
  const widths = rows[0].map((_, column) => Math.min(WIDEST_NAME, Math.max(...rows.map((row) => row[column].length))));
  const table = rows.map((row) =>
    row.map((cell, column) => (column === 0 ? cell.padEnd(widths[0]) : cell.padStart(widths[column]))).join('  '),
  );
  const mistakes = questions.flatMap(({ number, title, mistakes }) =>
    mistakes.length === 0
      ? []
      : [
          `Q${number}, ${plainLine(title)}`,
          ...mistakes.slice(0, MOST_MISTAKES).map(({ name, count }) => `${`${count}`.padStart(5)}  ${plainLine(name)}`),
        ],
  );
  const ending = mistakes.length > 0 ? ['', 'The commonest mistakes', ...mistakes] : [];
  return [plainLine(title), '', ...table, ...ending].join('\n');
}
