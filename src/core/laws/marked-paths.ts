/**
 * E without blocks. A model can be unravelled until each path that an E asks for has successors of its own, and those
 * can be marked by new atoms: the first step of the n-th E by `starts n`, and all later steps by `goes on`. The path
 * formula then needs no quantifier of its own, since X φ is AX(mark → φ), and the SAT solver takes it apart as in LTL.
 */
import {
  type Deep,
  descend,
  everyFormulaOf,
  type Formula,
  goalOf,
  markPaths,
  NOWHERE,
  negation,
  type Problem,
  partsOf,
  runDeep,
  type Term,
} from '../syntax';
import { isTemporalOp, junction, Reading, temporal } from './reading';

/** Fewer temporal operators under one E make few blocks, which are easier to read than marks. */
const FEWEST_OPERATORS = 4;
/** Parts are shared, but later passes walk the formula as a tree. */
const MOST_TERMS = 50_000;

/** The quotation mark makes the atom auxiliary, so that models leave it out. */
const markNamed = (name: string): Formula => ({ kind: 'atom', name: `"${name}`, span: NOWHERE });
const GOES_ON = markNamed('goes on');

const under = (quantifier: 'A' | 'E', operand: Formula): Formula => ({
  kind: 'quantified',
  quantifier,
  operand,
  span: NOWHERE,
});

class Marking {
  /** The most temporal operators that one E has had. */
  longest = 0;
  private operators = 0;
  private marks = 0;
  /** For each mark, and for no mark, the formulas done in each sign. */
  private readonly known = new Map<Formula | undefined, Map<Formula, Formula>[]>();

  constructor(private readonly reading: Reading) {}

  /** In negation normal form. With a `mark`, a path formula speaks of the path whose next state has that mark. */
  *of(formula: Formula, mark?: Formula): Deep<Formula> {
    const { bare, positive } = this.reading.bareOf(formula);
    const along = bare.isPath ? mark : undefined;
    const signs = this.known.get(along) ?? [new Map(), new Map()];
    this.known.set(along, signs);
    const known: Map<Formula, Formula> = signs[Number(positive)];
    const result = known.get(bare) ?? (yield* descend(this.workedOut(formula, along)));
    known.set(bare, result);
    return result;
  }

  private *each(formulas: Formula[], mark?: Formula): Deep<Formula[]> {
    const results: Formula[] = [];
    for (const formula of formulas) results.push(yield* this.of(formula, mark));
    return results;
  }

  private *workedOut(formula: Formula, mark?: Formula): Deep<Formula> {
    const { op, args, bare, positive } = this.reading.topOf(formula);
    if (bare.kind === 'abbreviation') return yield* this.of(positive ? bare.body : negation(bare.body), mark);
    if (op === 'and' || op === 'or') return junction(op, yield* this.each(args, mark));
    if (op === 'iff') {
      const cases = [yield* this.each(args, mark), yield* this.each(args.map(negation), mark)];
      return junction(
        'or',
        cases.map((sides) => junction('and', sides)),
      );
    }
    if (op === 'E' && bare.kind === 'quantified' && bare.shape === 'path') return yield* this.somePath(args[0]);
    if (op === 'A' || op === 'E') return under(op, yield* this.of(args[0]));
    if (!isTemporalOp(op)) return positive ? bare : negation(bare);
    if (!mark) return temporal(op, ...(yield* this.each(args)));

    const step = (later: Formula) => under('A', temporal('X', junction('or', [negation(mark), later])));
    if (mark === GOES_ON) this.operators++;
    if (op === 'X') return step(yield* this.of(args[0], GOES_ON));
    const parts = yield* this.each(args, mark);
    const [outer, inner] = 'FUW'.includes(op) ? (['or', 'and'] as const) : (['and', 'or'] as const);
    const unfolded = (later: Formula) =>
      junction(outer, [parts[parts.length - 1], junction(inner, [...parts.slice(0, -1), step(later)])]);
    if (mark !== GOES_ON) return unfolded(yield* this.of(formula, GOES_ON));
    const binding = { name: 'Z' };
    const body = unfolded({ kind: 'variable', binding, span: NOWHERE });
    return { kind: 'FUM'.includes(op) ? 'mu' : 'nu', binding, body, span: NOWHERE };
  }

  private *somePath(path: Formula): Deep<Formula> {
    const starts = markNamed(`starts ${++this.marks}`);
    const outside = this.operators;
    this.operators = 0;
    const demands = yield* this.of(path, starts);
    this.longest = Math.max(this.longest, this.operators);
    this.operators = outside;
    const endless = under('E', temporal('X', under('E', temporal('G', GOES_ON))));
    return junction('and', [demands, under('E', temporal('X', junction('and', [starts, endless])))]);
  }
}

/** Undefined if the blocks are few. Before: the problem is one of CTL* with only connectives and temporal operators. */
export function withMarkedPaths(typed: Problem): Problem | undefined {
  const marking = new Marking(new Reading(typed));
  const marked = (formulas: Formula[]) => formulas.map((formula) => runDeep(marking.of(formula)));
  const premises = marked(goalOf(typed));
  const problem = {
    ...typed,
    premises,
    conclusion: undefined,
    assumptions: marked(typed.assumptions),
    abbreviations: [],
  };
  if (marking.longest < FEWEST_OPERATORS) return undefined;
  const terms: Term[] = everyFormulaOf(problem);
  for (const term of terms) {
    if (terms.length > MOST_TERMS) return undefined;
    for (const part of partsOf(term)) terms.push(part);
  }
  markPaths(everyFormulaOf(problem));
  return problem;
}
