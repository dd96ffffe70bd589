import { parseProblem } from '../../../core/reader';
import { MAX_TEXT_LENGTH, positionOf } from '../../../core/syntax';
import { hashOf } from '../../stored/hash';
import { FENCE, Misreading } from './misreading';
import { questionOn } from './question';
import { type Settings, settingOf } from './settings';
import type { Sheet, SheetPage } from './sheet';

export const linesOf = (text: string): string[] => text.replace(/^\ufeff/, '').split(/\r\n?|\n/);

interface Outline {
  title: string;
  /** What stands before the first page holds for every question. */
  defaults: Settings;
  pages: SheetPage[];
  /** The pages that have a second problem, with its line. A lesson shows the last one. */
  secondProblems: Map<SheetPage, number>;
}

/** Cuts the file into pages, and each page into its text, its problem and its commands. */
function outlineOf(lines: string[]): Outline {
  const outline: Outline = { title: '', defaults: {}, pages: [], secondProblems: new Map() };
  let index = 0;
  let model: string | undefined;
  const fault = (message: string) => new Misreading(index + 1, message);
  const lineAfter = (isWanted: (line: string) => boolean) => {
    let at = index + 1;
    while (at < lines.length && !isWanted(lines[at])) at++;
    return at;
  };

  /** From an opening fence, moves to the closing one. */
  function takeBlock(what: string): string {
    const [open, close] = [index, lineAfter((line) => line.startsWith(FENCE))];
    if (close === lines.length) throw fault(`This ${what} never ends. Close it with a line of ${FENCE}.`);
    index = close;
    return lines.slice(open + 1, close).join('\n');
  }

  function takeBlockAfterCommand(what: string): string | undefined {
    const next = lineAfter((line) => line.trim() !== '');
    if (!lines[next]?.startsWith(FENCE)) return undefined;
    index = next;
    return `${takeBlock(what)}\n`;
  }

  function takeCommand(page: SheetPage, text: string): void {
    const line = index + 1;
    if (text === 'model') {
      model = takeBlockAfterCommand('model') ?? model;
      if (model === undefined) throw fault(`No model follows. Put one between two lines of ${FENCE}.`);
      page.commands.push({ line, text, block: model });
    } else page.commands.push({ line, text, block: text === 'traces' ? takeBlockAfterCommand('list') : undefined });
  }

  function takeProblem(page: SheetPage): void {
    const open = index + 1;
    if (page.fences) outline.secondProblems.set(page, open);
    page.problem = takeBlock('problem');
    page.fences = [open, index + 1];
    const parsed = parseProblem(page.problem);
    if (parsed.ok) return;
    const { span, cause, suggestion } = parsed.refusal;
    throw new Misreading(open + positionOf(page.problem, span.from).line, `${cause} ${suggestion}`);
  }

  for (; index < lines.length; index++) {
    const line = lines[index].trimEnd();
    const page = outline.pages.at(-1);
    if (line.startsWith('# ') && !outline.title) outline.title = line.slice(2);
    else if (line.startsWith('## '))
      outline.pages.push({ title: line.slice(3), line: index + 1, text: '', problem: '', commands: [] });
    else if (!page) {
      if (/^!\s*(feedback|points|partial)\b(?![^\s,])/.test(line))
        Object.assign(outline.defaults, settingOf({ line: index + 1, text: line.slice(1).trim() }));
      else if (line) throw fault('This stands before the first page. Start a page with “## ” and its title.');
    } else if (line.startsWith('!') || line.startsWith(FENCE)) {
      if (line.startsWith('!')) takeCommand(page, line.slice(1).trim());
      else takeProblem(page);
      page.text += '\n';
    } else page.text += `${lines[index]}\n`;
  }
  return outline;
}

/** What answers depend on. A hidden formula is not in the students' copy, so the page's words stand for it. */
function askedOn({ question, text }: SheetPage): unknown[] {
  if (!question) return [];
  const { kind, problem } = question;
  if (kind === 'formula') return [kind, question.isShown ? problem : text];
  if (kind === 'valid') return [kind, problem, question.proof, question.routine];
  if (kind === 'tableau') return [kind, problem, question.routine];
  if (kind === 'states') return [kind, problem, question.model];
  if (kind === 'traces') return [kind, problem, ...question.traces.map((trace) => trace.text)];
  return kind === 'logics' ? [kind, problem, ...question.logics] : [kind, problem];
}

/** Hand-ins hold this, so it is part of their format. White space is left out, since editors change it. */
function identityOf(title: string, pages: SheetPage[]): string {
  const asked = pages.flatMap((page, index) => (page.question ? [index, ...askedOn(page)] : []));
  return hashOf([title, ...asked].join('\0').replace(/\s+/g, ''));
}

function sheetOf({ title, defaults, pages: outlined, secondProblems }: Outline): Sheet {
  let shown = '';
  const pages = outlined.map((own): SheetPage => {
    const page = { ...own, text: own.text.replace(/^\n+/, '').trimEnd(), problem: own.fences ? own.problem : shown };
    const question = questionOn(page, defaults);
    const second = question && secondProblems.get(own);
    if (second)
      throw new Misreading(second, 'A question has one problem. Remove a block, or give it a page of its own.');
    if (question?.kind !== 'formula' || question.isShown) shown = page.problem;
    return question ? { ...page, problem: question.problem, commands: [], question } : page;
  });
  return { title, id: identityOf(title, pages), pages };
}

/** Reads a sheet or a lesson, or says where and why it cannot be read. Commands to the explorer are left to the page. */
export function readSheet(text: string): Sheet | string {
  const noun = /^!\s*question\b/m.test(text) ? 'sheet' : 'lesson';
  if (text.length > MAX_TEXT_LENGTH) return `The ${noun} is longer than 4 MB, which is the limit. Split it in two.`;
  try {
    const sheet = sheetOf(outlineOf(linesOf(text)));
    if (sheet.pages.at(0)?.problem || sheet.pages.some(({ question }) => question)) return sheet;
    return `The lesson’s first page has no problem. Put one between two lines of ${FENCE}, under a line “## ” with the page’s title.`;
  } catch (error) {
    if (error instanceof Misreading) return `Line ${error.line} of the ${noun}: ${error.message}`;
    throw error;
  }
}
