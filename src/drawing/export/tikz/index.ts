import type { Drawing } from '../../geometry';
import { pictureOf } from './picture';
import { FONTS, PICTURE_PREAMBLE } from './styles';

/** A document that pdfLaTeX compiles. Its preamble and its picture can be pasted into another. */
export const toTikz = (drawing: Drawing): string =>
  [
    '\\documentclass[tikz, border=6pt]{standalone}',
    FONTS,
    '% To use the picture in another document, copy from here to \\begin{document} into its preamble, once.',
    PICTURE_PREAMBLE,
    '\\begin{document}',
    ...pictureOf([{ drawing, active: [] }]),
    '\\end{document}\n',
  ].join('\n');
