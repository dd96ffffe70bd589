/**
 * CTL* as LTL. On a single path A and E say nothing, so a word that satisfies a problem without its quantifiers is a
 * model of the problem. Where one path is known to be enough, the search is LTL's, and no block has to be listed.
 */
import {
  type Deep,
  descend,
  everyFormulaOf,
  type Formula,
  goalOf,
  NOWHERE,
  negation,
  type Problem,
  runDeep,
  visitTerms,
} from '../syntax';
import { assembled } from './assembly';
import { Reading } from './reading';
import { hasShortWord } from './short-words';

/**
 * If a formula holds on some path, then where does it hold without its quantifiers? On every path from that state; on
 * the same path; on some path from that state; or perhaps on none. Each implies the next.
 */
const [EVERY, SAME, SOME, NONE] = [0, 1, 2, 3];

/** The argument that has to hold at one position only. From there on, the path is free to go as that one needs. */
export const NEEDED_ONCE: Partial<Record<string, number>> = { X: 0, F: 0, U: 1, W: 1, R: 0, M: 0 };

const highest = (reaches: number[]) => reaches.reduce((most, reach) => Math.max(most, reach), EVERY);

class Reach {
  private readonly known = [new Map<Formula, number>(), new Map<Formula, number>()];

  constructor(private readonly reading: Reading) {}

  *of(formula: Formula): Deep<number> {
    const { bare, positive } = this.reading.bareOf(formula);
    const known = this.known[Number(positive)];
    const reach = known.get(bare) ?? (yield* descend(this.workedOut(formula)));
    known.set(bare, reach);
    return reach;
  }

  private *workedOut(formula: Formula): Deep<number> {
    const { op, args, bare, positive } = this.reading.topOf(formula);
    if (bare.kind === 'abbreviation') return yield* this.of(positive ? bare.body : negation(bare.body));
    const reaches: number[] = [];
    for (const arg of op === 'iff' ? [...args, ...args.map(negation)] : args) reaches.push(yield* this.of(arg));
    const most = highest(reaches);
    if (op === 'A') return most === SAME ? EVERY : most;
    if (op === 'E') return most === SAME ? SOME : most;
    const isConnective = op === 'and' || op === 'or' || op === 'iff' || args.length === 0;
    if (op === 'or' || most <= SAME) return isConnective ? most : SAME;
    const free = op === 'and' ? reaches.indexOf(SOME) : NEEDED_ONCE[op];
    return reaches.every((reach, place) => place === free || reach === EVERY) ? most : NONE;
  }
}

/**
 * The problem in LTL; undefined if it may have models but no word among them. Before: it is one of CTL* with only
 * connectives and temporal operators.
 */
export function onOnePath(problem: Problem): Problem | undefined {
  const goal: Formula = { kind: 'and', operands: goalOf(problem), span: NOWHERE };
  const reach = new Reach(new Reading(problem));
  const isOneEnough =
    runDeep(reach.of(goal)) <= SOME && problem.assumptions.every((formula) => runDeep(reach.of(formula)) === EVERY);
  const linear = new Reading({ ...problem, logic: 'LTL', components: [{ ...problem.components[0], logic: 'LTL' }] });
  visitTerms(everyFormulaOf(problem), (term) => {
    if (term.kind === 'quantified') linear.replaced.set(term, term.operand);
  });
  return isOneEnough || hasShortWord(linear, goal) ? assembled(linear, goal) : undefined;
}
