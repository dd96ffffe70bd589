/**
 * The past in a refutation. Its table has an atom for each yesterday-formula, Y φ or Z φ, named by a quotation mark and
 * the place of an operator of the past in the problem. Read each such atom as that formula. Then a word satisfies all
 * that a refutation may add to the problem: ¬Y φ and Z φ at position 0, and (φ ∧ WX Y φ) ∨ (¬φ ∧ WX ¬Y φ) everywhere.
 */
import type { TableFormula } from '../certificate';
import {
  type Formula,
  type FormulaOf,
  NOWHERE,
  negation,
  type Problem,
  partsOf,
  pastTermsOf,
  type Term,
} from '../syntax';
import { demand, unknownToChecker } from './checking';
import { checkedLogic } from './logics/table';

type Past = FormulaOf<'past'>;

const BEFORE = { O: 'Y', S: 'Y', H: 'Z', T: 'Z' } as const;

/** The yesterday-formula to which an operator of the past unfolds. */
export const lookingBack = (past: Past): Past =>
  past.operator === 'Y' || past.operator === 'Z'
    ? past
    : { kind: 'past', operator: BEFORE[past.operator], operands: [past], span: NOWHERE };

export const weakNext = (operand: Formula): Formula => ({
  kind: 'temporal',
  operator: 'X',
  isWeak: true,
  operand,
  span: NOWHERE,
});

/** What a term has besides its parts. An abbreviation is known by its name. */
function labelOf(term: Term): unknown {
  switch (term.kind) {
    case 'constant':
      return term.value;
    case 'atom':
    case 'abbreviation':
      return term.name;
    case 'variable':
    case 'mu':
    case 'nu':
      return term.binding.name;
    case 'temporal':
      return [term.operator, term.isWeak === true];
    case 'until':
    case 'past':
      return term.operator;
    case 'not':
    case 'and':
    case 'or':
    case 'implies':
    case 'iff':
    case 'everywhere':
    case 'somewhere':
      return '';
    default:
      return unknownToChecker('an operator below one of the past');
  }
}

export class Yesterdays {
  private readonly named: Map<string | undefined, Past>;
  private readonly numberOf = new Map<Term, number>();
  private readonly numbers = new Map<string, number>();
  private readonly cuts = new Map<Past, Formula>();

  constructor(
    problem: Problem,
    private readonly table: readonly TableFormula[],
  ) {
    const terms = checkedLogic(problem.components[0].logic).isLinear ? pastTermsOf(problem) : [];
    this.named = new Map(terms.map((term, place) => [`"${place}`, lookingBack(term)]));
    demand(!problem.atoms.some((atom) => this.named.has(atom)), 'An atom has the name of a yesterday-formula.');
  }

  /** Does the table's atom of this name stand for a formula that is written as this one? */
  standsFor(name: string | undefined, yesterday: Past): boolean {
    const meant = this.named.get(name);
    return meant !== undefined && this.number(meant) === this.number(yesterday);
  }

  /** What position 0 has of the yesterday-formula that this entry of the table speaks of. */
  atStart(id: number): Formula {
    const yesterday = this.spokenOfBy(id);
    return yesterday.operator === 'Z' ? yesterday : negation(yesterday);
  }

  /** The valid formula that this entry of the table has to be, if it is a cut. */
  cutAt(id: number): Formula {
    const step = this.table[this.table[id]?.args[0]]?.args[1];
    const yesterday = this.spokenOfBy(this.table[step]?.args[0]);
    const answer = (sign: (formula: Formula) => Formula): Formula => ({
      kind: 'and',
      operands: [sign(yesterday.operands[0]), weakNext(sign(yesterday))],
      span: NOWHERE,
    });
    const cut = this.cuts.get(yesterday) ?? {
      kind: 'or',
      operands: [answer((formula) => formula), answer(negation)],
      span: NOWHERE,
    };
    this.cuts.set(yesterday, cut);
    return cut;
  }

  private spokenOfBy(id: number): Past {
    const yesterday = this.named.get(this.table[id]?.name);
    demand(yesterday, 'The refutation adds a formula that the problem does not have.');
    return yesterday;
  }

  /** Equal only for terms that are written alike. */
  private number(root: Term): number | undefined {
    const { numberOf, numbers } = this;
    const terms = [root];
    for (const term of terms) if (!numberOf.has(term)) for (const part of partsOf(term)) terms.push(part);
    for (const term of terms.reverse()) {
      if (numberOf.has(term)) continue;
      const key = JSON.stringify([term.kind, labelOf(term), partsOf(term).map((part) => numberOf.get(part))]);
      const number = numbers.get(key) ?? numbers.size;
      numbers.set(key, number);
      numberOf.set(term, number);
    }
    return numberOf.get(root);
  }
}
