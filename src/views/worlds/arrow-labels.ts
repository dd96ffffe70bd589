import { UNNAMED_RELATION } from '../../core/syntax';
import type { Moment } from '../moment';
import { edgeLabel } from '../rules';
import type { Arrow } from './arrows';
import type { World } from './atlas';
import { ruleAt } from './parts';
import type { Case } from './world-cases';

/** An edge's label in full, and where room is short. */
export interface Label {
  label: string;
  brief: string;
}

/** A longer part of a label is left to the inspector. */
const LONGEST_PART = 14;

const ifShort = (text: string) => (text.length <= LONGEST_PART ? text : '');

const inBothForms = (write: (form: keyof Label) => string): Label => ({ label: write('label'), brief: write('brief') });

/** What tells an arrow's cases from the others: their side of a cut, or else the literals that they all have. */
export function conditionOf(moment: Moment, { cuts, cases }: Arrow): Label {
  if (cuts.length > 0) return inBothForms(() => `case ${cuts.map(moment.drawn).join(', ')}`);
  const shared = cases[0].literals.filter((id) => cases.every(({ literals }) => literals.includes(id)));
  return { label: ifShort(shared.map(moment.drawn).join(', ')), brief: '' };
}

/** The diamond if that is short, else its relation or its weight. Several worlds in one frame go by their names. */
function demandIn(moment: Moment, { state, needs }: Case, isTarget: (world: World) => boolean): Label {
  const own = needs.filter(({ world }) => isTarget(world));
  const names = new Set(own.map(({ world }) => `w${world.number}`));
  if (names.size > 1) return inBothForms(() => [...names].join(' and '));
  const [rule, [{ index }]] = [ruleAt(moment, state), own];
  const relational = rule.rule === 'modal' ? rule.successors.at(index)?.relational : undefined;
  const brief =
    relational?.relation === UNNAMED_RELATION && !moment.closure.isTwoWay ? '' : edgeLabel(moment, rule, index);
  const diamond =
    relational?.demandedBy === undefined || moment.closure.finite ? '' : ifShort(moment.drawn(relational.demandedBy));
  return { label: diamond || brief, brief };
}

/** What asks for the worlds of one unit, if that can be said briefly of all the arrow's cases. */
export function demandOf(moment: Moment, { cases }: Arrow, isTarget: (world: World) => boolean): Label {
  const demands = cases.map((own) => demandIn(moment, own, isTarget));
  const { label, brief } = inBothForms((form) => {
    const texts = [...new Set(demands.map((demand) => demand[form]))];
    if (texts.length === 1) return texts[0];
    return texts.includes('') ? '' : ifShort(texts.join(' or '));
  });
  return { label: label || brief, brief };
}

/** The label of an arrow that does not fork. */
export function labelOf(moment: Moment, arrow: Arrow, isTarget: (world: World) => boolean): Label {
  const demand = demandOf(moment, arrow, isTarget);
  if (arrow.kind === 'trial') return inBothForms((form) => `try ${demand[form]}`.trim());
  const condition = conditionOf(moment, arrow);
  const parts = arrow.cuts.length > 0 ? [condition] : arrow.goesRound ? [demand] : [condition, demand];
  return inBothForms((form) => {
    const text = parts
      .map((part) => part[form])
      .filter(Boolean)
      .join(', ');
    return arrow.goesRound ? `↻ and ${text || 'this'}` : text;
  });
}
