/** One formula to a line, under optional lines such as `logic:` that hold for all formulas below them. */
import { parseProblem } from '../../core/reader';
import { MAX_TEXT_LENGTH, mistake, type Span } from '../../core/syntax';
import type { Entry, ProblemFormat } from './format';
import { copied, joined, linesIn, type Piece, trimmed, written } from './pieces';

const COMMENT = /^(?:\/\/|%|#)/;
const NUMBERING = /^(\d+)[.):]\s+(?=\S)/;
const SETTING = /^(?:(?:logic|agents|nominals|assume)\s*:|let\s+\S+?\s*=)/i;
const QUESTION = /^(?:sat|valid)\s*:/i;
const OPENS_WITH_CONNECTIVE = /^(?:[&∧∨→↔,)\]]|\|(?![=-])|[-=]+>|\/\\|\\\/|(?:and|or)\s)/;
const ENDS_WITH_CONNECTIVE = /(?:[&|∧∨→↔⊨,:=.]|[-=]>|\/\\|\\\/|\s(?:and|or|U))$/;
const QUOTED_OR_COMMENT = /"[^"\n]*"|(?:\/\/|%)[^\n]*/g;
const DESCRIPTION_LOGIC = /[⊑⊓⊔]|\\sq(?:subseteq|cap|cup)|\b(?:SubClassOf|EquivalentTo)\b|[∃∀][\w-]+\./;
const AXIOM = /[⊑≡≐]|\\(?:sqsubseteq|equiv|doteq)|\b(?:SubClassOf|EquivalentTo)\b|^\w+ +:|^[\w-]+\(\w+, *\w+\)$/;
const TURNSTILE = /\|[=-]|[⊨⊧⊢]|\\(?:models|v[dD]ash)/;
const MOST_TRIED = 20;
/** The settings are copied into each problem, so a small file could fill the memory. */
const MOST_TEXT = 16 * MAX_TEXT_LENGTH;
const MOST_PIECES = 2_000_000;

interface Row extends Span {
  isSetting: boolean;
  /** An axiom or an assertion of description logic, with no number and no keyword. */
  isAxiom: boolean;
  indent: number;
  number?: string;
}

/** A quoted name becomes `p`, since it may hold any sign. */
const withoutComment = (line: string) =>
  line.replace(QUOTED_OR_COMMENT, (found) => (found.startsWith('"') ? 'p' : '')).trim();

/** A line that starts with a keyword goes on in the lines that are indented under it, or that open with a connective. */
function rowsOf(text: string): Row[] {
  const rows: Row[] = [];
  const hasAxioms = DESCRIPTION_LOGIC.test(text);
  let open: Row | undefined;
  for (const line of linesIn(text)) {
    const { from, to } = trimmed(text, line);
    const [content, indent] = [text.slice(from, to), from - line.from];
    if (!content || COMMENT.test(content)) continue;
    const [numbering = '', number] = NUMBERING.exec(content) ?? [];
    const isSetting = SETTING.test(content);
    const hasKeyword = isSetting || QUESTION.test(content.slice(numbering.length));
    if (open && !hasKeyword && (indent > open.indent || OPENS_WITH_CONNECTIVE.test(content))) {
      open.to = to;
      continue;
    }
    const bare = withoutComment(content);
    const isAxiom = hasAxioms && !hasKeyword && !number && AXIOM.test(bare) && !TURNSTILE.test(bare);
    rows.push({ from: from + numbering.length, to, isSetting, isAxiom, indent, number });
    open = hasKeyword && !/^(?:logic|agents|nominals)/i.test(content) ? rows.at(-1) : undefined;
  }
  // As in a single problem, axioms beside a question are its ontology.
  const hasQuestion = rows.some(({ isSetting, isAxiom }) => !isSetting && !isAxiom);
  return hasQuestion ? rows.map((row) => (row.isAxiom ? { ...row, isSetting: true } : row)) : rows;
}

function looksComplete(row: string): boolean {
  const bare = withoutComment(row);
  const isBalanced = bare.split(/[([{]/).length === bare.split(/[)\]}]/).length;
  return isBalanced && !OPENS_WITH_CONNECTIVE.test(bare) && !ENDS_WITH_CONNECTIVE.test(bare.slice(-5));
}

function* entriesOf(text: string, rows: Row[]): Generator<Entry> {
  let logic: Piece[] = [];
  const settings: Piece[] = [];
  for (const row of rows) {
    const piece = copied(text, row);
    const line = [piece, written('\n', row.to)];
    if (/^logic\s*:/i.test(piece.text)) logic = line;
    else if (row.isSetting) settings.push(...line);
    else {
      const whole = joined([...logic, ...settings, piece]);
      yield { at: row.from, name: row.number, sharedLength: whole.problem.length - piece.text.length, ...whole };
    }
  }
}

function isFormula(entry: Entry): boolean {
  const parsed = 'problem' in entry ? parseProblem(entry.problem) : undefined;
  return parsed !== undefined && (parsed.ok || parsed.refusal.severity === 'unbuilt');
}

function notesOn(rows: Row[]): string[] {
  const axiom = rows.find(({ isAxiom }) => isAxiom);
  const hasLateSetting = rows.some((row, index) => row.isSetting && index > 0 && !rows[index - 1].isSetting);
  return [
    axiom?.isSetting &&
      'An axiom holds for all questions below it. To ask whether one follows, start it with “valid:”.',
    axiom?.isSetting === false &&
      'Each axiom is tested on its own. To use them as an ontology, add a question such as “valid: C ⊑ D”.',
    hasLateSetting && 'Each “assume:” and “let” holds for all formulas below it, and each “logic:” until the next one.',
  ].flatMap((note) => note || []);
}

export const LIST: ProblemFormat = {
  kind: 'problems',
  title: 'a list of formulas',
  /** One long formula with a slip in it is no list, and neither is prose: each should get one message. */
  recognises(text) {
    const rows = rowsOf(text);
    const questions = rows.filter(({ isSetting }) => !isSetting);
    if (questions.length < (/^[ \t]*#/m.test(text) ? 1 : 2)) return false;
    const complete = questions.filter(
      ({ from, to, indent, number }) =>
        (number || indent <= questions[0].indent) && looksComplete(text.slice(from, to)),
    );
    if (2 * complete.length <= questions.length) return false;
    // A slip in a setting would spoil every formula, so those are tried alone.
    const tried = complete.slice(0, MOST_TRIED);
    const hasSettings = questions.length < rows.length;
    return hasSettings || [...entriesOf(text, tried)].some(isFormula);
  },
  read({ text }) {
    const rows = rowsOf(text);
    const last = rows.at(-1);
    if (last?.isSetting)
      throw mistake(
        last,
        'In a list of formulas this line holds for those below it, and there are none.',
        `Move it above the formulas that it is meant for${last.isAxiom ? ', or ask it with “valid:”' : ''}.`,
      );
    const entries: Entry[] = [];
    let [length, pieces] = [0, 0];
    for (const entry of entriesOf(text, rows)) {
      entries.push(entry);
      if ('problem' in entry) [length, pieces] = [length + entry.problem.length, pieces + (entry.pieces?.length ?? 0)];
      if (length > MOST_TEXT || pieces > MOST_PIECES)
        throw mistake({ from: entry.at, to: entry.at }, 'The list is too long from here on.', 'Split the file.');
    }
    return { entries, notes: notesOn(rows) };
  },
};
