import { type Binding, operatorKey, partsOf, type Term, visitTerms } from '../syntax';

/** What tells a term from others of its kind with the same parts and the same component. */
export function headOf(term: Term): string {
  switch (term.kind) {
    case 'constant':
      return String(term.value);
    case 'atom':
    case 'abbreviation':
    case 'relation':
      return term.name;
    case 'variable':
    case 'mu':
    case 'nu':
      return term.binding.name;
    case 'anyRelation':
      return JSON.stringify(term.except ?? []);
    case 'announcement':
      return term.isDual ? 'dual' : '';
    case 'group':
      return term.knowledge;
    case 'at':
      return term.nominal;
    case 'quantified':
      return term.quantifier + (term.coalition ? operatorKey(term.coalition) : '');
    case 'operator':
      return JSON.stringify([term.template, term.dual]);
    case 'temporal':
      return term.isWeak ? 'WX' : term.operator;
    case 'until':
    case 'past':
      return term.operator;
    default:
      return '';
  }
}

/** Gives closed terms that are written alike the same number, so that the closure holds them once. */
export class Shapes {
  /** The open terms, each with its place in the text. */
  private readonly open = new Map<Term, number>();
  private readonly shapeOf = new Map<Term, number>();
  private readonly shapes = new Map<string, number>();
  private readonly relations = new Map<string, string>();

  constructor(roots: readonly Term[]) {
    const terms: Term[] = [];
    const binderPositions = new Map<Binding, number>();
    visitTerms(roots, (term) => {
      if (term.kind === 'mu' || term.kind === 'nu') binderPositions.set(term.binding, terms.length);
      terms.push(term);
    });
    const outermostFree = new Map<Term, number>();
    for (let position = binderPositions.size > 0 ? terms.length - 1 : -1; position >= 0; position--) {
      const term = terms[position];
      let outermost = term.kind === 'variable' ? (binderPositions.get(term.binding) ?? 0) : Infinity;
      for (const part of partsOf(term)) outermost = Math.min(outermost, outermostFree.get(part) ?? Infinity);
      if (outermost >= position) continue;
      outermostFree.set(term, outermost);
      this.open.set(term, position);
    }
  }

  isClosed(term: Term): boolean {
    return !this.open.has(term);
  }

  /** Equal only for terms that mean the same: an open term's meaning depends on where it stands. */
  keyOf(root: Term): string {
    if (root.kind === 'relation') return this.keyOfRelation(root.name);
    if (!this.isClosed(root)) return `p${this.open.get(root)}`;
    const unknown: Term[] = [root];
    for (const term of unknown) if (!this.shapeOf.has(term)) for (const part of partsOf(term)) unknown.push(part);
    for (const term of unknown.reverse()) {
      if (this.shapeOf.has(term)) continue;
      const parts = partsOf(term).map((part) => this.shapeOf.get(part));
      const key = `${term.kind} ${parts}:${'component' in term ? term.component : ''}:${headOf(term)}`;
      this.shapeOf.set(term, this.shapes.get(key) ?? this.shapes.set(key, this.shapes.size).size - 1);
    }
    return `s${this.shapeOf.get(root)}`;
  }

  private keyOfRelation(name: string): string {
    const key = this.relations.get(name) ?? `r${this.relations.size}`;
    this.relations.set(name, key);
    return key;
  }
}
