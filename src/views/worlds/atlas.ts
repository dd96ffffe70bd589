import { ROOT } from '../../core/calculi';
import type { FormulaId } from '../../core/closure';
import { NO_NODE } from '../../core/run/run';
import { Moment, type Status } from '../moment';
import { listOf, type Prose } from '../prose';
import { isModalStep } from './parts';

/** A run is shown by worlds up to the step at which it passes either limit. */
export const MOST_WORLDS = 60;
export const MOST_STEPS = 3000;

/** One label that a modal step gives, or the root's, whatever the tracker's state. */
export interface World {
  /** Worlds count from 0 in the order in which modal steps first gave them, so a number never changes. */
  number: number;
  label: FormulaId[];
  /** The nodes with this label that a modal step leads to. */
  entries: number[];
  status: Status;
}

/** The worlds of a run at one moment, and the world that each node belongs to. */
export class Atlas {
  readonly worlds: World[] = [];
  /** The moment whose graph the worlds cover: the one asked for, or an earlier one if the run has passed a limit. */
  readonly moment: Moment;
  private readonly bySequent = new Map<number, World>();
  private readonly homes: World[] = [];

  constructor(readonly now: Moment) {
    const { run, tableau } = now;
    this.enter(ROOT);
    let position = 0;
    for (; position < Math.min(now.position, MOST_STEPS); position++) {
      const node = run.history.expanded[position + 1];
      if (node === NO_NODE) continue;
      const given = tableau.graph.edgesOf(node).filter((edge) => isModalStep(now, edge));
      const targets = given.map((edge) => tableau.graph.target[edge]);
      const fresh = new Set(
        targets.filter((target) => !this.startingAt(target)).map((target) => tableau.sequentIdOf(target)),
      );
      if (this.worlds.length + fresh.size > MOST_WORLDS) break;
      for (const target of targets) this.enter(target);
    }
    this.moment = position === now.position ? now : new Moment(run, position);
    for (const world of this.worlds) {
      const statuses = world.entries.map((entry) => now.status(entry));
      world.status = (['sat', 'unsat', 'undecided'] as const).find((one) => statuses.includes(one)) ?? 'unexpanded';
      for (const entry of world.entries) this.homes[entry] = world;
    }
    for (let node = 0; node < this.moment.nodeCount; node++)
      this.homes[node] ??= this.homes[tableau.graph.source[tableau.discoveredBy[node]]];
  }

  get isWhole(): boolean {
    return this.moment === this.now;
  }

  /** The world with this node's label. */
  startingAt(node: number): World | undefined {
    return this.bySequent.get(this.now.tableau.sequentIdOf(node));
  }

  /** Worlds share nodes through the cache. A node is at home in the one in which it was first reached. */
  homeOf(node: number): World | undefined {
    return this.homes[node];
  }

  private enter(node: number): void {
    const { tableau } = this.now;
    const world = this.startingAt(node);
    if (world) {
      if (!world.entries.includes(node)) world.entries.push(node);
      return;
    }
    const { label } = tableau.sequentOf(node);
    this.worlds.push({ number: this.worlds.length, label, entries: [node], status: 'unexpanded' });
    this.bySequent.set(tableau.sequentIdOf(node), this.worlds[this.worlds.length - 1]);
  }
}

/** A world's name, as a link. */
export const worldLink = ({ number, entries }: World): Prose => [{ node: entries[0], world: number }];

/** Worlds in the order of their numbers. Their names are short, so many are listed. */
export const worldList = (worlds: readonly World[], conjunction = 'and'): Prose =>
  listOf(
    worlds.toSorted((a, b) => a.number - b.number),
    worldLink,
    conjunction,
    14,
  );
