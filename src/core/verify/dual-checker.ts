import type { Refutation, TableFormula } from '../certificate';
import { operatorKey, signsOf, UNNAMED_RELATION } from '../syntax';
import { type Budget, demand } from './checking';
import { loopingParts } from './loops';
import type { SignedOperator } from './normal-form';

const OPPOSITES = ['true false', 'atom not', 'and or', 'box diamond', 'mu nu', 'operator operator'];

/** (a ∧ b) ∨ (c ∧ d) is the negation of (a ∧ d) ∨ (c ∧ b) if c is that of a, and d that of b. Returns these two pairs. */
function sidesOfBiconditional(
  formulas: TableFormula[],
  ...wholes: (TableFormula | undefined)[]
): number[][] | undefined {
  const partsOf = (formula: TableFormula | undefined, op: TableFormula['op']) =>
    formula?.op === op && formula.args.length === 2 ? formula.args : [];
  const [own, other] = wholes.map((whole) => partsOf(whole, 'or').flatMap((id) => partsOf(formulas[id], 'and')));
  const [a, b, c, d] = own;
  return own.length === 4 && String(other) === String([a, d, c, b])
    ? [
        [a, c],
        [b, d],
      ]
    : undefined;
}

/**
 * Checks that each state satisfies exactly one formula of a pair. They must have opposite operators throughout, and on
 * each loop exactly one of them must be bad. Returns the negations of each formula, those of literals included.
 */
export function checkDuals(
  { formulas, duals = [] }: Refutation,
  operators: ReadonlyMap<number, SignedOperator>,
  budget: Budget,
  /** Set if every state has exactly one successor: for each X-formula that brings valid cuts, the bare one. */
  word?: ReadonlyMap<number, number>,
): Map<number, number[]> {
  const pairs: { ids: number[]; next: number[]; isIff?: boolean }[] = [];
  const indexes = new Map<string, number>();
  const pair = (...given: number[]) => {
    const ids = given.map((id) => word?.get(id) ?? id);
    const key = `${ids[0]} ${ids[1]}`;
    const index = indexes.get(key) ?? pairs.push({ ids, next: [] }) - 1;
    indexes.set(key, index);
    return index;
  };
  for (const ids of duals) pair(...ids);
  for (const current of pairs) {
    budget.spend(20, 'comparing a formula with its negation');
    const [first, second] = current.ids.map((id) => formulas[id]);
    const sides = word && sidesOfBiconditional(formulas, first, second);
    if (sides) {
      current.isIff = true;
      current.next = sides.map((ids) => pair(...ids));
      continue;
    }
    const signed = operators.get(current.ids[0]);
    const name =
      first?.op === 'operator'
        ? signed && !signsOf(signed.operator).includes(0) && operatorKey(signed.operator, !signed.positive)
        : first?.name;
    demand(
      ((word &&
        first?.op === 'box' &&
        second?.op === 'box' &&
        first.name === UNNAMED_RELATION &&
        first.args.length === 1) ||
        OPPOSITES.includes(`${first?.op} ${second?.op}`) ||
        OPPOSITES.includes(`${second?.op} ${first?.op}`)) &&
        (first.op !== 'operator' || signed) &&
        second.name === name &&
        (first.component ?? 0) === (second.component ?? 0) &&
        first.args.length === second.args.length,
      () => `Formulas ${current.ids.join(' and ')} are not each other’s negation.`,
    );
    current.next = first.args.map((arg, index) => pair(arg, second.args[index]));
  }

  const loopsAmong = (vertices: number[]) => loopingParts(vertices, (index) => pairs[index].next);
  const loops = loopsAmong([...pairs.keys()]);
  demand(!loops.some((part) => part.some((index) => pairs[index].isIff)), 'A biconditional lies on a loop.');
  for (const parity of [0, 1]) {
    const pending = [...loops];
    for (let part = pending.pop(); part; part = pending.pop()) {
      budget.spend(20 * part.length, 'comparing a formula with its negation');
      let rest = part;
      for (const side of [0, 1]) {
        const priorityOf = (index: number) => formulas[pairs[index].ids[side]].priority ?? 0;
        const highest = part.reduce((most, index) => Math.max(most, priorityOf(index)), 0);
        if (highest % 2 === parity) rest = rest.filter((index) => priorityOf(index) !== highest);
      }
      demand(rest.length < part.length, 'Two formulas that should deny each other agree on a loop.');
      for (const inner of loopsAmong(rest)) pending.push(inner);
    }
  }

  const atoms = new Map(formulas.flatMap(({ op, name }, id) => (op === 'atom' ? [[name, id] as const] : [])));
  const literals = formulas.flatMap(({ op, name }, id) =>
    op === 'not' && atoms.has(name) ? [[id, atoms.get(name) ?? id]] : [],
  );
  const negations = new Map<number, number[]>();
  for (const [first, second] of [...duals, ...literals]) {
    negations.set(first, [...(negations.get(first) ?? []), second]);
    negations.set(second, [...(negations.get(second) ?? []), first]);
  }
  return negations;
}
