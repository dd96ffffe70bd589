/** The macros of the C preprocessor, which Spin runs on a Promela file first. */
import { MAX_TEXT_LENGTH, mistake, type Span } from '../../core/syntax';
import { copied, type Piece, written } from './pieces';

export interface Macro {
  parameters?: string[];
  body: string;
  /** Is it defined under an `#if` whose condition could not be worked out? */
  isDoubtful: boolean;
}

const WORD = /(?<!\w)[A-Za-z_]\w*/g;
const MOST_DEPTH = 100;

/** The arguments in the brackets that open at `from`, and the offset after them. */
function argumentsAt(text: string, from: number): { values: string[]; end: number } | undefined {
  const opening = /\s*\(/y;
  opening.lastIndex = from;
  if (!opening.test(text)) return undefined;
  const values: string[] = [];
  for (let [at, start, depth] = [opening.lastIndex, opening.lastIndex, 1]; at < text.length; at++) {
    depth += Number(text[at] === '(') - Number(text[at] === ')');
    if (depth > (text[at] === ',' ? 1 : 0)) continue;
    values.push(text.slice(start, at).trim());
    start = at + 1;
    if (depth === 0) return { values, end: start };
  }
  return { values: [], end: text.length };
}

export class Macros extends Map<string, Macro> {
  /** For the whole file, since thirty macros that each use the last one twice would fill the memory. */
  private budget = MAX_TEXT_LENGTH;

  /** The piece with its macros replaced, each standing for the place of its name. Throws a `Refusal`. */
  expanded({ text, at }: Piece): Piece[] {
    const pieces = this.replaced(text, [], (from, to) => ({ from: at + from, to: at + to }));
    return pieces.map((piece) => ({ ...piece, at: at + piece.at }));
  }

  /** As in C, a macro is not replaced within itself: `active` names those that are being replaced. */
  private replaced(text: string, active: string[], place: (from: number, to: number) => Span): Piece[] {
    const pieces: Piece[] = [];
    let done = 0;
    for (const { index, 0: name } of text.matchAll(WORD)) {
      const macro = index < done || active.includes(name) ? undefined : this.get(name);
      const call = macro?.parameters
        ? argumentsAt(text, index + name.length)
        : { values: [], end: index + name.length };
      if (!macro || !call) continue;
      const replacement = this.replacement(name, macro, call.values, active, place(index, index + name.length));
      pieces.push(copied(text, { from: done, to: index }), written(replacement, index));
      done = call.end;
    }
    return [...pieces, copied(text, { from: done, to: text.length })];
  }

  private replacement(name: string, macro: Macro, values: string[], active: string[], span: Span): string {
    const { parameters = [], body, isDoubtful } = macro;
    if (isDoubtful)
      throw mistake(
        span,
        `What “${name}” means depends on an #if that μscope cannot work out.`,
        'Define it outside the #if.',
      );
    if (macro.parameters && values.length !== parameters.length)
      throw mistake(span, `“${name}” does not fit its #define.`, `Write it like ${name}(${parameters.join(', ')}).`);
    const spend = (text: string) => {
      this.budget -= text.length + 1;
      if (this.budget >= 0 && active.length <= MOST_DEPTH) return text;
      throw mistake(span, `The macros grow beyond 4 MB, or nest more than ${MOST_DEPTH} deep.`, 'Use fewer of them.');
    };
    const within = (text: string, outer: string) =>
      this.replaced(spend(text), [...active, outer], () => span)
        .map((piece) => piece.text)
        .join('');
    // An argument may call the same macro again, so there no name becomes active.
    const meanings = new Map(parameters.map((parameter, place) => [parameter, within(values[place], '')]));
    const filled = body.replace(WORD, (word) => spend(meanings.get(word) ?? word));
    return within(
      filled.split('##').reduce((left, right) => left.trimEnd() + right.trimStart()),
      name,
    );
  }
}
