import type { FormulaId } from '../../core/closure';
import { finalityOf } from '../frame-reasons';
import { settingOf } from '../logic-title';
import { seriality, whyNeeded } from '../modal-reasons';
import type { Moment } from '../moment';
import { capitalised, listOf, type Prose, prose } from '../prose';
import { type World, worldLink, worldList } from './atlas';
import { clashesAt, clashList, otherFailures } from './dead-ends';
import { exitsOf, inText, loopSentence } from './loop-sentence';
import { verdictOn } from './loop-verdict';
import { ruleAt } from './parts';
import { type Case, neededBy } from './world-cases';
import type { WorldGraph } from './world-graph';

const MOST_SENTENCES = 12;
const MOST_SPLITS = 2;
const MOST_CASES_EXPLAINED = 4;
const MOST_REASONS = 2;

/** The conjuncts of the root's formulas, as far down as they are plain conjunctions. */
function conjunctsOf({ closure }: Moment): FormulaId[] {
  const conjuncts = new Set<FormulaId>();
  const pending = closure.goal.toReversed();
  for (let id = pending.pop(); id !== undefined; id = pending.pop()) {
    const { kind, notation, block, args } = closure.formulas[id];
    if (kind === 'and' && !block && (notation === 'plain' || notation === 'implies'))
      pending.push(...args.toReversed());
    else conjuncts.add(id);
  }
  return [...conjuncts];
}

function supposition({ atlas: { moment, worlds } }: WorldGraph): Prose {
  const { conclusion, premises, assumptions } = moment.run.setup.problem;
  const conjuncts = conjunctsOf(moment);
  const what = !conclusion
    ? 'a model exists, starting'
    : premises.length > 0
      ? 'the premises hold and the conclusion fails,'
      : 'the claim fails,';
  const assumed =
    assumptions.length > 0 ? ` The assumption${assumptions.length > 1 ? 's hold' : ' holds'} everywhere.` : '';
  return prose`Suppose ${what} at ${worldLink(worlds[0])}. Then ${listOf(conjuncts, moment.say)} ${conjuncts.length === 1 ? 'holds' : 'hold'} there.${assumed}`;
}

/** The first case for each set of worlds that is needed, and each side of a cut. */
function distinctCases(cases: Case[]): Case[] {
  const keyOf = (own: Case) => `${own.cuts} ${neededBy([own]).map(({ number }) => number)}`;
  return cases.filter((own, index) => cases.findIndex((other) => keyOf(other) === keyOf(own)) === index);
}

/** “w2 for ◇p”, with the side of a cut if there is one. */
function briefly(moment: Moment, own: Case): Prose {
  const rule = ruleAt(moment, own.state);
  const { relational } = (rule.rule === 'modal' && rule.successors.at(own.needs[0].index)) || {};
  const cause =
    relational?.demandedBy === undefined ? [seriality(relational?.relation)] : moment.say(relational.demandedBy);
  const side = own.cuts.length > 0 ? prose` in the case ${listOf(own.cuts, moment.say)}` : [];
  return prose`${worldLink(own.needs[0].world)}${relational && !moment.closure.linear ? prose` for ${cause}` : []}${side}`;
}

function inFull(moment: Moment, own: Case): Prose {
  const rule = ruleAt(moment, own.state);
  const [{ world, index }] = own.needs;
  if (rule.rule === 'modal' && index < rule.successors.length)
    return whyNeeded(moment, rule, [index], worldLink(world));
  return prose`the search starts again at ${worldLink(world)}, with a case split on a named state`;
}

/** The formula of a label that asks for another at the same state, with no choice on the way. */
function sourceOf({ closure }: Moment, label: readonly FormulaId[], wanted: FormulaId): FormulaId | undefined {
  return label.find((start) => {
    const forced = new Set([start]);
    for (const id of forced)
      if (['and', 'mu', 'nu'].includes(closure.formulas[id].kind))
        for (const arg of closure.formulas[id].args) forced.add(arg);
    return forced.has(wanted);
  });
}

/** A clash that needs no case split, with where its formulas come from. */
function plainClash(moment: Moment, { label }: World, clash: FormulaId[]): Prose {
  const [first, ...rest] = clash.map((id) => {
    const source = label.includes(id) ? undefined : sourceOf(moment, label, id);
    const isNews = source !== undefined && moment.drawn(source) !== moment.drawn(id);
    return isNews ? prose`${moment.say(id)} (from ${moment.say(source)})` : moment.say(id);
  });
  return rest.length > 0 ? prose`${first} clashes with ${listOf(rest, (text) => text)}` : prose`${first} cannot hold`;
}

/** The formulas that a world splits on, cuts first. */
function splitsOf(moment: Moment, splits: FormulaId[]): Prose {
  const cuts = new Set([...moment.closure.frameCuts.values()].flat().map(({ cut }) => cut));
  const first = splits.toSorted((a, b) => Number(cuts.has(b)) - Number(cuts.has(a))).slice(0, MOST_SPLITS);
  const named = first.map((id) => prose`${cuts.has(id) ? 'the cut ' : ''}${moment.say(id)}`);
  return listOf(splits.length > first.length ? [...named, ['more']] : named, (text) => text);
}

function isMetFirst(moment: Moment, { state, needs }: Case): boolean {
  const rule = ruleAt(moment, state);
  return rule.rule === 'modal' && rule.successors.at(needs[0].index)?.byFrame?.kind === 'first';
}

/** What becomes of the cases that reach a state, as a clause. */
function successorsOf(moment: Moment, cases: Case[], afterClashes: boolean, lead: string): Prose {
  if (cases.length === 1) return prose`${afterClashes ? 'otherwise ' : lead}${inFull(moment, cases[0])}`;
  if (cases.every((own) => isMetFirst(moment, own)) && cases.length <= MOST_CASES_EXPLAINED)
    return prose`${afterClashes ? 'otherwise ' : lead}some diamond is met first, with the others handed on, and each choice fails: ${listOf(cases, (own) => briefly(moment, own), 'or')}`;
  const isExplained = cases.length <= MOST_CASES_EXPLAINED && !moment.closure.linear;
  const worlds = isExplained ? listOf(cases, (own) => briefly(moment, own), 'or') : worldList(neededBy(cases), 'or');
  return prose`${afterClashes ? 'every other case' : 'each case'} needs a ${moment.closure.isTwoWay ? 'neighbour' : 'successor'} that fails: ${worlds}`;
}

function failureOf(graph: WorldGraph, world: World): Prose {
  const { moment } = graph.atlas;
  const { deadEnds, splits, cases: all } = graph.inside(world);
  const cases = distinctCases(all.filter(({ needs }) => needs.length > 0));
  const [clashes, others] = [clashesAt(moment, deadEnds), otherFailures(moment, deadEnds)];
  const at = prose`At ${worldLink(world)},${finalityOf(moment, world.label)}`;
  const isOnlyClashes = cases.length + others.length === 0;
  if (isOnlyClashes && splits.length === 0 && clashes.length > 0)
    return prose`${at} ${plainClash(moment, world, clashes[0])}.`;
  const clashing = isOnlyClashes
    ? 'every case clashes'
    : deadEnds.length === 1
      ? 'one case clashes'
      : 'some cases clash';
  const isLast = clashes.length + cases.length > 0;
  const lead = splits.length > 0 ? 'in every case, ' : '';
  const clauses = [
    ...(splits.length > 0 ? [prose`split on ${splitsOf(moment, splits)}`] : []),
    ...(clashes.length > 0 ? [prose`${clashing}: ${clashList(moment, clashes)}`] : []),
    ...(cases.length > 0 ? [successorsOf(moment, cases, clashes.length > 0, lead)] : []),
    ...others
      .slice(0, MOST_REASONS)
      .map((reason, index) => prose`${isLast || index > 0 ? 'failing that, ' : lead}${reason}`),
  ];
  return clauses.flatMap((clause, index) => (index === 0 ? prose`${at} ${clause}.` : prose` ${capitalised(clause)}.`));
}

function loopFailure(graph: WorldGraph, loop: World[]): Prose {
  const { moment } = graph.atlas;
  const sentence = loopSentence(graph, loop, verdictOn(graph, loop), loop.length, inText(moment));
  const members = prose`${worldList(loop)} ${loop.length === 1 ? 'leads back to itself' : 'lead to one another'}.`;
  const exits = exitsOf(graph, loop);
  if (exits.length > 0) return prose`${members} ${sentence} Leaving means ${worldList(exits, 'or')}.`;
  const clashes = clashesAt(
    moment,
    loop.flatMap((world) => graph.inside(world).deadEnds),
  );
  return prose`${members} ${sentence}${clashes.length > 0 ? prose` Every other case clashes: ${clashList(moment, clashes)}.` : []}`;
}

/** Each world or loop after all that lead to it, and otherwise depth-first, so that a case is finished before the next. */
function inReadingOrder(graph: WorldGraph): World[][] {
  const unitOf = (world: World) => graph.loopOf(world) ?? [world];
  const order: World[][] = [];
  const seen = new Set<World>();
  const visit = (unit: World[]) => {
    if (seen.has(unit[0])) return;
    seen.add(unit[0]);
    for (const next of exitsOf(graph, unit).toReversed()) visit(unitOf(next));
    order.unshift(unit);
  };
  visit(unitOf(graph.worlds[0]));
  return order;
}

/** The refutation as sentences: the supposition, one for each world or loop that it has, and the conclusion. */
export function refutationArgument(refuted: WorldGraph): Prose[] {
  const { problem } = refuted.atlas.moment.run.setup;
  const units = inReadingOrder(refuted);
  const told = units.length > MOST_SENTENCES ? units.slice(0, MOST_SENTENCES - 1) : units;
  const untold = units.slice(told.length).flat();
  return [
    supposition(refuted),
    ...told.map((unit) => (refuted.loopOf(unit[0]) ? loopFailure(refuted, unit) : failureOf(refuted, unit[0]))),
    ...(untold.length > 0 ? [prose`In the same way, ${worldList(untold)} fail.`] : []),
    prose`So every way fails, and ${problem.conclusion ? 'the claim is valid' : 'no model exists'} ${settingOf(problem)}.`,
  ];
}
