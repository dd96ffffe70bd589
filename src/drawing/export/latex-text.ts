import type { Line, Prose } from '../../views';

const pairs = (characters: string, commands: string) =>
  [...characters].map((character, index): [string, string] => [character, `\\${commands.split(' ')[index]} `]);

const scripts = (place: '_' | '^', characters: string) =>
  [...characters].map((character): [string, string] => [
    character,
    `{}${place}{${character.normalize('NFKD').replace('−', '-')}}`,
  ]);

const MATH = new Map([
  ...pairs(
    '¬∧∨→↔□◇⟨⟩⊤⊥…∅·',
    'neg wedge vee rightarrow leftrightarrow Box Diamond langle rangle top bot ldots emptyset cdot',
  ),
  ...pairs(
    'αβγδεζηθικλμνξπρστυφχψω',
    'alpha beta gamma delta varepsilon zeta eta theta iota kappa lambda mu nu xi pi rho sigma tau upsilon varphi chi psi omega',
  ),
  ...pairs('ΓΔΘΛΞΠΣΦΨΩ', 'Gamma Delta Theta Lambda Xi Pi Sigma Phi Psi Omega'),
  ...pairs('≥≤≠≈×∩⇝≺#{}', 'geq leq neq approx times cap leadsto prec # { }'),
  ...pairs('ℓ≡⊨✓✗∪⇒↻', 'ell equiv models checkmark times cup Rightarrow circlearrowright'),
  ...pairs('⊓⊔⊑∃∀', 'sqcap sqcup sqsubseteq exists forall'),
  ...pairs('⊩⊮↑', 'Vdash nVdash uparrow'),
  ...scripts('_', '₀₁₂₃₄₅₆₇₈₉₊₋ₐₑₕᵢⱼₖₗₘₙₒₚᵣₛₜᵤᵥₓ'),
  ...scripts('^', '⁰¹²³⁴⁵⁶⁷⁸⁹⁺⁻ᵈⁱⁿˣ'),
  ['Ĉ', '\\hat{C}'],
  ['Ê', '\\hat{E}'],
  ['D̂', '\\hat{D}'],
  ['⋮', '\\vdots '],
  ['≢', '\\not\\equiv '],
  ['⟪', '\\langle\\!\\langle '],
  ['⟫', '\\rangle\\!\\rangle '],
  ['*', '{}^{*}'],
  ["'", "{}'"],
  ['′', "{}'"],
  ['.', '.\\,'],
]);

const TEXT = new Map([
  ...[...'#$%&_{}'].map((character): [string, string] => [character, `\\${character}`]),
  ...pairs('\\~^<>|"', 'textbackslash textasciitilde textasciicircum textless textgreater textbar textquotedbl'),
  ...pairs(
    '“”„‘’‹›–—',
    'textquotedblleft textquotedblright quotedblbase textquoteleft textquoteright guilsinglleft guilsinglright textendash textemdash',
  ),
  ['`', '\\textasciigrave'],
]);

/** Text as LaTeX text. A character that pdfLaTeX has no glyph for is written as its code, so the file always compiles. */
export function latexText(text: string): string {
  return (text.match(/D̂|./gsu) ?? [])
    .map((character, index, all) => {
      const command = TEXT.get(character);
      if (command) return `{${command.trim()}}`;
      // Doubled, these would join into a dash or a quotation mark.
      if (/[-',]/.test(character) && all[index + 1] === character) return `${character}{}`;
      if (/[ -~À-ÖØ-öø-ÿ]/.test(character)) return character;
      const math = MATH.get(character);
      return math ? `$${math}$` : `[U+${(character.codePointAt(0) ?? 0).toString(16).toUpperCase()}]`;
    })
    .join('');
}

/** Words of ours, in which w0 and s0 name worlds and get their subscripts. */
export const latexWords = (text: string): string => latexText(text).replace(/\b([ws])(\d+)\b/g, '$$$1_{$2}$$');

/** Words of an edge's label, which keep the space after them. */
const LABEL_WORDS = ['serial', 'cut', 'or', 'go', 'unfold', 'case', 'try'];

/** An operator with its agents, such as K_a or C_{a,b}. */
const SUBSCRIPTED = /^(D̂|[A-ZĈÊ])_(?:\{([^{}"]+)\}|([A-Za-z\d]+))$/u;

/** Printed without spaces, as in P≥1/2 or the rule ¬→, these are parts of one symbol. */
const SPACED_SIGNS = /^[≥≤<>=+→↔∧∨]$/;

function latexToken(token: string, previous: string | undefined, next: string | undefined): string {
  if (SPACED_SIGNS.test(token) && previous !== ' ' && next !== ' ') return `{${MATH.get(token)?.trim() ?? token}}`;
  if (/^[⊩⊮↑]$/.test(token)) return `{${MATH.get(token)?.trim()}}${next === ' ' ? '\\,' : ''}`;
  if (/^[AE][XFG]$/.test(token)) return `\\mathsf{${token}}${next === ' ' ? '\\,' : ''}`;
  if (/^[A-Za-z]\d*$/.test(token)) return token.length > 1 ? `${token[0]}_{${token.slice(1)}}` : token;
  if (/^[()[\],;:!?+\-\d =<>/]+$/.test(token)) return token;
  const [, letter, braced, bare] = SUBSCRIPTED.exec(token) ?? [];
  if (letter) return `${MATH.get(letter) ?? letter}_{${latexFormula(braced ?? bare)}}${next === ' ' ? '\\,' : ''}`;
  if (token === 'and' || (token === 'or' && previous)) return `\\text{ ${token} }`;
  return (
    MATH.get(token) ??
    `\\text{${token.startsWith('"') ? '' : '\\itshape '}${latexText(token)}}${LABEL_WORDS.includes(token) ? '\\ ' : ''}`
  );
}

/** A printed formula as LaTeX mathematics, without the dollar signs. */
export function latexFormula(formula: string): string {
  const tokens = formula.match(/"(?:[^"\\]|\\.)*"| [URWM] (?=\S)|(?:D̂|[A-ZĈÊ])_\{[^{}"]+\}|D̂|[\wÀ-ÿ]+|./gsu) ?? [];
  const written = tokens.map((token, index) =>
    /^ [URWM] $/.test(token)
      ? `\\mathbin{\\mathsf{${token[1]}}}`
      : latexToken(token, tokens[index - 1], tokens[index + 1]),
  );
  // Mathematics ignores spaces, which would run “G ready” or “3 moves” together.
  const partsWords = (index: number) =>
    tokens[index] === ' ' &&
    /[\w"✗]$/.test(tokens[index - 1] ?? '') &&
    /^[\w"]/.test(tokens[index + 1] ?? '') &&
    !/\\[, ]$| }$/.test(written[index - 1]);
  return written.map((text, index) => (partsWords(index) ? '\\,' : text)).join('');
}

export const latexProse = (text: Prose): string =>
  text
    .map((piece) => {
      if (typeof piece === 'string') return latexWords(piece);
      if ('formula' in piece) return piece.formula && `$${latexFormula(piece.formula)}$`;
      return piece.world === undefined ? piece.node + 1 : `$w_{${piece.world}}$`;
    })
    .join('');

/** A row of lines, with their marks as the preamble's macros. Words next to each other share one. */
export function latexLines(row: Line[]): string {
  const written = row.map(({ text, mark, note, suffix = '' }) => {
    if (mark === 'aside') return `\\muaside{${latexWords(text + suffix)}}`;
    const math = text && `$${latexFormula(text)}$`;
    return (mark ? `\\mu${mark}{${math}}` : math) + (note ? `\\muplace{${note}}` : '') + latexWords(suffix);
  });
  const joinsOn = (index: number) => row[index]?.mark === 'aside' && row[index + 1]?.mark === 'aside';
  return written
    .map((text, index) => text.slice(joinsOn(index - 1) ? '\\muaside{'.length : 0, joinsOn(index) ? -1 : undefined))
    .join(' ');
}
