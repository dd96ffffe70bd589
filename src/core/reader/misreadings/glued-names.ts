/**
 * Names that look like operators glued to their operands: `pUq`, `AGQ`, `Fdone`, `Kp`.
 *
 * Many ordinary names could be split too, as `Green`, `CPU` and `BUS` can. So a split counts only if it has the shape of
 * a textbook formula, or if an operand occurs elsewhere in the problem.
 */

import { LOGICS } from '../../logics';
import { groupBy } from '../../structures/group-by';
import {
  type Diagnostic,
  endsExtendedOperand,
  gluedOperators,
  type LogicName,
  startsOperand,
  type TextEdit,
  type Token,
  warning,
} from '../../syntax';
import { editsToSetLogic } from '../logic-line';
import { type Doubt, type Evidence, typedIn } from './doubt';

/** One way to take a name apart. */
interface Split {
  meant: string;
  operands: string[];
  /** Does its shape leave no doubt? */
  isPlain: boolean;
}

const LONGEST_NAME = 40;
const LETTER = /^\p{L}\d*'*$/u;
const SMALL_LETTER = /^\p{Ll}\d*'*$/u;
const TEXTBOOK_LETTER = /^[pqrPQ]\d*$/;

/** The ways to read a word as temporal operators before an operand, the most operators first. */
function prefixSplits(word: string, pattern: RegExp): [operators: string, operand: string][] {
  const run = pattern.exec(word)?.[0] ?? '';
  const ends = Array.from({ length: run.length }, (_, shorter) => run.length - shorter);
  return ends
    .filter((end) => !/[AE]/.test(word[end - 1]) && /^\p{L}/u.test(word.slice(end)))
    .map((end) => [word.slice(0, end), word.slice(end)]);
}

function temporalSplits(word: string, { logic }: Evidence): Split[] {
  const paths = logic && LOGICS[logic].paths;
  const prefixes = paths === 'linear' ? /^[XFGYHOZ]+/ : /^(?:[AE]?[XFG])+/;
  const spaced = (operators: string) => operators.replace(/[^AE]/g, '$& ');
  const whole = prefixSplits(word, prefixes).map(([operators, operand]) => ({
    meant: spaced(operators) + operand,
    operands: [operand],
    isPlain:
      (paths !== undefined && TEXTBOOK_LETTER.test(operand)) ||
      (operators.length > 1 && /^([PQ]|\p{Lu}\p{Ll}{2,})$/u.test(operand) && !/[YHOZ]/.test(operators)),
  }));
  const sides = (side: string): [string, string][] => [
    ...prefixSplits(side, prefixes).filter(([, operand]) => operand.length === 1 || /^\p{Ll}/u.test(operand)),
    ['', side],
  ];
  const infix = [...word.matchAll(paths === 'linear' ? /(?<=.)[URWMVS](?=\p{L})/gu : /(?<=.)[URW](?=\p{L})/gu)].flatMap(
    ({ 0: letter, index }) => {
      const [[before, left], [after, right]] = [sides(word.slice(0, index))[0], sides(word.slice(index + 1))[0]];
      const chained = /^\p{Ll}\d*([URW]\p{Ll}\d*)+$/u.test(right);
      // In doorUp and isWet the capital starts a word.
      if (
        !chained &&
        LETTER.test(left) !== LETTER.test(right) &&
        !/^(true|false)$/.test(LETTER.test(left) ? right : left)
      )
        return [];
      const areSmall = SMALL_LETTER.test(left.replace(/^(true|false)$/, 'p')) && (chained || SMALL_LETTER.test(right));
      const rest = chained ? right.replace(/[URW]/g, ' $& ') : right;
      return {
        meant: `${spaced(before)}${left} ${letter} ${spaced(after)}${rest}`,
        operands: [left, right],
        isPlain: areSmall || (paths !== undefined && [left, right].every((side) => TEXTBOOK_LETTER.test(side))),
      };
    },
  );
  return [...infix, ...whole];
}

/** The letters by which courses write box and diamond, and the logic that goes with them if none is named. */
const MODAL_LETTERS: { box: string; diamond: string; logic?: LogicName }[] = [
  { box: 'L', diamond: 'M' },
  { box: 'K', diamond: 'M', logic: 'S5' },
  { box: 'B', diamond: 'M', logic: 'KD45' },
  { box: 'O', diamond: 'P', logic: 'KD' },
];

const INDEX = String.raw`(?:_\{(\w+)\}|_([a-z\d])|([ₐ-ₜᵢ-ᵥ₀-₉]+|\d+))?`;

function modalSplits(typed: string, { box, diamond }: (typeof MODAL_LETTERS)[number], { logic }: Evidence): Split[] {
  const operator = new RegExp(`([${box}${diamond}])${INDEX}`, 'gy');
  const matches = [...typed.matchAll(operator)];
  const operand = typed.slice(matches.reduce((length, [match]) => length + match.length, 0));
  if (matches.length === 0 || !/^\p{Ll}[\p{Ll}\d']*$/u.test(operand)) return [];
  const agents = matches.map(([, , ...index]) => index.find(Boolean)?.normalize('NFKC') ?? '');
  const meant =
    matches.map(([, letter], at) => (letter === box ? `[${agents[at]}]` : `<${agents[at]}>`)).join('') + operand;
  const isPlain =
    SMALL_LETTER.test(operand) &&
    (matches.length > 1 || (logic !== undefined && (/^[pq]/.test(operand) || agents[0] !== '')));
  return [{ meant, operands: [operand], isPlain }];
}

/** For each atom that is probably glued: its likeliest split. */
function likelySplits(evidence: Evidence, splitsOf: (token: Token) => Split[]): [Token, Split][] {
  const { atoms, declared } = evidence;
  const cache = new Map<string, Split[]>();
  /** For each name: the words that it is, or may be an operand of. */
  const uses = new Map<string, Set<string>>([...declared].map((name) => [name, new Set([name])]));
  const use = (name: string, word: string) => uses.set(name, (uses.get(name) ?? new Set<string>()).add(word));
  for (const token of atoms) {
    const word = typedIn(evidence, token);
    if (cache.has(word)) continue;
    const splits = word.length > 1 && word.length <= LONGEST_NAME && /\p{Lu}/u.test(word) ? splitsOf(token) : [];
    cache.set(word, splits);
    use(token.kind === 'glued' ? token.text.slice(gluedOperators(token.text, declared).length) : token.text, word);
    for (const { operands } of splits) for (const operand of operands) use(operand, word);
  }
  return atoms.flatMap((token): [Token, Split][] => {
    const word = typedIn(evidence, token);
    const split = cache
      .get(word)
      ?.find(({ isPlain, operands }) => isPlain || operands.some((operand) => (uses.get(operand)?.size ?? 0) > 1));
    return split ? [[token, split]] : [];
  });
}

/** One warning for each word, which mends all its occurrences. */
function warningsOf(evidence: Evidence, splits: [Token, Split][], more: TextEdit[] = []): Diagnostic[] {
  return [...groupBy(splits, ([token]) => typedIn(evidence, token))].map(([word, same], index) => {
    const [token, { meant }] = same[0];
    const edits = same.map(([{ from, to }]) => ({ from, to, insert: meant }));
    const advice = `If you mean ${meant.trim()}, write that. A name in double quotes gets no warning.`;
    return warning(
      token,
      token.kind === 'glued' ? `The end of “${word}” is read as one name.` : `“${word}” is read as one name.`,
      advice,
      index === 0 ? [...more, ...edits] : edits,
    );
  });
}

export const gluedTemporalOperators: Doubt = (evidence) => {
  const isSettled = (token: Token, { operands }: Split) => token.kind === 'glued' && operands.length === 1;
  const splitsOf = (token: Token) => temporalSplits(token.text, evidence).filter((split) => !isSettled(token, split));
  return warningsOf(evidence, likelySplits(evidence, splitsOf));
};

/** `pU(q)` and `(p)Uq`, which are refused. */
export const halfGluedUntils: Doubt = (evidence) => {
  const { tokens, problem } = evidence;
  if (problem) return [];
  const splits = tokens.flatMap((token, index): [Token, Split][] => {
    if (token.kind !== 'name') return [];
    const opens = /^[URW]\p{Ll}/u.test(token.text) && endsExtendedOperand(tokens[index - 1]) && !token.opensLine;
    const closes = /\p{Ll}\d*[URW]$/u.test(token.text) && startsOperand(tokens[index + 1]);
    const meant = opens ? token.text.replace(/^./, ' $& ') : token.text.replace(/.$/, ' $& ');
    return opens || closes ? [[token, { meant, operands: [], isPlain: true }]] : [];
  });
  return warningsOf(evidence, splits);
};

export const letterModalities: Doubt = (evidence) => {
  const { logic, logicWord, problem, text } = evidence;
  const name = logic ?? (logicWord ? undefined : problem?.components[0].logic);
  if (!name || LOGICS[name].paths || LOGICS[name].models.weights) return [];
  const found = MODAL_LETTERS.map((letters) => ({
    letters,
    splits: likelySplits(evidence, (token) => modalSplits(typedIn(evidence, token), letters, evidence)),
  }));
  const { letters, splits } = found.reduce((best, other) => (other.splits.length > best.splits.length ? other : best));
  const hasAgents = splits.some(([, { meant }]) => /\d[\]>]/.test(meant));
  const implied = letters.logic ?? (hasAgents ? 'K' : undefined);
  return warningsOf(evidence, splits, !logicWord && implied ? editsToSetLogic(text, implied) : []);
};
