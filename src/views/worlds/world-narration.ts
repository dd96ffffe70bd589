import { ownDiamondReason } from '../frame-reasons';
import { whyNeeded, whyUnsolvable } from '../modal-reasons';
import { Moment, STATUS_WORDS } from '../moment';
import { clashOf, cutReason, localAction, opening } from '../narration';
import { listOf, type Prose, prose } from '../prose';
import { type World, worldLink } from './atlas';
import { circleOf } from './dead-ends';
import { inText, loopSentence } from './loop-sentence';
import { verdictOn } from './loop-verdict';
import { isModalStep, ruleAt } from './parts';
import { type WorldGraph, worldsAt } from './world-graph';

/** The sentence on a step, and the worlds that it is about. The one in which the step was made comes last. */
export interface WorldNarration {
  text: Prose;
  subjects: World[];
}

const isDecided = (world?: World) => world?.status === 'sat' || world?.status === 'unsat';

const distinct = (worlds: (World | undefined)[]) => [...new Set(worlds.flatMap((world) => world ?? []))];

function expansion(graph: WorldGraph, before: WorldGraph, node: number, home: World): WorldNarration {
  const { atlas } = graph;
  const { moment } = atlas;
  const rule = ruleAt(moment, node);
  const where = prose`In ${worldLink(home)},`;
  const told = (text: Prose, others: World[] = []) => ({ text, subjects: [...others, home] });
  const earlier = before.successorsOf(before.atlas.worlds[home.number]).map(({ number }) => number);
  const gained = graph.successorsOf(home).filter(({ number }) => !earlier.includes(number));
  const isHit = moment.edgesOf(node).some((edge) => moment.isCacheHit(edge));
  const onward = gained.length > 0 ? prose`, which goes on to ${listOf(gained, worldLink)}` : [];
  const cached = isHit ? prose`, and meets a case that is in the cache${onward}` : [];
  switch (rule.rule) {
    case 'clash':
      return told(prose`${where} a case ${clashOf(moment, rule.formulas)}`);
    case 'circle':
      return told(prose`${where} ${circleOf(moment, rule.formula)}`);
    case 'local':
      return told(prose`${where} a step ${localAction(moment, rule)}${cached}`, gained);
    case 'saturate':
      return told(
        prose`${where} the SAT solver ${rule.saturations > 0 ? 'finds a case' : rule.conclusions.length > 0 ? 'searches on' : 'finds no further case'}${cached}`,
        gained,
      );
    case 'modal': {
      const edges = moment.edgesOf(node).filter((edge) => isModalStep(moment, edge));
      const targets = distinct(edges.map((edge) => atlas.startingAt(moment.tableau.graph.target[edge])));
      const names = listOf(
        targets,
        (world) => prose`${worldLink(world)}${world.number < before.atlas.worlds.length ? ' again' : ''}`,
      );
      const { continuation, successors } = rule;
      const failure = whyUnsolvable(moment, rule);
      if (failure) return told(prose`${where} ${failure}`);
      if (continuation?.kind === 'restart')
        return told(
          prose`${where} a case demands ${moment.say(continuation.granted)}, so the search starts again at ${names} with a case split on a named state`,
          targets,
        );
      if (continuation?.own) return told(prose`${worldLink(home)} ${ownDiamondReason(moment, continuation.own)}`);
      if (continuation)
        return told(prose`${where} a case tries ${names}, but ${cutReason(moment, continuation)}`, targets);
      if (successors.length === 0) return told(prose`${where} a case has no clash, and needs no successor`);
      const literals = moment.tableau
        .sequentOf(node)
        .label.filter((id) => moment.closure.formulas[id].kind === 'literal');
      const lead = literals.length > 0 ? prose`In ${worldLink(home)} with ${listOf(literals, moment.say)},` : where;
      return told(prose`${lead} ${whyNeeded(moment, rule, [...successors.keys()], names)}`, targets);
    }
  }
}

function decisions(graph: WorldGraph, decided: World[]): Prose {
  const parts = (['sat', 'unsat'] as const).flatMap((status) => {
    const worlds = decided.filter((world) => world.status === status);
    return worlds.length === 0
      ? []
      : [prose`${listOf(worlds, worldLink)} ${worlds.length === 1 ? 'is' : 'are'} ${STATUS_WORDS[status]}`];
  });
  const outcome = parts.length === 2 ? prose`${parts[0]}, and ${parts[1]}` : parts[0];
  const { moment } = graph.atlas;
  const { causes } = moment.tableau.solver;
  const homes = moment.decidedNodes.filter((node) => causes[node] === 'loop').map((node) => graph.atlas.homeOf(node));
  const loop = graph.loops.findLast((worlds) =>
    worlds.some((world) => decided.includes(world) && homes.includes(world)),
  );
  if (!loop) return prose`So ${outcome}.`;
  // Here no frame shows which worlds are meant, so the sentence is made to name them.
  const sentence = loopSentence(graph, loop, verdictOn(graph, loop), 0, inText(moment));
  return prose`${sentence} So ${outcome}.`;
}

/** Tells the step that led to a graph in terms of its worlds. Before: the graph covers its whole moment. */
export function narrateWorlds(graph: WorldGraph): WorldNarration {
  const { moment, worlds } = graph.atlas;
  if (moment.position === 0) return { text: opening(moment, worldLink(worlds[0])), subjects: [worlds[0]] };
  const before = worldsAt(new Moment(moment.run, moment.position - 1));
  const decided = worlds.filter((world) => isDecided(world) && !isDecided(before.atlas.worlds[world.number]));
  const outcome = decided.length > 0 ? decisions(graph, decided) : [];
  const node = moment.expandedNode;
  if (node === undefined) {
    if (decided.length > 0) return { text: outcome, subjects: decided };
    const homes = distinct(moment.decidedNodes.map((own) => graph.atlas.homeOf(own)));
    return homes.length > 0
      ? { text: prose`Propagation settles some cases of ${listOf(homes, worldLink)}, but no world.`, subjects: homes }
      : { text: ['Propagation decides nothing yet.'], subjects: [] };
  }
  const { text, subjects } = expansion(graph, before, node, worlds[before.atlas.homeOf(node)?.number ?? 0]);
  return { text: outcome.length > 0 ? prose`${text}. ${outcome}` : prose`${text}.`, subjects };
}
