import { isBranchingTime } from '../logics';
import {
  type Deep,
  descend,
  everyFormulaOf,
  type Formula,
  formulaWith,
  isProgram,
  markPaths,
  type NewParts,
  negation,
  type Problem,
  type Program,
  partsAndBodyOf,
  programWith,
  runDeep,
  type Term,
} from '../syntax';
import type { Reading } from './reading';

/** The problem with every replacement made. A part that no law has touched stays as typed, and so is shown as typed. */
export function assembled(reading: Reading, goal: Formula): Problem {
  const formulas = new Map<Formula, Formula>();
  const programs = new Map<Program, Program>();
  /** A `let` and its uses must have the very same body, since only that of the `let` gets its paths marked. */
  const negations = new Map<Formula, Formula>();
  const parts: NewParts = {
    formula(part) {
      const { bare, positive } = reading.bareOf(part);
      const made = formulas.get(bare) ?? bare;
      if (positive) return made;
      if (part.kind === 'not' && part.operand === made) return part;
      const negated = negations.get(made) ?? negation(made);
      negations.set(made, negated);
      return negated;
    },
    program: (part) => programs.get(part) ?? part,
  };
  function* make(term: Term): Deep<void> {
    const bare = isProgram(term) ? term : reading.bareOf(term).bare;
    if (isProgram(bare) ? programs.has(bare) : formulas.has(bare)) return;
    let isSame = true;
    for (const part of partsAndBodyOf(bare)) {
      if (part.kind !== 'atom') yield* descend(make(part));
      isSame &&= part === (isProgram(part) ? parts.program(part) : parts.formula(part));
    }
    if (isProgram(bare)) programs.set(bare, isSame ? bare : programWith(bare, parts));
    else formulas.set(bare, isSame ? bare : formulaWith(bare, parts));
  }
  const made = (formula: Formula) => {
    runDeep(make(formula));
    return parts.formula(formula);
  };

  const typed = reading.problem;
  const whole = made(goal);
  const problem: Problem = {
    ...typed,
    premises: whole.kind === 'and' ? whole.operands : [whole],
    conclusion: undefined,
    assumptions: typed.assumptions.map(made),
    universals: [...formulas.values()].flatMap((kept) =>
      kept.kind === 'everywhere' || kept.kind === 'somewhere' ? [kept] : [],
    ),
    abbreviations: typed.abbreviations.map(({ name, body }) => ({ name, body: made(body) })),
  };
  if (isBranchingTime(problem)) markPaths(everyFormulaOf(problem));
  return problem;
}
