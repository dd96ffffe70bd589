import type { Player, Witness, WitnessNode } from '../syntax/automaton';
import type { Arena } from './arena';
import type { Plan, Solution } from './emerson-jutla';

const MOST_NODES = 50_000;

/** For each plan within a plan, the goal that is pursued and the layer that the play is in. */
type Memory = { goal: number; layer: number }[];

function follow(
  arena: Arena,
  { region, goals }: Plan,
  memory: Memory,
  node: number,
): { move?: number; memory: Memory } {
  const { goal: pursued, layer: lastLayer } = memory.at(0) ?? { goal: 0, layer: 0 };
  arena.steps.spend(1 + goals.length);
  const reached = goals.findIndex((_, ahead) => !goals[(pursued + ahead) % goals.length].red.has(node));
  if (reached < 0) return { move: arena.movesWithin(region, node)[0], memory: [] };
  const goal = (pursued + reached) % goals.length;
  const layer = goals[goal].layers.findIndex(({ moves }) => moves.has(node));
  arena.steps.spend(layer);
  const { moves, plan } = goals[goal].layers[layer];
  if (!plan?.region.has(node)) return { move: moves.get(node), memory: [{ goal, layer }] };
  const inner = follow(arena, plan, goal === pursued && layer === lastLayer ? memory.slice(1) : [], node);
  return { move: inner.move, memory: [{ goal, layer }, ...inner.memory] };
}

export const winnerOf = (arena: Arena, { won }: Solution): Player =>
  won.has(arena.automaton.initial) ? arena.rabinPlayer : arena.streettPlayer;

/** The winner's strategy, with a node for each state and memory that it reaches; nothing if those are too many. */
export function unfold(arena: Arena, solution: Solution): Witness | undefined {
  const { states, transitions, initial } = arena.automaton;
  const winner = winnerOf(arena, solution);
  const visit = (node: number, memory: Memory) =>
    winner === arena.rabinPlayer
      ? { move: solution.won.get(node), memory }
      : follow(arena, solution.plan, memory, node);

  const positions: { state: number; move?: number; memory: Memory }[] = [];
  const numbers = new Map<string, number>();
  const enter = (state: number, before: Memory) => {
    const { move, memory } = visit(state, before);
    const key = `${state} ${memory.map(({ goal, layer }) => `${goal}.${layer}`)}`;
    const number = numbers.get(key) ?? positions.push({ state, move, memory }) - 1;
    numbers.set(key, number);
    return number;
  };
  const branchesOf = (transition: number, before: Memory) => {
    const { move, memory } = visit(states.length + transition, before);
    const { successors } = transitions[transition];
    arena.steps.spend(1 + successors.length);
    const chosen = successors.indexOf(move ?? -1);
    return [...successors.keys()]
      .filter((child) => winner === 'automaton' || child === chosen)
      .map((child) => ({ child, node: enter(successors[child], memory) }));
  };

  enter(initial, []);
  const nodes: WitnessNode[] = [];
  for (const { state, move, memory } of positions) {
    if (positions.length > MOST_NODES) return undefined;
    arena.steps.spend(arena.transitionsOf[state].length);
    const moves = arena.transitionsOf[state]
      .filter((transition) => winner === 'pathfinder' || states.length + transition === move)
      .map((transition) => ({ transition, branches: branchesOf(transition, memory) }));
    nodes.push({ state, moves });
  }
  return { winner, nodes };
}
