import type { Model } from '../certificate';
import { type Deep, descend, type Formula } from '../syntax';
import { type Budget, unknownToChecker } from './checking';
import type { StateSet } from './kripke';
import { loopingParts } from './loops';
import { unfoldingOf } from './temporal-operators';

/** Something that a path has to satisfy: one of its `ways`, each with what holds from here and from the next state on. */
interface Duty {
  ways: { now: number[]; next: number[] }[];
  /** May not be handed on to the next state for ever. */
  urgent?: boolean;
}

/** Where a duty is met on all paths, and where it may be met on some. Both are exact in a word, and for a state formula. */
interface Bounds {
  surely: StateSet;
  perhaps: StateSet;
}

/** What is left for the next state, and the urgent duties among those that this step has put off. */
interface Move {
  next: number[];
  putOff: number[];
}

/**
 * The states at which some path satisfies a path formula. It searches the product of the model with the duties that are
 * left for a loop that puts off no duty for ever.
 */
export class PathSearch {
  private readonly duties: Duty[] = [];
  private readonly bounds: Bounds[] = [];
  private predecessors?: number[][];
  private readonly known = [new Map<Formula, number>(), new Map<Formula, number>()];

  constructor(
    private readonly model: Model,
    private readonly budget: Budget,
    private readonly stateValue: (formula: Formula) => Deep<StateSet>,
  ) {}

  *somePath(formula: Formula, positive: boolean): Deep<StateSet> {
    const { states } = this.model;
    const start = [yield* this.dutyOf(formula, positive)];
    const points = states.map((_, state) => ({ state, duties: start }));
    const indexes = new Map(points.map(({ state }) => [`${state} ${start}`, state]));
    const arcs: { to: number; putOff: number[] }[][] = [];
    for (const { state, duties } of points) {
      const onward = this.movesAt(state, duties).flatMap(({ next, putOff }) =>
        states[state].edges.map(({ to }) => {
          const key = `${to} ${next}`;
          if (!indexes.has(key)) indexes.set(key, points.push({ state: to, duties: next }) - 1);
          return { to: indexes.get(key) ?? 0, putOff };
        }),
      );
      this.budget.spend(2000 * (1 + onward.length), 'searching the paths of the model');
      arcs.push(onward);
    }

    const good = new Set<number>();
    for (const part of loopingParts([...arcs.keys()], (point) => arcs[point].map(({ to }) => to))) {
      const inside = new Set(part);
      const inner = part.flatMap((point) => arcs[point].filter(({ to }) => inside.has(to)));
      const isFair = inner[0].putOff.every((duty) => inner.some(({ putOff }) => !putOff.includes(duty)));
      if (isFair) good.add(part[0]);
    }
    const sources = arcs.map((): number[] => []);
    for (const [point, onward] of arcs.entries()) for (const { to } of onward) sources[to].push(point);
    for (const point of good) for (const source of sources[point]) good.add(source);
    return Uint8Array.from(states, (_, state) => Number(good.has(state)));
  }

  private movesAt(state: number, duties: number[]): Move[] {
    const moves = new Map<string, Move>();
    const branches = [
      { open: [...duties], done: new Set<number>(), next: new Set<number>(), putOff: new Set<number>() },
    ];
    for (let branch = branches.pop(); branch; branch = branches.pop()) {
      const id = branch.open.pop();
      this.budget.spend(20 + branch.done.size, 'searching the paths of the model');
      if (id === undefined) {
        const [next, putOff] = [branch.next, branch.putOff].map((set) => [...set].sort((a, b) => a - b));
        moves.set(`${next} ${putOff}`, { next, putOff });
        continue;
      }
      if (!this.bounds[id].perhaps[state]) continue;
      if (this.bounds[id].surely[state] || branch.done.has(id)) {
        branches.push(branch);
        continue;
      }
      const { ways, urgent } = this.duties[id];
      for (const { now, next } of ways) {
        if (!now.every((part) => this.bounds[part].perhaps[state])) continue;
        branches.push({
          open: [...branch.open, ...now],
          done: new Set(branch.done).add(id),
          next: new Set([...branch.next, ...next]),
          putOff: urgent && next.length > 0 ? new Set(branch.putOff).add(id) : branch.putOff,
        });
      }
    }
    return this.leastOf([...moves.values()]);
  }

  /** A move is needless if another leaves no more to do, and puts off no more. */
  private leastOf(moves: Move[]): Move[] {
    const isWithin = (part: number[], whole: number[]) => part.every((duty) => whole.includes(duty));
    const sizeOf = ({ next, putOff }: Move) => next.length + putOff.length;
    const least: Move[] = [];
    for (const move of moves.sort((a, b) => sizeOf(a) - sizeOf(b))) {
      this.budget.spend(5 * least.length, 'searching the paths of the model');
      if (!least.some(({ next, putOff }) => isWithin(next, move.next) && isWithin(putOff, move.putOff)))
        least.push(move);
    }
    return least;
  }

  /** Reads the duty as in CTL, with an A or an E before each step. It is the newest, and may hand itself on. */
  private boundOf({ ways, urgent }: Duty, side: keyof Bounds): StateSet {
    const { states } = this.model;
    const start = Number(!urgent);
    const own = new Uint8Array(states.length).fill(start);
    const holdAt = (duties: number[], state: number) =>
      duties.every((duty) => (this.bounds.at(duty)?.[side] ?? own)[state]);
    const recurs = ways.some(({ next }) => next.includes(this.bounds.length));
    const pending = [...states.keys()];
    for (let state = pending.pop(); state !== undefined; state = pending.pop()) {
      if (own[state] !== start) continue;
      const [here, { edges }] = [state, states[state]];
      this.budget.spend(10 + edges.length, 'searching the paths of the model');
      const goesOn = (next: number[]) =>
        side === 'surely' ? edges.every(({ to }) => holdAt(next, to)) : edges.some(({ to }) => holdAt(next, to));
      own[state] = Number(ways.some(({ now, next }) => holdAt(now, here) && (next.length === 0 || goesOn(next))));
      if (recurs && own[state] !== start) for (const before of this.predecessorsOf(state)) pending.push(before);
    }
    return own;
  }

  private predecessorsOf(state: number): number[] {
    if (!this.predecessors) {
      const lists = this.model.states.map((): number[] => []);
      for (const [from, { edges }] of this.model.states.entries()) for (const { to } of edges) lists[to].push(from);
      this.predecessors = lists;
    }
    return this.predecessors[state];
  }

  private add(duty: Duty, holds?: StateSet): number {
    this.bounds.push({
      surely: holds ?? this.boundOf(duty, 'surely'),
      perhaps: holds ?? this.boundOf(duty, 'perhaps'),
    });
    return this.duties.push(duty) - 1;
  }

  private *dutyOf(formula: Formula, positive: boolean): Deep<number> {
    const known = this.known[Number(positive)];
    const id = known.get(formula) ?? (yield* descend(this.read(formula, positive)));
    known.set(formula, id);
    return id;
  }

  private *read(formula: Formula, positive: boolean): Deep<number> {
    const oneOf = (...ways: number[][]) => this.add({ ways: ways.map((now) => ({ now, next: [] })) });
    const joined = (all: boolean, parts: number[]) => (all ? oneOf(parts) : oneOf(...parts.map((part) => [part])));
    if (!formula.isPath) {
      const value = yield* this.stateValue(formula);
      return this.add(
        { ways: [] },
        value.map((member) => Number((member === 1) === positive)),
      );
    }
    switch (formula.kind) {
      case 'abbreviation':
        return yield* this.dutyOf(formula.body, positive);
      case 'not':
        return yield* this.dutyOf(formula.operand, !positive);
      case 'and':
      case 'or': {
        const parts: number[] = [];
        for (const operand of formula.operands) parts.push(yield* this.dutyOf(operand, positive));
        return joined((formula.kind === 'and') === positive, parts);
      }
      case 'implies':
        return joined(!positive, [
          yield* this.dutyOf(formula.left, !positive),
          yield* this.dutyOf(formula.right, positive),
        ]);
      case 'iff':
        return oneOf(
          [yield* this.dutyOf(formula.left, true), yield* this.dutyOf(formula.right, positive)],
          [yield* this.dutyOf(formula.left, false), yield* this.dutyOf(formula.right, !positive)],
        );
      default: {
        if (formula.kind !== 'temporal' && formula.kind !== 'until') unknownToChecker('an operator of a path formula');
        const left = formula.kind === 'until' ? [yield* this.dutyOf(formula.left, positive)] : undefined;
        const right = [yield* this.dutyOf(formula.kind === 'until' ? formula.right : formula.operand, positive)];
        if (formula.operator === 'X') return this.add({ ways: [{ now: [], next: right }] });
        const self = [this.duties.length];
        const { least, rightSuffices } = unfoldingOf(formula.operator, positive);
        const ways = rightSuffices
          ? [
              { now: right, next: [] },
              { now: left ?? [], next: self },
            ]
          : [...(left ? [{ now: [...left, ...right], next: [] }] : []), { now: right, next: self }];
        return this.add({ ways, urgent: least });
      }
    }
  }
}
