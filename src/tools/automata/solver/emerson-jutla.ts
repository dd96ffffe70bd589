import type { Arena, Lights, Moves, Region } from './arena';

/** How the Streett player wins a region: by pursuing the red light of each pair in turn. */
export interface Plan {
  region: Region;
  goals: Goal[];
}

/**
 * The first layer leads to the red light. Each other one leads to a plan that avoids the green light, and which the
 * opponent can leave only for an earlier layer.
 */
export interface Goal {
  red: Region;
  layers: { moves: Moves; plan?: Plan }[];
}

/** The Rabin player's part of a region, which needs no memory, and the plan that wins the rest against that player. */
export interface Solution {
  won: Moves;
  plan: Plan;
}

/**
 * The algorithm of Emerson and Jutla, The Complexity of Tree Automata and Logics of Programs, Section 4. Their sets R
 * and Y, which are won already, are cut out of the region instead of being carried along. A call then depends on its
 * region alone, so it can be remembered, and the moves found first are never overwritten.
 */
export class EmersonJutla {
  private readonly known = new Map<string, Solution>();

  constructor(private readonly arena: Arena) {}

  /** The least fixpoint Y of Lemma 4.3. */
  solve(region: Region): Solution {
    const { arena } = this;
    // Every region keeps the order of the whole, so equal regions have equal keys.
    const key = [...region].join();
    const known = this.known.get(key);
    if (known) return known;
    const won: Moves = new Map();
    let plan: Plan = { region, goals: [] };
    for (let index = 0; index < arena.pairs.length; index++) {
      const pair = arena.pairs[index];
      arena.steps.spend(1 + pair.green.size);
      if (![...pair.green].some((node) => plan.region.has(node) && !pair.red.has(node))) continue;
      const outcome = this.holdPair(plan.region, pair);
      if ('layers' in outcome) {
        plan.goals.push(outcome);
        continue;
      }
      const attracted = arena.attract(arena.rabinPlayer, plan.region, outcome.keys());
      for (const [node, move] of attracted) won.set(node, outcome.get(node) ?? move);
      // Y has grown, so every pair gets another try.
      plan = { region: arena.without(plan.region, attracted), goals: [] };
      index = -1;
    }
    this.known.set(key, { won, plan });
    return { won, plan };
  }

  /**
   * The greatest fixpoint Z of Lemma 4.8: where the Rabin player can keep off the red light for ever, and always either
   * reach the green one or win by the other pairs. If that is nowhere, the stages of Z tell the opponent how to play.
   */
  private holdPair(region: Region, { green, red }: Lights): Moves | Goal {
    const { arena } = this;
    const toRed = arena.attract(arena.streettPlayer, region, red);
    const goal: Goal = { red, layers: [{ moves: toRed }] };
    let candidates = arena.without(region, toRed);
    while (candidates.size > 0) {
      const toGreen = arena.attract(arena.rabinPlayer, candidates, green);
      // No green light of this pair is left, so this call has one pair fewer.
      const { won, plan } = this.solve(arena.without(candidates, toGreen));
      if (plan.region.size === 0) return new Map([...toGreen, ...won]);
      const lost = arena.attract(arena.streettPlayer, candidates, plan.region);
      goal.layers.push({ moves: lost, plan });
      candidates = arena.without(candidates, lost);
    }
    return goal;
  }
}
