import { isBranchingTime, LOGICS, soleLogicOf } from '../../core/logics';
import { type Binding, type Formula, NOWHERE, type Problem, type Program, type Term } from '../../core/syntax';
import type { Peer } from './peer';
import {
  conjunction,
  goalWith,
  infix,
  numbering,
  prefix,
  propositional,
  type Spelling,
  temporal,
  termsOf,
  write,
} from './writing';

const WORDS = { true: 'tt', false: 'ff', not: '!', and: '&', or: '|', implies: '==>', iff: '<==>' };

/** Compact games. The undocumented `litpro` would be faster still, but calls some unsatisfiable formulas satisfiable. */
const OPTIONS = ['--option', 'comp'];

/** None of these is the fastest on every family. */
const SOLVERS = [
  ['--option', 'woguarded', '--pgsolver', 'recursive'],
  ['--option', 'prefersmall', '--pgsolver', 'recursive'],
  ['--partialpgsolver', 'stratimprloc2'],
];

/** One of its decision procedures. None of them knows assumptions, so each says "always" in its own way. */
interface Procedure {
  name: string;
  spell: Spelling;
  always(operand: Formula): Formula;
}

const span = NOWHERE;
const relationsOf = ({ relations }: Problem) => relations.map((name): Program => ({ kind: 'relation', name, span }));

function branchingTime(terms: Term[]): Procedure {
  const isCtl = terms.every((term) => term.kind !== 'quantified' || term.shape === 'ctl');
  return {
    name: isCtl ? 'ctl' : 'ctlstar',
    spell: (term) => (term.kind === 'quantified' ? prefix(term.quantifier, term.operand) : temporal(term)),
    always: (operand) => ({
      kind: 'quantified',
      quantifier: 'A',
      operand: { kind: 'temporal', operator: 'G', operand, span },
      span,
    }),
  };
}

function labelledModalities(): Spelling {
  const relationNumber = numbering<string>();
  return (term) => {
    if (term.kind === 'relation') return [`a${relationNumber(term.name)}`];
    if (term.kind === 'box') return ['([', term.program, '] ', term.operand, ')'];
    return term.kind === 'diamond' ? ['(<', term.program, '> ', term.operand, ')'] : undefined;
  };
}

const plainModalities: Spelling = (term) =>
  (term.kind === 'box' || term.kind === 'diamond') && term.program.kind === 'relation'
    ? prefix(term.kind === 'box' ? '[]' : '<>', term.operand)
    : undefined;

function pdl(problem: Problem): Procedure {
  const modalities = labelledModalities();
  const anyStep = relationsOf(problem).reduce((left, right) => ({ kind: 'choice', left, right, span }));
  return {
    name: 'pdl',
    spell(term) {
      if (term.kind === 'star') return ['(', term.body, '^*)'];
      if (term.kind === 'test') return ['(', term.condition, '?)'];
      if (term.kind === 'sequence') return infix('.', [term.left, term.right]);
      return term.kind === 'choice' ? infix('|', [term.left, term.right]) : modalities(term);
    },
    always: (operand) => ({ kind: 'box', program: { kind: 'star', body: anyStep, span }, operand, span }),
  };
}

function muCalculus(problem: Problem): Procedure {
  const isLabelled = problem.relations.length > 1;
  const modalities = isLabelled ? labelledModalities() : plainModalities;
  const variableNumber = numbering<Binding>();
  return {
    name: isLabelled ? 'lmmc' : 'mmc',
    spell(term) {
      if (term.kind === 'variable') return [`Z${variableNumber(term.binding)}`];
      if (term.kind !== 'mu' && term.kind !== 'nu') return modalities(term);
      return prefix(`${term.kind} Z${variableNumber(term.binding)}.`, term.body);
    },
    always(assumed) {
      const binding = { name: 'Z' };
      const operand: Formula = { kind: 'variable', binding, span };
      const steps = relationsOf(problem).map((program): Formula => ({ kind: 'box', program, operand, span }));
      return { kind: 'nu', binding, body: conjunction([assumed, ...steps]), span };
    },
  };
}

function procedureFor(problem: Problem): Procedure | undefined {
  if (isBranchingTime(problem)) return branchingTime(termsOf(problem));
  if (soleLogicOf(problem) !== LOGICS.K) return undefined;
  const hasPrograms = termsOf(problem).some((term) => 'program' in term && term.program.kind !== 'relation');
  return hasPrograms ? pdl(problem) : muCalculus(problem);
}

/** MLSolver, by Friedmann and Lange: the μ-calculus, PDL, CTL and CTL*, but no mixture of them. */
export const MLSOLVER: Peer = {
  name: 'MLSolver',
  binaries: ['mlsolver'],
  satisfiable: /Formula is satisfiable!/,
  unsatisfiable: /Formula is unsatisfiable!/,
  query(problem) {
    const procedure = procedureFor(problem);
    if (!procedure) return undefined;
    const input = write(
      ['#goal := ', goalWith(problem, procedure.always), ';\n'],
      propositional(WORDS, procedure.spell),
    );
    const common = ['--stdinenv', '--satisfiability', procedure.name, '#goal', ...OPTIONS];
    return input ? { input, configurations: SOLVERS.map((solver) => [...common, ...solver]) } : undefined;
  },
};
