import { LOGICS } from '../logics';
import { type Formula, type FormulaOf, negation } from '../syntax';
import { type Finding, junction, type Reading, type Top } from './reading';

type Reaching = FormulaOf<'everywhere' | 'somewhere' | 'at' | 'box' | 'diamond'>;

/** Has the formula one value all over a model? `[*]φ`, `<*>φ` and `@i φ` have, and so has what is put together from them. */
function isGlobal(reading: Reading, formula: Formula): boolean {
  const parts = [formula];
  for (const part of parts) {
    const { op, args, bare } = reading.topOf(part);
    if (op === 'and' || op === 'or' || op === 'iff') for (const arg of args) parts.push(arg);
    else if (bare.kind !== 'everywhere' && bare.kind !== 'somewhere' && bare.kind !== 'at') return false;
  }
  return true;
}

/** The formula itself, if it says that some state within reach has its operand: ⟨*⟩, @, or the ◇ of one relation. */
function asReaching({ problem }: Reading, { bare, positive }: Top): Reaching | undefined {
  if (problem.components.length > 1 || problem.universals.length + problem.nominals.length === 0) return undefined;
  if (bare.kind === 'at' || bare.kind === (positive ? 'somewhere' : 'everywhere')) return bare;
  if (bare.kind !== (positive ? 'diamond' : 'box') || bare.program.kind !== 'relation') return undefined;
  return LOGICS[problem.components[0].logic].models.field === 'edges' ? bare : undefined;
}

/**
 * Moves what is global out of ⟨*⟩, @ and ◇, and so out of their duals. The root guesses each global formula, and only
 * where it stands at the root does the SAT solver see what a guess leads to.
 */
export function globalLaw(reading: Reading, top: Top): Finding | undefined {
  const reaching = asReaching(reading, top);
  if (!reaching) return undefined;
  const signed = (formula: Formula) => (top.positive ? formula : negation(formula));
  const around = (operand: Formula) => signed({ ...reaching, operand: signed(operand) });
  const operand = signed(reaching.operand);
  const { op } = reading.topOf(operand);
  if (
    reaching.kind !== 'box' &&
    reaching.kind !== 'diamond' &&
    (op === 'true' || op === 'false' || isGlobal(reading, operand))
  )
    return { law: 'global', result: operand };
  const isSplit = op === 'or';
  const parts = isSplit ? reading.conjunctsOf(negation(operand)).map(negation) : reading.conjunctsOf(operand);
  const [global, local]: Formula[][] = [[], []];
  for (const part of parts) (isGlobal(reading, part) ? global : local).push(part);
  if (global.length === 0) return undefined;
  if (!isSplit || local.length === 0)
    return {
      law: 'global conjuncts',
      result: junction('and', [...(isSplit ? [operand] : global), around(junction('and', local))]),
    };
  return {
    law: 'global disjuncts',
    result: junction(
      'or',
      [global, local].map((some) => around(junction('or', some))),
    ),
  };
}
