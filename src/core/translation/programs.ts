import type { FormulaId, FormulaTable } from '../closure';
import { directionAgainst, type FrameFormulas } from '../frames';
import { type Deep, descend, type Formula, NOWHERE, type Problem, type Program } from '../syntax';
import { Groups } from './groups';
import type { Shapes } from './shapes';

interface Modality {
  kind: 'box' | 'diamond';
  component: number;
}

/** Takes the program of a box or a diamond apart, down to single steps. A star becomes a fixpoint. */
export class Programs {
  private readonly groups: Groups;

  constructor(
    private readonly problem: Problem,
    private readonly table: FormulaTable,
    private readonly shapes: Shapes,
    private readonly frame: FrameFormulas | undefined,
    private readonly formula: (formula: Formula, positive: boolean) => Deep<FormulaId>,
  ) {
    this.groups = new Groups(problem, table, frame, {
      modality: (kind, program, operand) => this.modality({ kind, component: 0 }, program, operand),
      keyOf: (kind, program, operand) => this.keyOf({ kind, component: 0 }, program, operand),
    });
  }

  private keyOf({ kind, component }: Modality, program: Program, operand: FormulaId): string {
    return `${kind} ${component} ${this.shapes.keyOf(program)} ${operand}`;
  }

  *modality(modality: Modality, program: Program, operand: FormulaId): Deep<FormulaId> {
    const { table } = this;
    const { kind, component } = modality;
    const key = this.keyOf(modality, program, operand);
    const known = table.find(key);
    if (known !== undefined) return known;
    if (program.kind === 'group' || this.groups.holdsFiner(kind, program))
      return yield* this.groups.modality(key, kind, program, operand);
    const surface: Formula = { kind, program, operand: table.shown(operand), span: NOWHERE };
    const oneOrAll = kind === 'box' ? 'and' : 'or';
    const bothOrEither = kind === 'box' ? 'or' : 'and';
    switch (program.kind) {
      case 'relation':
      case 'anyRelation': {
        if (program.kind === 'anyRelation' && this.problem.otherActions !== undefined) {
          const args: FormulaId[] = [];
          for (const name of this.problem.relations.filter((name) => !program.except?.includes(name)))
            args.push(yield* this.modality(modality, { kind: 'relation', name, span: NOWHERE }, operand));
          return table.add(key, { kind: oneOrAll, args, notation: 'choice' }, surface);
        }
        if (this.frame && kind === 'box' && program.kind === 'relation')
          return this.frame.box(key, program.name, operand, surface);
        const wrapped =
          program.kind === 'relation' ? this.frame?.diamond(key, program.name, operand, surface) : undefined;
        if (wrapped !== undefined) return wrapped;
        const operator = { kind, component, relation: program.kind === 'relation' ? program.name : undefined };
        return table.add(key, { kind: 'modal', operator, args: [operand], notation: 'plain' }, surface);
      }
      case 'converse': {
        const relation = directionAgainst(this.problem, program.body.name);
        if (this.frame && kind === 'box') return this.frame.box(key, relation, operand, surface);
        return table.add(
          key,
          { kind: 'modal', operator: { kind, component, relation }, args: [operand], notation: 'plain' },
          surface,
        );
      }
      case 'test': {
        const args = [yield* this.formula(program.condition, kind === 'diamond'), operand];
        return table.add(key, { kind: bothOrEither, args, notation: 'test' }, surface);
      }
      case 'sequence': {
        const rest = yield* descend(this.modality(modality, program.right, operand));
        const args = [yield* descend(this.modality(modality, program.left, rest))];
        return table.add(key, { kind: 'and', args, notation: 'sequence' }, surface);
      }
      case 'dual': {
        const args = [
          yield* descend(this.modality({ kind: kind === 'box' ? 'diamond' : 'box', component }, program.body, operand)),
        ];
        return table.add(key, { kind: 'and', args, notation: 'dual' }, surface);
      }
      case 'choice':
      case 'demonicChoice': {
        const left = yield* descend(this.modality(modality, program.left, operand));
        const args = [left, yield* descend(this.modality(modality, program.right, operand))];
        return table.add(
          key,
          { kind: program.kind === 'choice' ? oneOrAll : bothOrEither, args, notation: program.kind },
          surface,
        );
      }
      case 'star':
      case 'demonicStar': {
        const least = (kind === 'diamond') === (program.kind === 'star');
        const self = table.open(key, least ? 'mu' : 'nu', program.kind, surface);
        const again = yield* descend(this.modality(modality, program.body, self));
        return table.close(self, table.junction(least ? 'or' : 'and', [operand, again]));
      }
    }
  }
}
