import type { Game, Structure } from '../certificate';
import { holdsAt } from '../numbers';
import { type Coalition, type Component, type Operator, UNNAMED_RELATION } from '../syntax';
import { noSuchCase } from './checking';

/** Is a state in some set? */
export type Extension = (state: number) => boolean;

/** Every state that a structure mentions. */
export function scopeOf({ edges, neighbourhoods = [], selections = [], chains = [], game }: Structure): number[] {
  return [
    ...new Set([
      ...edges.map(({ to }) => to),
      ...neighbourhoods.flatMap(({ states, without = [] }) => [...states, ...without]),
      ...selections.flatMap(({ when, unless, selected }) => [...when, ...unless, ...selected]),
      ...chains.flat(),
      ...(game?.outcomes ?? []),
    ]),
  ];
}

export const selectedBy = ({ selections = [] }: Structure, set: Extension): number[] =>
  selections.find(({ when, unless }) => when.every(set) && !unless.some(set))?.selected ?? [];

/** Has the coalition a joint move whose outcome is in the set whenever the committed agents play one of the strategies? */
function enforces({ moves, outcomes }: Game, agents: readonly string[], coalition: Coalition, set: Extension): boolean {
  const named = (agent: number, name: string) => Math.max(0, moves[agent].indexOf(name));
  const committed = coalition.committed.map((name) => agents.indexOf(name));
  const works = new Map<string, boolean>();
  for (const [index, outcome] of outcomes.entries()) {
    const profile: number[] = [];
    for (let agent = moves.length - 1, rest = index; agent >= 0; rest = Math.floor(rest / moves[agent--].length))
      profile[agent] = rest % moves[agent].length;
    const own = String(coalition.agents.map((name) => profile[agents.indexOf(name)]));
    const possible = coalition.strategies.some((names) =>
      committed.every((agent, place) => profile[agent] === named(agent, names[place])),
    );
    works.set(own, (works.get(own) ?? true) && (!possible || set(outcome)));
  }
  return [...works.values()].includes(true);
}

/** The meaning of each operator at one state, given where its operands hold. */
export function satisfies(
  structure: Structure,
  logic: Component['logic'],
  agents: readonly string[],
  operator: Operator,
  operands: Extension[],
): boolean {
  const [first, second] = operands;
  const { edges, neighbourhoods = [], chains = [], game, side = 0 } = structure;
  switch (operator.family) {
    case 'count':
    case 'probability':
      return holdsAt(
        operator,
        operands.map((set, index) =>
          edges
            .filter(({ to, relation = UNNAMED_RELATION }) => relation === operator.relations[index] && set(to))
            .map(({ weight = '1' }) => weight),
        ),
      );
    case 'coalition':
      return game !== undefined && enforces(game, agents, operator, first);
    case 'neighbourhood':
      return neighbourhoods.some(
        ({ relation = UNNAMED_RELATION, states, without = [] }) =>
          relation === operator.relation && states.every(first) && !without.some(first),
      );
    case 'conditional':
      return (
        logic === 'SystemS' ? chains.flatMap((chain) => chain.find(first) ?? []) : selectedBy(structure, first)
      ).every(second);
    case 'choice':
      return operands[side](edges[0].to);
    default:
      return noSuchCase(operator, 'a modality of the problem');
  }
}
