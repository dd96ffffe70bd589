import { type Diagnostic, NOWHERE } from '../../../core/syntax';
import { mistake, Refusal, warning } from '../../../core/syntax/diagnostic';
import type { Acceptance, Automaton } from './automaton';
import type { Word } from './line';
import { PAIR_FORMS, type Statements, statementsOf } from './statements';

const MOST_CHARACTERS = 500_000;
/** The algorithm recurses once for each pair. */
const MOST_PAIRS = 200;
const MOST_WARNINGS = 10;

export type ParsedAutomaton = { automaton: Automaton; warnings: Diagnostic[] } | { refusal: Diagnostic };

function acceptanceOf({ acceptance: declared, pairs }: Statements): Acceptance {
  const acceptance = declared ?? pairs.at(0)?.acceptance;
  if (!acceptance)
    throw mistake(
      NOWHERE,
      'Nothing says which paths are accepted.',
      `Add a Rabin pair, “${PAIR_FORMS.Rabin}”, or a Streett pair, “${PAIR_FORMS.Streett}”. To accept every path, write “acceptance: Streett” and no pair.`,
    );
  const stranger = pairs.find((pair) => pair.acceptance !== acceptance);
  if (stranger)
    throw mistake(
      stranger.keyword,
      `This is a ${stranger.acceptance} pair, but ${declared ? 'the acceptance' : 'the first pair'} is ${acceptance}.`,
      `All pairs are of one kind. Write this one like “${PAIR_FORMS[acceptance]}”.`,
    );
  return acceptance;
}

function pairNames({ pairs }: Statements): string[] {
  if (pairs.length > MOST_PAIRS)
    throw mistake(pairs[MOST_PAIRS].keyword, `There are more than ${MOST_PAIRS} pairs.`, 'Use fewer pairs.');
  const names = pairs.map(({ name }, index) => name?.text ?? String(index + 1));
  const repeat = names.findIndex((name, index) => names.indexOf(name) < index);
  if (repeat >= 0)
    throw mistake(
      pairs[repeat].name ?? pairs[repeat].keyword,
      `There is a pair ${names[repeat]} already.`,
      'Give this one another name, as in “pair other: …”.',
    );
  return names;
}

/** Numbers the distinct names in order, and refuses any other. */
function numbering(words: Word[], noun: string, remedy: string) {
  const names = [...new Set(words.map(({ text }) => text))];
  const numbers = new Map(names.map((name, index) => [name, index]));
  const numberOf = (word: Word) => {
    const number = numbers.get(word.text);
    if (number !== undefined) return number;
    throw mistake(word, `There is no ${noun} “${word.text}”.`, `Check its spelling, or ${remedy}.`);
  };
  return { names, numberOf };
}

/** A state without transitions is allowed, but is more often a slip of the pen. */
function deadEndWarnings(mentions: Word[], { transitions }: Statements): Diagnostic[] {
  const known = new Set(transitions.map(({ source }) => source.text));
  return mentions
    .filter(({ text }) => !known.has(text) && known.add(text))
    .slice(0, MOST_WARNINGS)
    .map((word) =>
      warning(
        word,
        `The state “${word.text}” has no transition, so no run can use it.`,
        'Check its spelling, or give it one. If it is meant as a dead end, list all states in a line “states:”.',
      ),
    );
}

function resolve(statements: Statements): ParsedAutomaton {
  const { initial, transitions, pairs } = statements;
  if (!initial)
    throw mistake(
      NOWHERE,
      'There is no initial state.',
      `Add a line “initial: ${transitions.at(0)?.source.text ?? 'p'}”.`,
    );
  const mentions = [initial, ...transitions.flatMap(({ source, successors }) => [source, ...successors])];
  const remedy = statements.states ? 'add it to the line “states:”' : 'give it a transition';
  const states = numbering(statements.states ?? mentions, 'state', remedy);
  const usedLetters = transitions.map(({ letter }) => letter);
  const letters = numbering(statements.letters ?? usedLetters, 'letter', 'add it to the line “letters:”');
  const setOf = (words: Word[]) => [...new Set(words.map(states.numberOf))];
  const automaton: Automaton = {
    states: states.names,
    initial: states.numberOf(initial),
    transitions: transitions.map(({ source, letter, successors }) => ({
      source: states.numberOf(source),
      letter: letters.names[letters.numberOf(letter)],
      successors: successors.map(states.numberOf),
    })),
    acceptance: acceptanceOf(statements),
    pairs: pairNames(statements).map((name, index) => ({
      name,
      green: setOf(pairs[index].green),
      red: setOf(pairs[index].red),
    })),
  };
  return { automaton, warnings: statements.states ? [] : deadEndWarnings(mentions, statements) };
}

export function parseAutomaton(text: string): ParsedAutomaton {
  try {
    if (text.length > MOST_CHARACTERS)
      throw mistake(
        NOWHERE,
        `The text has more than ${MOST_CHARACTERS.toLocaleString('en')} characters.`,
        'Try a smaller automaton.',
      );
    return resolve(statementsOf(text));
  } catch (error) {
    if (error instanceof Refusal) return { refusal: error.diagnostic };
    throw error;
  }
}
