import { type Formula, type Program, partsOf, type Term } from './formula';

const PROGRAM_KINDS: Record<Program['kind'], true> = {
  relation: true,
  converse: true,
  anyRelation: true,
  group: true,
  test: true,
  star: true,
  dual: true,
  demonicStar: true,
  sequence: true,
  choice: true,
  demonicChoice: true,
};

export const isProgram = (term: Term): term is Program => term.kind in PROGRAM_KINDS;

/** As `partsOf`, but an abbreviation has its body. */
export const partsAndBodyOf = (term: Term): readonly Term[] =>
  term.kind === 'abbreviation' ? [term.body] : partsOf(term);

/** What takes the place of each part in a copy. */
export interface NewParts {
  formula(part: Formula): Formula;
  program(part: Program): Program;
}

/** A copy with other parts, or another body. It has to have its paths marked again. */
export function formulaWith(old: Formula, { formula, program }: NewParts): Formula {
  const copy = { ...old, isPath: undefined };
  switch (copy.kind) {
    case 'constant':
    case 'atom':
    case 'variable':
      return copy;
    case 'not':
    case 'at':
    case 'everywhere':
    case 'somewhere':
    case 'quantified':
    case 'temporal':
      return { ...copy, operand: formula(copy.operand) };
    case 'and':
    case 'or':
    case 'operator':
    case 'past':
      return { ...copy, operands: copy.operands.map(formula) };
    case 'implies':
    case 'iff':
    case 'until':
      return { ...copy, left: formula(copy.left), right: formula(copy.right) };
    case 'box':
    case 'diamond':
      return { ...copy, program: program(copy.program), operand: formula(copy.operand) };
    case 'announcement':
      return { ...copy, announced: formula(copy.announced), operand: formula(copy.operand) };
    case 'delta':
      return { ...copy, program: program(copy.program) };
    case 'abbreviation':
    case 'mu':
    case 'nu':
      return { ...copy, body: formula(copy.body) };
  }
}

export function programWith(old: Program, { formula, program }: NewParts): Program {
  switch (old.kind) {
    case 'relation':
    case 'converse':
    case 'anyRelation':
    case 'group':
      return old;
    case 'test':
      return { ...old, condition: formula(old.condition) };
    case 'star':
    case 'dual':
    case 'demonicStar':
      return { ...old, body: program(old.body) };
    case 'sequence':
    case 'choice':
    case 'demonicChoice':
      return { ...old, left: program(old.left), right: program(old.right) };
  }
}
