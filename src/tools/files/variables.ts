/**
 * A problem on its own takes `new` and `old` in `out = new & out = old` for two different constants, and is then
 * unsatisfiable. Its file knows that they are variables, so such a comparison is put in quotes, as a plain atom.
 */
import { joined, type Piece, replacedIn } from './pieces';

const NAME = String.raw`[A-Za-z_](?:[\w$#]|-(?=\w))*`;
const LEFT = String.raw`(?<![\w$#.:@\]-])${NAME}(?:[.:]${NAME}|\[[^[\]"\n]*\])*`;
const COMPARISON = new RegExp(String.raw`(${LEFT})\s*(!=|==?)\s*(${NAME})`, 'g');
/** Beside these a side is part of a longer term, and the comparison is a plain atom anyway. */
const TERM_BEFORE = /(?:[-+*/%]|\bmod)\s*$/;
const TERM_AFTER = /^(?:[.[(@:]|\s*(?:[+*/%]|-(?!>)|mod\b))/;
const CONTEXT = 40;

export class Variables {
  private hasQuoted = false;

  constructor(private readonly names: ReadonlySet<string>) {}

  get notes(): string[] {
    return this.hasQuoted ? ['A comparison of two variables is put in quotes, and counts as a plain atom.'] : [];
  }

  quotedIn(pieces: Piece[]): Piece[] {
    const { problem: text } = joined(pieces);
    const changes = [...text.matchAll(COMPARISON)].flatMap(({ index: from, 0: whole, 1: left, 2: sign, 3: right }) => {
      const to = from + whole.length;
      const isInTerm =
        TERM_BEFORE.test(text.slice(Math.max(0, from - CONTEXT), from)) ||
        TERM_AFTER.test(text.slice(to, to + CONTEXT));
      if (!this.names.has(right) || isInTerm || /^(?:true|false)$/i.test(left)) return [];
      return { from, to, text: sign === '!=' ? `!"${left} = ${right}"` : `"${left} = ${right}"` };
    });
    this.hasQuoted ||= changes.length > 0;
    return replacedIn(pieces, changes);
  }
}
