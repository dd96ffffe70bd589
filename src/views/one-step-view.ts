import { partsOf, ruledOutIn, type Sequent, standsForNamedState } from '../core/calculi';
import { demandFrom } from '../core/logics';
import { unlessInconclusive } from '../core/run/inconclusive';
import type { Moment } from './moment';

const MOST_LINES = 30;

const partsAt = ({ closure, tableau }: Moment, sequent: Sequent) =>
  partsOf(closure, tableau.calculus.components, sequent);

/** The kinds of successor that an alternative does without. */
export function avoidedAt(moment: Moment, sequent: Sequent, maxLength: number): string[] {
  if (sequent.avoided.length === 0) return [];
  if (moment.closure.frameRule) return ruledOutIn(sequent).map((id) => `${moment.text(id, maxLength)} first`);
  return partsAt(moment, sequent).flatMap(({ component, problem }) =>
    problem.avoided.map(({ side, slots }) => {
      const formulas = problem.show(demandFrom(slots), (formula) => moment.text(formula, maxLength));
      return moment.tableau.calculus.components[component].targets.length > 1
        ? `the ${['left', 'right'][side]} side`
        : formulas;
    }),
  );
}

/** The one-step problem of a state, and how it is solved or why it cannot be. Empty in K, where the rule says it all. */
export function oneStepLines(moment: Moment, sequent: Sequent): string[] {
  const { components } = moment.tableau.calculus;
  if (standsForNamedState(moment.closure, sequent.label)) return [];
  const lines = partsAt(moment, sequent).flatMap(({ component, problem }) =>
    unlessInconclusive(() => components[component].oneStep.describe(problem, (formula) => moment.text(formula, 48))),
  );
  return lines.length > MOST_LINES ? [...lines.slice(0, MOST_LINES - 2), '…', ...lines.slice(-1)] : lines;
}
