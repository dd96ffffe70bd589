/** The specifications of an SMV file. Each runs from its keyword to the keyword of the next section. */
import { mistake, NOWHERE, type Span, unbuilt } from '../../core/syntax';
import type { Entry, ProblemFormat } from './format';
import { blanked, copiedLines, joined, spanOf, trimmed, written } from './pieces';
import { Variables } from './variables';

const COMMENT = /\/--[\s\S]*?(?:--\/|$)|--[^\n]*/g;
const SPECIFICATIONS = ['SPEC', 'CTLSPEC', 'LTLSPEC', 'INVARSPEC'];
const SKIPPED = new Map([
  ['PSLSPEC', 'PSL'],
  ['COMPUTE', 'COMPUTE, which measures paths of the system'],
]);
const OTHER_SECTIONS =
  'MODULE VAR IVAR FROZENVAR DEFINE MDEFINE CONSTANTS ASSIGN INIT INVAR TRANS FAIRNESS JUSTICE COMPASSION ISA FUN PRED PREDICATES MIRROR';
const KEYWORDS = [...SPECIFICATIONS, ...SKIPPED.keys(), ...OTHER_SECTIONS.split(' ')];
/** A name may have `$`, `#` and `-` in it, so `no-SPEC` is no keyword. */
const SECTION = new RegExp(`(?<![\\w$#.-])(?:${KEYWORDS.join('|')})(?![\\w$#-])`, 'g');
const NAME = /^NAME\s+([^\s:]+)\s*:=/;
/** How each section declares a name whose value may change: as a variable, a DEFINE or a module's parameter. */
const VARIABLE = /(?<![\w$#-])[\w$#-]+(?=\s*:)/g;
const DECLARATIONS = new Map([
  ...['VAR', 'IVAR', 'FROZENVAR'].map((keyword): [string, RegExp] => [keyword, VARIABLE]),
  ['DEFINE', /(?<![\w$#-])[\w$#-]+(?=\s*:=)/g],
  ['MODULE', /(?<![\w$#-])[\w$#-]+(?=\s*[,)])/g],
]);

const NOTE =
  'Each specification is tested for satisfiability, as a formula on its own. It is not checked against the system in this file: its transitions, types, DEFINEs and fairness play no part.';

function entryOf(text: string, keyword: RegExpExecArray, section: Span, variables: Variables): Entry {
  const at = keyword.index;
  const whole = trimmed(text, section);
  const [naming = '', name] = NAME.exec(text.slice(whole.from, whole.to)) ?? [];
  const skipped = SKIPPED.get(keyword[0]);
  if (skipped) {
    const { diagnostic } = unbuilt(spanOf(keyword), skipped, 'SPEC, CTLSPEC, LTLSPEC and INVARSPEC are read.');
    return { at, name, refusal: diagnostic };
  }
  const to = text[whole.to - 1] === ';' ? whole.to - 1 : whole.to;
  const formula = trimmed(text, { from: whole.from + naming.length, to: Math.max(to, whole.from + naming.length) });
  if (formula.from === formula.to) {
    const { diagnostic } = mistake(
      spanOf(keyword),
      `No formula follows ${keyword[0]}.`,
      'Add one, or delete the word.',
    );
    return { at, name, refusal: diagnostic };
  }
  const pieces = variables.quotedIn(copiedLines(text, formula));
  return { at, name, ...joined([written(`${keyword[0]} `, at), ...pieces]) };
}

export const SMV: ProblemFormat = {
  kind: 'problems',
  title: 'an SMV file',
  extension: /\.(?:nu)?smv$/i,
  // Without a MODULE, what stands before the first keyword could be an `assume:` or a formula, and must not be dropped.
  recognises: (text) =>
    /^[ \t]*MODULE[ \t]+\w/m.test(text) ||
    (/SPEC\s/.test(text) && blanked(text, COMMENT).trimStart().search(SECTION) === 0),
  read(file) {
    const text = blanked(file.text, COMMENT);
    const keywords = [...text.matchAll(SECTION)];
    const sections = keywords.map((keyword, place) => ({
      keyword,
      from: spanOf(keyword).to,
      to: keywords[place + 1]?.index ?? text.length,
    }));
    const names = new Set(
      sections.flatMap(({ keyword, from, to }) => {
        const declaration = DECLARATIONS.get(keyword[0]);
        return (declaration && text.slice(from, to).match(declaration)) ?? [];
      }),
    );
    const variables = new Variables(names);
    const entries = sections
      .filter(({ keyword }) => SPECIFICATIONS.includes(keyword[0]) || SKIPPED.has(keyword[0]))
      .map(({ keyword, ...section }) => entryOf(text, keyword, section, variables));
    if (entries.length === 0)
      throw mistake(
        NOWHERE,
        'This SMV file has no specification, and μscope does not read the system itself.',
        'Add a line such as “SPEC AG (request -> AF grant)”.',
      );
    return { entries, notes: [NOTE, ...variables.notes] };
  },
};
