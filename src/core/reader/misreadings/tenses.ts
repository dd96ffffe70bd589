import { LOGICS } from '../../logics';
import { type LogicName, warning } from '../../syntax';
import { type Doubt, typedIn } from './doubt';

const takesTenses = (logic?: LogicName) => logic && LOGICS[logic].hasConverse && !LOGICS[logic].dialect?.letters;

const GLUED = /^([GFHP]+)(\p{Ll}\d*)$/u;

/** `p -> HFp` under a logic of the cube, or `p -> GPp` under none, where `HFp` is one name. */
export const gluedTenses: Doubt = (evidence) => {
  const { atoms, logic, logicWord, problem } = evidence;
  // “Kt” has a warning of its own, and in tense logic these names are split.
  if (logicWord && (!takesTenses(logic) || logicWord.text === 'Kt')) return [];
  const words = atoms.flatMap((token) => {
    const [word, letters, operand] = GLUED.exec(typedIn(evidence, token)) ?? [];
    return word ? [{ token, word, letters, meant: [...letters, operand].join(' ') }] : [];
  });
  const letters = new Set(words.flatMap((word) => [...word.letters]));
  const looksBack = letters.size > 1 && (letters.has('P') || (logic && letters.has('H')));
  if (words.length === 0 || !(looksBack || (logic && !problem))) return [];
  const [{ token, word, meant }] = words;
  return [
    warning(
      token,
      `“${word}” is not read as tense operators.`,
      `If you mean ${meant}, write that. A name in double quotes gets no warning.`,
      words.map(({ token: { from, to }, meant: insert }) => ({ from, to, insert })),
    ),
  ];
};

/** Alone, P is deontic logic's diamond. That logic is serial, so on other frames the past is as likely. */
export const pastAsPermission: Doubt = ({ tokens, logic }) => {
  const letters = tokens.filter(({ kind }) => kind === 'letter');
  if (
    !logic ||
    !takesTenses(logic) ||
    LOGICS[logic].serial ||
    letters.length === 0 ||
    letters.some(({ text }) => text !== 'P')
  )
    return [];
  return [
    warning(
      letters[0],
      '“P” is read as “permitted”, which is the diamond.',
      'If it speaks of the past, write G for each box and F for each diamond, or ~H~ for P.',
    ),
  ];
};

/** With no H or P beside them, G and F may be meant as in LTL. On transitive frames one step reaches as far. */
export const oneStepAsAlways: Doubt = ({ tokens, logic, problem }) => {
  if (!problem?.style?.converseLetters || problem.converses || problem.axioms.includes('4') || !takesTenses(logic))
    return [];
  const letter = tokens.find(({ kind }) => kind === 'letter');
  if (!letter) return [];
  return [
    warning(
      letter,
      `“${letter.text}” is read as in tense logic, and looks one step ahead.`,
      'For any number of steps, write AG or EF, or “logic: LTL”.',
    ),
  ];
};
