import { type Formula, type Frame, NOWHERE, printLabel } from '../syntax';
import type { FormulaId, FrameCut } from './closure';
import { type FormulaTable, written } from './formula-table';

/** A box of the problem: the literal that reaches successors, and the formula as typed, which under T also asks for `argument`. */
export interface Box {
  literal: FormulaId;
  whole: FormulaId;
  argument: FormulaId;
  relation: string;
}

/** A box that hands itself on, as the rule 4 does, if `persists`. */
export function boxLiteral(
  table: FormulaTable,
  key: string,
  relation: string,
  argument: FormulaId,
  persists: boolean,
  surface: Formula,
): FormulaId {
  const known = table.find(key);
  if (known !== undefined) return known;
  const id = table.add(
    key,
    { kind: 'modal', operator: { kind: 'box', relation, component: 0 }, args: [argument], notation: 'plain' },
    surface,
  );
  return persists ? table.close(id, id) : id;
}

/**
 * Under B and 5, a box at a successor looks back. So a state settles beforehand, for each box □φ that may turn up there,
 * either that it will not, or what it would demand: φ here under B, and φ throughout the cluster under 5.
 */
export function cutsFor(table: FormulaTable, frame: Frame, { literal, whole, argument, relation }: Box): FrameCut[] {
  const { reflexive, symmetric, transitive, euclidean } = frame;
  const boxed = (operand: FormulaId): Formula => ({
    kind: 'box',
    program: { kind: 'relation', name: relation, span: NOWHERE },
    operand: table.shown(operand),
    span: NOWHERE,
  });
  const denial = table.denial(literal);
  const never = boxLiteral(table, `never ${literal}`, relation, denial, euclidean, boxed(denial));
  const cuts: FrameCut[] = [];
  if (euclidean) {
    const template = [relation ? `[${printLabel(relation)}]⁺` : '□⁺', ''];
    const surface = written(template, [table.shown(argument)]);
    const always = transitive ? literal : boxLiteral(table, `always ${literal}`, relation, argument, true, surface);
    cuts.push({
      axiom: '5',
      cut: table.junction('or', [never, reflexive ? whole : always]),
      settledBy: [never, always],
    });
  }
  if (symmetric && !(euclidean && reflexive)) {
    const mark = table.mark(`held ${argument}`, table.shown(argument));
    const here = table.add(
      `here ${argument}`,
      { kind: 'and', args: [argument, mark], notation: 'plain' },
      table.shown(argument),
    );
    cuts.push({ axiom: 'B', cut: table.junction('or', [never, here]), settledBy: [never, mark] });
  }
  return cuts;
}
