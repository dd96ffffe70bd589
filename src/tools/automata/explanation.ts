import { cyclicComponents } from '../../core/structures/components';
import type { Automaton, Pair, Witness } from './syntax/automaton';

const MOST_NAMES = 6;
const MOST_REASONS = 24;

export interface Reason {
  text: string;
  /** The nodes of the witness that it speaks of. */
  nodes: number[];
}

export interface Explanation {
  summary: string;
  reasons: Reason[];
}

/** Puts into words why a witness wins. */
class Explainer {
  private readonly all: number[];
  private readonly isAccepted: boolean;

  constructor(
    private readonly automaton: Automaton,
    private readonly witness: Witness,
  ) {
    this.all = [...witness.nodes.keys()];
    this.isAccepted = witness.winner === 'automaton';
  }

  explain(): Explanation {
    const onePairSuffices = (this.automaton.acceptance === 'Rabin') === this.isAccepted;
    const loops = this.loopsIn(this.all);
    const reasons = [
      ...this.ends(),
      ...(onePairSuffices ? this.pairForEachLoop(loops) : this.loopsForEachPair(loops.flat())),
    ];
    if (reasons.length > MOST_REASONS)
      reasons.splice(MOST_REASONS, Infinity, { text: 'The remaining cases are left out.', nodes: [] });
    return { summary: this.summary(loops.length > 0), reasons };
  }

  private summary(hasLoops: boolean): string {
    const { acceptance, pairs } = this.automaton;
    const isRabin = acceptance === 'Rabin';
    if (this.isAccepted) {
      if (!hasLoops) return 'The tree is accepted because it is finite, and pairs judge only infinite paths.';
      if (pairs.length === 0) return 'The tree is accepted because it has a run, and there is no pair to satisfy.';
      return `The tree is accepted because every infinite path of its run satisfies ${isRabin ? 'some' : 'every'} pair.`;
    }
    const getsStuck = 'reaches a state with no transition';
    const breaks = isRabin ? 'satisfies no pair' : 'breaks some pair';
    const failure = hasLoops ? `${this.ends().length > 0 ? `${getsStuck} or ` : ''}${breaks}` : getsStuck;
    return `Every run fails: whichever transitions the automaton takes, the pathfinder can pick a successor of each so that the path ${failure}.`;
  }

  private ends(): Reason[] {
    const nodes = this.all.filter((node) => this.successorsOf(node).length === 0);
    if (nodes.length === 0) return [];
    const fate = this.isAccepted ? 'ends in a leaf, and needs no pair' : 'is stuck, since there is no transition';
    return [{ text: `A path that reaches ${this.names(this.statesOf(nodes), 'or')} ${fate}.`, nodes }];
  }

  private pairForEachLoop(loops: number[][]): Reason[] {
    const reasons: Reason[] = [];
    for (const nodes of loops) {
      if (reasons.length > MOST_REASONS) break;
      const seen = this.statesOf(nodes);
      const among = (states: number[]) => states.filter((state) => seen.has(state));
      const pair = this.automaton.pairs.find(({ green, red }) => among(green).length > 0 && among(red).length === 0);
      if (!pair) continue;
      const inner = this.loopsIn(this.avoiding(nodes, pair.green));
      const visits = `visits ${this.names(among(pair.green), 'or')} infinitely often`;
      const shuns = pair.red.length > 0 ? `, and ${this.names(pair.red, 'and')} only finitely often` : '';
      const stays = `A path that eventually stays ${seen.size > 1 ? 'among' : 'in'} ${this.names(seen, 'and')}`;
      const verb = this.isAccepted ? 'satisfies' : 'breaks';
      const text =
        inner.length > 0
          ? `${stays}, and ${visits}, ${verb} pair ${pair.name}${pair.red.length > 0 ? `: it no longer meets ${this.names(pair.red, 'or')}` : ''}.`
          : `${stays} ${verb} pair ${pair.name}: it ${visits}${shuns}.`;
      reasons.push({ text, nodes });
      for (const loop of inner) loops.push(loop);
    }
    return reasons;
  }

  private loopsForEachPair(onLoops: number[]): Reason[] {
    if (onLoops.length === 0) return [];
    if (this.automaton.pairs.length === 0 && !this.isAccepted)
      return [{ text: 'There is no pair, so no infinite path is accepted.', nodes: onLoops }];
    const recurring = this.statesOf(onLoops);
    const reasonFor = ({ name, green, red }: Pair): Reason => {
      const verdict = `Pair ${name} ${this.isAccepted ? 'holds' : 'fails'}`;
      const lit = new Set([...green, ...red]);
      const nodes = this.all.filter((node) => lit.has(this.witness.nodes[node].state));
      if (green.length === 0) return { text: `${verdict}: no path visits the empty set.`, nodes };
      const seen = (states: number[]) => states.filter((state) => recurring.has(state));
      const why =
        seen(green).length === 0
          ? `no path visits ${this.names(green, 'or')} infinitely often`
          : `a path that visits ${this.names(seen(green), 'or')} infinitely often also visits ${this.names(seen(red), 'or')} infinitely often`;
      return { text: `${verdict}: ${why}.`, nodes };
    };
    return this.automaton.pairs.map(reasonFor);
  }

  private successorsOf(node: number): number[] {
    return this.witness.nodes[node].moves.flatMap(({ branches }) => branches.map((branch) => branch.node));
  }

  private loopsIn(part: number[]): number[][] {
    const members = new Set(part);
    return cyclicComponents(part, (node) => this.successorsOf(node).filter((next) => members.has(next))).reverse();
  }

  private avoiding(part: number[], states: number[]): number[] {
    const avoided = new Set(states);
    return part.filter((node) => !avoided.has(this.witness.nodes[node].state));
  }

  private statesOf(nodes: number[]): Set<number> {
    return new Set(nodes.map((node) => this.witness.nodes[node].state));
  }

  private names(states: Iterable<number>, conjunction: 'and' | 'or'): string {
    const names = [...states].sort((a, b) => a - b).map((state) => this.automaton.states[state]);
    if (names.length > MOST_NAMES) names.splice(MOST_NAMES - 1, Infinity, `${names.length - MOST_NAMES + 1} others`);
    return names.length > 1 ? `${names.slice(0, -1).join(', ')} ${conjunction} ${names.at(-1)}` : names.join();
  }
}

export const explain = (automaton: Automaton, witness: Witness): Explanation =>
  new Explainer(automaton, witness).explain();
