/** Symbols and words that courses use in another sense than the one that they have here. */
import { groupBy } from '../../structures/group-by';
import { type Diagnostic, type Formula, formulasOf, type Span, type Token, visitTerms, warning } from '../../syntax';
import { editsToSetLogic } from '../logic-line';
import { type Doubt, type Evidence, typedIn } from './doubt';

const SUPERSCRIPT = /[⁰¹²³⁴-⁹]+/;
const HIGHEST_POWER = 100;

const replacing = ({ from, to }: Span, insert: string) => ({ from, to, insert });

/** One warning, at the first of these tokens, that mends them all. */
const mending = (
  tokens: Token[],
  describe: (first: Token) => [cause: string, advice: string],
  insertFor: (token: Token) => string,
): Diagnostic[] =>
  tokens.length === 0
    ? []
    : [
        warning(
          tokens[0],
          ...describe(tokens[0]),
          tokens.map((token) => replacing(token, insertFor(token))),
        ),
      ];

const namesAlc = ({ logicWord }: Evidence) => /^ALCQ?$/i.test(logicWord?.text ?? '');

/** In LaTeX a tilde is a space, so pasted source could gain a negation unnoticed. */
export const latexTie: Doubt = ({ text, tokens }) => {
  if (!text.includes('\\')) return [];
  const tilde = tokens.find(({ kind, from }) => kind === 'not' && text[from] === '~');
  if (!tilde || !tokens.some(({ from }) => text[from] === '\\' && /[A-Za-z]/.test(text.charAt(from + 1)))) return [];
  return [
    warning(
      tilde,
      'This “~” is read as “not”, though in LaTeX it is a space.',
      'Delete it if it is a space, or write \\neg.',
    ),
  ];
};

/** `□²p`, whose superscript is read as an index, and `X²p`, which is one name. */
export const superscripts: Doubt = (evidence) => {
  const repeated = (token: Token) =>
    typedIn(evidence, token).replace(
      new RegExp(`^(.+?)(${SUPERSCRIPT.source})`),
      (whole, operator: string, power: string) => {
        const times = Number(power.normalize('NFKC'));
        return times > HIGHEST_POWER ? whole : (/\w$/.test(operator) ? `${operator} ` : operator).repeat(times);
      },
    );
  if (!SUPERSCRIPT.test(evidence.text)) return [];
  const powers = evidence.tokens.filter(
    (token) =>
      (token.kind === 'box' || token.kind === 'diamond' || (token.kind === 'name' && /^[AE]?X\d/.test(token.text))) &&
      SUPERSCRIPT.test(typedIn(evidence, token)),
  );
  return mending(
    powers,
    (first) => [
      `The raised number in “${typedIn(evidence, first)}” is read as an index, not as a repetition.`,
      `If it repeats the operator, write ${repeated(first).trim()}.`,
    ],
    repeated,
  );
};

/** `\Box_1` with no logic is a grade, but more often means the first of several relations. */
export const indexAsGrade: Doubt = (evidence) => {
  const { tokens, logicWord, problem, text } = evidence;
  if (logicWord || !problem) return [];
  const indexed = tokens.filter(
    (token) =>
      (token.kind === 'box' || token.kind === 'diamond') &&
      /^\d+$/.test(token.text) &&
      !SUPERSCRIPT.test(typedIn(evidence, token)),
  );
  if (indexed.length === 0) return [];
  const starts = new Set(indexed.map(({ from }) => from));
  let countsElsewhere = false;
  visitTerms(formulasOf(problem), (term) => {
    countsElsewhere ||= term.kind === 'operator' && term.operator.family === 'count' && !starts.has(term.span.from);
  });
  if (countsElsewhere) return [];
  const cause = `The index of “${typedIn(evidence, indexed[0])}” is read as a grade, which counts successors.`;
  return [
    warning(
      indexed[0],
      cause,
      'If it names a relation, add “logic: K”. If it is a grade, add “logic: graded”.',
      editsToSetLogic(text, 'K'),
    ),
  ];
};

/** `|-` is read as “or not”. */
export const asciiTurnstile: Doubt = ({ tokens, text }) => {
  const isPair = (token: Token, index: number) =>
    token.kind === 'or' &&
    token.text[0] === '|' &&
    tokens[index + 1].kind === '-' &&
    tokens[index + 1].from === token.to;
  const at = tokens.findIndex(isPair);
  if (at < 0) return [];
  const span = { from: tokens[at].from, to: tokens[at + 1].to };
  const negatesWithMinus = tokens.some(({ kind }, index) => kind === '-' && index !== at + 1);
  if (negatesWithMinus && !/\s/.test(text.charAt(span.to))) return [];
  const sat = tokens.filter((token) => token.kind === 'directive' && token.text === 'sat');
  return [
    warning(span, '“|-” is read as “or not”.', 'For a consequence, write “|=”.', [
      ...sat.map((token) => replacing(token, 'valid:')),
      replacing(span, '|='),
    ]),
  ];
};

export const tenseAsReflexive: Doubt = ({ logicWord }) =>
  logicWord?.text === 'Kt'
    ? [
        warning(
          logicWord,
          '“Kt” is read as KT, the logic of reflexive frames.',
          'For tense logic, write “logic: tense”. For reflexive frames, write “logic: KT”.',
          [replacing(logicWord, 'tense')],
        ),
      ]
    : [];

export const owlClasses: Doubt = (evidence) =>
  mending(
    namesAlc(evidence) && !evidence.problem?.style
      ? evidence.atoms.filter(({ text }) => text === 'Thing' || text === 'Nothing')
      : [],
    ({ text }) => [
      `“${text}” is read as the name of a concept.`,
      `For ${text === 'Thing' ? 'the class of everything, write ⊤' : 'the empty class, write ⊥'}.`,
    ],
    ({ text }) => (text === 'Thing' ? '⊤' : '⊥'),
  );

/** In ALC a bare `C ≡ D` is meant as a claim, but is asked as a formula. */
export const equivalenceAsFormula: Doubt = (evidence) => {
  const { tokens, problem } = evidence;
  const question: Formula | undefined =
    problem?.premises.length === 1 && !problem.conclusion ? problem.premises[0] : undefined;
  const sign =
    question?.kind === 'iff' && namesAlc(evidence)
      ? tokens.find(({ kind, text, from }) => kind === 'iff' && /^(≡|\\equiv)$/.test(text) && from > question.span.from)
      : undefined;
  const start = sign && tokens.findLast(({ from, opensLine }) => opensLine && from <= (question?.span.from ?? 0));
  if (!sign || !start || start.kind === 'directive') return [];
  return [
    warning(
      sign,
      'This asks whether both sides agree at some individual.',
      'For the claim that they agree at all, write “valid:” before it.',
      [{ from: start.from, to: start.from, insert: 'valid: ' }],
    ),
  ];
};

/** `mutex.lock` is read as “mu tex. lock”. */
export const nameAsBinder: Doubt = (evidence) => {
  const { tokens, text } = evidence;
  if (!/\b[mn]u[a-z]\w*\./.test(text)) return [];
  const uses = groupBy(tokens, (token) => token.text);
  const isUnused = (variable: Token) =>
    uses.get(variable.text)?.every(({ from }) => /[mn]u$/.test(text.slice(from - 2, from)));
  const names = tokens.flatMap((token, index) => {
    const [variable, dot, field] = tokens.slice(index + 1, index + 4);
    const isName =
      /^[mn]u$/.test(token.kind) &&
      /^[mn]u[a-z]\w*\.\w+$/.test(text.slice(token.from, field?.to)) &&
      dot.kind === '.' &&
      field.kind === 'name' &&
      isUnused(variable);
    return isName ? [{ ...token, to: field.to }] : [];
  });
  return mending(
    names,
    (first) => [
      `“${typedIn(evidence, first)}” is read as a fixpoint, since it starts with “${first.kind}”.`,
      'If it is a name, put it in double quotes.',
    ],
    (name) => `"${typedIn(evidence, name)}"`,
  );
};

/** `M, w ⊨ φ` is read as a consequence of the atoms M and w. */
export const truthInModel: Doubt = ({ tokens }) => {
  const at = tokens.findIndex(({ kind }) => kind === 'entails');
  const [model, comma, state] = at >= 3 ? tokens.slice(at - 3, at) : [];
  if (comma?.kind !== ',' || model.text !== 'M' || !/^[wsuv]\d*$/.test(state.text)) return [];
  const cause = `“M” and “${state.text}” are read as atoms that are assumed, not as a model and a state.`;
  return [
    warning(
      { from: model.from, to: state.to },
      cause,
      'Delete them to ask about all models. To ask about one, use the model tool.',
    ),
  ];
};

/** With no logic named, the M of `L M p` is LTL's strong release, between the atoms L and p. */
export const diamondAsRelease: Doubt = ({ tokens, logicWord, text }) => {
  const at = logicWord
    ? -1
    : tokens.findIndex(
        (token, index) => token.kind === 'until' && token.text === 'M' && /^[KL]$/.test(tokens[index - 1]?.text ?? ''),
      );
  if (at < 0) return [];
  const box = tokens[at - 1].text;
  const logic = box === 'K' ? 'epistemic' : 'K';
  const cause = `This “M” is read as LTL’s strong release, and “${box}” as an atom.`;
  return [
    warning(tokens[at], cause, `If they are a box and a diamond, add “logic: ${logic}”.`, editsToSetLogic(text, logic)),
  ];
};
