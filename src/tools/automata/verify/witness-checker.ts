import type { Check } from '../../../core/certificate';
import { cyclicComponents } from '../../../core/structures/components';
import { toEnd } from '../../../core/syntax';
import { Budget, type Checking, demand, outcomeOf } from '../../../core/verify/checking';
import type { Automaton, Witness } from '../syntax/automaton';

const MOST_OPERATIONS = 50_000_000;

/** The winner makes one legal choice wherever it is to move, and allows for every choice of the other. */
function checkMoves({ states, transitions, initial }: Automaton, { winner, nodes }: Witness): void {
  demand(nodes.at(0)?.state === initial, 'The witness does not start in the initial state.');
  const offered = states.map(() => 0);
  for (const { source } of transitions) offered[source]++;
  for (const { state, moves } of nodes) {
    const taken = new Set(moves.map(({ transition }) => transition));
    demand(
      taken.size === moves.length && taken.size === (winner === 'automaton' ? 1 : offered[state]),
      `The witness has the wrong number of transitions at ${states[state]}.`,
    );
    for (const { transition, branches } of moves) {
      demand(transitions[transition]?.source === state, `The witness takes a transition that ${states[state]} lacks.`);
      const { successors } = transitions[transition];
      const children = new Set(branches.map(({ child }) => child));
      demand(
        children.size === branches.length &&
          children.size === (winner === 'automaton' ? successors.length : 1) &&
          branches.every(({ child, node }) => child in successors && nodes[node]?.state === successors[child]),
        `The witness does not follow a transition of ${states[state]} to its successors.`,
      );
    }
  }
}

/** What a path visits infinitely often is strongly connected, and every such set is that of some path. */
function* checkLoops({ acceptance, pairs }: Automaton, { winner, nodes }: Witness, budget: Budget): Checking<void> {
  const successors = nodes.map(({ moves }) => moves.flatMap(({ branches }) => branches.map(({ node }) => node)));
  const loopsAvoiding = (part: number[], states: number[]) => {
    const avoided = new Set(states);
    const left = new Set(part.filter((node) => !avoided.has(nodes[node].state)));
    return cyclicComponents(left, (node) => successors[node].filter((next) => left.has(next)));
  };
  const statesIn = (part: number[]) => new Set(part.map((node) => nodes[node].state));
  const payFor = (part: number[], lights: number) =>
    budget.spend(
      part.reduce((sum, node) => sum + 1 + successors[node].length, lights),
      'searching the loops of the witness',
    );
  const fault = `The witness has a path that is ${winner === 'automaton' ? 'rejected' : 'accepted'}.`;
  const all = [...nodes.keys()];

  if ((acceptance === 'Rabin') === (winner === 'automaton')) {
    // Every loop must be green and not red for some pair.
    const lights = pairs.reduce((sum, { green, red }) => sum + 1 + green.length + red.length, 0);
    const pending = loopsAvoiding(all, []);
    for (let loop = pending.pop(); loop; loop = pending.pop()) {
      payFor(loop, lights);
      const seen = statesIn(loop);
      const meets = (states: number[]) => states.some((state) => seen.has(state));
      const harmless = pairs.flatMap(({ green, red }) => (meets(red) ? [] : green));
      demand(meets(harmless), fault);
      for (const inner of loopsAvoiding(loop, harmless)) pending.push(inner);
      yield;
    }
    return;
  }
  // No loop may be green and not red for any pair.
  for (const { green, red } of pairs) {
    payFor(all, green.length + red.length);
    const seen = statesIn(loopsAvoiding(all, red).flat());
    demand(!green.some((state) => seen.has(state)), fault);
    yield;
  }
}

/** Checks that the witness wins for its winner, by the definition of acceptance and with no code of the solver. */
export function checkWitness(automaton: Automaton, witness: Witness, mostOperations = MOST_OPERATIONS): Check {
  function* checks(): Checking<void> {
    checkMoves(automaton, witness);
    yield* checkLoops(automaton, witness, new Budget(mostOperations));
  }
  return toEnd(outcomeOf(checks()));
}
