import { soleLogicOf } from '../logics';
import {
  type Diagnostic,
  MAX_TEXT_LENGTH,
  mistake,
  NOWHERE,
  type Reading,
  Refusal,
  readTokens,
  rolesIn,
} from '../syntax';
import { withMisreadings } from './misreadings';
import { readNotatedTokens, withCauseNamed } from './notations';
import type { Parsed } from './parsed';
import { ProblemParser } from './problem-parser';

interface Attempt {
  parsed: Parsed;
  reading: Reading;
}

function attempt(text: string, own: Reading, isNotated: boolean): Attempt {
  const warnings: Diagnostic[] = [];
  let [reading, parser]: [Reading, ProblemParser?] = [own];
  try {
    const notated = isNotated ? readNotatedTokens(text) : undefined;
    reading = notated ?? own;
    parser = new ProblemParser(text, reading, warnings, notated);
    return { parsed: { ok: true, ...parser.parse(), warnings }, reading };
  } catch (error) {
    if (!(error instanceof Refusal)) throw error;
    const refusal = isNotated && parser?.isReading ? withCauseNamed(error.diagnostic, parser.cursor) : error.diagnostic;
    return { parsed: { ok: false, refusal, warnings }, reading };
  }
}

/** Our own grammar comes first, so a text that it accepts keeps its reading whatever notation is added. */
function read(text: string): Attempt {
  const own = attempt(text, readTokens(text), false);
  // No text in a logic with letters of its own was ever read without them.
  const isFinal = own.parsed.ok ? !soleLogicOf(own.parsed.problem)?.dialect?.letters : own.parsed.refusal.isLimit;
  return isFinal ? own : attempt(text, own.reading, true);
}

export function parseProblem(text: string): Parsed {
  if (text.length > MAX_TEXT_LENGTH) {
    const { diagnostic } = mistake(
      NOWHERE,
      'The problem is longer than 4 MB, which is the limit.',
      'Name repeated parts with “let”.',
    );
    return { ok: false, refusal: diagnostic, warnings: [] };
  }
  const { parsed, reading } = read(text);
  return withMisreadings(text, parsed, reading, (rewritten) => read(rewritten).parsed);
}

/** What each part of the text is, as the parser reads it: the X of `X p` is an operator, that of `<>X` is not. */
export const highlight = (text: string): ReturnType<typeof rolesIn> => rolesIn(read(text).reading);
