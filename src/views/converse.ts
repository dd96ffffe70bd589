/** What the views say where a relation is followed backwards. */
import type { Demanded } from '../core/calculi';
import type { Closure, FormulaId, FrameCut } from '../core/closure';
import { isConverse, oppositeOf, relationUnder, UNNAMED_RELATION } from '../core/syntax';
import type { RuleSchema } from './rule-schema';

/** What some new states are to the state that calls for them. */
export function neighbourNoun(demanded: readonly Pick<Demanded, 'relational'>[]): string {
  const behind = demanded.filter(({ relational }) => isConverse(relational?.relation)).length;
  return behind === 0 ? 'successor' : behind === demanded.length ? 'predecessor' : 'neighbour';
}

/** The kind of state at which the box of a cut may turn up. */
export const nounOfCut = ({ along }: FrameCut): string => (isConverse(along) ? 'predecessor' : 'successor');

/** The box and the diamond of a direction, as they stand before a formula in a figure. */
export function signsAlong({ surface }: Closure, direction: string | undefined): [box: string, diamond: string] {
  const { letters, converseLetters } = surface[0]?.style ?? {};
  const own = isConverse(direction) ? converseLetters : converseLetters && letters;
  if (own) return [`${own.box} `, `${own.diamond} `];
  const sign = isConverse(direction) ? '⁻' : '';
  return direction === UNNAMED_RELATION ? ['□', '◇'] : [`[a${sign}]`, `⟨a${sign}⟩`];
}

export function converseCutRule(closure: Closure, { cut, along = UNNAMED_RELATION }: FrameCut): RuleSchema {
  const [[there], [back]] = [signsAlong(closure, along), signsAlong(closure, oppositeOf(along))];
  const persists = closure.formulas[closure.formulas[cut].args[1]].args.length > 2;
  return { name: 'cut', premise: 'Γ', conclusions: [`Γ, ${there}¬${back}φ ∨ ${persists ? `(φ ∧ ${back}φ)` : 'φ'}`] };
}

/** The name, the premise and the conclusion of the two rules that Euclidean frames need beside a converse. */
export function clusterRule(closure: Closure, principal: FormulaId): [string, string, string] | undefined {
  const { notation, args } = closure.formulas[principal];
  if (notation !== 'cluster' && notation !== 'connected') return undefined;
  const literal = closure.formulas[notation === 'cluster' ? args[0] : closure.formulas[args[0]].args[1]];
  const direction = (literal.kind === 'modal' && literal.operator.kind === 'box' && literal.operator.relation) || '';
  const forwards = relationUnder(direction);
  const [[own], [ahead], [behind]] = [direction, forwards, oppositeOf(forwards)].map((one) => signsAlong(closure, one));
  if (notation === 'connected') return ['□⁺⁻', '□⁺⁻φ', `φ ∧ ${ahead}□⁺⁻φ ∧ ${behind}□⁺⁻φ`];
  const underFour = isConverse(direction) ? `${behind}□⁺⁻φ` : `□⁺⁻${ahead}φ`;
  return ['5', `${own}φ`, `${own}φ, ${literal.args.length > 1 ? underFour : `${behind}□⁺⁻${ahead}φ`}`];
}
