import { readFileSync } from 'node:fs';
import { describe, expect, it } from 'vitest';
import { decide } from '../../core/run';
import { readLesson } from './format';
import { LESSON_TITLES } from './titles';

const textOf = (name) => readFileSync(new URL(`texts/${name}.md`, import.meta.url), 'utf8');

describe.each(Object.entries(LESSON_TITLES))('the lesson %s', (name, title) => {
  it('has its title, problems that are decided, nodes that exist, and an exercise at its end', () => {
    const lesson = readLesson(textOf(name));
    expect(lesson.title).toBe(title);
    expect(lesson.pages.at(-1).exercise).toBeDefined();
    for (const { start } of lesson.pages) {
      const result = decide(start.problem);
      expect(result).toMatchObject({ verified: true, warnings: undefined });
      expect(start.view.selected ?? 0).toBeLessThan(result.nodes);
    }
  });
});

const FENCE = '```';
const page = (...lines) => ['# T', '## One', FENCE, 'p', FENCE, ...lines].join('\r\n');

it('commands set up a page, and a problem stays until the next', () => {
  const { pages } = readLesson(
    page('a', 'b', '', 'c', '! steps 3', '! set order breadth-first', '! set priorities on', '## Two', '! show game'),
  );
  expect(pages).toMatchObject([
    {
      text: 'a\nb\n\nc',
      start: { position: 3, method: { order: 'breadth-first' }, view: { priorities: true } },
    },
    { start: { problem: 'p', position: 0, view: { tab: 'game', priorities: false } } },
  ]);
});

it('an exercise is strict only if it says so, as in lessons from before there was a strict mode', () => {
  const settingOf = (line) => readLesson(page(line)).pages[0].exercise;
  expect(settingOf('! exercise tableau')).toEqual({ kind: 'tableau', strict: false, routine: false });
  expect(settingOf('! exercise statuses strict routine')).toEqual({ kind: 'statuses', strict: true, routine: true });
});

it.each([
  [page('! exercise model strict'), /Line 6 .* has no strict mode/],
  [page('! exercise tableau strict rutine'), /Line 6 .* no option of strict mode/],
  [page('! set order sideways'), /Line 6 .* is no command/],
  [page('! set constructor on'), /Line 6 .* is no command/],
  [page(FENCE, 'p', '& & q', FENCE), /Line 8 .* formula is missing/],
  [page(FENCE, 'p'), /Line 6 .* never ends/],
  ['# T\nwords', /Line 2 .* before the first page/],
  ['# T\n## One', /has no problem/],
])('%j is answered with where and why', (text, message) => {
  expect(readLesson(text)).toMatch(message);
});
