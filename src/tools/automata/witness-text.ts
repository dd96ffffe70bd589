import type { Automaton, Witness } from './syntax/automaton';

export interface WitnessText {
  /** For each node, its state. The copies of a state that memory calls for are numbered: q#1, q#2. */
  names: string[];
  /** One for each move. */
  lines: string[];
}

export function witnessText({ states, transitions }: Automaton, { winner, nodes }: Witness): WitnessText {
  const copies = states.map(() => 0);
  const copyNumbers = nodes.map(({ state }) => ++copies[state]);
  const names = nodes.map(({ state }, node) => `${states[state]}${copies[state] > 1 ? `#${copyNumbers[node]}` : ''}`);
  const lines = nodes.flatMap(({ moves }, node) => {
    if (moves.length === 0) return [`${names[node]} has no transition`];
    return moves.map(({ transition, branches }) => {
      const { letter, successors } = transitions[transition];
      const start = `${names[node]} ${letter} ->`;
      if (winner === 'automaton') return `${start} ${branches.map((branch) => names[branch.node]).join(' ') || '()'}`;
      const [{ child, node: next }] = branches;
      return `${start} ${successors.map((state, place) => (place === child ? `[${names[next]}]` : states[state])).join(' ')}`;
    });
  });
  return { names, lines };
}
