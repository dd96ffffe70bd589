import type { Application } from '../core/calculi';
import { BUILDER, REFUTER } from '../core/game';
import { unlessInconclusive } from '../core/run/inconclusive';
import { conclusionNode, winningMove } from '../core/witness';
import { blockTrace } from './blocks';
import { neighbourNoun } from './converse';
import { ownDiamondReason } from './frame-reasons';
import { type Loop, loopAt } from './loop';
import { seriality, whyUnsolvable } from './modal-reasons';
import { type Moment, STATUS_WORDS } from './moment';
import { clashOf } from './narration';
import { link, listOf, nodeList, nodePath, type Paragraph, type Prose, prose } from './prose';

const MOST_BULLETS = 6;
const MOST_NODES_SEARCHED = 5000;

const paragraph = (text: Prose): Paragraph => ({ text });

/** How a conclusion comes about: “choosing p”, “the successor for ◇q”. */
export function wayTo(moment: Moment, application: Application, index: number): Prose {
  if (application.rule === 'modal') {
    const successor = application.successors.at(index);
    const { continuation } = application;
    if (continuation?.kind === 'cut' && continuation.own)
      return prose`meeting ${moment.say(continuation.own.diamond)} here`;
    if (successor?.byFrame?.kind === 'first') return prose`meeting ${moment.say(successor.byFrame.diamond)} first`;
    if (!successor && continuation)
      return prose`${continuation.kind === 'cut' ? 'adding the cut' : 'starting again with'} ${moment.say(continuation.cut)}`;
    if (!successor) return ['trying again without that successor'];
    if (successor.nominal) return prose`the state named ${moment.say(successor.nominal.literal)}`;
    const { relational, somewhere, selection } = successor;
    const cause = somewhere ?? (moment.closure.finite ? undefined : relational?.demandedBy);
    if (cause !== undefined) return prose`the ${neighbourNoun([successor])} for ${moment.say(cause)}`;
    if (relational && moment.closure.linear) return ['the next position'];
    if (relational) return [`the successor that ${seriality(relational.relation)} demands`];
    const formulas = [...new Set(selection.map(({ argument }) => argument))];
    return formulas.length > 0 ? prose`a successor with ${listOf(formulas, moment.say)}` : ['a successor of any kind'];
  }
  if (application.rule === 'saturate')
    return [index < application.saturations ? 'a way to meet the label' : 'looking for another way'];
  if (application.rule !== 'local') return [];
  const { kind, args } = moment.closure.formulas[application.principal];
  if (application.holds) return prose`dropping ${moment.say(application.principal)}, which the label makes true,`;
  if (kind === 'or') return prose`choosing ${moment.say(args[application.cases[index]])}`;
  return prose`${kind === 'and' ? 'taking apart' : 'unfolding'} ${moment.say(application.principal)}`;
}

function outcomeAt(moment: Moment, node: number): Prose {
  const status = moment.status(node);
  const clash = moment.tableau.calculus.clashIn(moment.tableau.sequentOf(node).label);
  const quality = status === 'sat' || status === 'unsat' ? STATUS_WORDS[status] : status;
  return prose`node ${link(node)}, which ${clash.length > 0 ? clashOf(moment, clash) : `is ${quality}`}`;
}

function bullets(moment: Moment, node: number, application: Application, indexes: number[]): Paragraph[] {
  const verb = (index: number) =>
    application.rule === 'modal' && index < application.successors.length ? 'is' : 'leads to';
  const shown = indexes.slice(0, MOST_BULLETS).map((index) => ({
    bullet: true,
    text: prose`${wayTo(moment, application, index)} ${verb(index)} ${outcomeAt(moment, conclusionNode(moment.tableau, node, index))}.`,
  }));
  return indexes.length > MOST_BULLETS
    ? [...shown, { bullet: true, text: [`and ${indexes.length - MOST_BULLETS} more.`] }]
    : shown;
}

export function closedBecause(moment: Moment, application: Application): Prose | undefined {
  if (application.rule === 'clash')
    return prose`This node ${clashOf(moment, application.formulas)}, which no state can satisfy.`;
  const failure = application.rule === 'modal' ? whyUnsolvable(moment, application) : undefined;
  if (failure) return prose`Its one-step problem has no solution: ${failure}.`;
  if (application.rule === 'saturate' && application.conclusions.length === 0)
    return [
      `The SAT solver finds no ${application.isReserve ? 'further ' : ''}way to meet this label: each has a clash, or modal formulas that it has learned cannot go together${application.isReserve ? ', or asks for more than an earlier way' : ''}.`,
    ];
  if (application.rule === 'local' && application.cases.length === 0)
    return prose`The label makes every case of ${moment.say(application.principal)} false.`;
  if (application.rule !== 'circle') return undefined;
  return prose`With the choices made in this state, ${moment.say(application.formula)} leads back to itself through a least fixpoint, with no modal step between. A least fixpoint cannot justify itself.`;
}

/** Skips down a line of nodes that each hang on one child, to the node where something happens. */
function rootCause(moment: Moment, start: number): Paragraph[] {
  const { tableau } = moment;
  let [node, skipped] = [start, 0];
  for (; skipped < MOST_NODES_SEARCHED && tableau.solver.causes[node] === 'edges'; skipped++) {
    const { needed } = winningMove(tableau, node);
    if (needed.length !== 1) break;
    node = tableau.solver.prover(conclusionNode(tableau, node, needed[0]));
  }
  if (skipped < 2 || skipped === MOST_NODES_SEARCHED) return [];
  const where =
    tableau.solver.causes[node] === 'loop' ? prose`the loop at node ${link(node)}` : outcomeAt(moment, node);
  return [paragraph(prose`In the end it comes down to ${where}.`)];
}

function byEdges(moment: Moment, node: number): Paragraph[] {
  const { application, needed } = winningMove(moment.tableau, node);
  const closed = closedBecause(moment, application);
  if (closed) return [paragraph(closed)];
  const sat = moment.status(node) === 'sat';
  const list = bullets(moment, node, application, needed);
  if (application.rule === 'modal') {
    if (application.continuation?.kind === 'restart')
      return [
        paragraph(
          prose`It demands ${moment.say(application.continuation.granted)}, and that concerns the whole model:`,
        ),
        ...list,
      ];
    if (application.continuation?.own)
      return [paragraph(prose`This state ${ownDiamondReason(moment, application.continuation.own)}:`), ...list];
    if (application.continuation && needed[0] === application.successors.length)
      return [
        paragraph([
          moment.closure.isTwoWay
            ? 'A box at a neighbour may speak of this state, so that is settled here first:'
            : 'A box at a successor may speak of this state or of its other successors, so that is settled here first:',
        ]),
        ...list,
      ];
    if (application.parts.length === 0 && needed.length === 0)
      return [
        paragraph([
          'It has a nominal, so it is the state of that name, and everything in its label has been granted there.',
        ]),
      ];
    if (needed.length === 0 && moment.closure.finite)
      return [paragraph(['This position has no clash and no strong next, so the word can end here.'])];
    if (needed.length === 0) return [paragraph(['This is a state with no clash, and it needs no successor.'])];
    if (needed[0] >= application.successors.length)
      return [
        paragraph(['The first solution of its one-step problem is not needed, because another one works:']),
        ...list,
      ];
    if (sat)
      return [
        paragraph([
          `This is a state with no clash, and it can have every ${neighbourNoun(application.successors)} that it needs:`,
        ]),
        ...list,
      ];
    const { selection, relational, facts = [], byFrame } = application.successors[needed[0]];
    if (byFrame?.kind === 'first')
      return [paragraph(['One of its diamonds must be met first, but each that is left to try fails:']), ...list];
    if (!relational)
      return [
        paragraph([
          needed.length > 1
            ? 'A successor of its solution fails, and so does every solution without it:'
            : 'It cannot do without a state that fails:',
        ]),
        ...list,
      ];
    const { demandedBy } = relational;
    const subject =
      demandedBy === undefined || moment.closure.finite
        ? [moment.closure.linear ? 'The X-formulas' : 'The boxes']
        : moment.say(demandedBy);
    const asked = selection.map(({ argument }) => argument).concat(facts);
    const demands = asked.length > 0 ? listOf(asked, moment.say) : ['the assumptions'];
    return [
      paragraph(prose`${subject} cannot be met, since no ${neighbourNoun([{ relational }])} satisfies ${demands}:`),
      ...list,
    ];
  }
  if (application.rule === 'saturate')
    return [paragraph([sat ? 'One way to meet the label is enough:' : 'Every way to meet the label fails:']), ...list];
  if (application.rule === 'local' && application.conclusions.length === 1) {
    const isPruned = moment.closure.formulas[application.principal].kind === 'or';
    return [
      paragraph([`${isPruned ? 'The label leaves one case' : 'The rule does not branch'}, so the child decides:`]),
      ...list,
    ];
  }
  return [
    paragraph([sat ? 'One satisfiable branch is enough:' : 'One branch would be enough, but every branch fails:']),
    ...list,
  ];
}

/** The choices along a lost loop that would leave it, and why each fails too. */
function exitsOf(moment: Moment, { stem, cycle }: Loop): Paragraph[] {
  const path = [...stem, ...cycle];
  const exits: Paragraph[] = [];
  for (const [place, node] of path.entries()) {
    if (exits.length > MOST_BULLETS) break;
    const { application, needed } = winningMove(moment.tableau, node);
    for (const index of needed.slice(0, MOST_BULLETS + 2)) {
      const target = conclusionNode(moment.tableau, node, index);
      if (target === (path[place + 1] ?? cycle[0])) continue;
      exits.push({
        bullet: true,
        text: prose`at node ${link(node)}, ${wayTo(moment, application, index)} leads to ${outcomeAt(moment, target)}.`,
      });
    }
  }
  if (exits.length === 0) return [paragraph(['No choice leads out of the loop.'])];
  const rest = exits.length > MOST_BULLETS ? [{ bullet: true, text: ['and so on.'] }] : [];
  return [paragraph(['Every way out fails too:']), ...exits.slice(0, MOST_BULLETS), ...rest];
}

function byLoop(moment: Moment, node: number, loop: Loop | undefined): Paragraph[] {
  const { application, needed } = winningMove(moment.tableau, node);
  const sat = moment.status(node) === 'sat';
  const onward = [paragraph(['From here:']), ...bullets(moment, node, application, needed)];
  if (!loop) {
    const summary = sat
      ? 'The loops below this node put off no least fixpoint.'
      : 'Every way on ends in a clash, or in a loop that puts off a least fixpoint.';
    return [paragraph([summary]), ...onward];
  }
  const round = nodePath([...loop.cycle, loop.cycle[0]]);
  const where =
    loop.stem.length > 0
      ? prose`This node leads by ${nodePath([...loop.stem, loop.cycle[0]])} to the loop ${round}`
      : prose`This node lies on the loop ${round}`;
  const blocks = blockTrace(moment, loop, sat);
  if (blocks) {
    const verdict = sat
      ? prose`${where}, which has no bad trace. Take ${blocks.name}.`
      : prose`${where}, on which ${blocks.name} is bad.`;
    return [paragraph(verdict), paragraph(blocks.reason), ...(sat ? onward : exitsOf(moment, loop))];
  }
  const fixpoint = loop.fixpoint === undefined ? undefined : moment.say(loop.fixpoint);
  if (!sat) {
    const culprit = fixpoint ?? ['An eventuality'];
    return [
      paragraph(prose`${culprit} is a least fixpoint: it has to be fulfilled after finitely many steps.`),
      paragraph(prose`${where}, which unfolds it again on every round, and so puts it off for ever.`),
      ...exitsOf(moment, loop),
    ];
  }
  const reasons = [
    fixpoint
      ? prose`${fixpoint} comes back on every round, but it is a greatest fixpoint (ν), which may be unfolded for ever.`
      : ['No least fixpoint is put off along it.'],
  ];
  if (fixpoint && loop.fulfilled.length > 0) {
    reasons.push(
      prose`${listOf(loop.fulfilled, moment.say)} ${loop.fulfilled.length === 1 ? 'is' : 'are'} unfolded too, but never put off for ever: each time it is fulfilled, or gives way to a ν around it.`,
    );
  }
  return [paragraph(prose`${where}, and that loop is fine.`), ...reasons.map(paragraph), ...onward];
}

/** Names the nearest unexpanded nodes that can be reached through undecided ones. */
function awaited(moment: Moment, start: number): Prose {
  const reached = new Set([start]);
  for (const node of reached) {
    if (reached.size > MOST_NODES_SEARCHED) break;
    for (const edge of moment.edgesOf(node)) {
      const next = moment.tableau.graph.target[edge];
      if (!moment.isDecided(next) && !moment.isDormant(edge)) reached.add(next);
    }
  }
  const open = [...reached].filter((node) => !moment.isExpanded(node));
  if (reached.size > MOST_NODES_SEARCHED) {
    return open.length > 0
      ? prose`It waits for a large part of the graph, starting with ${nodeList(open.slice(0, 3))}.`
      : ['It waits for a large part of the graph.'];
  }
  return open.length > 0
    ? prose`It waits for ${nodeList(open)} to be expanded.`
    : ['Everything below it is expanded, so the next propagation will decide it.'];
}

function whileUndecided(moment: Moment, node: number, application: Application): Paragraph[] {
  const { graph } = moment.tableau;
  const closed = closedBecause(moment, application);
  if (closed) return [paragraph(closed), paragraph(['The next propagation will mark it unsatisfiable.'])];
  const all = bullets(
    moment,
    node,
    application,
    [...application.conclusions.keys()].filter((index) => !moment.isDormant(graph.firstEdge[node] + index)),
  );
  for (const [player, status] of [
    [BUILDER, 'sat'],
    [REFUTER, 'unsat'],
  ] as const) {
    const holds = (edge: number) => moment.status(graph.target[edge]) === status;
    if (graph.suffices(node, player, moment.edgesOf(node).filter(holds).length, holds)) {
      return [paragraph([`Nothing is missing: the next propagation will mark it ${STATUS_WORDS[status]}.`]), ...all];
    }
  }
  const needs =
    application.rule === 'modal'
      ? `This state needs all its successors to be satisfiable${application.shortcut ? ', or another solution in place of one that is not' : ''}${application.continuation ? ', and its continuation too' : ''}:`
      : 'This node needs one satisfiable child:';
  return [paragraph([needs]), ...all, paragraph(awaited(moment, node))];
}

function byOtherLabel(moment: Moment, node: number, prover: number): Prose {
  if (moment.status(node) === 'unsat') {
    const core = listOf(moment.tableau.coreOf(prover), moment.say);
    const gain = moment.isExpanded(node)
      ? 'So the rule applied here is not to blame, and no other branch of it can help'
      : 'So it need not be expanded';
    return prose`Node ${link(prover)} is unsatisfiable because of ${core}, and this node has all of that. ${gain}.`;
  }
  return moment.closure.nominals.length > 0
    ? prose`The search started again, with more settled about the named states, and found a model at node ${link(prover)}.`
    : prose`Its label is part of that of node ${link(prover)}, which is satisfiable, so the same model will do.`;
}

/** Why a node has its status. */
export function explain(moment: Moment, node: number): { why: Paragraph[]; loop?: Loop } {
  const { solver } = moment.tableau;
  if (moment.isDecided(node)) {
    if (solver.causes[node] === 'edges') return { why: [...byEdges(moment, node), ...rootCause(moment, node)] };
    if (solver.causes[node] === 'loop') {
      const loop = loopAt(moment, node);
      return { why: byLoop(moment, node, loop), loop };
    }
    const prover = solver.prover(node);
    if (moment.tableau.sequentIdOf(prover) !== moment.tableau.sequentIdOf(node))
      return { why: [paragraph(byOtherLabel(moment, node, prover))] };
    const sameLabel = prose`It has the same label as ${outcomeAt(moment, prover)}. The two differ only in what is being tracked, and satisfiability depends on the label alone.`;
    return { why: [paragraph(sameLabel)] };
  }
  const application = moment.applicationAt(node);
  if (application) return { why: whileUndecided(moment, node, application) };
  const next =
    unlessInconclusive(() => moment.tableau.preview(node)) ??
    'The SAT solver will take its label down to a state in one step.';
  const isState = typeof next !== 'string' && next.rule === 'modal';
  const kind =
    typeof next === 'string'
      ? [next]
      : isState
        ? ['Only literals and modal formulas are left, so it is a state.']
        : closedBecause(moment, next);
  return { why: [paragraph(['No rule has been applied to this node yet.']), ...(kind ? [paragraph(kind)] : [])] };
}
