import type { Automaton, Player, Witness } from '../syntax/automaton';
import { Arena, type Moves } from './arena';
import { EmersonJutla } from './emerson-jutla';
import { mergeAlike } from './merging';
import { Steps, unlessOutOfSteps } from './steps';
import { unfold, winnerOf } from './unfolding';

/** Spent on making a witness smaller, which is a kindness and no need. */
const TIDYING_STEPS = 1_000_000;

/** The witness is missing if it is too large to build. */
export interface Outcome {
  winner: Player;
  witness?: Witness;
}

function play(automaton: Automaton, steps: Steps, fixed: Moves): Outcome {
  const arena = new Arena(automaton, steps, fixed);
  const solution = new EmersonJutla(arena).solve(arena.reachable);
  const unfolded = unlessOutOfSteps(() => unfold(arena, solution));
  return { winner: winnerOf(arena, solution), witness: unfolded && mergeAlike(unfolded) };
}

/** The nodes of the arena at which the winner does not always make the same move, with the moves made. */
function varyingMoves({ states, transitions }: Automaton, { winner, nodes }: Witness): [number, Set<number>][] {
  const made = new Map<number, Set<number>>();
  const note = (node: number, move: number) => made.set(node, (made.get(node) ?? new Set<number>()).add(move));
  for (const { state, moves } of nodes) {
    for (const { transition, branches } of moves) {
      if (winner === 'automaton') note(state, states.length + transition);
      else note(states.length + transition, transitions[transition].successors[branches[0].child]);
    }
  }
  return [...made].filter(([, moves]) => moves.size > 1);
}

/** A plan uses memory freely. So each varying move is fixed in turn, if that still wins with no more nodes. */
function withLessMemory(automaton: Automaton, witness: Witness): Witness {
  const steps = new Steps(TIDYING_STEPS);
  let best = { witness, fixed: new Map<number, number>() };
  const improves = (node: number, move: number) => {
    const fixed = new Map(best.fixed).set(node, move);
    const found = play(automaton, steps, fixed).witness;
    if (found?.winner !== witness.winner || found.nodes.length > best.witness.nodes.length) return false;
    best = { witness: found, fixed };
    return true;
  };
  const improvesSomewhere = () =>
    varyingMoves(automaton, best.witness).some(([node, moves]) => [...moves].some((move) => improves(node, move)));
  unlessOutOfSteps(() => {
    while (improvesSomewhere());
  });
  return best.witness;
}

/** The automaton wins if it accepts some tree. There is no outcome if the steps run out. */
export function solveEmptiness(automaton: Automaton, mostSteps: number): Outcome | undefined {
  const outcome = unlessOutOfSteps(() => play(automaton, new Steps(mostSteps), new Map()));
  return outcome?.witness ? { ...outcome, witness: withLessMemory(automaton, outcome.witness) } : outcome;
}
