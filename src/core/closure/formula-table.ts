import { type Formula, NOWHERE, negation, printShort, type Style } from '../syntax';
import type { ClosureFormula, ClosureGraph, FormulaId, Notation } from './closure';

/** A fixpoint inside another formula is written out up to this length, and goes by its name beyond it. */
const INLINE_FIXPOINT_LENGTH = 20;

/** Something to show that is no formula of the language: the operands, with the text before, between and after them. */
export const written = (template: string[], operands: Formula[]): Formula => ({
  kind: 'operator',
  operator: { family: 'choice' },
  operands,
  template,
  span: NOWHERE,
});

/** The hash-consed formulas of a closure under construction, each with the way it is shown. */
export class FormulaTable {
  private readonly formulas: ClosureFormula[] = [];
  private readonly surface: Formula[] = [];
  private readonly unnamedSurface: Formula[] = [];
  /** How a formula appears inside others, which for a fixpoint may be its name. */
  private readonly asPart: Formula[] = [];
  private readonly names = new Map<FormulaId, string>();
  private readonly ids = new Map<string, FormulaId>();
  private readonly nextSuffix = new Map<string, number>();

  constructor(
    private readonly takenNames: Set<string>,
    private readonly style?: Style,
  ) {}

  private styled(surface: Formula): Formula {
    if (this.style) surface.style = this.style;
    return surface;
  }

  find(key: string): FormulaId | undefined {
    return this.ids.get(key);
  }

  shown(id: FormulaId): Formula {
    return this.asPart[id];
  }

  add(key: string, formula: ClosureFormula, surface: Formula): FormulaId {
    const known = this.ids.get(key);
    if (known !== undefined) return known;
    const id = this.formulas.push(formula) - 1;
    this.surface.push(this.styled(surface));
    this.unnamedSurface.push(surface);
    this.asPart.push(surface);
    this.ids.set(key, id);
    return id;
  }

  constant(value: boolean): FormulaId {
    const kind = value ? 'true' : 'false';
    return this.add(kind, { kind, args: [], notation: 'plain' }, { kind: 'constant', value, span: NOWHERE });
  }

  literal(name: string, positive: boolean, surface?: Formula): FormulaId {
    const key = literalKey(name, positive);
    const known = this.ids.get(key);
    if (known !== undefined) return known;
    const atom: Formula = { kind: 'atom', name, span: NOWHERE };
    const formula: ClosureFormula = { kind: 'literal', atom: name, positive, args: [], notation: 'plain' };
    return this.add(key, formula, surface ?? (positive ? atom : negation(atom)));
  }

  junction(kind: 'and' | 'or', args: FormulaId[]): FormulaId {
    // Joining an array is several times as slow.
    const key = args.length === 2 ? `${kind} ${args[0]},${args[1]}` : `${kind} ${args}`;
    const known = this.ids.get(key);
    if (known !== undefined) return known;
    const surface: Formula = { kind, operands: args.map((arg) => this.shown(arg)), span: NOWHERE };
    return this.add(key, { kind, args, notation: 'plain' }, surface);
  }

  denial(id: FormulaId): FormulaId {
    return this.add(`denied ${id}`, { kind: 'denied', args: [id], notation: 'plain' }, negation(this.shown(id)));
  }

  mark(key: string, surface: Formula): FormulaId {
    return this.add(key, { kind: 'mark', args: [], notation: 'plain' }, surface);
  }

  entries(): Iterable<[FormulaId, ClosureFormula]> {
    return this.formulas.entries();
  }

  /** A binder whose body is still to come. Its id is thereby the smallest on every cycle that it heads. */
  open(key: string, kind: 'mu' | 'nu', notation: Notation, surface: Formula): FormulaId {
    return this.add(key, { kind, args: [], notation }, surface);
  }

  close(binder: FormulaId, body: FormulaId): FormulaId {
    this.formulas[binder].args.push(body);
    return binder;
  }

  /** A typed fixpoint. Inside its own body it goes by `alias`, or else by a unique variant of its variable. */
  openNamed(key: string, kind: 'mu' | 'nu', variable: string, alias?: Formula): FormulaId {
    if (alias) return this.open(key, kind, 'plain', alias);
    const name = this.freshName(variable);
    const id = this.open(key, kind, 'plain', { kind: 'variable', binding: { name }, span: NOWHERE });
    this.names.set(id, name);
    return id;
  }

  closeNamed(binder: FormulaId, kind: 'mu' | 'nu', body: FormulaId): FormulaId {
    const name = this.names.get(binder);
    if (name !== undefined) {
      const whole = this.styled({ kind, binding: { name }, body: this.shown(body), span: NOWHERE });
      this.surface[binder] = whole;
      this.unnamedSurface[binder] = whole;
      if (!printShort(whole, INLINE_FIXPOINT_LENGTH).includes('…')) this.asPart[binder] = whole;
    }
    return this.close(binder, body);
  }

  /** Shows a compound formula by the name that a `let` gave it, or in the short form in which it was typed. */
  rename(id: FormulaId, alias: Formula): void {
    if (this.formulas[id].args.length === 0) return;
    this.surface[id] = this.styled(alias);
    this.asPart[id] = alias;
  }

  finish(goal: FormulaId[], assumptions: FormulaId[]): ClosureGraph {
    const { formulas, surface, unnamedSurface, names } = this;
    const complement = formulas.map((formula) =>
      formula.kind === 'literal' ? (this.ids.get(literalKey(formula.atom, !formula.positive)) ?? -1) : -1,
    );
    formulas.forEach(({ kind, args }, id) => {
      if (kind === 'denied') [complement[id], complement[args[0]]] = [args[0], id];
    });
    return { formulas, surface, unnamedSurface, names, complement, goal, assumptions };
  }

  private freshName(variable: string): string {
    for (let suffix = this.nextSuffix.get(variable) ?? 0; ; suffix++) {
      const name = suffix < 3 ? variable + "'".repeat(suffix) : `${variable}${suffix}`;
      if (this.takenNames.has(name)) continue;
      this.takenNames.add(name);
      this.nextSuffix.set(variable, suffix + 1);
      return name;
    }
  }
}

const literalKey = (atom: string, positive: boolean) => `${positive ? '+' : '-'}${atom}`;
