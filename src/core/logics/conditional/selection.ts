import type { OneStepLogic } from '../one-step';
import { type Demand, type OneStepProblem, SuccessorList, unionOf } from '../one-step-problem';
import { type Conditionals, conditionalsOf } from './conditionals';

/** Conditionals whose antecedents are taken to be equivalent. */
interface AntecedentClass extends Conditionals {
  holds: Demand;
  fails: Demand;
}

interface Variant {
  name: string;
  /** Identity: an antecedent selects only states that satisfy it. */
  selectsWithin?: boolean;
  /** Conditional excluded middle: it selects at most one state. */
  selectsOne?: boolean;
}

const separator = (problem: OneStepProblem, a: AntecedentClass, b: AntecedentClass) =>
  [a.holds | b.fails, a.fails | b.holds].find((demand) => problem.allows(demand));

/** Only a class with a denial selects anything, so only such a class has to be told from the others. */
const interact = (a: AntecedentClass, b: AntecedentClass) => a !== b && a.denied.length > 0;

/** Antecedents stay apart for as long as a successor can tell them apart. The cache decides each such pair once. */
function classesOf(problem: OneStepProblem): AntecedentClass[] {
  const { asserted, denied } = conditionalsOf(problem);
  let classes: AntecedentClass[] = [
    ...denied.map((conditional) => ({ ...conditional, asserted: [], denied: [conditional] })),
    ...asserted.map((conditional) => ({ ...conditional, asserted: [conditional], denied: [] })),
  ];
  for (let index = 0; index < classes.length; ) {
    const first = classes[index];
    const second = classes.find((other) => interact(first, other) && separator(problem, first, other) === undefined);
    if (second) {
      const joined = {
        holds: first.holds | second.holds,
        fails: first.fails | second.fails,
        asserted: [...first.asserted, ...second.asserted],
        denied: [...first.denied, ...second.denied],
      };
      classes = classes.flatMap((entry) => (entry === first ? [joined] : entry === second ? [] : [entry]));
    }
    index = second ? 0 : index + 1;
  }
  return classes;
}

/** The successors that a class selects: one for each denial, or under CEM one for them all. */
function selectedBy(variant: Variant, { holds, asserted, denied }: AntecedentClass): Demand[] {
  const common = unionOf(asserted.map(({ consequent }) => consequent)) | (variant.selectsWithin ? holds : 0n);
  const refuting = denied.map(({ consequent }) => common | consequent);
  return variant.selectsOne ? [unionOf(refuting)] : refuting;
}

/** CK, with identity or with conditional excluded middle (Hausmann and Schröder, on conditional logic in CoLoSS). */
export function selectionLogic(variant: Variant): OneStepLogic {
  const planOf = (problem: OneStepProblem) => {
    const classes = classesOf(problem);
    return classes
      .filter(({ denied }) => denied.length > 0)
      .map((own, index) => ({
        own,
        selected: selectedBy(variant, own),
        // Both classes of a pair must pick the same separator.
        separators: classes.flatMap((other, place) =>
          interact(own, other)
            ? ((place < index ? separator(problem, other, own) : separator(problem, own, other)) ?? [])
            : [],
        ),
      }));
  };
  return {
    rule: {
      name: variant.name,
      premise: 'A □→ B₁, …, ¬(A □→ C)',
      conclusion: `${variant.selectsWithin ? 'A, ' : ''}B₁, …, ¬C, and what tells other antecedents from A`,
    },
    solve(problem) {
      const plan = planOf(problem);
      if (plan.some(({ selected }) => selected.some((demand) => problem.avoids(demand)))) return undefined;
      const list = new SuccessorList(problem);
      const entries = plan.map(({ own, selected, separators }) => {
        const chosen = selected.map((demand) => list.add(demand, 'f'));
        const where = (slots: Demand) =>
          separators.filter((demand) => (demand & slots) === slots).map((demand) => list.add(demand, '≠'));
        return {
          selected: chosen,
          when: [...where(own.holds), ...(variant.selectsWithin ? chosen : [])],
          unless: where(own.fails),
        };
      });
      return {
        successors: list.successors,
        structure(states) {
          const at = (indexes: number[]) => indexes.map((index) => states[index]);
          return {
            edges: [],
            selections: entries.map(({ when, unless, selected }) => ({
              when: at(when),
              unless: at(unless),
              selected: at(selected),
            })),
          };
        },
      };
    },
    describe(problem, show) {
      const lines = planOf(problem).flatMap(({ own, selected, separators }) => {
        const members = [...own.denied, ...own.asserted].map(({ id }) => show(id));
        const demands = (list: Demand[]) =>
          list
            .map((demand) => `${problem.show(demand, show)}${problem.avoids(demand) ? ' (ruled out)' : ''}`)
            .join(', ');
        return [
          `${members.join(', ')}${members.length > 1 ? ' have equivalent antecedents, and select' : ' selects'} ${demands(selected)}.`,
          ...(separators.length > 0 ? [`The other antecedents differ from this one at ${demands(separators)}.`] : []),
        ];
      });
      return lines.length > 0 ? lines : ['No conditional is denied, so nothing has to be selected.'];
    },
  };
}
