import type { FormulaId } from '../../core/closure';
import { unlessInconclusive } from '../../core/run';
import { printShort } from '../../core/syntax';
import type { Prose } from '../../views';
import { listOf, prose } from '../../views/prose';
import type { Elimination } from './elimination';
import { type Failure, leanFailure, type Need } from './one-step-check';
import { hasType, typesIn } from './type-space';

export interface TypeRow {
  /** From 1, through all sorts. */
  number: number;
  values: boolean[];
  hasGoal: boolean;
  /** The round that eliminates it, and its place among the `reasons`. */
  eliminated?: { round: number; reason: number };
}

interface Column {
  formula: string;
  /** Its negation, where the problem writes that in another form. */
  opposite?: string;
}

/** Type elimination as the page shows it. */
export interface TypeTables {
  /** One for each sort of state. The goal is asked of the first. */
  tables: { columns: Column[]; rows: TypeRow[] }[];
  reasons: Prose[];
  /** What a type must hold to give a model. */
  goal: Prose;
  /** The valuations that break an assumption, and so are no types. */
  excluded: number;
  /** The last of them eliminates nothing. */
  rounds: number;
}

/** After this long, the remaining reasons name all modal formulas of their type, which is right but harder to read. */
const MOST_MS_FOR_SHORTENING = 1000;

export function typeTablesOf({ closure, spaces, rounds, failures }: Elimination): TypeTables {
  const text = (id: FormulaId) => printShort(closure.surface[id], 48);
  const say = (id: FormulaId): Prose => [{ formula: text(id) }];
  let count = 0;
  const numbers = rounds[0].map((types) => new Map(typesIn(types).map((type) => [type, ++count])));

  /** What has become of the types that could have served. */
  const fateOf = ({ sort, formulas }: Need): Prose => {
    const types = typesIn(rounds[0][sort] & spaces[sort].having(formulas));
    if (types.length === 0)
      return [spaces[sort].having(formulas) === 0n ? 'no type has that' : 'the assumptions allow no such type'];
    const last = Math.max(...types.map((type) => failures[sort].get(type)?.round ?? 0));
    const names = listOf(types, (type) => [String(numbers[sort].get(type))]);
    return types.length === 1
      ? prose`the only such type, ${names}, went in round ${last}`
      : prose`all such types (${names}) were gone after round ${last}`;
  };
  const kindOf = ({ formulas }: Need): Prose =>
    formulas.length === 0 ? ['a successor'] : prose`a successor with ${listOf(formulas, say)}`;

  const reasonFor = ({ problem, unmet, bySeriality }: Failure): Prose => {
    const literals = listOf(problem.literals, ({ id }) => say(id));
    if (unmet.length === 0) return prose`No successors, of whatever types, can meet ${literals}.`;
    const needs =
      unmet.length === 1
        ? prose`${kindOf(unmet[0])}, but ${fateOf(unmet[0])}`
        : listOf(unmet, (need) => prose`${kindOf(need)} (but ${fateOf(need)})`, 'or');
    if (problem.literals.length === 0) return prose`In this logic every state needs ${needs}.`;
    return prose`${bySeriality ? 'There are no dead ends, so to' : 'To'} meet ${literals} it needs ${needs}.`;
  };

  const end = performance.now() + MOST_MS_FOR_SHORTENING;
  const shortened = (failure: Failure & { round: number }): Failure => {
    if (performance.now() > end) return failure;
    const left = rounds[failure.round - 1];
    const isMet = ({ sort, formulas }: Need) => (left[sort] & spaces[sort].having(formulas)) !== 0n;
    const lean = unlessInconclusive(() => leanFailure(closure, failure, isMet));
    return typeof lean === 'string' ? failure : lean;
  };

  const reasons: Prose[] = [];
  const places = new Map<Failure['problem'], number>();
  const placeOf = (failure: Failure & { round: number }) => {
    const place = places.get(failure.problem) ?? reasons.push(reasonFor(shortened(failure))) - 1;
    places.set(failure.problem, place);
    return place;
  };
  const withGoal = spaces[0].having(closure.goal);
  const tables = spaces.map((space, sort) => ({
    columns: space.basis.map((id): Column => {
      const other = closure.complement[id];
      return { formula: text(id), opposite: closure.surface[other].kind === 'not' ? undefined : text(other) };
    }),
    rows: [...numbers[sort]].map(([type, number]): TypeRow => {
      const failure = failures[sort].get(type);
      return {
        number,
        values: space.valuesOf(type),
        hasGoal: sort === 0 && hasType(withGoal, type),
        eliminated: failure && { round: failure.round, reason: placeOf(failure) },
      };
    }),
  }));
  return {
    tables,
    reasons,
    goal: closure.goal.length > 0 ? listOf(closure.goal, say) : [{ formula: '⊤' }],
    excluded: 2 ** spaces[0].basis.length - numbers[0].size,
    rounds: rounds.length - 1,
  };
}
