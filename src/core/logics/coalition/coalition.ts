import type { Game } from '../../certificate';
import { printLabel } from '../../syntax';
import type { OneStepLogic, Signature } from '../one-step';
import type { Show } from '../one-step-problem';
import { type Demand, includes, type OneStepProblem, unionOf } from '../one-step-problem';
import { Arena, type Claim, type Move, profilesOf } from './arena';

interface Outcome {
  demand: Demand;
  claims: Claim[];
  diamond: Claim;
}

/**
 * The largest demands that some joint move makes. The refuter picks a diamond and the moves of its coalition, and the
 * builder one of its strategies. The diamond ⟨all⟩⊤ stands for any joint move, which gives the rules C1 and DES0; the
 * others give C2 and DES1.
 */
function outcomesOf(arena: Arena): Outcome[] {
  const anyMove: Claim = { choosers: [...arena.agents.keys()], committed: [], strategies: [[]], slot: 0n };
  const outcomes = new Map<Demand, Outcome>();
  for (const diamond of [...arena.diamonds, anyMove]) {
    const options = arena.agents.map((_, agent) =>
      diamond.choosers.includes(agent) ? [...arena.tellingMoves(agent), 0] : [0],
    );
    for (const profile of profilesOf(options)) {
      const { demand, claims } = arena.answer(diamond, profile);
      if (!outcomes.has(demand)) outcomes.set(demand, { demand, claims, diamond });
    }
  }
  return [...outcomes.values()].filter(
    ({ demand }) => ![...outcomes.keys()].some((other) => other !== demand && includes(other, demand)),
  );
}

/**
 * A free agent of each diamond has one colour for each diamond, so it can always make the colours add up to its own.
 */
function gameOf(arena: Arena, stateFor: (demand: Demand) => number): Game {
  const { diamonds, agents } = arena;
  const options = agents.map((_, agent): Move[] => {
    const telling = arena.tellingMoves(agent);
    const isFree = diamonds.some(({ choosers, committed }) => !choosers.includes(agent) && !committed.includes(agent));
    const colours = diamonds.some((diamond) => arena.freeAgent(diamond) === agent)
      ? diamonds.length
      : Number(isFree || telling.length === 0);
    return [...telling, ...Array(colours).keys()];
  });
  const outcomes = profilesOf(options).map((profile) => {
    const colourless = profile.map((move) => (typeof move === 'number' ? 0 : move));
    const diamond = diamonds.at(
      profile.reduce<number>((sum, move) => sum + (typeof move === 'number' ? move : 0), 0) % diamonds.length,
    );
    const answer = diamond && arena.answer(diamond, colourless);
    if (answer?.profile.every((move, agent) => move === colourless[agent])) return stateFor(answer.demand);
    return stateFor(unionOf(arena.triggered(profile).map(({ slot }) => slot)));
  });
  return {
    moves: options.map((moves) => moves.map((move, index) => (typeof move === 'string' ? move : index + 1))),
    outcomes,
  };
}

/** Which coalitions bring an outcome about together. Undefined if only one is involved. */
function meetingOf({ claims, diamond }: Outcome, agents: readonly string[], show: Show): string | undefined {
  const members = ({ choosers }: Claim) => `{${choosers.map((agent) => printLabel(agents[agent]))}}`;
  const named = (some: Claim[]) => some.flatMap(({ id }) => (id === undefined ? [] : show(id))).join(' and ');
  const all = claims.filter(({ id }) => id !== undefined && id !== diamond.id);
  const boxes = all.filter(({ choosers }) => choosers.length > 0);
  if (boxes.length + Number(diamond.id !== undefined) < 2) return undefined;
  const [enforced, always] = [named(boxes), named(all.filter((box) => !boxes.includes(box)))];
  const coalitions = boxes.map(members).join(' and ');
  if (diamond.id === undefined)
    return `${coalitions} share no agent, so they can enforce ${enforced} at once${always && `, while ${always} holds for every move`}`;
  const isWithin = boxes.every(({ choosers }) => choosers.every((agent) => diamond.choosers.includes(agent)));
  const within = isWithin ? `, being within ${members(diamond)},` : '';
  return `${coalitions}${within} can enforce ${enforced} while ${show(diamond.id)} must be answered`;
}

const outcomesAt = (problem: OneStepProblem, agents: readonly string[]) => outcomesOf(new Arena(problem, agents));

/** Coalition logic, with or without explicit strategies. */
export const coalitionLogic = ({ agents }: Signature): OneStepLogic => ({
  rule: {
    name: 'C',
    premise: '[C₁]ψ₁, …, [Cₙ]ψₙ, ⟨D⟩φ',
    conclusion: 'ψ₁, …, ψₙ, φ, if the Cᵢ are disjoint and within D',
  },
  isRigid: (problem) => new Arena(problem, agents).diamonds.every(({ strategies }) => strategies.length === 1),
  solve(problem) {
    const arena = new Arena(problem, agents);
    const outcomes = outcomesOf(arena);
    if (outcomes.some(({ demand }) => problem.avoids(demand))) return undefined;
    const named = [...arena.boxes, ...arena.diamonds].some(({ committed }) => committed.length > 0);
    const labels = named ? ['DES0', 'DES1'] : ['C1', 'C2'];
    return {
      successors: outcomes.map(({ demand, diamond }) => ({
        selection: problem.selectionOf(demand),
        label: labels[Number(diamond.id !== undefined)],
      })),
      structure: (states) => ({
        edges: [],
        game: gameOf(arena, (demand) => states[outcomes.findIndex((outcome) => includes(outcome.demand, demand))]),
      }),
    };
  },
  whyNeeded: (problem, successor, show) => meetingOf(outcomesAt(problem, agents)[successor], agents, show),
  whyUnsolvable(problem, show) {
    const lost = outcomesAt(problem, agents).find(({ demand }) => problem.avoids(demand));
    const meeting = lost && meetingOf(lost, agents, show);
    return meeting && `${meeting}, but no state has ${problem.show(lost.demand, show)}`;
  },
  describe: (problem, show) =>
    outcomesAt(problem, agents).map(({ demand, claims, diamond }) => {
      const boxes = claims.flatMap(({ id }) => (id === undefined || id === diamond.id ? [] : [show(id)]));
      const outcome = `${problem.show(demand, show)}${problem.avoids(demand) ? ', which is ruled out here' : ''}`;
      if (diamond.id !== undefined)
        return `${show(diamond.id)} must have an answer${boxes.length > 0 ? ` even while its coalition enforces ${boxes.join(' and ')}` : ''}: ${outcome}.`;
      if (boxes.length === 0) return `Every joint move has some outcome: ${outcome}.`;
      return `${boxes.join(' and ')} can be enforced${boxes.length > 1 ? ' at once, since no agent is needed twice' : ''}: ${outcome}.`;
    }),
});
