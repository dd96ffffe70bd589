import type { FormulaId } from '../../../closure';
import { isLinear } from '../modal-reasons';
import type { Moment } from '../moment';
import { edgeLabel } from '../rules';
import type { World } from './atlas';
import { ruleAt } from './parts';
import type { Case } from './world-cases';
import type { WorldGraph } from './world-graph';

const LONGEST_LABEL = 14;

/**
 * The cases that are drawn as one arrow: those that leave the same world or loop, take the same side of each cut, and
 * need the same worlds or loops. A `unit` is a loop, given by its first world, or else a world itself.
 */
export interface Arrow {
  kind: 'case' | 'trial' | 'clash';
  source: World;
  cuts: FormulaId[];
  /** One world of each unit that is needed. With several, the arrow forks. A side of a cut that clashes has none. */
  targets: World[];
  cases: Case[];
  /** All the worlds that it leaves. */
  sources: World[];
}

export type UnitOf = (world: World) => number;

/** The arrows between units, by ids that are the same at every step. */
export function arrowsOf(graph: WorldGraph, unitOf: UnitOf): Map<string, Arrow> {
  const arrows = new Map<string, Arrow>();
  const add = (kind: Arrow['kind'], source: World, cuts: FormulaId[], needed: World[], own?: Case) => {
    const targets = needed
      .filter((world, index) => needed.findIndex((other) => unitOf(other) === unitOf(world)) === index)
      .sort((a, b) => unitOf(a) - unitOf(b));
    if (kind !== 'clash' && targets.every((world) => unitOf(world) === unitOf(source))) return;
    const id = `${kind} ${unitOf(source)} ${cuts} ${targets.map(unitOf)}`;
    const arrow = arrows.get(id) ?? { kind, source, cuts, targets, cases: [], sources: [] };
    arrow.cases.push(...(own ? [own] : []));
    arrow.sources.push(source);
    arrows.set(id, arrow);
  };
  for (const world of graph.worlds) {
    const { cases, deadEnds, unexpanded } = graph.inside(world);
    for (const own of cases) {
      const needed = own.needs.map((need) => need.world);
      if (own.isTrial) for (const target of needed) add('trial', world, [], [target], own);
      else add('case', world, own.cuts, needed, own);
    }
    for (const { cuts } of unexpanded.length === 0 ? deadEnds : []) {
      const goesOn = cases.some((own) => cuts.every((side, index) => own.cuts[index] === side));
      if (cuts.length > 0 && !goesOn) add('clash', world, cuts, []);
    }
  }
  return arrows;
}

const ifShort = (text: string) => (text.length <= LONGEST_LABEL ? text : '');

/** What tells an arrow's cases from the others: their side of a cut, or else the literals that they all have. */
export function conditionOf(moment: Moment, { cuts, cases }: Arrow): string {
  if (cuts.length > 0) return `case ${cuts.map(moment.drawn).join(', ')}`;
  const shared = cases[0].literals.filter((id) => cases.every(({ literals }) => literals.includes(id)));
  return ifShort(shared.map(moment.drawn).join(', '));
}

/** What asks for the worlds of one unit: the diamond if that is short, else its operator. A word needs no label. */
export function demandOf(moment: Moment, { cases }: Arrow, isTarget: (world: World) => boolean): string {
  const demands = cases.flatMap(({ state, needs }) => {
    const rule = ruleAt(moment, state);
    return needs
      .filter(({ world }) => isTarget(world))
      .map(({ index }) => {
        const diamond = rule.rule === 'modal' ? rule.successors.at(index)?.relational?.demandedBy : undefined;
        const operator = edgeLabel(moment.tableau, rule, index);
        return { operator, whole: (diamond !== undefined && ifShort(moment.drawn(diamond))) || operator };
      });
  });
  const distinct = (texts: string[]) => [...new Set(texts)].join(', ');
  if (isLinear(moment)) return '';
  return (
    ifShort(distinct(demands.map(({ whole }) => whole))) || ifShort(distinct(demands.map(({ operator }) => operator)))
  );
}
