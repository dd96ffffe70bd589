import type { Automaton, Player } from '../syntax/automaton';
import type { Steps } from './steps';

export type Region = ReadonlySet<number>;
/** The nodes that a player wins, each with its next node. That matters only where the player is to move. */
export type Moves = Map<number, number>;

export interface Lights {
  green: Region;
  red: Region;
}

/**
 * The diagram as a game: its nodes are the states, followed by the transitions. The Rabin player wants some pair to
 * hold. That is the automaton under Rabin acceptance, and in the dual, under Streett acceptance, the pathfinder.
 */
export class Arena {
  readonly rabinPlayer: Player;
  readonly streettPlayer: Player;
  readonly pairs: Lights[];
  /** For each state, the numbers of its transitions. */
  readonly transitionsOf: number[][];
  readonly reachable: Region;
  private readonly successors: number[][];
  private readonly predecessors: number[][];

  /** At the nodes of `fixed`, only the move given is left. */
  constructor(
    readonly automaton: Automaton,
    readonly steps: Steps,
    fixed: Moves,
  ) {
    const { acceptance, states, transitions, pairs, initial } = automaton;
    this.rabinPlayer = acceptance === 'Rabin' ? 'automaton' : 'pathfinder';
    this.streettPlayer = acceptance === 'Rabin' ? 'pathfinder' : 'automaton';
    this.transitionsOf = states.map(() => []);
    for (const [index, { source }] of transitions.entries()) this.transitionsOf[source].push(index);
    this.successors = [
      ...this.transitionsOf.map((own) => own.map((index) => states.length + index)),
      ...transitions.map(({ successors }) => [...new Set(successors)]),
    ];
    for (const [node, move] of fixed) this.successors[node] = [move];

    // Whoever cannot move loses. So a dead end becomes a loop, with a green light of its own if the Rabin player wins.
    const deadEnds = new Set([...this.successors.keys()].filter((node) => this.successors[node].length === 0));
    for (const node of deadEnds) this.successors[node] = [node];
    const alive = (nodes: number[]) => new Set(nodes.filter((node) => !deadEnds.has(node)));
    this.pairs = [
      { green: new Set([...deadEnds].filter((node) => this.ownerOf(node) === this.streettPlayer)), red: new Set() },
      ...pairs.map(({ green, red }) => ({ green: alive(green), red: alive(red) })),
    ];

    this.predecessors = this.successors.map(() => []);
    const reachable = new Set([initial]);
    steps.spend(this.successors.length);
    for (const node of reachable) {
      steps.spend(this.successors[node].length);
      for (const next of this.successors[node]) {
        reachable.add(next);
        this.predecessors[next].push(node);
      }
    }
    this.reachable = reachable;
  }

  ownerOf(node: number): Player {
    return node < this.automaton.states.length ? 'automaton' : 'pathfinder';
  }

  movesWithin(region: Region, node: number): number[] {
    this.steps.spend(this.successors[node].length);
    return this.successors[node].filter((next) => region.has(next));
  }

  /** μV. targets ∪ Pre(V): where in the region the player can force a visit to the targets. */
  attract(player: Player, region: Region, targets: Iterable<number>): Moves {
    const won: Moves = new Map();
    for (const node of targets) {
      this.steps.spend(1);
      if (region.has(node)) won.set(node, this.movesWithin(region, node)[0]);
    }
    const waysOut = new Map<number, number>();
    for (const node of won.keys()) {
      this.steps.spend(this.predecessors[node].length);
      for (const earlier of this.predecessors[node]) {
        if (!region.has(earlier) || won.has(earlier)) continue;
        const ways =
          this.ownerOf(earlier) === player ? 1 : (waysOut.get(earlier) ?? this.movesWithin(region, earlier).length);
        if (ways === 1) won.set(earlier, node);
        else waysOut.set(earlier, ways - 1);
      }
    }
    return won;
  }

  without(region: Region, removed: Moves): Region {
    this.steps.spend(region.size);
    return new Set([...region].filter((node) => !removed.has(node)));
  }
}
