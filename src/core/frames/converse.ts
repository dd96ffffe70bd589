/**
 * The converse. A diamond along it gets a node of its own, like any other, and the model has that edge the other way
 * round. The new node's boxes in the opposite direction then speak of the state that made it, so that state settles
 * each by a cut, as under B. On symmetric frames none of this is needed: there a relation is its own converse.
 */
import { type FormulaId, type FormulaTable, type FrameCut, written } from '../closure';
import {
  type Formula,
  isConverse,
  NOWHERE,
  oppositeOf,
  type Problem,
  printRelation,
  relationUnder,
  stepAlong,
} from '../syntax';
import type { Box } from './condition';
import { atNoSuccessor, boxLiteral } from './cuts';

/** The relations that the tableau follows in both directions. */
export const twoWayRelations = ({ axioms, converses = [] }: Problem): readonly string[] =>
  axioms.includes('B') ? [] : converses;

/** The direction of the tableau in which a converse is followed. */
export const directionAgainst = ({ axioms }: Problem, relation: string): string =>
  axioms.includes('B') ? relation : oppositeOf(relation);

/** The directions in which some state may get a neighbour. */
export function directionsTaken(table: FormulaTable, { components, relations }: Problem): Set<string | undefined> {
  const taken = new Set<string | undefined>(components[0].serial ? relations : []);
  for (const [, formula] of table.entries())
    if (formula.kind === 'modal' && formula.operator.kind === 'diamond') taken.add(formula.operator.relation);
  return taken;
}

/** ◇□⁻φ → φ. Either no neighbour in the opposite direction has the box, or all that it hands on holds here. */
export function converseCut(table: FormulaTable, { literal, argument, relation }: Box, persists: boolean): FrameCut {
  const along = oppositeOf(relation);
  const never = atNoSuccessor(table, { literal, relation: along }, false);
  const handed = persists ? [argument, literal] : [argument];
  const shown: Formula = persists
    ? { kind: 'and', operands: handed.map((id) => table.shown(id)), span: NOWHERE }
    : table.shown(argument);
  // These formulas will be taken apart, so a mark stays in the label to show that this case was chosen.
  const mark = table.mark(`held ${handed}`, shown);
  const here = table.add(`here ${handed}`, { kind: 'and', args: [...handed, mark], notation: 'plain' }, shown);
  // A state that has the argument anyway needs no cut.
  const settledBy = persists ? [never, mark] : [never, mark, argument];
  return { axiom: 'converse', along, cut: table.junction('or', [never, here]), settledBy };
}

/**
 * What else a box says on a Euclidean frame, in terms of the edges that the tableau builds. The states with a
 * predecessor form clusters, and each edge leads into one. So H □⁺⁻ G φ says that, if this state lies in a cluster, φ
 * holds all over it. Here □⁺⁻ reaches every state that is connected with this one, by edges in either direction. Under
 * 4 as well, every connected state sees the whole cluster.
 *
 * The cut of 5 would not do: it assumes that a cluster is entered from one state only.
 */
export function acrossCluster(
  table: FormulaTable,
  { relation: direction, argument }: Box,
  isTransitive: boolean,
  register: (box: Box) => void,
): FormulaId {
  const forwards = relationUnder(direction);
  const backwards = oppositeOf(forwards);
  const step = (relation: string, argument: FormulaId) => {
    const surface: Formula = {
      kind: 'box',
      program: stepAlong(relation),
      operand: table.shown(argument),
      span: NOWHERE,
    };
    const literal = boxLiteral(table, `step ${argument} ${relation}`, relation, argument, false, surface);
    register({ relation, argument, literal, whole: literal });
    return literal;
  };
  const connected = (operand: FormulaId) => {
    const key = `connected ${operand} ${forwards}`;
    const known = table.find(key);
    if (known !== undefined) return known;
    const surface = written([forwards ? `[${printRelation(forwards)}]⁺⁻` : '□⁺⁻', ''], [table.shown(operand)]);
    const self = table.open(key, 'nu', 'connected', surface);
    return table.close(self, table.junction('and', [operand, step(forwards, self), step(backwards, self)]));
  };
  if (!isTransitive) return step(backwards, connected(step(forwards, argument)));
  return isConverse(direction) ? step(backwards, connected(argument)) : connected(step(forwards, argument));
}
