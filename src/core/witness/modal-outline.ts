import type { Tableau } from '../calculi';
import type { ModelEdge, Structure } from '../certificate';
import { along, LOGICS, otherRelation } from '../logics';
import type { Problem } from '../syntax';

/** What a model needs to know of the modal rule at a state. */
export interface ModalOutline {
  /** How many conclusions are successors. Those come first. */
  successors: number;
  /** Takes from the front of `targets` the states that the logics ask for, and builds their structures. */
  structuresOver(targets: number[]): Structure[];
}

const hasKripkeRule = ({ closure }: Tableau, { components }: Problem): boolean =>
  components.length === 1 &&
  LOGICS[components[0].logic].isRelational === true &&
  closure.nominals.length === 0 &&
  !closure.frameRule;

/** Is each conclusion of each state a successor, so that none is an alternative or a continuation? */
export const hasOnlySuccessors = (tableau: Tableau, problem: Problem): boolean =>
  hasKripkeRule(tableau, problem) && tableau.closure.frameCuts.size === 0;

/**
 * In Kripke models a state has a successor for each diamond, and then one for each serial relation that has none. That
 * is far quicker to read off the label than to apply the rule again, which builds the label of every successor.
 */
function kripkeOutline(tableau: Tableau, problem: Problem, node: number): ModalOutline | undefined {
  if (!hasKripkeRule(tableau, problem)) return undefined;
  const { formulas } = tableau.closure;
  const relations: string[] = [];
  for (const id of tableau.sequentOf(node).label) {
    const formula = formulas[id];
    if (formula.kind === 'somewhere') return undefined;
    if (formula.kind === 'modal' && formula.operator.kind === 'diamond')
      relations.push(formula.operator.relation ?? otherRelation(problem));
  }
  for (const relation of problem.components[0].serial ? problem.relations : [])
    if (!relations.includes(relation)) relations.push(relation);
  const edgeTo = (to: number, index: number): ModelEdge => ({ to, ...along(relations[index]) });
  return { successors: relations.length, structuresOver: (targets) => [{ edges: targets.splice(0).map(edgeTo) }] };
}

function generalOutline(tableau: Tableau, node: number): ModalOutline {
  const application = tableau.applicationAt(node);
  const { parts, successors } = application.rule === 'modal' ? application : { parts: [], successors: [] };
  return {
    successors: successors.length,
    structuresOver: (targets) =>
      parts.flatMap(({ solution }) => solution?.structure(targets.splice(0, solution.successors.length)) ?? []),
  };
}

export const outlineAt = (tableau: Tableau, problem: Problem, node: number): ModalOutline =>
  kripkeOutline(tableau, problem, node) ?? generalOutline(tableau, node);
