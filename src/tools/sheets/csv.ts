import Papa from 'papaparse';
import type { MarkedClass, StudentRow } from './format';

/** A formula, a number such as 007, a truth value, or a date such as “May 4”. */
const NOT_TEXT = /^(\P{L}|(true|false)$|(jan|feb|mar|apr|may|jun|jul|aug|sep|oct|nov|dec)\p{L}*[\s\d.,/-]*\d$)/iu;

/** A spreadsheet keeps what follows an apostrophe as text. Some split cells at a semicolon, so one may start there too. */
const asText = (text: string): string => (NOT_TEXT.test(text) ? `'${text}` : text).replace(/;(?=[\s"]*[=+@-])/g, ";'");

function notesOn({ name, file, cells, isRepeated }: StudentRow): string {
  const unmarked = cells.flatMap(({ status }, index) => (status === 'unmarked' ? [`Q${index + 1}`] : []));
  // Without its folder, which depends on where the marking was started.
  const where = `in ${file.slice(file.lastIndexOf('/') + 1)}.`;
  return [
    isRepeated && `Repeated name, ${where}`,
    !name && `No name, ${where}`,
    unmarked.length > 0 && `Not marked: ${unmarked.join(', ')}.`,
  ]
    .filter(Boolean)
    .join(' ');
}

/** A row for each student. An answer that is not marked has an empty cell. The first character tells Excel that it is UTF-8. */
export function csvOf({ questions, outOf, students }: MarkedClass): string {
  const headings = questions.map(({ number, question }) => `Q${number} (${question.points})`);
  const rows = students.map((student) => [
    asText(student.name),
    ...student.cells.map(({ status, points }) => (status === 'unmarked' ? '' : points)),
    student.total,
    asText(notesOn(student)),
  ]);
  return `\ufeff${Papa.unparse([['Name', ...headings, `Total (${outOf})`, 'Notes'], ...rows])}\r\n`;
}
