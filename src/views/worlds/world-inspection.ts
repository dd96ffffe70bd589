import type { FormulaId } from '../../core/closure';
import type { Moment, Status } from '../moment';
import { listOf, type Paragraph, type Prose, prose } from '../prose';
import { type World, worldLink } from './atlas';
import { clashesAt, clashList, otherFailures } from './dead-ends';
import { inText, loopSentence } from './loop-sentence';
import { verdictOn } from './loop-verdict';
import { type Case, neededBy } from './world-cases';
import type { WorldGraph } from './world-graph';

/** Cases that need the same worlds, as one row. */
export interface CaseRow {
  /** The literals of each. One that asks for more than another is left out. */
  now: string[];
  next: Prose;
  status: Case['status'];
  /** The eventualities of the world that all of them pass on unfulfilled. */
  waiting: string[];
}

export interface WorldInspection {
  world: number;
  status: Status;
  label: string[];
  cases: CaseRow[];
  /** The cases that are not in the table, summed up, and the sentence on the world's loop. */
  notes: Paragraph[];
  nodeCount: number;
}

const MOST_ROWS = 10;
const MOST_VARIANTS = 3;
const MOST_FORMULAS = 60;
const LONGEST_FORMULA = 160;

const counted = (count: number, one: string, many: string) => `${count} ${count === 1 ? one : many}`;

function variantsOf(moment: Moment, cases: Case[]): string[] {
  const sets = cases
    .map(({ cuts, literals }) => [...new Set([...cuts, ...literals])])
    .sort((a, b) => a.length - b.length);
  const least: FormulaId[][] = [];
  for (const set of sets) if (!least.some((smaller) => smaller.every((id) => set.includes(id)))) least.push(set);
  const texts = least.map((set) => [...new Set(set.map((id) => moment.text(id, 40)))].join(', '));
  return texts.length > MOST_VARIANTS ? [...texts.slice(0, MOST_VARIANTS), '…'] : texts;
}

function rowOf(moment: Moment, world: World, cases: Case[]): CaseRow {
  const { formulas, priority, loop } = moment.closure;
  const [{ isTrial, status }] = cases;
  const worlds = neededBy(cases);
  const waits = (id: FormulaId) =>
    formulas[id].kind === 'mu' &&
    priority[id] % 2 === 1 &&
    cases.every(({ state }) =>
      moment.tableau.sequentOf(state).label.some((other) => loop[other] === loop[id] && loop[id] >= 0),
    );
  const alternationFree = moment.closure.regions.every(({ inner }) => inner.length === 0);
  const needs = listOf(worlds, worldLink);
  return {
    now: variantsOf(moment, cases),
    next: worlds.length === 0 ? ['no successor'] : isTrial ? prose`tries ${needs}, then a cut` : needs,
    status,
    waiting: alternationFree ? world.label.filter(waits).map((id) => moment.text(id, 30)) : [],
  };
}

function rowsOf(graph: WorldGraph, world: World): CaseRow[] {
  const groups = new Map<string, Case[]>();
  for (const own of graph.inside(world).cases) {
    const key = `${own.isTrial} ${own.status} ${own.cuts} ${neededBy([own]).map(({ number }) => number)}`;
    groups.set(key, [...(groups.get(key) ?? []), own]);
  }
  // The cases that hold come first, so that a long table never leaves out the one that matters.
  const rows = [...groups.values()].map((cases) => rowOf(graph.atlas.moment, world, cases));
  return rows.sort((a, b) => Number(b.status === 'sat') - Number(a.status === 'sat'));
}

function notesOn(graph: WorldGraph, world: World, moreRows: number): Prose[] {
  const { moment, now } = graph.atlas;
  const { cases, deadEnds, unexpanded } = graph.inside(world);
  const clashes = clashesAt(moment, deadEnds);
  const others = otherFailures(moment, deadEnds);
  const notes: Prose[] = moreRows > 0 ? [[`${counted(moreRows, 'more row is', 'more rows are')} left out.`]] : [];
  if (clashes.length > 0) {
    const isAll = cases.length + unexpanded.length + others.length === 0;
    const subject = isAll ? (deadEnds.length === 1 ? 'It clashes' : 'Every case clashes') : 'Other cases clash';
    notes.push(prose`${subject}: ${clashList(moment, clashes)}.`);
  }
  for (const reason of others.slice(0, MOST_VARIANTS)) notes.push(prose`A case fails: ${reason}.`);
  if (unexpanded.length > 0) {
    const isNeeded = !now.isDecided(0) && (world.status === 'undecided' || world.status === 'unexpanded');
    const rest =
      world.status === 'unexpanded'
        ? 'This world is'
        : counted(unexpanded.length, 'further case is', 'further cases are');
    notes.push([`${rest} ${isNeeded ? 'not expanded yet' : 'not expanded, and not needed'}.`]);
  }
  if (cases.length > 0 && !moment.closure.linear) notes.push(['One case is enough, but it needs all its successors.']);
  const loop = graph.loopOf(world);
  if (!loop) return notes;
  const members =
    loop.length === 1 ? ['It leads back to itself.'] : prose`${listOf(loop, worldLink)} lead to one another.`;
  return [
    ...notes,
    prose`${members} ${loopSentence(graph, loop, verdictOn(graph, loop), loop.length, inText(moment))}`,
  ];
}

export function inspectWorld(graph: WorldGraph, world: World): WorldInspection {
  const { moment } = graph.atlas;
  const rows = rowsOf(graph, world);
  const label = [...new Set(world.label.slice(0, MOST_FORMULAS).map((id) => moment.text(id, LONGEST_FORMULA)))];
  return {
    world: world.number,
    status: world.status,
    label: world.label.length > MOST_FORMULAS ? [...label, '…'] : label,
    cases: rows.slice(0, MOST_ROWS),
    notes: notesOn(graph, world, rows.length - MOST_ROWS).map((text) => ({ text })),
    nodeCount: graph.inside(world).nodes.length,
  };
}
