import type { Model } from '../certificate';
import { groupBy } from '../structures/group-by';
import { signatureOf, successorsOf, withSuccessorsRenamed } from './structures';

interface Block {
  id: number;
  members: Set<number>;
}

/**
 * The coarsest bisimulation, as a block number for each state. Only the predecessors of states that changed block are
 * looked at again, and the largest part of a block stays (Hopcroft), so a long chain is not quadratic.
 */
function bisimilarity({ states }: Model): number[] {
  const predecessors = states.map((): number[] => []);
  for (const [from, state] of states.entries()) for (const to of successorsOf(state)) predecessors[to].push(from);
  const blockOf = new Array<Block>(states.length);
  let blockCount = 0;
  const newBlock = (members: number[]) => {
    const block = { id: blockCount++, members: new Set(members) };
    for (const state of members) blockOf[state] = block;
  };
  for (const alike of groupBy(
    states.keys(),
    (state) => `${states[state].sort} ${JSON.stringify(states[state].atoms)}`,
  ).values())
    newBlock(alike);
  const behaviourOf = (state: number) => signatureOf(states[state], (successor) => blockOf[successor].id);
  for (let touched = new Set(states.keys()); touched.size > 0; ) {
    const moves: [Block, number[]][] = [];
    for (const [block, members] of groupBy(touched, (state) => blockOf[state])) {
      if (block.members.size === 1) continue;
      // A touched state has an edge into a new block and an untouched one has none, so they always part.
      const parts = [...groupBy(members, behaviourOf).values()].sort((a, b) => a.length - b.length);
      const untouched = block.members.size - members.length;
      if (untouched < parts[parts.length - 1].length) {
        parts.pop();
        if (untouched > 0) parts.push([...block.members].filter((state) => !touched.has(state)));
      }
      for (const part of parts) moves.push([block, part]);
    }
    touched = new Set();
    for (const [old, part] of moves) {
      newBlock(part);
      for (const state of part) {
        old.members.delete(state);
        for (const predecessor of predecessors[state]) touched.add(predecessor);
      }
    }
  }
  return blockOf.map(({ id }) => id);
}

/** The smallest bisimilar model, and the state of it that each old state became. */
export function reduceByBisimulation(model: Model): { model: Model; stateOf: number[] } {
  const blocks = bisimilarity(model);
  const classes = [...groupBy(model.states.keys(), (state) => blocks[state]).values()];
  const stateOf: number[] = [];
  for (const [index, members] of classes.entries()) for (const state of members) stateOf[state] = index;
  const states = classes.map(([first]) => withSuccessorsRenamed(model.states[first], (state) => stateOf[state]));
  return { model: { initial: stateOf[model.initial], states }, stateOf };
}
