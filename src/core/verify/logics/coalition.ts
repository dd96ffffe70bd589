import type { State } from './state';

interface Modality {
  enforces: boolean;
  agents: string[];
  /** Each strategy as its named move for each committed agent. */
  strategies: Map<string, string>[];
  facts: number[];
}

/** What an agent is known to play: its part in the move that witnesses a box, or a named move. */
type Play = Map<string, Modality | string>;

/**
 * Some diamond's coalition can move so that every strategy open to the others leads to a successor that is ruled out.
 * A diamond that leaves nobody free holds whatever is played, so it counts as a box of the empty coalition.
 */
export function coalitionFails(state: State, everyone: readonly string[]): boolean {
  const modalities = state.literals.flatMap((literal): Modality[] => {
    if (literal.kind !== 'other' || literal.operator.family !== 'coalition') return [];
    const { agents, committed } = literal.operator;
    const strategies = literal.operator.strategies.map(
      (moves) => new Map(committed.map((agent, place) => [agent, moves[place]])),
    );
    const isGrand =
      !literal.positive && strategies.length === 1 && agents.length + committed.length === everyone.length;
    return [{ enforces: literal.positive || isGrand, agents: isGrand ? [] : agents, strategies, facts: literal.facts }];
  });
  const boxes = modalities.filter(({ enforces }) => enforces);
  const outcomeOf = (play: Play) =>
    boxes
      .filter(
        (box) =>
          box.agents.every((agent) => play.get(agent) === box) &&
          box.strategies.some((strategy) => [...strategy].every(([agent, name]) => play.get(agent) === name)),
      )
      .flatMap(({ facts }) => facts);

  const anyMove: Modality = { enforces: false, agents: [...everyone], strategies: [new Map()], facts: [] };
  return [...modalities.filter(({ enforces }) => !enforces), anyMove].some((diamond) => {
    let plays: Play[] = [new Map()];
    for (const agent of diamond.agents) {
      const names = modalities.flatMap(({ strategies }) => strategies.flatMap((strategy) => strategy.get(agent) ?? []));
      const moves = [...boxes.filter(({ agents }) => agents.includes(agent)), ...new Set(names)];
      state.budget.spend(20 * plays.length * moves.length, 'checking a modal step');
      if (moves.length > 0) plays = plays.flatMap((play) => moves.map((move) => new Map(play).set(agent, move)));
    }
    return plays.some((play) =>
      diamond.strategies.every((strategy) =>
        state.rulesOut([...diamond.facts, ...outcomeOf(new Map([...play, ...strategy]))]),
      ),
    );
  });
}
