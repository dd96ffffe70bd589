import * as v from 'valibot';
import { MAX_TEXT_LENGTH } from '../../../core/syntax';
import { compress, decompress } from '../../stored/compression';
import { hashOf } from '../../stored/hash';
import { type Answer, AnswerV1 } from './answer';

export const LONGEST_NAME = 200;
export const HAND_IN_FRAGMENT = '#handin1=';

export interface HandIn {
  name: string;
  /** `text` is the students' copy, so that a hand-in opens by itself. Marking never reads it. */
  sheet: { id: string; title: string; text?: string };
  /** One for each page of the sheet, with null where there is none. */
  answers: (Answer | null)[];
}

/** `damagedPages` are those whose answers could not be read, and are null. */
export type ReadHandIn = HandIn & { damagedPages: number[] };

// Format 1: add to it, but change nothing. Any other field, such as a score, is dropped unread.
const HandInV1 = v.object({
  muscopeHandIn: v.literal(1),
  name: v.string(),
  sheet: v.object({ id: v.string(), title: v.string(), text: v.optional(v.string()) }),
  answers: v.array(v.unknown()),
});

const TOO_LARGE = 'This holds more than 4 MB, which is the limit for a hand-in. Ask the student to hand in again.';
const AGAIN = 'Ask the student for the file or link that “Hand in” gives.';

export const writeHandIn = ({ name, sheet, answers }: HandIn): string =>
  `${JSON.stringify({ muscopeHandIn: 1, name, sheet, answers })}\n`;

/** The part of a link from its `#` on. The hash notices a changed character, which deflate does not. */
export function handInFragment(handIn: HandIn): string {
  const json = writeHandIn(handIn);
  return HAND_IN_FRAGMENT + compress(json + hashOf(json));
}

export const handInFileName = ({ name, sheet }: HandIn): string =>
  `${
    `${name} ${sheet.title}`
      .match(/[\p{L}\p{M}\p{N}]+/gu)
      ?.join('-')
      .slice(0, 80) ?? 'work'
  }.handin.json`;

/** On one line, and without the characters that would steer a terminal or turn the text around it. */
export const plainLine = (text: string): string =>
  text
    .replace(/[\s\p{Cc}\u202a-\u202e\u2066-\u2069]+/gu, ' ')
    .trim()
    .normalize();

function jsonIn(text: string): unknown {
  try {
    return JSON.parse(text);
  } catch {
    return undefined;
  }
}

function readJson(text: string): ReadHandIn | string {
  const json = jsonIn(text);
  if (json === undefined)
    return `${text.includes('muscopeHandIn') ? 'This hand-in is damaged or cut off.' : 'This is not a hand-in.'} ${AGAIN}`;
  if (!v.is(v.object({ muscopeHandIn: v.number() }), json)) return `This is not a hand-in. ${AGAIN}`;
  if (json.muscopeHandIn > 1) return 'This hand-in was made by a later version of μscope. Mark it with that version.';
  const parsed = v.safeParse(HandInV1, json, { abortEarly: true });
  if (!parsed.success) return `This hand-in is damaged at “${v.getDotPath(parsed.issues[0])}”. ${AGAIN}`;
  const { name, sheet, answers } = parsed.output;
  const read = answers.map((answer) => v.safeParse(v.nullable(AnswerV1), answer, { abortEarly: true }));
  return {
    name: plainLine(name.slice(0, LONGEST_NAME)),
    sheet,
    answers: read.map((answer) => (answer.success ? answer.output : null)),
    damagedPages: read.flatMap(({ success }, page) => (success ? [] : [page])),
  };
}

function readLink(data: string): ReadHandIn | string {
  const text = decompress(data, MAX_TEXT_LENGTH);
  if (text === undefined) return TOO_LARGE;
  const json = text.slice(0, text.lastIndexOf('\n') + 1);
  return text === json + hashOf(json)
    ? readJson(json)
    : 'This link is damaged or cut off. Ask for it again, and copy all of it.';
}

/** Reads a hand-in's file, or a text with its link. Or else says why it cannot be read. */
export function readHandIn(text: string): ReadHandIn | string {
  if (text.length > MAX_TEXT_LENGTH) return TOO_LARGE;
  const start = text.trimStart().startsWith('{') ? -1 : text.indexOf(HAND_IN_FRAGMENT);
  return start < 0 ? readJson(text.trim()) : readLink(text.slice(start + HAND_IN_FRAGMENT.length));
}
