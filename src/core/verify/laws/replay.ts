/** Repeats a refutation's uses of laws on the problem as typed. The certificate says only where: the result is ours. */
import type { LawName, LawStep, Refutation } from '../../certificate';
import {
  type Deep,
  descend,
  everyFormulaOf,
  type Formula,
  formulaWith,
  goalOf,
  isProgram,
  markPaths,
  type NewParts,
  NOWHERE,
  negation,
  type Problem,
  type Program,
  partsAndBodyOf,
  programWith,
  runDeep,
  type Term,
  visitTerms,
} from '../../syntax';
import { type Budget, demand, noSuchCase, unknownToChecker } from '../checking';
import { checkedLogic } from '../logics/table';
import { atomsPersistIn } from '../persistence';
import { CONNECTIVE_LAWS } from './connectives';
import { GLOBAL_LAWS } from './globals';
import { withMarks } from './marked-paths';
import { dropQuantifiers } from './one-path';
import { PATH_LAWS } from './paths';
import { Terms } from './terms';
import { type Law, Use } from './use';

const LAWS: Record<LawName, Law> = { ...CONNECTIVE_LAWS, ...PATH_LAWS, ...GLOBAL_LAWS };

/** Writes formulas out anew, each term as what it has become. */
class Copies implements NewParts {
  readonly formulas = new Map<Formula, Formula>();
  private readonly negations = new Map<Formula, Formula>();
  private readonly programs = new Map<Program, Program>();

  constructor(private readonly terms: Terms) {}

  of(formula: Formula): Formula {
    runDeep(this.copy(formula));
    return this.formula(formula);
  }

  readonly formula = (part: Formula): Formula => {
    const { term, isNegated } = this.terms.current(part);
    const copy = this.formulas.get(term) ?? unknownToChecker('a part of the problem');
    if (!isNegated) return copy;
    const negated = this.negations.get(copy) ?? negation(copy);
    this.negations.set(copy, negated);
    return negated;
  };

  readonly program = (part: Program): Program => this.programs.get(part) ?? unknownToChecker('a part of the problem');

  private *copy(given: Term): Deep<void> {
    const term = isProgram(given) ? given : this.terms.current(given).term;
    if (isProgram(term) ? this.programs.has(term) : this.formulas.has(term)) return;
    for (const part of partsAndBodyOf(term)) yield* descend(this.copy(part));
    if (isProgram(term)) this.programs.set(term, programWith(term, this));
    else this.formulas.set(term, formulaWith(term, this));
  }
}

const wholeGoalOf = (problem: Problem): Formula => ({ kind: 'and', operands: goalOf(problem), span: NOWHERE });

const isBranching = ({ paths, problem }: Terms): boolean =>
  paths !== undefined && checkedLogic(problem.components[0].logic).hasPathQuantifiers === true;

/** The problem that asks whether the goal is satisfiable, with each term as what it has become. */
function writtenOut(terms: Terms, goal: Formula): Problem {
  const typed = terms.problem;
  const copies = new Copies(terms);
  const whole = copies.of(goal);
  const assumptions = typed.assumptions.map((assumption) => copies.of(assumption));
  const universals = [...copies.formulas.values()].flatMap((copy) =>
    copy.kind === 'everywhere' || copy.kind === 'somewhere' ? [copy] : [],
  );
  const abbreviations = typed.abbreviations.map(({ name, body }) => ({ name, body: copies.of(body) }));
  const premises = whole.kind === 'and' ? whole.operands : [whole];
  return { ...typed, premises, conclusion: undefined, assumptions, universals, abbreviations };
}

function afterLaws(typed: Problem, steps: LawStep[], budget: Budget): Problem {
  demand(!atomsPersistIn(typed), 'The laws are classical, and the problem is not.');
  const terms = new Terms(typed, budget);
  const goal = wholeGoalOf(typed);
  for (const root of [goal, ...typed.assumptions]) terms.place(root);
  for (const step of steps) {
    const term = Number.isInteger(step.at) ? terms.at(step.at) : undefined;
    demand(term && !isProgram(term), `There is no formula at place ${step.at} for a law to apply to.`);
    const law = Object.hasOwn(LAWS, step.law) ? LAWS[step.law] : unknownToChecker(`the law “${step.law}”`);
    const signed = (formula: Formula) => (step.negated ? negation(formula) : formula);
    terms.equate(term, signed(law(new Use(terms, signed(term), step))));
  }
  const problem = writtenOut(terms, goal);
  if (!isBranching(terms)) return problem;
  markPaths(everyFormulaOf(problem));
  // A use of a `let` is a path formula if its body has been marked as one. A body that was passed over would read as a state formula.
  const marked = new Set(problem.abbreviations.map(({ body }) => body));
  visitTerms(everyFormulaOf(problem), (term) => {
    if (term.kind === 'abbreviation' && !marked.has(term.body)) unknownToChecker(`the definition of ${term.name}`);
  });
  return problem;
}

function asLinear(terms: Terms): Problem {
  const goal = wholeGoalOf(terms.problem);
  dropQuantifiers(terms, goal);
  return { ...writtenOut(terms, goal), logic: 'LTL', components: [{ ...terms.problem.components[0], logic: 'LTL' }] };
}

/** What the refutation's table has to hold. If that has no model, then neither has the typed problem. */
export function problemInTable(
  typed: Problem,
  { laws, pathsAs, cuts }: Pick<Refutation, 'laws' | 'pathsAs' | 'cuts'>,
  budget: Budget,
): Problem {
  const problem = laws ? afterLaws(typed, laws, budget) : typed;
  // A cut is a tautology, so a refutation may do without any.
  const isCut = new Set(cuts ?? problem.universals.keys());
  if (pathsAs === undefined)
    return { ...problem, universals: problem.universals.filter((_, place) => isCut.has(place)) };
  const terms = new Terms(problem, budget);
  demand(isBranching(terms), 'The refutation recasts path quantifiers, and the problem’s logic has none.');
  // Both forms rest on unravelling a model, which would copy a named state.
  demand(problem.nominals.length === 0, 'The refutation recasts path quantifiers, which nominals do not allow.');
  if (pathsAs === 'one word') return asLinear(terms);
  return pathsAs === 'marks' ? withMarks(terms) : noSuchCase(pathsAs, 'that way to recast path quantifiers');
}
