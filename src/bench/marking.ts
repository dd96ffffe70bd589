/** Times the marking of a class. The marker remembers answers that it has seen, so no two students have the same proof, model or formula. */
import { writeFileSync } from 'node:fs';
import { join } from 'node:path';
import { zipSync } from 'fflate';
import type { Entry } from '../tools/exercises';
import { Attempt } from '../tools/exercises/strict/attempt';
import { boardFor } from '../tools/exercises/strict/start';
import {
  type Answer,
  markAnswer,
  markClass,
  type Question,
  questionsOf,
  readSheet,
  strictTaskOf,
  writeHandIn,
} from '../tools/sheets';
import { problemOf } from '../tools/sheets/marking/verdicts';
import type { TreeMove } from '../tools/tree';
import { Calculus } from '../tools/tree/calculus/calculus';
import { finish } from '../tools/tree/machine';
import { Tree } from '../tools/tree/tree';

const STUDENTS = 300;
const MOST_SECONDS = 60;

const fenced = (text: string) => `\`\`\`\n${text}\n\`\`\``;

const SHEET = [
  '# Benchmark\n! feedback held',
  ...[
    ['logic: S4\nvalid: [](p -> q) & <>[]p & [](q -> r | s) -> <>[](r | s)', '! question valid'],
    ['logic: CTL\nAG (p -> AX p) & p & EF ~p & AF q', '! question tableau'],
    ['logic: CTL\nAG EF p & AG EF ~p', '! question model\n! at most 4 states'],
    ['logic: LTL\n~G (req -> (wait U grant))', '! question formula\n! form nnf'],
    ['logic: CTL\nEG p', `! question states\n! model\n${fenced('a: p\nb: p\nc:\na -> a, b\nb -> c -> a')}`],
    ['valid: <>[]p -> []p', '! question logics K KT KB K4 K5 S4 S5'],
  ].map(([problem, commands], index) => `## Question ${index + 1}\n${fenced(problem)}\n${commands}`),
].join('\n');

function proofByTree({ problem }: Question): TreeMove[] {
  return (finish(new Tree(new Calculus(problemOf(problem)))) ?? []).map((move) => ({ ...move, help: undefined }));
}

function proofByTableau(question: Question): Entry[] {
  const task = strictTaskOf(question, []);
  const board = boardFor(problemOf(task.problem), task);
  if (typeof board === 'string') throw new Error(board);
  const attempt = new Attempt(board, task);
  const entries: Entry[] = [];
  for (let advice = attempt.advice(); advice && !attempt.isFinished; advice = attempt.advice()) {
    attempt.enter(advice.entry);
    entries.push(advice.entry);
  }
  return entries;
}

/** Student n gets question q wrong if bit q of n is set. */
const isWrong = (student: number, question: number): boolean => ((student >> question) & 1) === 1;

function answersOf(student: number, moves: TreeMove[], entries: Entry[]): Answer[] {
  const pick = <Value>(question: number, right: Value, wrong: Value) => (isWrong(student, question) ? wrong : right);
  const own = `x${student}`;
  const slip: TreeMove = { kind: 'rule', branch: 0, rule: '¬→', lines: [1], cases: [[{ formula: own, world: 0 }]] };
  return [
    { kind: 'valid', claim: 'valid', moves: [slip, ...pick(0, moves, moves.slice(0, -1))], entries: [], model: '' },
    { kind: 'tableau', entries: [{ kind: 'eventuality', formula: own }, ...pick(1, entries, entries.slice(0, -1))] },
    { kind: 'model', model: `${own}: p\n${own} -> b -> c -> ${pick(2, own, 'c')}` },
    { kind: 'formula', formula: `F (req & (~wait ${pick(3, 'R', 'U')} ~grant)) & (${own} | ~${own})` },
    { kind: 'states', chosen: pick(4, ['a'], ['a', 'b']) },
    { kind: 'logics', chosen: pick(5, ['K5', 'S5'], ['S5']) },
  ];
}

/** Returns the exit status. With a folder, it leaves the sheet and the zip there, to time the command line or the page. */
export async function benchMarking(folder?: string): Promise<number> {
  const sheet = readSheet(SHEET);
  if (typeof sheet === 'string') throw new Error(sheet);
  const questions = questionsOf(sheet).map(({ question }) => question);
  const [moves, entries] = [proofByTree(questions[0]), proofByTableau(questions[1])];
  const handIns = Array.from({ length: STUDENTS }, (_, student) => {
    const answers = answersOf(student, moves, entries);
    const text = writeHandIn({
      name: `Student ${student}`,
      sheet: { id: sheet.id, title: sheet.title, text: SHEET },
      answers,
    });
    return [`${student}.handin.json`, Buffer.from(text)];
  });
  const bytes = zipSync(Object.fromEntries(handIns));
  if (folder) {
    writeFileSync(join(folder, 'sheet.md'), SHEET);
    writeFileSync(join(folder, 'hand-ins.zip'), bytes);
  }

  const start = performance.now();
  const marked = await markClass(sheet, [{ name: 'hand-ins.zip', bytes }], markAnswer);
  const seconds = (performance.now() - start) / 1000;
  if (typeof marked === 'string') throw new Error(marked);
  const asExpected = marked.students.filter(({ cells }, student) =>
    cells.every(({ status }, question) => status === (isWrong(student, question) ? 'wrong' : 'right')),
  );
  console.log(
    `${STUDENTS} hand-ins of ${questions.length} questions, with a tree of ${moves.length} moves and a tableau of ${entries.length} entries`,
  );
  console.log(`marked in ${seconds.toFixed(1)} s; ${asExpected.length} have the expected marks`);
  return asExpected.length === STUDENTS && seconds < MOST_SECONDS ? 0 : 1;
}
