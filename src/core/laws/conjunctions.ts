import { isLinearTime } from '../logics';
import { type Formula, negation } from '../syntax';
import type { Likeness } from './likeness';
import { constant, type Finding, junction, type Reading, type Top, temporal } from './reading';

/** The laws of a conjunction, and so, for its negation, those of a disjunction. */
export function conjunctionLaw(reading: Reading, likeness: Likeness, conjuncts: Formula[]): Finding | undefined {
  const tops = conjuncts.map((conjunct) => reading.topOf(conjunct));
  const placesOf = (test: (top: Top) => boolean) => tops.flatMap((top, place) => (test(top) ? [place] : []));
  const without = (dropped: Set<number>) =>
    junction(
      'and',
      conjuncts.filter((_, place) => !dropped.has(place)),
    );

  const never = tops.findIndex(({ op }) => op === 'false');
  if (never >= 0) return { law: 'false conjunct', operands: [never], result: constant(false) };
  const needless = placesOf(({ op }) => op === 'true');
  if (needless.length > 0) return { law: 'true conjuncts', operands: needless, result: without(new Set(needless)) };

  const firsts = new Map<number, number>();
  const repeats = new Map<number, number>();
  for (const [place, conjunct] of conjuncts.entries()) {
    const number = likeness.of(conjunct);
    const first = firsts.get(number);
    if (first === undefined) firsts.set(number, place);
    else repeats.set(place, first);
  }
  for (const [place, conjunct] of conjuncts.entries()) {
    const against = reading.conjunctsOf(negation(conjunct)).map((part) => firsts.get(likeness.of(part)) ?? -1);
    if (!against.includes(-1)) return { law: 'clash', operands: [place, ...against], result: constant(false) };
  }
  if (repeats.size > 0)
    return { law: 'repeats', operands: [...repeats].flat(), result: without(new Set(repeats.keys())) };

  /** The conjuncts at these places become one, which stands where the first did. */
  const gathered = (law: Finding['law'], places: number[], whole: (inner: Formula) => Formula, depth = 1): Finding => {
    const argumentAt = (place: number) => (depth === 1 ? tops[place] : reading.topOf(tops[place].args[0])).args[0];
    const one = whole(junction('and', places.map(argumentAt)));
    const gone = new Set(places);
    const rest = conjuncts.flatMap((conjunct, place) =>
      place === places[0] ? [one] : gone.has(place) ? [] : [conjunct],
    );
    return { law, operands: places, result: junction('and', rest) };
  };
  const steps = placesOf(({ op }) => op === 'X' || op === 'WX');
  if (steps.length > 1) {
    const next = steps.some((place) => tops[place].op === 'X') ? 'X' : 'WX';
    return gathered('gather X', steps, (inner) => temporal(next, inner));
  }
  const settling = placesOf(({ op, args }) => op === 'F' && reading.topOf(args[0]).op === 'G');
  if (settling.length > 1) return gathered('gather F G', settling, (inner) => temporal('F', temporal('G', inner)), 2);
  // Each G is a member of a block, and so doubles their number. In LTL it costs nothing.
  const invariants = placesOf(({ op }) => op === 'G');
  if (invariants.length > 1 && !isLinearTime(reading.problem))
    return gathered('gather G', invariants, (inner) => temporal('G', inner));
  return undefined;
}

export function biconditionalLaw(reading: Reading, likeness: Likeness, { args }: Top): Finding | undefined {
  const [left, right] = args.map((arg) => reading.topOf(arg));
  for (const [side, { op }] of [left, right].entries())
    if (op === 'true' || op === 'false')
      return { law: 'constant side', result: op === 'true' ? args[1 - side] : negation(args[1 - side]) };
  if (likeness.of(args[0]) === -likeness.of(args[1])) return { law: 'opposite sides', result: constant(false) };
  if (left.op !== 'X' || right.op !== 'X' || reading.pathsEnd) return undefined;
  const inner: Formula = { kind: 'iff', left: left.args[0], right: right.args[0], span: left.bare.span };
  return { law: 'X sides', result: temporal('X', inner) };
}
