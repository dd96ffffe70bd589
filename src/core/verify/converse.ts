/** What the refutation checker knows of the converse. It names the two directions of a relation as `syntax` does. */
import type { Refutation, TableFormula } from '../certificate';
import { everyFormulaOf, isConverse, oppositeOf, type Problem, visitTerms } from '../syntax';
import { demand } from './checking';

/** The refutation with each modality named by its direction, so that no rule can confuse the two. */
export function withDirections(refutation: Refutation): Refutation {
  const formulas = refutation.formulas.map((formula, id): TableFormula => {
    const { op, name, converse } = formula;
    const isModality = op === 'box' || op === 'diamond';
    demand(!isModality || !isConverse(name), () => `Formula ${id} has a relation that no problem can name.`);
    if (!converse) return formula;
    demand(isModality && name !== undefined, `Formula ${id} has no relation whose converse it could follow.`);
    return { ...formula, name: oppositeOf(name) };
  });
  return { ...refutation, formulas };
}

/** The relations whose converse the problem has. */
export function conversesIn(problem: Problem): Set<string> {
  const names = new Set<string>();
  visitTerms(everyFormulaOf(problem), (term) => {
    if (term.kind === 'converse') names.add(term.body.name);
  });
  return names;
}

/**
 * Is this □¬□⁻φ ∨ φ, or the same with the directions swapped? It is valid on every frame: this state is a neighbour of
 * its neighbour, so it has all the arguments of that neighbour's box.
 */
export function isConverseCut(formulas: readonly TableFormula[], id: number): boolean {
  const { op, args } = formulas[id] ?? {};
  if (op !== 'or' || args.length !== 2) return false;
  const [never, here] = args.map((arg) => formulas[arg]);
  if (never?.op !== 'box' || never.name === undefined || never.args.length !== 1 || never.priority) return false;
  const denial = formulas[never.args[0]];
  const box = denial?.op === 'denied' ? formulas[denial.args[0]] : undefined;
  return (
    box?.op === 'box' &&
    box.name === oppositeOf(never.name) &&
    !never.component &&
    !box.component &&
    here?.op === 'and' &&
    here.args.every((part) => formulas[part]?.op === 'true' || box.args.includes(part))
  );
}
