import type { Block, ClosureFormula, FormulaId, PathFormula, PathId, Temporal } from '../closure';
import { type FormulaTable, isUntil, written } from '../closure';
import { type Deep, descend, type Formula, NOWHERE, negation, type Quantifier, UNNAMED_RELATION } from '../syntax';
import { shorthandShown } from './shorthands';

/** One conclusion of a block's rule: what takes the principal's place, and whether its thread ends there. */
interface Case {
  adds: PathId[];
  ends: boolean;
}

export const MOST_BLOCKS = 100_000;

export const DUAL = {
  A: 'E',
  E: 'A',
  X: 'X',
  F: 'G',
  G: 'F',
  U: 'R',
  R: 'U',
  W: 'M',
  M: 'W',
  and: 'or',
  or: 'and',
} as const;

/** The blocks of a problem. All that can arise are listed in advance, so that formulas have a fixed order. */
export class Blocks {
  readonly paths: PathFormula[] = [];
  private readonly pathIds = new Map<string, PathId>();
  private readonly translated = [new Map<Formula, PathId>(), new Map<Formula, PathId>()];
  private readonly unexpanded: (() => void)[] = [];
  private count = 0;

  constructor(
    private readonly table: FormulaTable,
    private readonly stateFormula: (formula: Formula, positive: boolean) => Deep<FormulaId>,
  ) {}

  get overflows(): boolean {
    return this.count > MOST_BLOCKS;
  }

  *quantified(quantifier: Quantifier, operand: Formula, positive: boolean): Deep<FormulaId> {
    const id = this.block(quantifier, [yield* this.path(operand, positive)], undefined, 0);
    for (const expand of this.unexpanded) if (!this.overflows) expand();
    this.unexpanded.length = 0;
    return id;
  }

  private *path(formula: Formula, positive: boolean): Deep<PathId> {
    const known = this.translated[Number(positive)];
    const id = known.get(formula) ?? (yield* descend(this.translate(formula, positive)));
    known.set(formula, id);
    const shortly =
      formula.isPath && shorthandShown(formula, positive, (part) => this.paths[known.get(part) ?? id].surface);
    if (shortly) this.paths[id].surface = shortly;
    return id;
  }

  private *translate(formula: Formula, positive: boolean): Deep<PathId> {
    if (!formula.isPath) return this.add('state', [yield* this.stateFormula(formula, positive)]);
    const signed = (op: Temporal | 'and' | 'or') => (positive ? op : DUAL[op]);
    switch (formula.kind) {
      case 'abbreviation': {
        const id = yield* this.path(formula.body, positive);
        this.paths[id].surface = positive ? formula : negation(formula);
        return id;
      }
      case 'not':
        return yield* this.path(formula.operand, !positive);
      case 'and':
      case 'or': {
        const args: PathId[] = [];
        for (const operand of formula.operands) args.push(yield* this.path(operand, positive));
        return this.add(signed(formula.kind), args);
      }
      case 'implies':
        return this.add(signed('or'), [
          yield* this.path(formula.left, !positive),
          yield* this.path(formula.right, positive),
        ]);
      case 'iff': {
        const args: PathId[] = [];
        for (const left of [true, false])
          args.push(
            this.add('and', [yield* this.path(formula.left, left), yield* this.path(formula.right, left === positive)]),
          );
        return this.add('or', args);
      }
      case 'temporal':
        return this.add(signed(formula.operator), [yield* this.path(formula.operand, positive)]);
      case 'until':
        return this.add(signed(formula.operator), [
          yield* this.path(formula.left, positive),
          yield* this.path(formula.right, positive),
        ]);
      default:
        throw new Error(`The parser took a ${formula.kind} for a path formula.`);
    }
  }

  private add(op: PathFormula['op'], args: number[]): PathId {
    const key = `${op} ${args}`;
    const size = op === 'state' ? 1 : args.reduce((sum, arg) => sum + this.paths[arg].size, 1);
    const id = this.pathIds.get(key) ?? this.paths.push({ op, args, size, surface: this.surfaceOf(op, args) }) - 1;
    this.pathIds.set(key, id);
    return id;
  }

  private surfaceOf(op: PathFormula['op'], args: number[]): Formula {
    if (op === 'state') return this.table.shown(args[0]);
    const [operands, span] = [args.map((arg) => this.paths[arg].surface), NOWHERE];
    if (op === 'and' || op === 'or') return { kind: op, operands, span };
    if (op === 'X' || op === 'F' || op === 'G') return { kind: 'temporal', operator: op, operand: operands[0], span };
    return { kind: 'until', operator: op, left: operands[0], right: operands[1], span };
  }

  /** The rule of an E-block. That of an A-block is the rule for the dual operator. */
  private casesOf(quantifier: Quantifier, principal: PathId): Case[] {
    const { op, args } = this.paths[principal];
    if (op === 'state') return [{ adds: [], ends: false }];
    const [left, right] = [args.slice(0, -1), args.slice(-1)];
    const now = (adds: PathId[]): Case => ({ adds, ends: true });
    const later = (adds: PathId[]): Case => ({ adds: [...adds, this.add('X', [principal])], ends: false });
    switch (quantifier === 'E' ? op : DUAL[op]) {
      case 'and':
        return [now(args)];
      case 'or':
        return args.map((arg) => now([arg]));
      case 'G':
        return [later(right)];
      case 'R':
      case 'M':
        return [now(args), later(right)];
      default:
        return [now(right), later(left)];
    }
  }

  /** State formulas first, then the largest formula, so that no thread is unfolded twice in one state. */
  private principalOf(members: PathId[]): PathId | undefined {
    const weight = (id: PathId) => (this.paths[id].op === 'state' ? Infinity : this.paths[id].size);
    const open = members.filter((id) => this.paths[id].op !== 'X');
    return open.reduce<PathId | undefined>(
      (best, id) => (best === undefined || weight(id) > weight(best) ? id : best),
      undefined,
    );
  }

  /** `turn` is where the search for the next thread to watch begins. */
  private block(quantifier: Quantifier, listed: PathId[], watched: PathId | undefined, turn: PathId): FormulaId {
    const { table, paths } = this;
    const members = [...new Set(listed)].sort((a, b) => a - b);
    if (members.length === 0) return table.constant(quantifier === 'E');
    if (members.length === 1 && paths[members[0]].op === 'state') return paths[members[0]].args[0];
    const key = `block ${quantifier} ${members} ${watched} ${turn}`;
    const known = table.find(key);
    if (known !== undefined) return known;
    this.count++;
    const principal = this.principalOf(members);
    const block = { quantifier, members, principal, watched };
    const common = { args: [], notation: 'plain', block } satisfies Partial<ClosureFormula>;
    let formula: ClosureFormula;
    if (principal === undefined) {
      const kind = quantifier === 'A' ? 'box' : 'diamond';
      formula = { ...common, kind: 'modal', operator: { kind, relation: UNNAMED_RELATION, component: 0 } };
      this.unexpanded.push(() => formula.args.push(this.afterStep(block, turn)));
    } else {
      const cases = this.casesOf(quantifier, principal);
      const isState = paths[principal].op === 'state';
      const branches = quantifier === 'A' ? isState : cases.length > 1;
      formula = { ...common, kind: branches ? 'or' : 'and', args: isState ? [paths[principal].args[0]] : [] };
      const rest = members.filter((id) => id !== principal);
      this.unexpanded.push(() => {
        for (const { adds, ends } of cases)
          formula.args.push(
            this.block(quantifier, [...rest, ...adds], ends && watched === principal ? undefined : watched, turn),
          );
      });
    }
    return table.add(key, formula, this.surfaceOfBlock(block));
  }

  private afterStep({ quantifier, members, watched }: Block, turn: PathId): FormulaId {
    const next = members.map((id) => this.paths[id].args[0]).sort((a, b) => a - b);
    if (watched !== undefined) return this.block(quantifier, next, watched, turn);
    const threads = next.filter((id) => {
      const { op } = this.paths[id];
      return op !== 'state' && isUntil(quantifier === 'E' ? op : DUAL[op]);
    });
    const taken = threads.find((id) => id >= turn) ?? threads.at(0);
    // Threads that arise later can wait for the next round.
    return this.block(quantifier, next, taken, threads.find((id) => taken !== undefined && id > taken) ?? 0);
  }

  private surfaceOfBlock({ quantifier, members, watched }: Block): Formula {
    const isWatched = (id: PathId) =>
      id === watched || (this.paths[id].op === 'X' && this.paths[id].args[0] === watched);
    const template = [`${quantifier}(`];
    for (const [place, id] of members.entries()) {
      if (isWatched(id)) template[place] += '‹';
      template.push(`${isWatched(id) ? '›' : ''}${place < members.length - 1 ? ', ' : ')'}`);
    }
    return written(
      template,
      members.map((id) => this.paths[id].surface),
    );
  }
}
