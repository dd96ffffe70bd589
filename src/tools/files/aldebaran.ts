/** A transition system as CADP and mCRL2 write it: `des (initial, transitions, states)`, then `(from, "label", to)`. */
import type { State } from '../../core/certificate';
import { mistake, NOWHERE, type Span } from '../../core/syntax';
import { printModel } from '../models/text/print';
import type { ModelFormat } from './format';
import { linesIn, trimmed } from './pieces';

const HEADER = /^des\s*\(\s*(\d+)\s*,\s*(\d+)\s*,\s*(\d+)\s*\)$/;
const TRANSITION = /^\(\s*(\d+)\s*,(.*),\s*(\d+)\s*\)$/s;
const DISTRIBUTION = /\d \d+\/\d+ \d/;
/** States need no line of their own, so a short file could ask for any number. */
const MOST_STATES = 200_000;

export const ALDEBARAN: ModelFormat = {
  kind: 'model',
  title: 'a transition system in the Aldebaran format',
  recognises: (text) => /^\s*des\s*\(\s*\d+\s*[,\d]/.test(text),
  read(text, { symbolOf }) {
    const [first = NOWHERE, ...lines] = linesIn(text)
      .map((line) => trimmed(text, line))
      .filter(({ from, to }) => from < to);
    const fieldsOf = (line: Span, pattern: RegExp, what: string, example: string) => {
      const content = text.slice(line.from, line.to);
      const fields = pattern.exec(content);
      if (fields) return fields.slice(1);
      if (DISTRIBUTION.test(content))
        throw mistake(line, 'Probabilistic .aut files are not read.', 'Write lines such as “s0 -> s1 (1/2)” instead.');
      throw mistake(line, `This is no ${what} of an Aldebaran file.`, `Write it like ${example}.`);
    };
    const header = fieldsOf(
      first,
      HEADER,
      'first line',
      'des (0, 5, 3), for initial state 0, 5 transitions and 3 states',
    );
    const [initial, transitionCount, stateCount] = header.map(Number);
    if (stateCount > MOST_STATES)
      throw mistake(
        first,
        `The system has more than ${MOST_STATES.toLocaleString('en')} states.`,
        'Minimise it first.',
      );
    const state = (line: Span, number: number) => {
      if (number < stateCount) return number;
      const cause = `There is no state ${number}: the first line gives ${stateCount} as the number of states, and they count from 0.`;
      throw mistake(line, cause, 'Correct the state, or the last number of the first line.');
    };
    state(first, initial);
    const states = Array.from({ length: stateCount }, (): State => ({ atoms: [], edges: [] }));
    for (const line of lines) {
      const [from, label, to] = fieldsOf(line, TRANSITION, 'transition', '(0, "a", 1)');
      const relation = symbolOf(label.trim().replace(/^"(.*)"$/s, '$1'));
      states[state(line, Number(from))].edges.push({ to: state(line, Number(to)), relation });
    }
    const notes = ['Each label is a relation, as in <a>true, and no state has atoms.'];
    if (lines.length !== transitionCount)
      notes.push(
        `The first line gives ${transitionCount} as the number of transitions, but the file has ${lines.length}. Is it whole?`,
      );
    return { text: printModel({ initial, states }, Array.from(states.keys(), String)), notes };
  },
};
