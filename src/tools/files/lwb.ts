/** The benchmark files of the Logics Workbench: a title, `begin`, numbered formulas, and `end`. */
import { mistake } from '../../core/syntax';
import type { Entry, ProblemFormat } from './format';
import { copied, joined, spanOf, trimmed, written } from './pieces';

const BEGIN = /\bbegin\s+(?=\d+[ \t]*:)/;
const NUMBER = /(?<!\S)(\d+)[ \t]*:/g;
/** Only the name of a family, such as `s4_grz_p`, tells its logic. */
const FAMILY = /(?<![a-z\d])(k|kt|s4)_[a-z\d]+_[np](?![a-z\d])/i;

export const LWB: ProblemFormat = {
  kind: 'problems',
  title: 'an LWB benchmark',
  recognises: (text) => BEGIN.test(text.slice(0, 1000)),
  read({ name, text }) {
    const start = text.search(BEGIN);
    const end = text.search(/(?<!\S)end\s*$/);
    if (end < 0)
      throw mistake(
        { from: text.trimEnd().length, to: text.length },
        'This LWB file does not close with “end”.',
        'If the last formula is whole, add that line.',
      );
    const family = FAMILY.exec(text.slice(0, start)) ?? FAMILY.exec(name.split(/[/\\]/).at(-1) ?? '');
    const logic = family?.[1].toUpperCase() ?? 'K';
    const heading = `logic: ${logic}\n`;
    const numbers = [...text.matchAll(NUMBER)].filter(({ index }) => index > start);
    const entries = numbers.map((number, place): Entry => {
      const formula = trimmed(text, { from: spanOf(number).to, to: numbers[place + 1]?.index ?? end });
      const pieces = [written(`${heading}valid: `, number.index), copied(text, formula)];
      return { at: number.index, name: number[1], sharedLength: heading.length, ...joined(pieces) };
    });
    const why = family
      ? `as the name ${family[0]} says`
      : 'since neither the title nor the file has a name such as kt_md_p or s4_md_p';
    return { entries, notes: [`Each formula is tested for validity in ${logic}, ${why}.`] };
  },
};
