import type { Move } from '../../core/run/moves';
import { NO_NODE, type Run } from '../../core/run/run';
import { explain } from '../../views/explanation';
import { Moment } from '../../views/moment';
import type { Paragraph } from '../../views/prose';

export type Mark = 'sat' | 'unsat' | 'undecided';

export interface NodeAnswer {
  node: number;
  mark: Mark;
  why: Paragraph[];
}

/** The expansions of a run as moves by hand, which give the same graph with no status in it. */
export function expansionsOf({ history, tableau }: Run): Move[] {
  return history.expanded
    .filter((node) => node !== NO_NODE)
    .map((node) => {
      const application = tableau.applicationAt(node);
      const formula =
        application.rule === 'local' ? tableau.sequentOf(node).label.indexOf(application.principal) : undefined;
      return { kind: 'expand', node, formula };
    });
}

/** What a propagation makes of each expanded node, and why. It propagates the run. */
export function statusesAfterPropagation(run: Run): NodeAnswer[] {
  run.propagate();
  const moment = new Moment(run, run.length);
  return [...Array(moment.nodeCount).keys()].flatMap((node) => {
    const mark = moment.status(node);
    return mark === 'unexpanded' || !moment.isExpanded(node) ? [] : [{ node, mark, why: explain(moment, node).why }];
  });
}
