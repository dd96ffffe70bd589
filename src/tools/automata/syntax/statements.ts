import { mistake } from '../../../core/syntax/diagnostic';
import type { Acceptance } from './automaton';
import { linesOf, type Word, type WordLine } from './line';

/** What the lines say, before names are looked up. */
export interface Statements {
  acceptance?: Acceptance;
  states?: Word[];
  letters?: Word[];
  initial?: Word;
  transitions: { source: Word; letter: Word; successors: Word[] }[];
  pairs: { keyword: Word; name?: Word; acceptance: Acceptance; green: Word[]; red: Word[] }[];
}

export const PAIR_FORMS: Record<Acceptance, string> = {
  Rabin: 'pair: infinitely {p} finitely {q}',
  Streett: 'pair: if {p} then {q}',
};
const PAIR_HINT = `Write a Rabin pair as “${PAIR_FORMS.Rabin}”, and a Streett pair as “${PAIR_FORMS.Streett}”.`;
const TRANSITION_HINT = 'A transition has a state, one letter, an arrow and the successors, as in “p a -> p q”.';
const HEADINGS = ['acceptance', 'states', 'letters', 'initial', 'pair'];

function readSet(line: WordLine): Word[] {
  if (line.takes('∅')) return [];
  const hint = 'Put the states in braces, as in {p, q}. The empty set is {}.';
  line.expect('{', hint);
  const members = line.names();
  line.expect('}', hint);
  return members;
}

function readPair(line: WordLine): Pick<Statements['pairs'][number], 'acceptance' | 'green' | 'red'> {
  const setAfter = (keyword: string) => {
    line.expect(keyword, PAIR_HINT);
    return readSet(line);
  };
  if (line.takes('if')) return { acceptance: 'Streett', green: readSet(line), red: setAfter('then') };
  if (line.takes('infinitely')) return { acceptance: 'Rabin', green: readSet(line), red: setAfter('finitely') };
  if (line.takes('finitely')) return { acceptance: 'Rabin', red: readSet(line), green: setAfter('infinitely') };
  return line.refuse('“infinitely”, “finitely” or “if”', PAIR_HINT);
}

function readSuccessors(line: WordLine): Word[] {
  if (!line.takes('('))
    return [line.name('a successor', 'Name a state for each child, or write () for a leaf.'), ...line.names()];
  const successors = line.names();
  line.expect(')', 'Close the list of successors, as in (p, q).');
  return successors;
}

function readTransitions(line: WordLine, into: Statements): void {
  const source = line.name('a state', TRANSITION_HINT);
  const letter = line.name('a letter', TRANSITION_HINT);
  if (!line.takes('→')) line.expect('->', TRANSITION_HINT);
  do into.transitions.push({ source, letter, successors: readSuccessors(line) });
  while (line.takes('|'));
  line.end('Put | between alternatives, and other transitions on lines of their own.');
}

function readHeaded(line: WordLine, into: Statements): void {
  const [keyword] = line.words;
  const heading = keyword.text.toLowerCase();
  if (!line.takes(...HEADINGS))
    throw mistake(keyword, `“${keyword.text}” is not a heading.`, `The headings are ${HEADINGS.join(', ')}.`);
  const name = heading === 'pair' && line.isAtName ? line.name('a name', PAIR_HINT) : undefined;
  line.expect(':', heading === 'pair' ? PAIR_HINT : `Put a colon after “${heading}”.`);
  if (heading in into) throw mistake(keyword, `There is a line “${heading}:” already.`, 'Keep one of the two.');
  if (heading === 'pair') {
    into.pairs.push({ keyword, name, ...readPair(line) });
    line.end('Put each pair on a line of its own.');
  } else if (heading === 'initial') {
    into.initial = line.name('a state', 'Name the state at the root, as in “initial: p”.');
    line.end('There is one initial state. For several, add a state that has the transitions of them all.');
  } else if (heading === 'acceptance') {
    const hint = 'Write “acceptance: Rabin” or “acceptance: Streett”.';
    if (line.takes('rabin')) into.acceptance = 'Rabin';
    else if (line.takes('streett')) into.acceptance = 'Streett';
    else line.refuse('Rabin or Streett', hint);
    line.end(hint);
  } else {
    into[heading === 'states' ? 'states' : 'letters'] = line.next.text === '{' ? readSet(line) : line.names();
    line.end(`List the names, as in “${heading}: a, b”. A name is made of letters, digits, _, ' and ~.`);
  }
}

/** A heading is no reserved word: with an arrow and no colon, its line is a transition. */
function isHeaded({ words }: WordLine): boolean {
  const has = (...texts: string[]) => words.some(({ text }) => texts.includes(text));
  return has('->', '→') ? words[1]?.text === ':' : has(':') || HEADINGS.includes(words[0].text.toLowerCase());
}

export function statementsOf(text: string): Statements {
  const statements: Statements = { transitions: [], pairs: [] };
  for (const line of linesOf(text)) (isHeaded(line) ? readHeaded : readTransitions)(line, statements);
  return statements;
}
