/**
 * The knowledge of groups.
 *
 * Each group that pools its knowledge under a D gets a relation of its own, which obeys S5 like the others. All that
 * the tableau knows of it is that it lies inside its members' relations: their boxes travel along it too.
 * `witness/intersections.ts` then makes it their exact intersection.
 */
import type { FormulaId, FormulaTable } from '../closure';
import type { FrameFormulas } from '../frames';
import {
  agentsOf,
  type Deep,
  type Formula,
  type Group,
  NOWHERE,
  type Problem,
  type Program,
  pooledRelation,
} from '../syntax';

type Kind = 'box' | 'diamond';

/** The rest of the translation. */
interface Host {
  modality(kind: Kind, program: Program, operand: FormulaId): Deep<FormulaId>;
  keyOf(kind: Kind, program: Program, operand: FormulaId): string;
}

const relation = (name: string): Program => ({ kind: 'relation', name, span: NOWHERE });

export class Groups {
  private readonly pools: string[][];

  constructor(
    private readonly problem: Problem,
    private readonly table: FormulaTable,
    private readonly frame: FrameFormulas | undefined,
    private readonly host: Host,
  ) {
    this.pools = frame ? (problem.pools ?? []) : [];
  }

  /** Is this the box of an agent who belongs to a group under a D? */
  holdsFiner = (kind: Kind, program: Program): boolean =>
    kind === 'box' && program.kind === 'relation' && this.pools.some((pool) => pool.includes(program.name));

  /** For a group, or a box that `holdsFiner`. */
  *modality(key: string, kind: Kind, program: Program, operand: FormulaId): Deep<FormulaId> {
    if (program.kind !== 'group' && program.kind !== 'relation') throw new Error('This program is no group.');
    const { table, host } = this;
    const surface = this.surface(kind, program, operand);
    if (program.kind === 'group' && program.knowledge === 'C') return yield* this.common(key, kind, program, operand);
    const agents = program.kind === 'group' ? agentsOf(program) : [program.name];
    if (program.kind === 'group' && program.knowledge === 'E') {
      const args = yield* this.forEach(agents, kind, operand);
      return table.add(key, { kind: kind === 'box' ? 'and' : 'or', args, notation: 'everyone' }, surface);
    }
    const own = pooledRelation(agents);
    const finer = this.pools.filter((pool) => pool.length > agents.length && agents.every((one) => pool.includes(one)));
    if (kind === 'diamond' || finer.length === 0) return yield* host.modality(kind, relation(own), operand);
    return this.throughout(table.open(key, 'nu', 'pooled', surface), operand, [own, ...finer.map(pooledRelation)]);
  }

  private surface = (kind: Kind, program: Program, operand: FormulaId): Formula => ({
    kind,
    program,
    operand: this.table.shown(operand),
    span: NOWHERE,
  });

  private *forEach(agents: string[], kind: Kind, operand: FormulaId): Deep<FormulaId[]> {
    const steps: FormulaId[] = [];
    for (const agent of agents) steps.push(yield* this.host.modality(kind, relation(agent), operand));
    return steps;
  }

  /** On reflexive frames Cφ is φ ∧ E Cφ. On any frame it is E(φ ∧ Cφ). */
  private *common(key: string, kind: Kind, group: Group, operand: FormulaId): Deep<FormulaId> {
    const { table } = this;
    const agents = agentsOf(group);
    const isReflexive = this.problem.axioms.includes('T');
    const [junction, fixpoint] = kind === 'box' ? (['and', 'nu'] as const) : (['or', 'mu'] as const);
    const self = table.open(key, fixpoint, isReflexive ? 'common' : 'commonBelief', this.surface(kind, group, operand));
    if (isReflexive && kind === 'box') {
      const inside = this.pools.filter((pool) => pool.some((agent) => agents.includes(agent)));
      return this.throughout(self, operand, [...agents, ...inside.map(pooledRelation)]);
    }
    const steps = yield* this.forEach(agents, kind, isReflexive ? self : table.junction(junction, [operand, self]));
    return table.close(self, table.junction(junction, isReflexive ? [operand, ...steps] : steps));
  }

  /** νZ. φ ∧ □Z for each of the relations. Z holds here already, so these boxes need no rule T. */
  private throughout(self: FormulaId, operand: FormulaId, relations: string[]): FormulaId {
    const { table, frame, host } = this;
    if (!frame) throw new Error('A reflexive logic has no frame.');
    const steps = relations.map((name) =>
      frame.literal(host.keyOf('box', relation(name), self), name, self, this.surface('box', relation(name), self)),
    );
    return table.close(self, table.junction('and', [operand, ...steps]));
  }
}
