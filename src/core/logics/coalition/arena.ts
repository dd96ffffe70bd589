import type { FormulaId } from '../../closure';
import { Inconclusive } from '../../numbers';
import { type Demand, type OneStepProblem, unionOf } from '../one-step-problem';

/** A coalition literal, with agents by their numbers. */
export interface Claim {
  id?: FormulaId;
  choosers: number[];
  committed: number[];
  strategies: string[][];
  slot: Demand;
}

/** What an agent plays: its part in the witness of a box, a named move, or a colour, which commits to nothing. */
export type Move = Claim | string | number;

const MOST_PROFILES = 200_000;

/** Every way to pick one of each, the last varying fastest. */
export function profilesOf<T>(options: readonly (readonly T[])[]): T[][] {
  if (options.reduce((count, { length }) => count * length, 1) > MOST_PROFILES) {
    throw new Inconclusive(
      `A state has more than ${MOST_PROFILES.toLocaleString('en')} joint moves, which is the limit.`,
    );
  }
  return options.reduce<T[][]>(
    (profiles, moves) => profiles.flatMap((profile) => moves.map((move) => [...profile, move])),
    [[]],
  );
}

/** The boxes and diamonds of a state, and the moves that they give rise to. */
export class Arena {
  readonly boxes: Claim[] = [];
  /** Each leaves some agent free. */
  readonly diamonds: Claim[] = [];

  constructor(
    readonly problem: OneStepProblem,
    readonly agents: readonly string[],
  ) {
    for (const { id, operator: modal } of problem.literals) {
      if (modal.kind !== 'other' || modal.operator.family !== 'coalition') continue;
      const [choosers, committed] = [modal.operator.agents, modal.operator.committed].map((names) =>
        names.map((name) => agents.indexOf(name)),
      );
      const claim = { id, choosers, committed, strategies: modal.operator.strategies, slot: problem.slotsOf(id)[0] };
      if (modal.positive) this.boxes.push(claim);
      // With nobody left to answer, "whatever they do" is what the empty coalition enforces.
      else if (this.freeAgent(claim) < 0) this.boxes.push({ ...claim, choosers: [] });
      else this.diamonds.push(claim);
    }
  }

  freeAgent({ choosers, committed }: Claim): number {
    return this.agents.findIndex((_, agent) => !choosers.includes(agent) && !committed.includes(agent));
  }

  /** The moves of an agent that some box or strategy speaks of. */
  tellingMoves(agent: number): Move[] {
    const names = [...this.boxes, ...this.diamonds].flatMap(({ committed, strategies }) =>
      committed.includes(agent) ? strategies.map((moves) => moves[committed.indexOf(agent)]) : [],
    );
    return [...this.boxes.filter(({ choosers }) => choosers.includes(agent)), ...new Set(names)];
  }

  triggered(profile: readonly Move[]): Claim[] {
    return this.boxes.filter(
      (box) =>
        box.choosers.every((agent) => profile[agent] === box) &&
        box.strategies.some((moves) => box.committed.every((agent, index) => profile[agent] === moves[index])),
    );
  }

  /** The first of a diamond's strategies that answers its choosers' moves without an avoided outcome; else the last. */
  answer(diamond: Claim, profile: readonly Move[]): { profile: Move[]; claims: Claim[]; demand: Demand } {
    const answers = diamond.strategies.map((moves) => {
      const completed = profile.map((move, agent) =>
        diamond.choosers.includes(agent) ? move : (moves[diamond.committed.indexOf(agent)] ?? 0),
      );
      const claims = [...this.triggered(completed), diamond];
      return { profile: completed, claims, demand: unionOf(claims.map(({ slot }) => slot)) };
    });
    return answers.find(({ demand }) => !this.problem.avoids(demand)) ?? answers[answers.length - 1];
  }
}
