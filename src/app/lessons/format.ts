import * as v from 'valibot';
import { parseProblem } from '../../core/reader';
import { positionOf } from '../../core/syntax';
import { EXERCISE_KINDS, mayBeStrict, type Setting } from '../exercises/stored';
import { type Snapshot, SnapshotV1 } from '../share/snapshot';
import { afterAnnouncements, withModel } from './model-page';

export interface Page {
  title: string;
  paragraphs: string[];
  /** What the explorer shows when the page opens. */
  start: Snapshot;
  solves?: boolean;
  exercise?: Setting;
}

export interface Lesson {
  title: string;
  pages: Page[];
}

const FENCE = '```';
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

/** Reads a lesson file, or says where and why it cannot be read. docs/lessons.md has the format. */
export function readLesson(text: string): Lesson | string {
  const lines = text.split(/\r\n?|\n/);
  const lesson: Lesson = { title: '', pages: [] };
  let [index, continues] = [0, false];
  let model: string | undefined;
  const endOfBlock = (what: string) => {
    const end = lines.findIndex((other, at) => at > index && other.startsWith(FENCE));
    if (end < 0) throw new Misreading(`This ${what} never ends. Close it with a line of ${FENCE}.`);
    return end;
  };
  try {
    for (; index < lines.length; index++) {
      const line = lines[index].trimEnd();
      const page = lesson.pages.at(-1);
      const continued = continues;
      continues = false;
      if (line === '') continue;
      if (line.startsWith('# ') && !lesson.title) lesson.title = line.slice(2);
      else if (line.startsWith('## '))
        lesson.pages.push({
          title: line.slice(3),
          paragraphs: [],
          // A lesson counts steps and nodes, so it keeps the first order of search, as a link without a revision does.
          start: v.parse(SnapshotV1, { problem: page?.start.problem ?? '' }),
        });
      else if (!page) throw new Misreading('This stands before the first page. Start a page with “## ” and its title.');
      else if (/^!\s*model$/.test(line)) {
        const next = lines.findIndex((other, at) => at > index && other.trim() !== '');
        if (lines[next]?.startsWith(FENCE)) {
          index = next;
          index = endOfBlock('model');
          model = `${lines.slice(next + 1, index).join('\n')}\n`;
        }
        if (model === undefined) throw new Misreading(`No model follows. Put one between two lines of ${FENCE}.`);
        page.start = withModel(page.start, model);
      } else if (line.startsWith('!')) obey(page, line.slice(1));
      else if (line.startsWith(FENCE)) {
        const end = endOfBlock('problem');
        page.start.problem = lines.slice(index + 1, end).join('\n');
        const parsed = parseProblem(page.start.problem);
        index = parsed.ok ? end : index + positionOf(page.start.problem, parsed.refusal.span.from).line;
        if (!parsed.ok) throw new Misreading(`${parsed.refusal.cause} ${parsed.refusal.suggestion}`);
      } else {
        page.paragraphs.push(continued ? `${page.paragraphs.pop()} ${line}` : line);
        continues = true;
      }
    }
  } catch (error) {
    if (error instanceof Misreading) return `Line ${index + 1} of the lesson: ${error.message}`;
    throw error;
  }
  if (!lesson.pages.at(0)?.start.problem)
    return `The lesson’s first page has no problem. Put one between two lines of ${FENCE}, under a line “## ” with the page’s title.`;
  return lesson;
}
