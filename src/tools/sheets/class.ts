import {
  type Answer,
  type Cell,
  type FileReport,
  type Mark,
  type MarkedClass,
  type MarkedQuestion,
  plainLine,
  type Question,
  questionsOf,
  type ReadHandIn,
  readHandIn,
  type Sheet,
  type StudentRow,
} from './format';
import { type Collected, type Unpacked, unpacked } from './unpacking';

export type Marker = (question: Question, answer: Answer) => Promise<Mark>;

export const unmarkedFor = (feedback: string): Mark => ({ status: 'unmarked', points: 0, feedback, slips: [] });

const NO_ANSWER: Mark = { status: 'blank', points: 0, feedback: 'There is no answer.', slips: [] };

const sumOf = (points: number[]): number => Math.round(100 * points.reduce((sum, more) => sum + more, 0)) / 100;

/** Students often give the same answer, and it must get the same mark. */
function onceForEach(marker: Marker): Marker {
  const marks = new Map<string, Promise<Mark>>();
  return (question, answer) => {
    const key = JSON.stringify([question, answer]);
    const mark = marks.get(key) ?? marker(question, answer);
    marks.set(key, mark);
    return mark;
  };
}

function handInOf(sheet: Sheet, source: Unpacked): ReadHandIn | Omit<FileReport, 'file'> {
  const read = 'fault' in source ? source.fault : readHandIn(source.text);
  if (typeof read === 'string') return { kind: 'damaged', message: read };
  if (read.sheet.id === sheet.id) return read;
  const message =
    read.sheet.title === sheet.title
      ? 'This is for another version of the sheet, with other questions. Mark it with the version that was handed out.'
      : `This is for another sheet, “${plainLine(read.sheet.title.slice(0, 80))}”. Mark it with that one.`;
  return { kind: 'other-sheet', message };
}

async function rowOf(sheet: Sheet, file: string, handIn: ReadHandIn, marker: Marker): Promise<StudentRow> {
  const cells: Cell[] = [];
  for (const { page, question } of questionsOf(sheet)) {
    const answer = handIn.answers.at(page);
    if (answer) cells.push({ ...(await marker(question, answer)), answer });
    else if (handIn.damagedPages.includes(page)) cells.push(unmarkedFor('This answer is damaged, and cannot be read.'));
    else cells.push(NO_ANSWER);
  }
  return { name: handIn.name, file, cells, total: sumOf(cells.map(({ points }) => points)), isRepeated: false };
}

function reportsOn({ name, file, cells }: StudentRow): FileReport[] {
  const reports = cells.flatMap(({ status, feedback }, index): FileReport[] =>
    status === 'unmarked'
      ? [{ file, kind: 'unmarked', message: `Question ${index + 1} is not marked. ${feedback}` }]
      : [],
  );
  return name
    ? reports
    : [{ file, kind: 'damaged', message: 'This hand-in has no name. It is marked without one.' }, ...reports];
}

/** Flags the rows that share a name, whatever its capitals. Which of them counts is for the lecturer to say. */
function flagRepeats(students: StudentRow[]): FileReport[] {
  const namesakes = new Map<string, StudentRow[]>();
  for (const student of students.filter(({ name }) => name)) {
    const key = student.name
      .normalize('NFKC')
      .toLowerCase()
      .replace(/\p{Cf}/gu, '');
    namesakes.set(key, [...(namesakes.get(key) ?? []), student]);
  }
  return [...namesakes.values()].flatMap((rows) =>
    (rows.length > 1 ? rows : []).map((row, index): FileReport => {
      row.isRepeated = true;
      const message = `The name “${row.name}” is also in ${rows[index === 0 ? 1 : 0].file}. Each has its own row.`;
      return { file: row.file, kind: 'repeated-name', message };
    }),
  );
}

function commonestIn(cells: Cell[]): MarkedQuestion['mistakes'] {
  const counts = new Map<string, number>();
  for (const { mistake, slips } of cells)
    for (const name of mistake ? [mistake, ...slips] : slips) counts.set(name, 1 + (counts.get(name) ?? 0));
  return [...counts].map(([name, count]) => ({ name, count })).sort((a, b) => b.count - a.count);
}

function objectionTo(sheet: Sheet): string | undefined {
  const questions = questionsOf(sheet);
  if (questions.length === 0)
    return 'This sheet has no question to mark. Add a line such as “! question valid” to a page.';
  const lacking = questions.find(({ question }) => question.kind === 'formula' && question.target === undefined);
  return (
    lacking &&
    `This is the students’ copy, which lacks the answer to question ${lacking.number}. Use the lecturer’s copy.`
  );
}

/**
 * Marks every hand-in against the lecturer's copy of the sheet, or says why that sheet cannot be used. Of a hand-in it
 * takes only the name and the answers. `onProgress` hears how many have been read.
 */
export async function markClass(
  sheet: Sheet,
  files: Iterable<Collected>,
  marker: Marker,
  onProgress?: (done: number) => void,
): Promise<MarkedClass | string> {
  const objection = objectionTo(sheet);
  if (objection) return objection;
  const mark = onceForEach(marker);
  const students: StudentRow[] = [];
  const reports: FileReport[] = [];
  let done = 0;
  for (const source of unpacked(files)) {
    const file = plainLine(source.name);
    const handIn = handInOf(sheet, source);
    if ('message' in handIn) reports.push({ file, ...handIn });
    else students.push(await rowOf(sheet, file, handIn, mark));
    onProgress?.(++done);
  }
  const { compare } = new Intl.Collator('en', { numeric: true });
  students.sort((a, b) => compare(a.name, b.name) || compare(a.file, b.file));
  const questions = questionsOf(sheet).map((asked, index) => ({
    ...asked,
    mistakes: commonestIn(students.map(({ cells }) => cells[index])),
  }));
  return {
    title: sheet.title,
    questions,
    outOf: sumOf(questions.map(({ question }) => question.points)),
    students,
    reports: [...reports, ...students.flatMap(reportsOn), ...flagRepeats(students)].sort((a, b) =>
      compare(a.file, b.file),
    ),
  };
}
