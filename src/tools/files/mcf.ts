/** A formula file of mCRL2: one formula, bare or as `form φ;` after declarations. */
import { mistake, NOWHERE } from '../../core/syntax';
import type { ProblemFormat } from './format';
import { blanked, copiedLines, joined, trimmed } from './pieces';

const COMMENT = /%[^\n]*/g;
const FORM = /(?<=^|[;\n])[ \t]*form\s/;

export const MCF: ProblemFormat = {
  kind: 'problems',
  title: 'an mCRL2 formula',
  extension: /\.mcf$/i,
  // A bare formula looks like any other problem.
  recognises: () => false,
  read(file) {
    const text = blanked(file.text, COMMENT);
    const form = FORM.exec(text);
    const from = form ? form.index + form[0].length : 0;
    const semicolon = form ? text.indexOf(';', from) : text.search(/;\s*$/);
    const formula = trimmed(text, { from, to: semicolon < 0 ? text.length : semicolon });
    if (formula.from === formula.to)
      throw mistake(NOWHERE, 'This file has no formula.', 'Write one, such as “[true*]<true>true”.');
    const note = 'The formula is tested for satisfiability, on its own. It is not checked against any process.';
    return { entries: [{ at: formula.from, ...joined(copiedLines(text, formula)) }], notes: [note] };
  },
};
