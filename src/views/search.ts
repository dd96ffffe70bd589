import type { FormulaId } from '../core/closure';
import { parseProblem } from '../core/reader';
import { printQuestion } from '../core/syntax';
import type { Moment } from './moment';

export interface Matches {
  formulas: FormulaId[];
  /** The first nodes that hold one of them. */
  nodes: number[];
  /** Were there too many matches or nodes to look at them all? */
  cutShort: boolean;
}

const MOST_MATCHES = 500;
const MOST_NODES_SEARCHED = 200_000;

const squeezed = (text: string) => text.replace(/\s/g, '');

/** The nodes with a formula, typed in any spelling. If no formula is exactly that, those that contain it count. */
export function findFormula(moment: Moment, query: string): Matches {
  const parsed = parseProblem(query);
  const wanted = squeezed(parsed.ok ? printQuestion(parsed.problem) : query);
  const texts = moment.closure.formulas.map((_, id) => squeezed(moment.text(id, Math.max(120, 2 * wanted.length))));
  const where = (test: (text: string) => boolean) => [...texts.keys()].filter((id) => test(texts[id]));
  const exact = where((text) => text === wanted);
  const formulas = new Set(exact.length > 0 ? exact : where((text) => text.includes(wanted)));
  const nodes: number[] = [];
  let node = 0;
  for (; node < Math.min(moment.nodeCount, MOST_NODES_SEARCHED) && nodes.length < MOST_MATCHES; node++) {
    if (moment.tableau.sequentOf(node).label.some((formula) => formulas.has(formula))) nodes.push(node);
  }
  return { formulas: [...formulas], nodes, cutShort: node < moment.nodeCount };
}
