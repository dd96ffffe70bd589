import type { FormulaId } from '../core/closure';
import type { Run } from '../core/run/run';
import { Moment } from './moment';
import { clashOf } from './narration';
import { link, nodeList, type Prose, prose } from './prose';

export interface Hint {
  text: Prose;
  node?: number;
  formula?: FormulaId;
}

/** What a careful student would do next. It tries the move out, so `trial` must be a copy of the run. */
export function hintFor(trial: Run): Hint {
  if (trial.verdict) return { text: ['The root is decided, so nothing is left to do.'] };
  trial.propagate();
  const { decidedNodes } = new Moment(trial, trial.length);
  if (decidedNodes.length > 0)
    return { text: prose`Press Propagate: it can decide ${nodeList(decidedNodes.toSorted((a, b) => a - b))}.` };
  trial.step();
  const moment = new Moment(trial, trial.length);
  const node = moment.expandedNode ?? 0;
  const application = trial.tableau.applicationAt(node);
  switch (application.rule) {
    case 'clash':
      return { node, text: prose`Close node ${link(node)}: it ${clashOf(moment, application.formulas)}.` };
    case 'circle':
      return {
        node,
        text: prose`Close node ${link(node)}: a least fixpoint has come back to itself within one state.`,
      };
    case 'modal':
      return {
        node,
        text: prose`Node ${link(node)} has only literals and modal formulas left, so apply the modal rule.`,
      };
    case 'saturate':
      return { node, text: prose`Node ${link(node)} is next. Press Step, and the SAT solver takes its label apart.` };
    case 'local': {
      const reason =
        application.conclusions.length === 1
          ? 'Its rule does not branch, and such rules are best done first.'
          : 'Only branching rules are left there.';
      return {
        node,
        formula: application.principal,
        text: prose`In node ${link(node)}, take ${moment.say(application.principal)}. ${reason}`,
      };
    }
  }
}
