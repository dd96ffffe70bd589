import type { Application, Demanded } from '../core/calculi';
import type { FormulaId } from '../core/closure';
import { witnessFor } from '../core/frames';
import { isIntuitionistic } from '../core/logics';
import { unlessInconclusive } from '../core/run/inconclusive';
import { printName } from '../core/syntax';
import { neighbourNoun } from './converse';
import { frameReason, tickReason } from './frame-reasons';
import type { Moment } from './moment';
import { listOf, type Prose, prose } from './prose';

const LONGEST_SPELLED_OUT = 12;

export type ModalRule = Application & { rule: 'modal' };

export const seriality = (relation?: string): string =>
  relation ? `the seriality of ${printName(relation)}` : 'seriality';

const shown = (moment: Moment) => (formula: FormulaId) => moment.text(formula, 48);

/** Why the modal formulas of a state cannot be met, as a clause: in arithmetic, the sum that fails. */
export function whyUnsolvable(moment: Moment, { parts }: ModalRule): Prose | undefined {
  const failed = parts.find(({ solution }) => !solution);
  if (!failed) return undefined;
  const { oneStep } = moment.tableau.calculus.components[failed.component];
  const why = unlessInconclusive(() => oneStep.whyUnsolvable?.(failed.problem, shown(moment)));
  if (why) return [why];
  const literals = listOf(failed.problem.literals, ({ id }) => moment.say(id));
  return prose`${literals} cannot be met by ${failed.problem.avoided.length > 0 ? 'the successors that are left' : 'any successors'}`;
}

/** The literals that hand a formula to a successor, besides the diamond that calls for it. */
const carriedTo = ({ selection, relational }: Demanded): FormulaId[] => [
  ...new Set(selection.map(({ literal }) => literal).filter((literal) => literal !== relational?.demandedBy)),
];

/** “which gets p and q from □p and □q”, or nothing if no box applies. */
function carriedAlong(moment: Moment, successors: Demanded[]): Prose {
  const boxes = [...new Set(successors.flatMap(carriedTo))];
  if (boxes.length === 0) return [];
  const { formulas } = moment.closure;
  if (successors.some((successor) => carriedTo(successor).length < boxes.length))
    return prose`, which inherit along their relations from ${listOf(boxes, moment.say)}`;
  const ending = successors.length === 1 ? 's' : '';
  const isBrief = boxes.length <= 2 && boxes.every((box) => moment.drawn(box).length <= LONGEST_SPELLED_OUT);
  const load = isBrief
    ? prose`get${ending} ${listOf(boxes, (box) => moment.say(formulas[box].args[0]))}`
    : [`inherit${ending}`];
  const persists = boxes.every((box) => formulas[box].args.includes(box));
  const [one, several] = isIntuitionistic(moment.run.setup.problem) ? ['that', 'those'] : ['that box', 'those boxes'];
  const kept = persists ? ` and keep${ending} ${boxes.length === 1 ? one : several}` : '';
  return prose`, which ${load} from ${listOf(boxes, moment.say)}${kept}`;
}

/** Why successors have more than diamonds and boxes give them, where the frame allows that. */
function specialWitness(moment: Moment, successors: Demanded[]): Prose {
  const witness = witnessFor(moment.run.setup.problem.axioms);
  if (!witness) return [];
  const [{ facts = [] }] = successors;
  return successors.length > 1
    ? [`; each is taken to be ${witness.description}`]
    : prose`; it is taken to be ${witness.description}, so it also has ${listOf(facts, moment.say)}`;
}

function reasonOfLogic(moment: Moment, { parts, successors }: ModalRule, index: number): string | undefined {
  const { component } = successors[index];
  const part = parts.find((own) => own.component === component);
  const place = index - successors.findIndex((successor) => successor.component === component);
  return (
    part && moment.tableau.calculus.components[part.component].oneStep.whyNeeded?.(part.problem, place, shown(moment))
  );
}

/** What calls for some successors of a state, and what they inherit, as a clause that ends with where they are. */
export function whyNeeded(moment: Moment, rule: ModalRule, indexes: number[], where: Prose): Prose {
  const successors = indexes.map((index) => rule.successors[index]);
  const handedOn = ({ selection }: Demanded) => [...new Set(selection.map(({ argument }) => argument))];
  if (moment.closure.linear && successors.length === 1 && successors[0].relational) {
    const formulas = handedOn(successors[0]).filter(
      (id) => !moment.closure.finite || moment.closure.formulas[id].kind !== 'true',
    );
    const passed = formulas.length > 0 ? listOf(formulas, moment.say) : ['nothing'];
    return prose`X passes ${passed} to the next position: ${where}`;
  }
  if (successors.every(({ relational }) => relational)) {
    const ending = prose`${where}${carriedAlong(moment, successors)}${tickReason(moment, successors)}`;
    const ofFrame = frameReason(moment, successors);
    if (ofFrame) return prose`${ofFrame}: ${ending}`;
    const demands = listOf(successors, ({ relational: { demandedBy, relation } = {} }) =>
      demandedBy === undefined ? [seriality(relation)] : moment.say(demandedBy),
    );
    const calls = successors.length === 1 ? 'calls' : 'each call';
    return prose`${demands} ${calls} for a ${neighbourNoun(successors)}: ${ending}${specialWitness(moment, successors)}`;
  }
  if (successors.some(({ nominal, somewhere }) => nominal || somewhere !== undefined))
    return prose`${successors.some(({ nominal }) => nominal) ? 'the named states are' : 'a ⟨*⟩ formula is'} called for: ${where}`;
  const reason = indexes.map((index) => reasonOfLogic(moment, rule, index)).find(Boolean);
  if (reason) return prose`${reason}: ${where}`;
  const literals = [...new Set(successors.flatMap(carriedTo))];
  if (literals.length === 0) return prose`some successor is needed: ${where}`;
  const verb = successors.some(({ instead }) => instead) ? 'can be met by' : literals.length === 1 ? 'needs' : 'need';
  return prose`${listOf(literals, moment.say)} ${verb} ${successors.length === 1 ? 'a successor' : 'successors'}: ${where}`;
}
