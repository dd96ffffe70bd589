import { type Application, ROOT } from '../core/calculi';
import type { FormulaId } from '../core/closure';
import { NO_EDGE } from '../core/game';
import { unlessInconclusive } from '../core/run/inconclusive';
import type { SafraNode, TrackerPicture } from '../core/trackers';
import { linesOf, trackedIn } from './card';
import { explain } from './explanation';
import type { Line } from './line';
import type { Moment, Status } from './moment';
import { type Rewriting, rewritingsAtRoot, rewritingsOf } from './normal-form';
import { oneStepLines } from './one-step-view';
import { pastRole } from './past';
import type { Paragraph } from './prose';
import type { RuleSchema } from './rule-schema';
import { edgeLabel, properConclusions, rulesOf } from './rules';

/** A rule at a node, with its actual conclusions. */
export interface RuleInstance {
  /** The principal formula, and its place in the label as a move names it. Missing where the rule has none. */
  principal?: { formula: FormulaId; place: number };
  figures: RuleSchema[];
  /** Where a conclusion does not look as the figure has it, since its negations were pushed inwards. */
  rewritings: Rewriting[];
  conclusions: { label: string; lines: Line[]; node?: number; cacheHit: boolean }[];
  moreConclusions: number;
}

/** A trace around a loop, for the drawing to light up. */
export interface Trace {
  points: { node: number; formula: FormulaId; text: string }[];
  edges: string[];
}

export interface Inspection {
  node: number;
  status: Status;
  label: (Line & { role: string })[];
  /** At the root: how the question came to look as it does. */
  rewritings: Rewriting[];
  tracker: TrackerPicture<string>;
  why: Paragraph[];
  /** At a state: its one-step problem, in words. */
  oneStep: string[];
  trace?: Trace;
  applied?: RuleInstance;
  /** The rules that can be applied, if the node is unexpanded. */
  options: RuleInstance[];
  reachedFrom: number[];
}

const LABEL = { maxLines: 60, maxLength: 160 };
const CONCLUSION = { maxLines: 6, maxLength: 40 };
const MOST_CONCLUSIONS = 8;
const MOST_PREDECESSORS = 12;

function instanceOf(moment: Moment, node: number, application: Application): RuleInstance {
  const { tableau } = moment;
  const edges = moment.edgesOf(node);
  const formula = application.rule === 'local' ? application.principal : undefined;
  const count =
    application.rule === 'modal' && application.continuation
      ? application.conclusions.length
      : properConclusions(application);
  const conclusions = application.conclusions.slice(0, Math.min(count, MOST_CONCLUSIONS)).map((conclusion, index) => {
    const target = edges.length > 0 ? tableau.graph.target[edges[index]] : tableau.cached(node, conclusion);
    const exists = moment.has(target);
    return {
      label: edgeLabel(moment, application, index),
      lines: linesOf(moment, conclusion.sequent, new Map(), { ...CONCLUSION, keep: conclusion.step.links.at(0)?.to }),
      node: exists ? target : undefined,
      cacheHit: edges.length > 0 ? moment.isCacheHit(edges[index]) : exists,
    };
  });
  return {
    principal: formula === undefined ? undefined : { formula, place: tableau.sequentOf(node).label.indexOf(formula) },
    figures: rulesOf(moment, application),
    rewritings: formula === undefined ? [] : rewritingsOf(moment.closure, formula),
    conclusions,
    moreConclusions: count - conclusions.length,
  };
}

function roleOf({ tableau, closure }: Moment, { formula, mark }: Line, applied?: RuleInstance): string {
  if (formula === undefined) return '';
  if (mark === 'done') return 'already expanded';
  const own = closure.formulas[formula];
  if (own.kind === 'mark')
    return closure.nominals.some(({ home }) => home === formula) ? 'the named state itself' : 'to be created';
  if (own.kind === 'at' && mark !== 'clash') return own.granted ? 'granted' : 'a demand';
  const isDeferral = tableau.tracking.automaton.isDeferral(formula);
  return [
    mark === 'clash' && 'clash',
    own.block && `${own.block.quantifier}-block`,
    isDeferral && !own.block && (closure.formulas[formula].kind === 'mu' ? 'eventuality' : 'deferral'),
    mark === 'focus' && tableau.tracking.tracker.picture([]).kind === 'focus' && 'in focus',
    pastRole(closure, formula) ?? (closure.assumptions.includes(formula) && 'assumption'),
    applied?.principal?.formula === formula && 'expanded here',
  ]
    .filter(Boolean)
    .join(', ');
}

function trackerOf(moment: Moment, node: number): TrackerPicture<string> {
  const { tableau, closure } = moment;
  const nested = closure.regions.some(({ kind, priority }) => kind === 'mu' && priority > 2);
  const show = (state: number) => {
    const { formula, priority, cover } = tableau.deferral(state);
    return `${moment.text(formula, 36)}${cover ? ' (split)' : ''}${nested ? ` : ${priority}` : ''}`;
  };
  const showTree = ({ name, own, children }: SafraNode<number>): SafraNode<string> => ({
    name,
    own: own.map(show),
    children: children.map(showTree),
  });
  const picture = tableau.pictureOf(node);
  if (picture.kind === 'none') return picture;
  if (picture.kind === 'safra') return { kind: 'safra', trees: picture.trees.map(showTree) };
  const showSome = (states: number[]) => states.slice(0, LABEL.maxLines).map(show);
  if (picture.kind === 'permutation') return { kind: 'permutation', states: showSome(picture.states) };
  return { ...picture, states: showSome(picture.states), waiting: picture.waiting && showSome(picture.waiting) };
}

function predecessorsOf(moment: Moment, node: number): number[] {
  const { graph } = moment.tableau;
  const sources = new Set<number>();
  for (let edge = graph.lastIncoming[node]; edge !== NO_EDGE; edge = graph.earlierIncoming[edge]) {
    if (edge < moment.edgeCount) sources.add(graph.source[edge]);
  }
  return [...sources].reverse().slice(0, MOST_PREDECESSORS);
}

/** Everything that the inspector shows about a node. */
export function inspect(moment: Moment, node: number): Inspection {
  const { tableau } = moment;
  const { calculus } = tableau;
  const sequent = tableau.sequentOf(node);
  const application = moment.applicationAt(node);
  const applied = application && instanceOf(moment, node, application);
  const lines = linesOf(moment, sequent, trackedIn(moment, node), {
    ...LABEL,
    keep: calculus.preferredPrincipal(sequent.label),
  });
  const principals = tableau.principalsAt(node);
  const choices =
    principals.length > 0
      ? lines.flatMap(({ formula = -1 }) => (principals.includes(formula) ? [formula] : []))
      : [undefined];
  const isState = tableau.isState(node) && sequent.circle === undefined && calculus.clashIn(sequent.label).length === 0;
  const options = unlessInconclusive(() =>
    applied
      ? []
      : choices
          .flatMap((principal) => tableau.preview(node, principal) ?? [])
          .map((next) => instanceOf(moment, node, next)),
  );
  const { why, loop } = explain(moment, node);
  const points = loop?.trace.map((point) => ({ ...point, text: moment.text(point.formula, 40) })) ?? [];
  return {
    node,
    status: moment.status(node),
    label: lines.map((line) => ({ ...line, role: roleOf(moment, line, applied) })),
    rewritings: node === ROOT ? rewritingsAtRoot(moment.run.setup) : [],
    tracker: trackerOf(moment, node),
    why,
    oneStep: isState ? oneStepLines(moment, sequent) : [],
    trace: loop && points.length > 0 ? { points, edges: loop.edges.map(String) } : undefined,
    applied,
    options: typeof options === 'string' ? [] : options,
    reachedFrom: predecessorsOf(moment, node),
  };
}
