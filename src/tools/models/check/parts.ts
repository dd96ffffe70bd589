import { type Formula, formulasOf, type Problem, partsOf, printShort, type Term } from '../../../core/syntax';
import type { Stage } from './stage';

/** Each costs an evaluation of what follows it, so the parts after further ones are not listed. */
const MOST_ANNOUNCEMENTS = 16;

export interface Part {
  text: string;
  depth: number;
  sort: number;
  holdsAt: number[];
  /** The states that the announcements before it have removed, if there are any such announcements. */
  removed?: number[];
}

const hasValue = (values: ReadonlyMap<Term, unknown>, term: Term): term is Formula => values.has(term);

/** The subformulas in reading order, each with the states at which it holds. */
export function partsIn(problem: Problem, start: Stage, most: number): Part[] {
  const listed = new Map<string, Part>();
  const roots = start.values.size > 0 ? formulasOf(problem) : [];
  const stack = roots.map((term): [Term, Stage, number, number] => [term, start, 0, 0]).reverse();
  let announcements = 0;
  for (let next = stack.pop(); next && listed.size < most; next = stack.pop()) {
    const [term, stage, depth, sort] = next;
    const isFormula = hasValue(stage.values, term);
    if (isFormula) {
      const text = stage.dated(printShort(term, 70));
      const holdsAt = stage.where(term).filter((state) => (stage.model.states[state].sort ?? 0) === sort);
      if (listed.has(`${text} ${holdsAt}`)) continue;
      listed.set(`${text} ${holdsAt}`, {
        text,
        depth,
        sort,
        holdsAt,
        ...(stage.depth > 0 && { removed: stage.removed }),
      });
    }
    if (term.kind === 'announcement') {
      if (announcements++ < MOST_ANNOUNCEMENTS) {
        const after = stage.after(term.announced);
        after.where(term.operand);
        stack.push([term.operand, after, depth + 1, sort]);
      }
      stack.push([term.announced, stage, depth + 1, sort]);
      continue;
    }
    const isModal = ['box', 'diamond', 'operator', 'quantified'].includes(term.kind);
    const targets = isModal ? problem.components[('component' in term && term.component) || 0].targets : [sort];
    const parts = term.kind === 'abbreviation' ? [term.body] : partsOf(term);
    for (let place = parts.length - 1; place >= 0; place--)
      stack.push([parts[place], stage, isFormula ? depth + 1 : depth, targets[place] ?? targets[0]]);
  }
  return [...listed.values()];
}
