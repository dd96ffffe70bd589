/** The `ltl` blocks of a Promela file, with their macros replaced. */
import { mistake, NOWHERE, Refusal, unbuilt } from '../../core/syntax';
import type { Entry, ProblemFormat } from './format';
import type { Macros } from './macros';
import { blanked, copiedLines, joined, spanOf, written } from './pieces';
import { Preprocessor } from './preprocessor';
import { Variables } from './variables';

/** A string is matched so that a `//` in it starts no comment. */
const STRING_OR_COMMENT = /"(?:[^"\\\n]|\\.)*"?|\/\*[\s\S]*?(?:\*\/|$)|\/\/[^\n]*/g;
const DIRECTIVE_OR_CLAIM =
  /^[ \t]*#[^\n]*(?:(?<=\\)\n[^\n]*)*|"(?:[^"\\\n]|\\.)*"?|\b(ltl|never)\b\s*(?:(\w+)\s*)?\{/gm;
const LTL_BLOCK = /\bltl\b[^{}\n]{0,200}\s*\{[^{}]*\};?/g;
const PROGRAM =
  /^[ \t]*(?:(?:init|never)\b\s*(?:\w+\s*)?\{|(?:active\b[^\n]{0,40})?proctype\s|#define\s|(?:bit|bool|byte|short|int|mtype|chan)\s[^\n;]*;)/m;

const withoutComments = (text: string) =>
  text.replace(STRING_OR_COMMENT, (found) => (found[0] === '"' ? found : blanked(found, /.+/gs)));

const NOTE =
  'Each ltl formula is tested for satisfiability, as a formula on its own. It is not checked against the processes in this file.';

/** `mtype = { … }` lists constants, and so does not match. */
const DECLARATION = /\b(?:bit|bool|byte|short|int|unsigned|pid|chan|mtype(?:\s*:\s*\w+)?)[ \t]+([A-Za-z_][^;{}\n]*)/g;

const variablesIn = (text: string) =>
  new Set(
    [...text.matchAll(DECLARATION)].flatMap(([, list]) => list.split(',').flatMap((item) => /\w+/.exec(item) ?? [])),
  );

function formulaAt(text: string, opening: RegExpExecArray, macros: Macros, variables: Variables) {
  const head = spanOf(opening);
  const brace = /[{}]/g;
  brace.lastIndex = head.to;
  const closing = brace.exec(text);
  if (closing?.[0] !== '}') throw mistake(head, 'This ltl block is never closed.', 'Add “}” after its formula.');
  const body = copiedLines(text, { from: head.to, to: closing.index }).flatMap((piece) =>
    piece.isCopy ? macros.expanded(piece) : piece,
  );
  return joined([
    written(`ltl ${opening[2] ? `${opening[2]} ` : ''}{`, head.from),
    ...variables.quotedIn(body),
    written(' }', closing.index),
  ]);
}

function entryOf(text: string, opening: RegExpExecArray, macros: Macros, variables: Variables): Entry {
  const { index: at, 1: keyword, 2: name } = opening;
  try {
    if (keyword === 'never')
      throw unbuilt(spanOf(opening), 'never claims, which are automata', 'Give the formula in an ltl block instead.');
    return { at, name, ...formulaAt(text, opening, macros, variables) };
  } catch (error) {
    if (error instanceof Refusal) return { at, name, refusal: error.diagnostic };
    throw error;
  }
}

export const PROMELA: ProblemFormat = {
  kind: 'problems',
  title: 'a Promela file',
  extension: /\.(?:pml|prom|promela)$/i,
  // Beside bare ltl blocks there could be an `assume:` or a formula, which must not be dropped.
  recognises: (text) =>
    PROGRAM.test(text) || (/\bltl\b/.test(text) && !withoutComments(text).replace(LTL_BLOCK, '').trim()),
  read(file) {
    const text = withoutComments(file.text);
    const variables = new Variables(variablesIn(text));
    const preprocessor = new Preprocessor();
    const entries: Entry[] = [];
    for (const found of text.matchAll(DIRECTIVE_OR_CLAIM)) {
      if (found[1] && preprocessor.counts !== false) entries.push(entryOf(text, found, preprocessor.macros, variables));
      else if (found[0].trimStart().startsWith('#')) preprocessor.follow(found[0]);
    }
    if (entries.length === 0)
      throw mistake(
        NOWHERE,
        'This Promela file has no ltl block in force, and μscope does not read the processes themselves.',
        'Add one, such as “ltl served { [] (request -> <> grant) }”.',
      );
    const includes = 'Included files are not read, so a macro from one of them counts as a plain name.';
    return { entries, notes: [NOTE, ...variables.notes, ...(preprocessor.hasIncludes ? [includes] : [])] };
  },
};
