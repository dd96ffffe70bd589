import { type Closure, type FormulaId, isFixpoint, isUntil, type Region } from '../../core/closure';
import { printShort } from '../../core/syntax';
import type { Moment } from '../moment';
import { listOf, type Prose, prose } from '../prose';
import { LONGEST_DRAWN } from '../short-names';
import { type World, worldLink } from './atlas';
import type { LoopVerdict } from './loop-verdict';
import { neededBy } from './world-cases';
import type { WorldGraph } from './world-graph';

/** How a sentence writes formulas and worlds, which depends on where it stands. */
export interface Voice {
  formula(formula: FormulaId): Prose;
  world(world: World): Prose;
}

/** The voice of running text, as opposed to that of a drawing, which has short names. */
export const inText = (moment: Moment): Voice => ({ formula: moment.say, world: worldLink });

/** How far below a formula its consequences at the same state are looked for. */
const DEPTH = 4;

/** An eventuality by its outermost fixpoint. That of a block is the until which its loop waits for. */
export function eventualityOf({ closure }: Moment, { binders }: Region, voice: Voice): Prose {
  const { formulas, paths } = closure;
  const { block } = formulas[binders[0]];
  if (!block) return voice.formula(binders[0]);
  const untils = block.members.map((member) => paths[member].args[0]).filter((member) => isUntil(paths[member].op));
  const thread = block.quantifier === 'E' ? block.watched : untils.sort((a, b) => paths[b].size - paths[a].size).at(0);
  return thread === undefined
    ? voice.formula(formulas[binders[0]].args[0])
    : [{ formula: printShort(paths[thread].surface, LONGEST_DRAWN) }];
}

/** The literals that a formula asks for at its own state, whichever case is taken. */
function forcedBy(closure: Closure, id: FormulaId, depth = DEPTH): FormulaId[] {
  const formula = closure.formulas[id];
  if (formula.kind === 'literal') return [id];
  const isPlain = depth > 0 && (formula.kind === 'and' || isFixpoint(formula));
  return isPlain ? formula.args.flatMap((arg) => forcedBy(closure, arg, depth - 1)) : [];
}

/** Those of the formulas that make `goal` false at their own state, if they do. */
function forbidding(closure: Closure, formulas: FormulaId[], goal: FormulaId, depth = DEPTH): FormulaId[] | undefined {
  const { kind, args } = closure.formulas[goal];
  if (kind === 'literal') {
    const found = formulas.find((id) => forcedBy(closure, id).includes(closure.complement[goal]));
    return found === undefined ? undefined : [found];
  }
  if (depth === 0 || !['and', 'or', 'mu', 'nu'].includes(kind)) return undefined;
  const parts = args.map((arg) => forbidding(closure, formulas, arg, depth - 1));
  if (kind !== 'or') return parts.find((part) => part !== undefined);
  return parts.includes(undefined) ? undefined : [...new Set(parts.flatMap((part) => part ?? []))];
}

/** “F q waits for q, which G ¬q forbids”, where what all the worlds share shows that much. */
function deadlock(moment: Moment, worlds: World[], culprit: Region, voice: Voice): Prose | undefined {
  const { closure } = moment;
  const [binder] = culprit.binders;
  const unfolding = closure.formulas[closure.formulas[binder].args[0]];
  const goals = unfolding.args.filter((arg) => !culprit.members.includes(arg));
  if (closure.formulas[binder].block || unfolding.kind !== 'or' || goals.length !== 1) return undefined;
  const shared = worlds[0].label.filter((id) => worlds.every(({ label }) => label.includes(id)));
  const against = forbidding(closure, shared, goals[0]);
  if (!against) return undefined;
  const waits = prose`${voice.formula(binder)} waits for ${voice.formula(goals[0])}`;
  return against.every((id) => closure.formulas[id].kind === 'literal')
    ? prose`${waits}, but each round brings ${listOf(against, voice.formula)}`
    : prose`${waits}, which ${listOf(against, voice.formula)} ${against.length === 1 ? 'forbids' : 'forbid'}`;
}

/** The worlds outside a loop that its worlds lead to. */
export const exitsOf = (graph: WorldGraph, loop: readonly World[]): World[] =>
  neededBy(loop.flatMap((world) => graph.inside(world).cases))
    .filter((world) => !loop.includes(world))
    .sort((a, b) => a.number - b.number);

/**
 * The one sentence on a loop. `framed` are the worlds that the reader takes it to be about, such as those in a frame;
 * where it is true of only some of them, it names those.
 */
export function loopSentence(
  graph: WorldGraph,
  loop: World[],
  verdict: LoopVerdict,
  framed: number,
  voice: Voice,
): Prose {
  const { moment, now, isWhole } = graph.atlas;
  const { worlds } = verdict;
  const names = listOf(worlds, voice.world);
  const isAll = worlds.length === framed;
  const place = isAll
    ? [framed === 1 ? 'here' : 'among these']
    : prose`${worlds.length === 1 ? 'in' : 'among'} ${names}`;
  const eventualities = (regions: Region[], conjunction: string) => {
    const texts = new Map(
      regions.map((region) => eventualityOf(moment, region, voice)).map((text) => [JSON.stringify(text), text]),
    );
    return listOf([...texts.values()], (text) => text, conjunction);
  };
  switch (verdict.kind) {
    case 'open': {
      const what = isAll ? ['A loop'] : prose`A loop through ${names}`;
      if (!isWhole) return prose`${what}, in a graph that goes on.`;
      return prose`${what}, ${now.isDecided(0) ? 'which the verdict does not need' : 'not decided yet'}.`;
    }
    case 'fine': {
      const { fulfilled } = verdict;
      const isPlain = (region: Region) => moment.closure.formulas[region.binders[0]].notation === 'temporal';
      const subject = prose`${eventualities(fulfilled, 'and')} ${fulfilled.length === 1 ? 'is' : 'are'}`;
      const why =
        fulfilled.length === 0 || moment.closure.paths.length > 0
          ? ['nothing is put off for ever']
          : prose`${subject} ${fulfilled.every(isPlain) ? 'fulfilled again and again' : 'never put off for ever'}`;
      return prose`Going round ${isAll ? '' : prose`${names} `}is fine: ${why}.`;
    }
    case 'lost': {
      const { culprits } = verdict;
      const isClosed = isAll && culprits.length === 1 && exitsOf(graph, loop).length === 0;
      const reason = isClosed ? deadlock(moment, worlds, culprits[0], voice) : undefined;
      if (reason) return prose`No way out: ${reason}.`;
      return prose`${isClosed ? 'No way out: staying' : 'Staying'} ${place} puts off ${eventualities(culprits, 'or')} for ever.`;
    }
    case 'left': {
      const { status, culprits } = verdict;
      if (status === 'unsat') {
        const failing = exitsOf(graph, loop).filter((world) => world.status === 'unsat');
        const cause =
          failing.length > 0
            ? prose`${listOf(failing, voice.world, 'or')} is needed too, and fails`
            : ['another successor fails'];
        return prose`Going round does not help${isAll ? '' : prose` ${names}`}: ${cause}.`;
      }
      const leaving = loop
        .flatMap((world) => graph.inside(world).cases)
        .find((own) => own.status === 'sat' && !own.isTrial && own.needs.every(({ world }) => !loop.includes(world)));
      const next = neededBy(leaving ? [leaving] : []);
      const out = next.length > 0 ? prose`going on to ${listOf(next, voice.world)} works` : ['a case ends the loop'];
      return culprits.length > 0
        ? prose`Staying would put off ${eventualities(culprits, 'or')} for ever, but ${out}.`
        : prose`No need to go round: ${out}.`;
    }
  }
}
