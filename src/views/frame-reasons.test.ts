import { expect, it } from 'vitest';
import { momentAfter, plain } from '../testing/scenes';
import { Moment, narrate } from '.';

function narration(text) {
  const { run } = momentAfter(text, 100);
  return Array.from({ length: run.length }, (_, step) => plain(narrate(new Moment(run, step + 1)))).join('\n');
}

it.each([
  ['Grz', '<>p, ~p', 'a last state that meets its diamond (Grzegorczyk’s rule), so it also has ¬◇′p and □¬◇′p'],
  ['S4.1', '[]<>p', 'McKinsey’s axiom calls for a final state, and ◇p calls for a successor'],
  ['S4.1', '[]<>p', 'sees only itself, so ◇p asks for p here'],
  ['S4.2', '<>[]p, <>[]q', '◇□p and ◇□q share a successor'],
  ['S4.2', '<>(p & []q), <>r', 'would speak of the final cluster, which the other successors see too'],
  ['S4.3', '<>p, <>q', '◇p and ◇q are met along one line, and ◇p is tried first, with ◇q handed on'],
  ['S4.3', '[]<>p', 'a diamond with a ✓ counts as met until a new box turns up'],
])('in %s, the steps for %j say “%s”', (logic, text, words) => {
  expect(narration(`logic: ${logic}\n${text}`)).toContain(words);
});
