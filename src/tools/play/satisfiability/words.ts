import type { Application } from '../../../core/calculi';
import { blockTrace } from '../../../views/blocks';
import { linesOf, trackedIn } from '../../../views/card';
import { closedBecause } from '../../../views/explanation';
import type { Line } from '../../../views/line';
import { traceAround } from '../../../views/loop';
import type { Moment } from '../../../views/moment';
import { type Prose, prose } from '../../../views/prose';
import type { Decision, Side } from '../engine';

/** How the satisfiability game appears on the page. */
export interface TableauWording {
  position: Line[];
  move: Prose;
  /** What the user is asked, and the legal moves. */
  question: { text: Prose; options: Prose[] };
  reason: {
    why: Prose;
    /** The formulas that the deciding trace passes, once round the loop. */
    trace: string[];
  };
}

const CARD = { maxLines: 12, maxLength: 48 };
const MOST_TRACE_FORMULAS = 16;

export function labelOf(moment: Moment, node: number, application: Application): Line[] {
  const keep = application.rule === 'local' ? application.principal : undefined;
  return linesOf(moment, moment.tableau.sequentOf(node), trackedIn(moment, node), { ...CARD, keep });
}

export function questionAt(moment: Moment, application: Application, user: Side): Prose {
  if (application.rule === 'local')
    return prose`Which case of ${moment.say(application.principal)} will you make true?`;
  return user === 'builder'
    ? ['The refuter doubts this successor. Will you stand by it?']
    : ['This is a state, and the builder owes each of these. Which do you doubt?'];
}

/** Who wins at a node with no way on, and why. */
export function deadEndDecision(moment: Moment, application: Application): Decision<TableauWording> {
  const closed = closedBecause(moment, application);
  const why = closed ?? ['This state has no clash and needs no successor, so the refuter has nothing left to doubt.'];
  return { winner: closed ? 'refuter' : 'builder', reason: { why, trace: [] } };
}

/** Who wins a loop of edges, and why. It is the refuter exactly if some trace puts off a least fixpoint. */
export function loopDecision(moment: Moment, edges: number[]): Decision<TableauWording> {
  const bad = traceAround(moment, { stem: [], edges }, 1);
  const isBad = bad.trace.length > 0;
  const loop = isBad ? bad : traceAround(moment, { stem: [], edges }, 0);
  const fixpoint = loop.fixpoint === undefined ? undefined : moment.say(loop.fixpoint);
  const blocks = blockTrace(moment, loop, !isBad);
  const reason = blocks
    ? prose`Take ${blocks.name}. ${blocks.reason}`
    : isBad
      ? prose`A trace unfolds the least fixpoint ${fixpoint ?? ''} on every round, so it is put off for ever.`
      : prose`No trace puts off a least fixpoint${fixpoint ? prose`: ${fixpoint} comes back, but it is a greatest one, which may` : ''}.`;
  const passed = loop.trace.filter(({ formula }, index) => formula !== loop.trace[index - 1]?.formula);
  const trace = passed.slice(0, MOST_TRACE_FORMULAS).map(({ formula }) => moment.text(formula, CARD.maxLength));
  const why = prose`The play is back at a position that it has seen, so it could go round this loop for ever. ${reason}`;
  return { winner: isBad ? 'refuter' : 'builder', reason: { why, trace } };
}
