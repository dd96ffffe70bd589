/**
 * The checker's own reading of E, C and D. In a refutation, the relation `a∩b` is the intersection of a and b. That
 * obeys S5 if they do, and a box along a holds along it too.
 */
import { agentsOf, type Group, type Problem } from '../syntax';
import { demand } from './checking';
import { CHECKED_CONDITIONS, frameConditionsOf } from './frames/table';

/** What this reading needs of the normal form. */
export interface Steps {
  entry(op: 'and' | 'or' | 'mu' | 'nu', args: (self: number) => number[]): number;
  /** A `bare` box does not speak of its own state, even on reflexive frames. */
  step(box: boolean, name: string, target: () => number, bare?: boolean): number;
  isReflexive: boolean;
}

export type Pools = NonNullable<Problem['pools']>;

const intersection = (agents: readonly string[]) => agents.join('∩');

export class GroupForms {
  constructor(
    private readonly steps: Steps,
    private readonly pools: Pools,
  ) {}

  modality(box: boolean, program: Group, rest: () => number): number {
    const agents = agentsOf(program);
    if (program.knowledge === 'C') return this.common(box, program, rest);
    if (program.knowledge === 'E') return this.forEach(box, agents, rest);
    demand(
      agents.length === 1 || this.pools.some((pool) => intersection(pool) === intersection(agents)),
      'A group with distributed knowledge is not listed.',
    );
    return this.pooled(box, agents, rest);
  }

  private pooled(box: boolean, agents: string[], rest: () => number): number {
    return (box ? this.withFiner(agents, rest) : undefined) ?? this.steps.step(box, intersection(agents), rest);
  }

  /** The box of these agents together, if they are part of a larger group under a D. It is its own repetition. */
  withFiner(agents: string[], rest: () => number): number | undefined {
    const finer = this.pools.filter((pool) => pool.length > agents.length && agents.every((one) => pool.includes(one)));
    return finer.length > 0 ? this.allAlong([agents, ...finer].map(intersection), rest) : undefined;
  }

  private forEach(box: boolean, agents: string[], rest: () => number): number {
    return this.steps.entry(box ? 'and' : 'or', () => {
      const end = rest();
      return agents.map((agent) => this.pooled(box, [agent], () => end));
    });
  }

  /** The formula holds here, and after any number of steps along these relations. */
  private allAlong(names: string[], rest: () => number): number {
    const { entry, step } = this.steps;
    return entry('nu', (self) => [
      entry('and', () => [rest(), ...names.map((name) => step(true, name, () => self, true))]),
    ]);
  }

  private common(box: boolean, group: Group, rest: () => number): number {
    const { entry, step, isReflexive } = this.steps;
    const agents = agentsOf(group);
    if (!isReflexive)
      return entry(box ? 'nu' : 'mu', (self) => [
        this.forEach(box, agents, () => entry(box ? 'and' : 'or', () => [rest(), self])),
      ]);
    if (!box)
      return entry('mu', (self) => [
        entry('or', () => [rest(), ...agents.map((agent) => step(false, agent, () => self))]),
      ]);
    const inside = this.pools.filter((pool) => pool.some((agent) => agents.includes(agent)));
    return this.allAlong([...agents, ...inside.map(intersection)], rest);
  }
}

/** The problem's pools, once it is certain that their relations are what this reading takes them for. */
export function checkedPools(problem: Problem): Pools {
  const { pools = [], relations } = problem;
  const isEquivalence = (['T', '5'] as const).every((axiom) =>
    frameConditionsOf(problem).includes(CHECKED_CONDITIONS[axiom]),
  );
  demand(pools.length === 0 || isEquivalence, 'Distributed knowledge is read over equivalences only.');
  demand(
    pools.length === 0 || relations.every((name) => !name.includes('∩')),
    'A relation could be taken for an intersection.',
  );
  return pools;
}
