import { mistake } from './diagnostic';
import {
  type Binding,
  type Formula,
  type FormulaOf,
  partsOf,
  type Term,
  UNNAMED_RELATION,
  visitTerms,
} from './formula';
import type { Problem } from './problem';

const CONNECTIVES = ['not', 'and', 'or', 'implies', 'iff'];

export const isTemporal = (term: Term): term is FormulaOf<'temporal' | 'until'> =>
  term.kind === 'temporal' || term.kind === 'until';

const isPath = (term: Term): boolean => 'isPath' in term && term.isPath === true;

/** Is this quantified formula decided by blocks? One in CTL is only if `always`, and never if a fixpoint runs through it. */
export const usesBlocks = ({ shape }: FormulaOf<'quantified'>, always: boolean): boolean =>
  shape === 'path' || (always && shape === 'ctl');

/** In LTL, [] is G and <> is F, and there is only one path to speak of. */
export function readAsLinear(formulas: Formula[]): void {
  visitTerms(formulas, (term) => {
    if (term.kind === 'quantified' && !term.coalition)
      throw mistake(
        term.span,
        'LTL has no path quantifiers: a model is a single path.',
        `Delete the ${term.quantifier}, or write “logic: CTL*”.`,
      );
    if (term.kind !== 'box' && term.kind !== 'diamond') return;
    if (term.program.kind !== 'relation' || term.program.name !== UNNAMED_RELATION) return;
    Object.assign(term, { kind: 'temporal', operator: term.kind === 'box' ? 'G' : 'F' });
    Reflect.deleteProperty(term, 'program');
  });
}

/** Marks the path formulas and the shape of each quantifier. Abbreviations must come before the formulas that use them. */
export function markPaths(formulas: Formula[]): void {
  for (const root of formulas) {
    const terms: Term[] = [];
    const binderPlaces = new Map<Binding, number>();
    visitTerms([root], (term) => {
      if (term.kind === 'mu' || term.kind === 'nu') binderPlaces.set(term.binding, terms.length);
      terms.push(term);
    });
    /** For each open term, the variable whose binder is furthest out. */
    const free = new Map<Term, FormulaOf<'variable'>>();
    const placeOf = (variable?: FormulaOf<'variable'>) => (variable && binderPlaces.get(variable.binding)) ?? Infinity;
    for (let place = terms.length - 1; place >= 0; place--) {
      const term = terms[place];
      let variable = term.kind === 'variable' ? term : undefined;
      for (const part of partsOf(term)) if (placeOf(free.get(part)) < placeOf(variable)) variable = free.get(part);
      if (variable && placeOf(variable) < place) free.set(term, variable);
      mark(term, free.get(term));
    }
  }
}

function mark(term: Term, variable?: FormulaOf<'variable'>): void {
  const pathPart = (term.kind === 'abbreviation' ? [term.body] : partsOf(term)).find(isPath);
  if (term.kind === 'quantified') {
    const inCtl = isTemporal(term.operand) && !partsOf(term.operand).some(isPath);
    term.shape = !pathPart ? 'state' : !inCtl ? 'path' : variable ? 'open' : 'ctl';
    if (term.shape === 'path' && variable) refuseVariable(variable);
  } else if (isTemporal(term) || (pathPart && (term.kind === 'abbreviation' || CONNECTIVES.includes(term.kind)))) {
    Object.assign(term, { isPath: true });
  } else if (pathPart) {
    throw mistake(
      pathPart.span,
      'This is a path formula, but the operator above it speaks of states.',
      'Put A or E in front of it, as in “A(F G p)”.',
    );
  }
}

function refuseVariable({ span, binding }: FormulaOf<'variable'>): never {
  throw mistake(
    span,
    `The variable ${binding.name} stands in a CTL* path formula, which takes closed formulas only.`,
    'Give each temporal operator above it an A or E of its own, or write “logic: LTL”.',
  );
}

const unwritten = new WeakSet<Term>();

/** Was this quantifier put before a bare path formula by the reader, and not typed? */
export const isUnwritten = (term: Term): boolean => unwritten.has(term);

/** A bare path formula means E in `sat:`, and A in `valid:` and `assume:`. Those of one question speak of one path. */
export function quantifyBarePaths(problem: Problem): void {
  const quantified = (quantifier: 'A' | 'E', operand: Formula): Formula => {
    const formula: Formula = { kind: 'quantified', quantifier, operand, span: operand.span };
    mark(formula);
    unwritten.add(formula);
    return formula;
  };
  const { assumptions, premises, conclusion } = problem;
  problem.assumptions = assumptions.map((formula) => (formula.isPath ? quantified('A', formula) : formula));
  const operands = premises.filter(isPath);
  const together: Formula | undefined =
    operands.length > 1 ? { kind: 'and', operands, isPath: true, span: operands[0].span } : operands.at(0);
  problem.premises = premises.filter((formula) => !formula.isPath);
  if (together && conclusion) {
    const span = conclusion.span;
    problem.conclusion = quantified('A', { kind: 'implies', left: together, right: conclusion, isPath: true, span });
  } else if (together) {
    problem.premises.push(quantified('E', together));
  } else if (conclusion?.isPath) {
    problem.conclusion = quantified('A', conclusion);
  }
}
