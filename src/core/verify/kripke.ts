import type { Structure } from '../certificate';
import { type Deep, type Formula, type Program, UNNAMED_RELATION } from '../syntax';
import { demand } from './checking';

/** One byte for each state: 1 where a formula holds. A set is never changed once it has been handed on. */
export type StateSet = Uint8Array;

/** A relation's name, or any relation but those listed. */
type Along = string | { except?: readonly string[] };

const covers = (along: Along, relation: string): boolean =>
  typeof along === 'string' ? along === relation : !along.except?.includes(relation);

// A typed array's own `map` calls back for each member, which is ten times as slow as these loops.

export function complementOf(set: StateSet): StateSet {
  const others = new Uint8Array(set.length);
  for (let state = 0; state < set.length; state++) others[state] = set[state] ^ 1;
  return others;
}

export function both(left: StateSet, right: StateSet): StateSet {
  const set = new Uint8Array(left.length);
  for (let state = 0; state < set.length; state++) set[state] = left[state] & right[state];
  return set;
}

export function either(left: StateSet, right: StateSet): StateSet {
  const set = new Uint8Array(left.length);
  for (let state = 0; state < set.length; state++) set[state] = left[state] | right[state];
  return set;
}

export function same(left: StateSet, right: StateSet): boolean {
  for (let state = 0; state < left.length; state++) if (left[state] !== right[state]) return false;
  return true;
}

const NO_EDGES = { from: [], to: [] };

/** The steps of a program as an automaton, run backwards from its last control state 1 to its first, 0. */
export type ProgramAutomaton = ({ from: number } & (
  | { along: Along }
  | { against: string }
  | { alongAll: string[] }
  | { test?: StateSet }
))[][];

/** The one-step and reachability operations of a Kripke model, each linear in its size. */
export class Kripke {
  private readonly size: number;
  private readonly incoming: { from: number; relation: string }[][];
  /** The two ends of each edge, by relation. */
  private readonly ends = new Map<string, { from: number[]; to: number[] }>();

  constructor(private readonly structures: readonly (Structure | undefined)[]) {
    this.size = structures.length;
    this.incoming = structures.map(() => []);
    for (const [from, structure] of structures.entries()) {
      for (const { to, relation = UNNAMED_RELATION } of structure?.edges ?? []) {
        this.incoming[to].push({ from, relation });
        const ends = this.ends.get(relation) ?? { from: [], to: [] };
        if (ends.to.length === 0) this.ends.set(relation, ends);
        ends.from.push(from);
        ends.to.push(to);
      }
    }
  }

  private constant(value: boolean): StateSet {
    return new Uint8Array(this.size).fill(Number(value));
  }

  someSuccessor(along: string, target: StateSet): StateSet {
    const { from, to } = this.ends.get(along) ?? NO_EDGES;
    const set = new Uint8Array(this.size);
    for (let edge = 0; edge < to.length; edge++) set[from[edge]] |= target[to[edge]];
    return set;
  }

  everySuccessor(along: string, target: StateSet): StateSet {
    const { from, to } = this.ends.get(along) ?? NO_EDGES;
    const set = this.constant(true);
    for (let edge = 0; edge < to.length; edge++) set[from[edge]] &= target[to[edge]];
    return set;
  }

  /** The least set that holds `target`, and each state of `guard` with some, or only, successors in it. */
  until(everyPath: boolean, guard: StateSet, target: StateSet): StateSet {
    const missing = new Int32Array(this.size).fill(everyPath ? 0 : 1);
    if (everyPath) for (const from of (this.ends.get(UNNAMED_RELATION) ?? NO_EDGES).from) missing[from]++;
    const set = new Uint8Array(this.size);
    const queue: number[] = [];
    const add = (state: number) => {
      set[state] = 1;
      queue.push(state);
    };
    for (let state = 0; state < this.size; state++)
      if (target[state] || (missing[state] === 0 && guard[state])) add(state);
    for (const state of queue)
      for (const { from, relation } of this.incoming[state])
        if (relation === UNNAMED_RELATION && --missing[from] === 0 && !set[from] && guard[from]) add(from);
    return set;
  }

  private predecessorsAlongAll(names: string[], state: number): number[] {
    const along = names.map(
      (name) => new Set(this.incoming[state].filter(({ relation }) => relation === name).map(({ from }) => from)),
    );
    return [...along[0]].filter((from) => along.every((predecessors) => predecessors.has(from)));
  }

  /** The states from which some run of the program ends in `target`. */
  someRun(automaton: ProgramAutomaton, target: StateSet): StateSet {
    const reached = automaton.map(() => this.constant(false));
    const pending: [control: number, state: number][] = [];
    const reach = (control: number, state: number) => {
      if (reached[control][state]) return;
      reached[control][state] = 1;
      pending.push([control, state]);
    };
    for (let state = 0; state < this.size; state++) if (target[state]) reach(1, state);
    for (let next = pending.pop(); next; next = pending.pop()) {
      const [control, state] = next;
      for (const step of automaton[control]) {
        if ('alongAll' in step) {
          for (const from of this.predecessorsAlongAll(step.alongAll, state)) reach(step.from, from);
          continue;
        }
        if ('against' in step) {
          for (const { to, relation = UNNAMED_RELATION } of this.structures[state]?.edges ?? [])
            if (relation === step.against) reach(step.from, to);
          continue;
        }
        if (!('along' in step)) {
          if (!step.test || step.test[state]) reach(step.from, state);
          continue;
        }
        for (const { from, relation } of this.incoming[state]) {
          if (covers(step.along, relation)) reach(step.from, from);
        }
      }
    }
    return reached[0];
  }
}

/** Thompson's construction, so that nested stars cost no nested iteration. */
export function* automatonOf(program: Program, test: (condition: Formula) => Deep<StateSet>): Deep<ProgramAutomaton> {
  const automaton: ProgramAutomaton = [[], []];
  const newControl = () => automaton.push([]) - 1;
  const parts: [Program, number, number][] = [[program, 0, 1]];
  for (const [part, from, to] of parts) {
    if (part.kind === 'relation' || part.kind === 'anyRelation') {
      automaton[to].push({ from, along: part.kind === 'relation' ? part.name : part });
    } else if (part.kind === 'converse') {
      automaton[to].push({ from, against: part.body.name });
    } else if (part.kind === 'test') {
      automaton[to].push({ from, test: yield* test(part.condition) });
    } else if (part.kind === 'star') {
      const loop = newControl();
      automaton[loop].push({ from });
      automaton[to].push({ from: loop });
      parts.push([part.body, loop, loop]);
    } else if (part.kind === 'group' && part.knowledge === 'D') {
      automaton[to].push({ from, alongAll: part.members.map(({ name }) => name) });
    } else if (part.kind === 'group') {
      const stepped = newControl();
      automaton[to].push({ from: stepped });
      for (const member of part.members) {
        parts.push([member, from, stepped]);
        if (part.knowledge === 'C') parts.push([member, stepped, stepped]);
      }
    } else if (part.kind === 'choice') {
      parts.push([part.left, from, to], [part.right, from, to]);
    } else {
      demand(part.kind === 'sequence', 'A game operator has no meaning in a Kripke model.');
      const middle = newControl();
      parts.push([part.left, from, middle], [part.right, middle, to]);
    }
  }
  return automaton;
}
