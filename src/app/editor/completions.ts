import { LOGIC_MENU } from './logic-menu';
import { SYMBOLS } from './symbols';
import type { Topic } from './topics';

export interface Offer {
  label: string;
  detail: string;
  /** What is written, if that is not the label. */
  apply?: string;
}

const LOGIC_OFFERS: Offer[] = [
  ...LOGIC_MENU.flatMap(({ logics }) => logics.map(({ name, line }) => ({ label: name, detail: line }))),
  { label: 'ALC', detail: 'description logic' },
  { label: 'PDL', detail: 'programs' },
  { label: 'ATL', detail: 'coalitions' },
];

const DIRECTIVES: Offer[] = [
  ['logic: ', 'names the logic'],
  ['valid: ', 'is it valid?'],
  ['sat: ', 'is it satisfiable?'],
  ['assume: ', 'holds at every state'],
  ['nominals: ', 'names of states'],
  ['agents: ', 'for coalitions'],
].map(([apply, detail]) => ({ label: apply.trim(), detail, apply }));

const COMMANDS: Offer[] = Object.entries({
  neg: '¬',
  land: '∧',
  lor: '∨',
  to: '→',
  leftrightarrow: '↔',
  Box: '□',
  Diamond: '◇',
  top: '⊤',
  bot: '⊥',
  mu: 'μ',
  nu: 'ν',
  models: '⊨',
  exists: '∃',
  forall: '∀',
  sqcap: '⊓',
  sqcup: '⊔',
  sqsubseteq: '⊑',
  equiv: '≡',
}).map(([command, symbol]) => ({ label: `\\${command}`, detail: symbol, apply: symbol }));

/**
 * What may complete the text before the cursor on its line, and the word that it would replace. Unasked, a word must
 * have two letters first, or every atom would bring a list.
 */
export function offersAfter(before: string, topic: Topic, isAsked: boolean): { word: string; offers: Offer[] } {
  // A dot combines two logics, except in a name such as S4.3.
  const logic = /^\s*logic\s*:\s*(S4\.\w*)$/i.exec(before) ?? /^\s*logic\s*:\s*(?:.*[\s.+(])?([\w*]*)$/i.exec(before);
  const word = logic?.[1] ?? /\\?\p{L}*$/u.exec(before)?.[0] ?? '';
  const operators = SYMBOLS[topic].map(([symbol, label, , apply]) => ({
    label,
    detail: symbol,
    apply: apply.trimStart(),
  }));
  const words = isAsked || word.length >= 2 ? [...(before.trim() === word ? DIRECTIVES : []), ...operators] : [];
  const all = logic ? LOGIC_OFFERS : word[0] === '\\' ? COMMANDS : words;
  const offers = /\/\/|%|"[^"]*$/.test(before.replace(/"[^"]*"/g, ''))
    ? []
    : all.filter(({ label }) => label.toLowerCase().startsWith(word.toLowerCase()));
  if (isAsked && !logic && word !== '' && offers.length === 0) return { word: '', offers: operators };
  // A logic whose name is typed out needs no list, and S4 gets one only after the dot.
  const isTypedOut = offers.at(0)?.label === word && offers.slice(1).every(({ label }) => label.startsWith(`${word}.`));
  return { word, offers: logic && isTypedOut ? [] : offers };
}
