import { LOGICS } from '../../logics';
import { warning } from '../../syntax';
import { type Doubt, typedIn } from './doubt';

const GLUED = /^([GFHP]+)(\p{Ll}\d*)$/u;

/** `p -> HFp` under a logic of the cube, where `HFp` is one name. */
export const gluedTenses: Doubt = (evidence) => {
  const { atoms, logic, logicWord } = evidence;
  // “Kt” has a warning of its own, and in tense logic these names are split.
  if (!logic || !LOGICS[logic].hasConverse || LOGICS[logic].dialect?.letters || logicWord?.text === 'Kt') return [];
  const words = atoms.flatMap((token) => {
    const [word, letters, operand] = GLUED.exec(typedIn(evidence, token)) ?? [];
    return word ? [{ token, word, letters, meant: [...letters, operand].join(' ') }] : [];
  });
  const letters = new Set(words.flatMap((word) => [...word.letters]));
  if (letters.size < 2 || !(letters.has('H') || letters.has('P'))) return [];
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
