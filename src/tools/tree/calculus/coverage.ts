import { CUBE, isCubeLogic } from '../../../core/frames';
import { soleLogicOf } from '../../../core/logics';
import { directionOf, type Formula, formulasOf, type Problem, printShort } from '../../../core/syntax';
import { isFrameRule } from './frame-rules';
import { operandsOf } from './sentences';

/** Each line repeats a part of the problem, so the tree's text grows with the square of this. */
const MOST_SYMBOLS = 600;

/** What an operator is called if the tree has no rule for it, with any advice of its own. */
function lackOf(term: Formula): [what: string, advice?: string] | undefined {
  switch (term.kind) {
    case 'mu':
    case 'nu':
    case 'variable':
      return ['fixpoints'];
    case 'quantified':
    case 'temporal':
    case 'until':
      return ['temporal operators, which are fixpoints'];
    case 'delta':
      return ['repetition, which is a fixpoint'];
    case 'everywhere':
    case 'somewhere':
      return ['the global modalities [*] and ⟨*⟩', 'To say that φ holds at every world, write “assume: φ”.'];
    case 'at':
      return ['nominals'];
    case 'operator':
      return ['modalities other than boxes and diamonds'];
    case 'box':
    case 'diamond':
      if (directionOf(term.program) !== undefined) return undefined;
      if (term.program.kind === 'group') {
        if (term.program.knowledge === 'C') return ['common knowledge, which is a fixpoint'];
        return term.kind === 'box'
          ? undefined
          : ['the dual of a group’s knowledge', 'Write it with ¬ before and after.'];
      }
      if (term.program.kind === 'anyRelation')
        return ['the modality for any relation', 'Name the relation, as in [a]p.'];
      return ['programs', 'Without a star, write [a][b]p for [a;b]p, and [a]p & [b]p for [a+b]p.'];
    default:
      return undefined;
  }
}

/** A logic outside the cube that has the frames of one inside it lists its axioms, or else is K or KD. */
export function axiomsOf({ logic, axioms, components }: Problem): readonly string[] {
  if (isCubeLogic(logic)) return CUBE[logic];
  return axioms.length === 0 && components[0].serial ? ['D'] : axioms;
}

function refusalOfLogic(problem: Problem): string | undefined {
  const { logic, axioms, nominals, converses, pools, assumptions } = problem;
  const axiom = axioms.find((name) => !isFrameRule(name));
  const covered = 'It covers the 15 logics of the modal cube, and tense, epistemic and intuitionistic logic.';
  const descriptor = soleLogicOf(problem);
  if (axiom) return `The tree has no rule for the axiom ${axiom} of ${logic}. ${covered}`;
  if (!descriptor?.isRelational || descriptor.paths) return `The tree has no rules for the logic ${logic}. ${covered}`;
  // In both cases a world that repeats another could not borrow its neighbours.
  if (converses && axioms.includes('5')) return `The tree has no loop check for a converse in ${logic}.`;
  if (pools && (assumptions.length > 0 || !axioms.includes('5')))
    return 'The tree has no loop check for distributed knowledge, so it takes that only in epistemic logic with no assumptions.';
  return nominals.length > 0 ? `The tree has no rules for nominals, such as ${nominals[0]}.` : undefined;
}

function refusalOfFormulas(problem: Problem): string | undefined {
  // A set, so that the body of a `let` counts once however often it is named.
  const terms = new Set(formulasOf(problem));
  for (const term of terms) {
    const lack = lackOf(term);
    if (lack) {
      const [what, advice] = lack;
      const where = printShort(term, 40);
      return [`The tree has no rules for ${what}, as in ${where}.`, advice].filter(Boolean).join(' ');
    }
    for (const part of operandsOf(term)) terms.add(part);
    if (terms.size > MOST_SYMBOLS)
      return `This problem has more than ${MOST_SYMBOLS} symbols, too many for a tree that can be read.`;
  }
  return undefined;
}

/** Why there is no tree for a problem, and what to do instead. */
export const refusalOf = (problem: Problem): string | undefined =>
  refusalOfLogic(problem) ?? refusalOfFormulas(problem);
