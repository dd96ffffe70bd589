import type { Game } from '../../certificate';
import type { Coalition } from '../../syntax';
import type { CheckedLogic, Extension } from './logic';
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
function coalitionFails(state: State, everyone: readonly string[]): boolean {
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

/**
 * Has the coalition a joint move whose outcome is in the set whenever the committed agents play one of the strategies?
 */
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

export const COALITIONS: CheckedLogic = {
  flawOf({ game }, { agents }) {
    const isComplete =
      game?.moves.length === agents.length &&
      game.outcomes.length === game.moves.reduce((count, { length }) => count * length, 1);
    return !(isComplete && game.outcomes.length > 0) && 'lacks a move or an outcome';
  },
  satisfies: ({ game }, operator, [operand], agents) =>
    operator.family === 'coalition' ? game !== undefined && enforces(game, agents, operator, operand) : undefined,
  oneStepFails: (state, _, { agents }) => coalitionFails(state, agents),
};
