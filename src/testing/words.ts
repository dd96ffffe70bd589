/** Formulas of LTL with past, small words, and their truth by the definitions, with no fixpoints and no unrolled model. */
import fc from 'fast-check';

const UNARY = ['~', 'X', 'X', 'WX', 'F', 'G', 'G', 'Y', 'Y', 'Z', 'O', 'H'];
const BINARY = ['&', '|', '->', '<->', 'U', 'R', 'S', 'T'];

/** Trees of the form [operator, ...operands], with at most so many operators. */
export const formulasOnWords = (size) =>
  fc.noBias(fc.array(fc.nat(5039), { minLength: 40, maxLength: 40 })).map((numbers) => {
    let place = 0;
    const next = (count) => numbers[place++ % numbers.length] % count;
    const build = (left) => {
      if (left <= 0) return [['p', 'q', 'p', 'q', 'p', 'false'][next(6)]];
      if (next(3) > 0) return [UNARY[next(UNARY.length)], build(left - 1)];
      const first = next(left);
      return [BINARY[next(BINARY.length)], build(first), build(left - 1 - first)];
    };
    return build(size);
  });

export const textOf = ([operator, left, right]) =>
  right ? `(${textOf(left)} ${operator} ${textOf(right)})` : left ? `(${operator} ${textOf(left)})` : operator;

const letters = (minLength) => fc.array(fc.subarray(['p', 'q']), { minLength, maxLength: 3 });

export const words = (logic) =>
  fc.record(logic === 'LTLf' ? { stem: letters(1), loop: fc.constant([]) } : { stem: letters(0), loop: letters(1) });

export function modelOf({ stem, loop }) {
  const states = [...stem, ...loop].map((atoms, position) => ({ atoms, edges: [{ to: position + 1 }] }));
  states[states.length - 1].edges = loop.length > 0 ? [{ to: stem.length }] : [];
  return { initial: 0, states };
}

/** More rounds than a formula has operators, so that every value has become periodic. */
const ROUNDS = 16;

const range = (from, to) => Array.from({ length: Math.max(0, to - from) }, (_, step) => from + step);

export function holdsIn(formula, { stem, loop }) {
  const word = [...stem, ...range(0, ROUNDS).flatMap(() => loop)];
  const end = word.length + loop.length;
  const valuesOf = ([operator, ...operands]) => {
    const [a, b = a] = operands.map(valuesOf).map((values) => (i) => values[i < word.length ? i : i - loop.length]);
    const definitions = {
      '~': (i) => !a(i),
      '&': (i) => a(i) && b(i),
      '|': (i) => a(i) || b(i),
      '->': (i) => !a(i) || b(i),
      '<->': (i) => a(i) === b(i),
      X: (i) => i + 1 < end && a(i + 1),
      WX: (i) => i + 1 === end || a(i + 1),
      F: (i) => range(i, end).some(a),
      G: (i) => range(i, end).every(a),
      U: (i) => range(i, end).some((j) => b(j) && range(i, j).every(a)),
      R: (i) => range(i, end).every((j) => b(j) || range(i, j).some(a)),
      Y: (i) => i > 0 && a(i - 1),
      Z: (i) => i === 0 || a(i - 1),
      O: (i) => range(0, i + 1).some(a),
      H: (i) => range(0, i + 1).every(a),
      S: (i) => range(0, i + 1).some((j) => b(j) && range(j + 1, i + 1).every(a)),
      T: (i) => range(0, i + 1).every((j) => b(j) || range(j + 1, i + 1).some(a)),
    };
    return word.map((atoms, i) => definitions[operator]?.(i) ?? atoms.includes(operator));
  };
  return valuesOf(formula)[0];
}
