import type { Measure } from '../font';
import { latexText } from './latex-text';

/** Widths in Computer Modern, in ems. A space stands for the one that LaTeX puts around an operator. */
const EMS: [RegExp, number][] = [
  [/[ ,.:;!|'′[\]ijl]/, 0.3],
  [/[()⟨⟩ftrsI₀-₉⁰¹²³⁴-⁹]/, 0.42],
  [/[→↔⇒⇝…MWm%@]/, 1],
  [/[w¬∧∨◇⊓⊔∩∪⟪⟫]/, 0.69],
  [/[a-z\d"*{}/_α-ω-]/, 0.53],
];
const OTHER_EMS = 0.78;
/** A character with no glyph is written as its code. */
const CODE_EMS = 5;

const known = new Map<string, number>();

function emsOf(character: string): number {
  const ems =
    known.get(character) ??
    EMS.find(([pattern]) => pattern.test(character))?.[1] ??
    (latexText(character).startsWith('[U+') ? CODE_EMS : OTHER_EMS);
  known.set(character, ems);
  return ems;
}

/** How wide LaTeX sets a text. Its fonts are a quarter narrower than the page's, which a slide cannot afford to waste. */
export const latexWidth: Measure = (text, fontSize, bold = false) =>
  (bold ? 1.15 : 1) * fontSize * (text.match(/D̂|./gsu) ?? []).reduce((sum, character) => sum + emsOf(character), 0);

/** The page's 16 px text is LaTeX's 10 pt. */
export const POINTS_PER_PIXEL = 10 / 16;
/** Around a picture with overlays: room for the glow of an active node, in pixels. */
export const PICTURE_MARGIN = 3;
