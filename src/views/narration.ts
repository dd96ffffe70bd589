import type { Application } from '../core/calculi';
import type { FormulaId, FrameCut } from '../core/closure';
import { FRAME_CONDITIONS } from '../core/frames';
import { blockAction, blockTrace } from './blocks';
import { nounOfCut } from './converse';
import { cutAxiomOf } from './cuts';
import { ownDiamondReason } from './frame-reasons';
import { knowledgeAction } from './knowledge-rules';
import { type Loop, loopAt } from './loop';
import { type ModalRule, whyNeeded, whyUnsolvable } from './modal-reasons';
import { type Moment, STATUS_WORDS } from './moment';
import { type Rewriting, rewritingsAtRoot, rewritingsOf } from './normal-form';
import { pastAction } from './past';
import { link, listOf, nodeList, type Prose, prose } from './prose';
import { properConclusions } from './rules';
import { boxOfCut } from './successor-rules';

const MOST_SUBJECTS = 12;
const LONGEST_REWRITING = 44;

export function clashOf(moment: Moment, formulas: FormulaId[]): Prose {
  return formulas.length === 1
    ? prose`contains ${moment.say(formulas[0])}`
    : prose`has a clash between ${listOf(formulas, moment.say)}`;
}

/** The node whose card shows a node. Where steps are merged, a sentence must name only nodes that are drawn. */
type ShownAs = (node: number) => number;

function conclusionsOf(moment: Moment, node: number, application: Application, shownAs: ShownAs): Prose {
  const edges = moment.edgesOf(node).slice(0, properConclusions(application));
  const targets = (cacheHit: boolean) => [
    ...new Set(
      edges
        .filter((edge) => moment.isCacheHit(edge) === cacheHit)
        .map((edge) => shownAs(moment.tableau.graph.target[edge])),
    ),
  ];
  const [fresh, cached] = [targets(false), targets(true)];
  const hits = prose`${nodeList(cached)}, already ${moment.tableau.isPlainTree ? 'on this branch' : 'in the cache'}`;
  if (cached.length === 0) return nodeList(fresh);
  return fresh.length === 0 ? hits : prose`${nodeList(fresh)} and ${hits}`;
}

/** What a local rule does, as the middle of a sentence. */
export function localAction(moment: Moment, application: Application & { rule: 'local' }): Prose {
  const { principal } = application;
  const { kind, block } = moment.closure.formulas[principal];
  if (block) return blockAction(moment, principal, block);
  const ofPast = pastAction(moment, principal);
  if (ofPast) return ofPast;
  const verbs = { or: 'branches on', mu: 'unfolds the least fixpoint', nu: 'unfolds the greatest fixpoint' };
  const verb =
    knowledgeAction(moment.closure, principal) ??
    (kind === 'or' || kind === 'mu' || kind === 'nu' ? verbs[kind] : 'takes apart');
  return prose`${verb} ${cutAxiomOf(moment.closure, application) ? 'the cut ' : ''}${moment.say(principal)}`;
}

/** Why a state splits on a cut, as a clause. */
export function cutReason(moment: Moment, frameCut: FrameCut): Prose {
  const { axiom, cut } = frameCut;
  const [never, otherwise] = moment.closure.formulas[cut].args;
  const box = boxOfCut(moment.closure, frameCut);
  const [lead, effect] =
    axiom === 'converse'
      ? ['', 'would speak of this state']
      : [`under ${axiom} `, FRAME_CONDITIONS[axiom].cut?.effect ?? ''];
  return prose`${lead}a ${nounOfCut(frameCut)} with ${moment.say(box)} ${effect}, so there are two cases: ${moment.say(never)} or ${moment.say(otherwise)}`;
}

function modalStep(moment: Moment, node: number, rule: ModalRule, conclusions: Prose, shownAs: ShownAs): Prose {
  const { successors, parts, continuation } = rule;
  const subject = prose`Node ${link(shownAs(node))}`;
  const next = link(shownAs(moment.tableau.graph.successorsOf(node).at(-1) ?? node));
  if (continuation?.kind === 'restart')
    return prose`${subject} demands ${moment.say(continuation.granted)}, which is not settled, so the search starts again at node ${next} with a case split on a named state`;
  if (continuation?.own) return prose`${subject} ${ownDiamondReason(moment, continuation.own)} (node ${next})`;
  if (continuation)
    return prose`${subject} tries ${conclusions}, but ${cutReason(moment, continuation)} (node ${next})`;
  if (parts.length === 0 && successors.length === 0)
    return prose`${subject} is a named state, which has been granted all that it asks for`;
  const isAgain = moment.tableau.sequentOf(node).avoided.length > 0;
  const state = isAgain
    ? 'tries its state again with fewer kinds of successor'
    : `is a ${moment.closure.linear ? 'position of the word' : 'state'}`;
  const failure = whyUnsolvable(moment, rule);
  if (failure) return prose`${subject} ${state}, and fails: ${failure}`;
  if (successors.length === 0 && moment.closure.finite)
    return prose`${subject} has no strong next, so it is the last position of the word`;
  if (successors.length === 0) return prose`${subject} ${state}, and needs no successor`;
  return prose`${subject} ${state}, where ${whyNeeded(moment, rule, [...successors.keys()], conclusions)}`;
}

/** The step to negation normal form, as a clause. The inspector has it in full, so a long one is only mentioned. */
function pushedInwards(rewritings: Rewriting[]): Prose {
  const [first] = rewritings;
  if (!first) return [];
  return rewritings.length === 1 && first.from.length + first.to.length <= LONGEST_REWRITING
    ? prose`, where ${[{ formula: first.from }]} becomes ${[{ formula: first.to }]} in negation normal form`
    : [', in negation normal form'];
}

function expansion(moment: Moment, node: number, application: Application, shownAs: ShownAs): Prose {
  const subject = prose`Node ${link(node)}`;
  const conclusions = conclusionsOf(moment, node, application, shownAs);
  switch (application.rule) {
    case 'clash':
      return prose`${subject} ${clashOf(moment, application.formulas)}`;
    case 'circle':
      return prose`In node ${link(node)}, a least fixpoint comes back to ${moment.say(application.formula)} with no modal step between`;
    case 'modal':
      return modalStep(moment, node, application, conclusions, shownAs);
    case 'saturate': {
      const { saturations, isReserve } = application;
      if (saturations > 0)
        return prose`The SAT solver takes the label of node ${link(node)} down to ${isReserve ? 'another state' : 'a state'}: ${conclusions}`;
      if (application.conclusions.length > 0)
        return prose`The SAT solver has not finished with node ${link(node)}, and goes on at ${conclusions}`;
      return prose`The SAT solver finds no ${isReserve ? 'further ' : ''}state for node ${link(node)}`;
    }
    case 'local': {
      const { principal, cases, holds } = application;
      const { kind, args } = moment.closure.formulas[principal];
      if (holds)
        return prose`In node ${link(node)}, the label makes ${moment.say(principal)} true already, which leaves ${conclusions}`;
      if (cases.length === 0)
        return prose`In node ${link(node)}, the label makes every case of ${moment.say(principal)} false`;
      const pruned = kind === 'or' && cases.length < args.length ? ', where the label rules out the other cases' : '';
      if (shownAs(node) !== node)
        return prose`Node ${link(shownAs(node))} comes from a step that ${localAction(moment, application)}`;
      return prose`${subject} ${localAction(moment, application)}, giving ${conclusions}${pruned}${pushedInwards(rewritingsOf(moment.closure, principal))}`;
    }
  }
}

function loopAmong(moment: Moment, nodes: number[]): Loop | undefined {
  const onLoop = nodes.find((node) => moment.tableau.solver.causes[node] === 'loop');
  return onLoop === undefined ? undefined : loopAt(moment, onLoop);
}

function loopReason(moment: Moment, nodes: number[], shownAs: ShownAs): Prose {
  const loop = loopAmong(moment, nodes);
  if (!loop) return [];
  const through = link(shownAs(loop.cycle[0]));
  if (moment.status(nodes[0]) === 'sat')
    return prose`, since the loop through node ${through} ${moment.closure.paths.length > 0 ? 'has no bad trace' : 'puts off no least fixpoint'}`;
  const bad = blockTrace(moment, loop, false);
  if (bad) return prose`, since every way on fails: on a loop through node ${through}, ${bad.name} is bad`;
  const culprit = loop.fixpoint === undefined ? ['a least fixpoint'] : moment.say(loop.fixpoint);
  return prose`, since every way on fails: a loop through node ${through} puts off ${culprit} for ever`;
}

function decisions(moment: Moment, shownAs: ShownAs): Prose {
  const decided = moment.decidedNodes;
  const parts = (['sat', 'unsat'] as const).flatMap((status) => {
    const nodes = decided.filter((node) => moment.status(node) === status);
    const sorted = [...new Set(nodes.map(shownAs))].sort((a, b) => a - b);
    if (nodes.length === 0) return [];
    if (nodes.length === decided.length && String(sorted) === String(moment.expandedNode))
      return [prose`it is ${STATUS_WORDS[status]}`];
    return [
      prose`${nodeList(sorted)} ${sorted.length === 1 ? 'is' : 'are'} ${STATUS_WORDS[status]}${loopReason(moment, nodes, shownAs)}`,
    ];
  });
  return parts.length === 2 ? prose`${parts[0]}, and ${parts[1]}` : parts.flat();
}

/** The sentence for step 0, on what the root holds. */
export function opening({ run }: Moment, root: Prose): Prose {
  const { conclusion, assumptions } = run.setup.problem;
  const assumed = assumptions.length > 0 ? ' and the assumptions' : '';
  const form = pushedInwards(rewritingsAtRoot(run.setup));
  return conclusion
    ? prose`To look for a countermodel, ${root} holds the negation of the claim${assumed}${form}.`
    : prose`To look for a model, ${root} holds the formula${assumed}${form}.`;
}

/** The nodes that the sentence on a step is about: a loop that it decided, and a node with its conclusions, which comes last. */
export function subjectsOf(moment: Moment): number[] {
  const node = moment.expandedNode;
  if (node === undefined) {
    const loop = loopAmong(moment, moment.decidedNodes);
    return loop ? loop.cycle.toReversed() : moment.decidedNodes.slice(0, 1);
  }
  const conclusions = moment.edgesOf(node).map((edge) => moment.tableau.graph.target[edge]);
  return [...conclusions.filter((target) => !moment.isHidden(target)).slice(0, MOST_SUBJECTS), node];
}

/** One sentence about the step that led to this moment. */
export function narrate(moment: Moment, shownAs: ShownAs = (node) => node): Prose {
  if (moment.position === 0) return opening(moment, prose`node ${link(0)}`);
  const node = moment.expandedNode;
  const decided = decisions(moment, shownAs);
  if (node === undefined)
    return decided.length > 0 ? prose`Propagation: ${decided}.` : ['Propagation decides nothing yet.'];
  const expanded = expansion(moment, node, moment.tableau.applicationAt(node), shownAs);
  return decided.length > 0 ? prose`${expanded}; so ${decided}.` : prose`${expanded}.`;
}
