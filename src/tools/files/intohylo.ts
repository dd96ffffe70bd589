/** InToHyLo, the input of HTab, Spartacus and many solvers for K: `begin`, formulas with `;` between them, and `end`. */
import { mistake, type Span, unbuilt } from '../../core/syntax';
import type { ProblemFormat } from './format';
import { blanked, copied, joined, type Piece, replacedIn, spanOf, trimmed, written } from './pieces';

const COMMENT = /%[^\n]*|\{[^{}]*\}/g;
const BEGIN = /^\s*begin\b/;
/** What may be written otherwise than in a problem. All between these is copied. */
const TOKEN = /[<[]-?r\d+[>\]]|\[\]|<>|\bn\d+\s*:|\b[a-z]\w*|;/gi;

const UNDECIDED: [RegExp, string][] = [
  [/^[DB]$/, 'the difference modality'],
  [/^down$/i, 'the binder “down”'],
];

/** `A` and `E` are the global modalities here, not the path quantifiers. */
function respelled(token: string, hasRelations: boolean): string {
  if (token === 'A') return '[*]';
  if (token === 'E') return '<*>';
  if (token === ';') return ',';
  if (token.endsWith(':')) return `@${token.slice(0, -1).trim().toLowerCase()} `;
  if (/^[<[]-/.test(token)) return token.toLowerCase().replace(/-(r\d+)/, '$1⁻');
  // A modality with no relation is that of the first.
  if (hasRelations && (token === '[]' || token === 'box')) return '[r1]';
  if (hasRelations && (token === '<>' || token === 'dia')) return '<r1>';
  return /^[<[]?[pnr]\d+[>\]]?$/i.test(token) ? token.toLowerCase() : token;
}

function formulaIn(text: string, { from, to }: Span): Piece[] {
  const tokens = [...text.slice(0, to).matchAll(TOKEN)].filter(({ index }) => index >= from);
  const hasRelations = tokens.some(([token]) => /^[<[]-?r/i.test(token));
  const nominals = new Set(tokens.flatMap(([token]) => /^n\d+\b/.exec(token.toLowerCase()) ?? []));
  const declaration = nominals.size > 0 ? `nominals: ${[...nominals].join(', ')}\n` : '';
  const changes = tokens.flatMap((token) => {
    const undecided = UNDECIDED.find(([pattern]) => pattern.test(token[0]));
    if (undecided) throw unbuilt(spanOf(token), undecided[1]);
    const [spelling, start] = [respelled(token[0], hasRelations), token.index - from];
    return spelling === token[0] ? [] : { from: start, to: start + token[0].length, text: spelling };
  });
  return [written(`logic: K\n${declaration}sat: `, from), ...replacedIn([copied(text, { from, to })], changes)];
}

/** The format's tools do not agree on which of the two arrows binds tighter. */
function mixesArrows(formula: string): boolean {
  const arrows: (string | undefined)[] = [undefined];
  for (const [mark] of formula.matchAll(/[();]|<?--?>/g)) {
    if (mark === ')' || mark === ';') arrows.pop();
    if (mark === '(' || mark === ';') arrows.push(undefined);
    if (!mark.endsWith('>')) continue;
    if ((arrows.pop() ?? mark[0]) !== mark[0]) return true;
    arrows.push(mark[0]);
  }
  return false;
}

export const INTOHYLO: ProblemFormat = {
  kind: 'problems',
  title: 'an InToHyLo formula',
  recognises: (text) => BEGIN.test(blanked(text, COMMENT)),
  read(file) {
    const text = blanked(file.text, COMMENT);
    const end = text.search(/\bend\s*$/);
    if (end < 0)
      throw mistake(
        { from: text.trimEnd().length, to: text.length },
        'This InToHyLo file does not close with “end”.',
        'If the formula is whole, add that word.',
      );
    const body = trimmed(text, { from: text.indexOf('begin') + 'begin'.length, to: end });
    if (text[body.to - 1] === ';') body.to--;
    const notes = ['InToHyLo names no logic, so the formula is tested for satisfiability in K.'];
    if (mixesArrows(text)) notes.push('Where no brackets say otherwise, “->” is taken to bind tighter than “<->”.');
    return { entries: [{ at: body.from, ...joined(formulaIn(text, body)) }], notes };
  },
};
