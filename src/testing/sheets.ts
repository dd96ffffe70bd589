import { readFileSync } from 'node:fs';
import { questionsOf, readSheet, strictTaskOf, writeHandIn } from '../tools/sheets';
import { Calculus } from '../tools/tree/calculus/calculus';
import { finish } from '../tools/tree/machine';
import { Tree } from '../tools/tree/tree';
import { parsed } from './problems';
import { attemptAt, followAdvice } from './strict';

export const READY_SHEETS = ['modal', 'temporal', 'epistemic'];

export const readyText = (name) => readFileSync(new URL(`../tools/sheets/ready/${name}.md`, import.meta.url), 'utf8');

export const fenced = (text) => `\`\`\`\n${text}\n\`\`\``;

/** A sheet of one page. */
export const sheetText = (problem, ...lines) => ['# T', '## One', fenced(problem), ...lines].join('\n');

export function sheetOf(text) {
  const sheet = readSheet(text);
  if (typeof sheet === 'string') throw new Error(sheet);
  return sheet;
}

export const questionOf = (problem, ...lines) => questionsOf(sheetOf(sheetText(problem, ...lines)))[0].question;

/** The moves of a finished tree, as a student's own. */
export const treeMovesFor = (problem) =>
  finish(new Tree(new Calculus(parsed(problem)))).map(({ help: _, ...move }) => move);

export const entriesFor = (question) => followAdvice(attemptAt(strictTaskOf(question, [])));

export const claiming = (claim, work = {}) => ({ kind: 'valid', claim, moves: [], entries: [], model: '', ...work });

export const fileOf = (name, text) => ({ name, bytes: new TextEncoder().encode(text) });

export const handInText = ({ id, title }, name, answers) => writeHandIn({ name, sheet: { id, title }, answers });
