import type { Model } from '../certificate';
import { type Deep, descend, type Formula } from '../syntax';
import { type Budget, unknownToChecker } from './checking';
import type { StateSet } from './kripke';
import { loopingParts } from './loops';
import { unfoldingOf } from './temporal-operators';

/** Something that a path has to satisfy: one of its `ways`, each with what holds from here and from the next state on. */
interface Duty {
  /** For a state formula: where it holds. */
  holds?: StateSet;
  ways: { now: number[]; next: number[] }[];
  /** May not be handed on to the next state for ever. */
  urgent?: boolean;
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
      const { holds, ways, urgent } = this.duties[id];
      if (holds || branch.done.has(id)) {
        if (holds?.[state] !== 0) branches.push(branch);
        continue;
      }
      // A way that the state meets by itself makes the others needless.
      const isMet = ways.find(
        ({ now, next }) => next.length === 0 && now.every((part) => this.duties[part].holds?.[state]),
      );
      for (const { now, next } of isMet ? [isMet] : ways) {
        branches.push({
          open: [...branch.open, ...now],
          done: new Set(branch.done).add(id),
          next: new Set([...branch.next, ...next]),
          putOff: urgent && next.length > 0 ? new Set(branch.putOff).add(id) : branch.putOff,
        });
      }
    }
    return [...moves.values()];
  }

  private *dutyOf(formula: Formula, positive: boolean): Deep<number> {
    const known = this.known[Number(positive)];
    const id = known.get(formula) ?? (yield* descend(this.read(formula, positive)));
    known.set(formula, id);
    return id;
  }

  private *read(formula: Formula, positive: boolean): Deep<number> {
    const add = (duty: Duty) => this.duties.push(duty) - 1;
    const oneOf = (...ways: number[][]) => add({ ways: ways.map((now) => ({ now, next: [] })) });
    const joined = (all: boolean, parts: number[]) => (all ? oneOf(parts) : oneOf(...parts.map((part) => [part])));
    if (!formula.isPath) {
      const value = yield* this.stateValue(formula);
      return add({ holds: value.map((member) => Number((member === 1) === positive)), ways: [] });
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
        if (formula.operator === 'X') return add({ ways: [{ now: [], next: right }] });
        const self = [this.duties.length];
        const { least, rightSuffices } = unfoldingOf(formula.operator, positive);
        const ways = rightSuffices
          ? [
              { now: right, next: [] },
              { now: left ?? [], next: self },
            ]
          : [...(left ? [{ now: [...left, ...right], next: [] }] : []), { now: right, next: self }];
        return add({ ways, urgent: least });
      }
    }
  }
}
