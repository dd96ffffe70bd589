/** Small formulas in negation normal form, which are easy to make at random, to negate and to vary. */
import type { Dice } from './dice';
import type { Pair } from './topics';

export type Shape = { atom: string; isNegated: boolean } | { pair: Pair; operands: Shape[] };

const AND: Pair = ['(# & #)', '(# | #)'];
const flipped = ([operator, dual]: Pair): Pair => [dual, operator];
const isBinary = ([operator]: Pair) => operator.split('#').length === 3;
const isBoolean = ([operator]: Pair) => AND.includes(operator);

export const negated = (shape: Shape): Shape =>
  'atom' in shape
    ? { ...shape, isNegated: !shape.isNegated }
    : { pair: flipped(shape.pair), operands: shape.operands.map(negated) };

export const partsOf = (shape: Shape): Shape[] => [shape, ...('atom' in shape ? [] : shape.operands.flatMap(partsOf))];

export const isModal = (shape: Shape): boolean => 'pair' in shape && !isBoolean(shape.pair);

export const replaced = (shape: Shape, part: Shape, by: Shape): Shape =>
  shape === part
    ? by
    : 'atom' in shape
      ? shape
      : { ...shape, operands: shape.operands.map((operand) => replaced(operand, part, by)) };

/** The shape with one of its operators turned into the dual. */
export function withOneSlip(dice: Dice, shape: Shape): Shape {
  const part = dice.pick(partsOf(shape).filter((candidate) => 'pair' in candidate));
  return part ? replaced(shape, part, { ...part, pair: flipped(part.pair) }) : shape;
}

export const literalsFrom = (dice: Dice, count: number): Shape[] =>
  ['p', 'q', 'r'].slice(0, count).map((atom) => ({ atom, isNegated: dice.chance(0.2) }));

/** A formula that has each of the literals once, and that many of the unary operators. */
export function shapeOver(dice: Dice, operators: readonly Pair[], literals: Shape[], unaries: number): Shape {
  const either = (pair: Pair) => (dice.chance(0.5) ? pair : flipped(pair));
  const build = (leaves: Shape[], left: number): Shape => {
    if (left > 0 && (leaves.length === 1 || dice.chance(left === 1 ? 0.7 : 0.3))) {
      const pair = either(dice.pick(operators.filter((candidate) => !isBinary(candidate))));
      return { pair, operands: [build(leaves, left - 1)] };
    }
    if (leaves.length === 1) return { ...leaves[0] };
    const cut = dice.between(1, leaves.length - 1);
    const share = Math.floor((left + dice.between(0, 1)) / 2);
    const pair = either(dice.pick([AND, AND, ...operators.filter(isBinary)]));
    return { pair, operands: [build(leaves.slice(0, cut), share), build(leaves.slice(cut), left - share)] };
  };
  return build(dice.shuffled(literals), unaries);
}

const filled = (template: string, operands: string[]) =>
  operands.reduce((text, operand) => text.replace('#', operand), template);

export const textOf = (shape: Shape): string =>
  'atom' in shape ? `${shape.isNegated ? '~' : ''}${shape.atom}` : filled(shape.pair[0], shape.operands.map(textOf));

const negationsIn = (shape: Shape) => partsOf(shape).filter((part) => 'atom' in part && part.isNegated).length;

/** An equivalent text as a textbook would have it: ¬p ∨ q becomes p → q, and □¬p may become ¬◇p. */
export function dressed(dice: Dice, shape: Shape): string {
  if ('atom' in shape) return textOf(shape);
  const dress = (part: Shape) => dressed(dice, part);
  const savesNegations = (part: Shape) => negationsIn(negated(part)) < negationsIn(part);
  const [first, second] = shape.operands;
  if (shape.pair[0] === AND[1] && savesNegations(first)) return `(${dress(negated(first))} -> ${dress(second)})`;
  if (shape.pair[0] === AND[1] && savesNegations(second)) return `(${dress(negated(second))} -> ${dress(first)})`;
  if (savesNegations(shape) && dice.chance(0.4)) return `~${dress(negated(shape))}`;
  return filled(shape.pair[0], shape.operands.map(dress));
}

/** A text that is the same however conjunctions and disjunctions are ordered and bracketed. */
function keyOf(shape: Shape): string {
  if ('atom' in shape) return textOf(shape);
  const [operator] = shape.pair;
  if (isModal(shape)) return filled(operator, shape.operands.map(keyOf));
  const members = (part: Shape): string[] =>
    'pair' in part && part.pair[0] === operator ? part.operands.flatMap(members) : [keyOf(part)];
  return `${operator === AND[0] ? 'all' : 'some'}(${members(shape).sort()})`;
}

/** The formula as propositional logic sees it: each outermost modal part is an atom, which its negation shares. */
export function skeletonOf(shape: Shape): string {
  if ('atom' in shape) return textOf(shape);
  if (!isModal(shape)) return filled(shape.pair[0], shape.operands.map(skeletonOf));
  const [own, opposite] = [keyOf(shape), keyOf(negated(shape))];
  return own < opposite ? `"${own}"` : `~"${opposite}"`;
}
