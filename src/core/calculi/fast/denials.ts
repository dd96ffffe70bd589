/**
 * The first case of a cut is □¬b, for a box b. A modal formula that hands on b rules that case out: a diamond always,
 * and a box if the state has a successor. As clauses, these let a chain of cuts follow by propagation, where lemmas
 * would take a search for each link. Having a successor is a variable of its own, one for each direction that is cut on.
 */
import type { Closure, FormulaId } from '../../closure';
import { type Literal, negated, positive } from '../../sat';

/** `firstVariable` is the first that stands for nothing else. */
export function denialClauses(
  { formulas }: Closure,
  firstVariable: number,
): { variables: number; clauses: Literal[][] } {
  const steps = formulas.flatMap((formula, id) =>
    formula.kind === 'modal' && formula.operator.kind !== 'other'
      ? [{ id, args: formula.args, ...formula.operator }]
      : [],
  );
  const isHandedOn = new Uint8Array(formulas.length);
  const directions = new Map<string | undefined, { goesOn: Literal; denierOf: Map<FormulaId, FormulaId> }>();
  for (const { id, args, kind, relation } of steps) {
    for (const arg of args) isHandedOn[arg] = 1;
    const { kind: handed, args: denied } = formulas[args[0]];
    if (kind !== 'box' || handed !== 'denied') continue;
    const direction = directions.get(relation) ?? {
      goesOn: positive(firstVariable + directions.size),
      denierOf: new Map(),
    };
    directions.set(relation, direction);
    direction.denierOf.set(denied[0], id);
  }
  const clauses: Literal[][] = [];
  for (const { id, args, kind, relation } of steps) {
    const direction = directions.get(relation);
    if (!direction) continue;
    const own = negated(positive(id));
    if (kind === 'diamond') clauses.push([own, direction.goesOn]);
    const parts = new Set(args);
    for (const part of parts) {
      const denier = direction.denierOf.get(part);
      if (denier !== undefined)
        clauses.push([own, negated(positive(denier)), ...(kind === 'box' ? [negated(direction.goesOn)] : [])]);
      // A conjunction that is handed on elsewhere has clauses of its own, and these would be quadratically many.
      if (formulas[part].kind === 'and' && (args.includes(part) || !isHandedOn[part]))
        for (const arg of formulas[part].args) parts.add(arg);
    }
  }
  return { variables: directions.size, clauses };
}
