import * as v from 'valibot';
import { type Question, readSheet } from '../../tools/sheets/format';
import { EXERCISE_KINDS, mayBeStrict, type Setting } from '../exercises/stored';
import { type Snapshot, SnapshotV1 } from '../share/snapshot';
import { afterAnnouncements, withModel } from './model-page';

export interface Page {
  title: string;
  /** CommonMark. */
  text: string;
  question?: Question;
  /** What the explorer shows when the page opens. */
  start: Snapshot;
  solves?: boolean;
  exercise?: Setting;
}

export interface Lesson {
  title: string;
  /** What a hand-in names its sheet by. */
  id: string;
  pages: Page[];
}

const COMMANDS = 'steps 3, solve, show model, select 2, set order breadth-first, or exercise tableau strict';

class Misreading extends Error {}

const countIn = (word = '') => (/^\d{1,6}$/.test(word) ? Number(word) : undefined);

/** The page with one of the method's or the view's settings changed, if there is such a setting and such a value. */
function withSetting({ start }: Page, name: string, word: string): Snapshot | undefined {
  const part = (['method', 'view'] as const).find((candidate) => Object.hasOwn(start[candidate], name));
  const value = part === 'view' && (word === 'on' || word === 'off') ? word === 'on' : word;
  const changed = part && v.safeParse(SnapshotV1, { ...start, [part]: { ...start[part], [name]: value } });
  return changed?.success ? changed.output : undefined;
}

function settingOf(kind: Setting['kind'], mode: string, option: string): Setting {
  const strict = mode === 'strict';
  if (strict && !mayBeStrict(kind))
    throw new Misreading(`An exercise of the kind “${kind}” has no strict mode. Leave out “strict”.`);
  if (strict && option !== '' && option !== 'routine')
    throw new Misreading(`“${option.slice(0, 60)}” is no option of strict mode. Write “routine”, or nothing.`);
  return { kind, strict, routine: strict && option === 'routine' };
}

function obey(page: Page, line: string): void {
  const [command, first = '', second = '', third = ''] = line.trim().split(/\s+/);
  const { start } = page;
  const count = countIn(first);
  const setting =
    command === 'show'
      ? withSetting(page, 'tab', first)
      : command === 'set'
        ? withSetting(page, first, second)
        : undefined;
  const kind = EXERCISE_KINDS.find((name) => name === first);
  if (setting) page.start = setting;
  else if (command === 'announce' && count !== undefined) {
    const after = afterAnnouncements(start, count);
    if (!after) throw new Misreading('This page has no model to announce in. Put “! model” before this line.');
    page.start = after;
  } else if (command === 'solve') page.solves = true;
  else if (command === 'steps' && count !== undefined)
    page.start = { ...start, moves: [{ kind: 'auto', steps: count }], position: count };
  else if (command === 'select' && count) page.start = { ...start, view: { ...start.view, selected: count - 1 } };
  else if (command === 'exercise' && kind) page.exercise = settingOf(kind, second, third);
  else
    throw new Misreading(`“${line.trim().slice(0, 60)}” is no command. After “!”, write something like ${COMMANDS}.`);
}

/**
 * Reads a lesson file or a sheet, or says where and why it cannot be read.
 * docs/reference/lessons.md has the format.
 */
export function readLesson(text: string): Lesson | string {
  const sheet = readSheet(text);
  if (typeof sheet === 'string') return sheet;
  const pages: Page[] = [];
  for (const { title, text, problem, question, commands } of sheet.pages) {
    // A lesson counts steps and nodes, so it keeps the first order of search, as a link without a revision does.
    const page: Page = { title, text, question, start: v.parse(SnapshotV1, { problem }) };
    for (const command of commands) {
      try {
        if (command.block === undefined) obey(page, command.text);
        else page.start = withModel(page.start, command.block);
      } catch (error) {
        if (error instanceof Misreading) return `Line ${command.line} of the lesson: ${error.message}`;
        throw error;
      }
    }
    pages.push(page);
  }
  return { title: sheet.title, id: sheet.id, pages };
}
