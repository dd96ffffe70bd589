import { type Formula, negation, partsOf, printFormula, visitTerms } from '../../../core/syntax';
import type { FormulaRuleName } from './formula-rules';

/** A Boolean rule. Each case is a branch, with the formulas that it gets. */
export interface BooleanShape {
  kind: 'boolean';
  rule: FormulaRuleName;
  cases: Sentence[][];
}

/** `every` is □φ or ¬◇φ, and `some` is ◇φ or ¬□φ. */
export interface ModalShape {
  kind: 'every' | 'some';
  rule: FormulaRuleName;
  relation: string;
  /** What the world that is seen gets. */
  body: Sentence;
  /** For ¬□φ, ◇¬φ, and for ¬◇φ, □¬φ. Priest's rules go by way of it, and Fitting's do not. */
  dual?: Sentence;
}

/** What the rules make of a formula. `absurd` is ⊥ or ¬⊤. */
export type Shape = { kind: 'literal' } | { kind: 'absurd' } | BooleanShape | ModalShape;

/** A formula as typed, with no normal form. Two that are built alike are one object, in whatever notation. */
export class Sentence {
  private knownShape?: Shape;
  private knownNegation?: Sentence;

  constructor(
    readonly id: number,
    readonly text: string,
    readonly formula: Formula,
    private readonly all: Sentences,
  ) {}

  get shape(): Shape {
    this.knownShape ??= shapeOf(this.formula, this.all);
    return this.knownShape;
  }

  get negation(): Sentence {
    this.knownNegation ??= this.all.of(negation(this.formula));
    return this.knownNegation;
  }

  /** The formulas that it clashes with: ¬φ for φ, and ¬¬φ and φ for ¬φ. */
  get opposites(): Sentence[] {
    return this.formula.kind === 'not' ? [this.all.of(this.formula.operand), this.negation] : [this.negation];
  }
}

/** A formula in prefix notation. Its printed text would not do, since `∃r.C` and `⟨r⟩C` are one formula. */
function structureOf(formula: Formula): string {
  const parts: unknown[] = [];
  visitTerms([formula], (term) =>
    parts.push(term.kind, 'name' in term ? term.name : 'value' in term ? term.value : partsOf(term).length),
  );
  return JSON.stringify(parts);
}

export class Sentences {
  private readonly byStructure = new Map<string, Sentence>();
  private readonly byText = new Map<string, Sentence>();
  private readonly byFormula = new WeakMap<Formula, Sentence>();

  of(formula: Formula): Sentence {
    const known = this.byFormula.get(formula);
    if (known) return known;
    const structure = structureOf(formula);
    const sentence =
      this.byStructure.get(structure) ?? new Sentence(this.byStructure.size, printFormula(formula), formula, this);
    this.byStructure.set(structure, sentence);
    this.byText.set(sentence.text, sentence);
    this.byFormula.set(formula, sentence);
    return sentence;
  }

  printedAs(text: string): Sentence | undefined {
    return this.byText.get(text);
  }
}

/** The formulas directly below a connective or a modality, and the formula that a name stands for. */
export function operandsOf(formula: Formula): Formula[] {
  if (formula.kind === 'abbreviation') return [formula.body];
  if ('operands' in formula) return formula.operands;
  if ('left' in formula) return [formula.left, formula.right];
  return 'operand' in formula ? [formula.operand] : [];
}

function shapeOf(whole: Formula, all: Sentences): Shape {
  const isNegated = whole.kind === 'not';
  const formula = whole.kind === 'not' ? whole.operand : whole;
  const yes = (part: Formula) => all.of(part);
  const no = (part: Formula) => all.of(part).negation;
  const signed = isNegated ? no : yes;
  const boolean = (rule: FormulaRuleName, ...cases: Sentence[][]): Shape => ({ kind: 'boolean', rule, cases });
  switch (formula.kind) {
    case 'constant':
      return { kind: formula.value === isNegated ? 'absurd' : 'literal' };
    case 'not':
      return boolean('¬¬', [yes(formula.operand)]);
    case 'abbreviation':
      return boolean('let', [signed(formula.body)]);
    case 'and':
      return isNegated
        ? boolean('¬∧', ...formula.operands.map((part) => [no(part)]))
        : boolean('∧', formula.operands.map(yes));
    case 'or':
      return isNegated
        ? boolean('¬∨', formula.operands.map(no))
        : boolean('∨', ...formula.operands.map((part) => [yes(part)]));
    case 'implies':
      return isNegated
        ? boolean('¬→', [yes(formula.left), no(formula.right)])
        : boolean('→', [no(formula.left)], [yes(formula.right)]);
    case 'iff':
      return isNegated
        ? boolean('¬↔', [yes(formula.left), no(formula.right)], [no(formula.left), yes(formula.right)])
        : boolean('↔', [yes(formula.left), yes(formula.right)], [no(formula.left), no(formula.right)]);
    case 'box':
    case 'diamond': {
      const { program, operand, span, style } = formula;
      if (program.kind !== 'relation') return { kind: 'literal' };
      const isBox = formula.kind === 'box';
      const symbol = isBox ? '□' : '◇';
      return {
        kind: isBox === isNegated ? 'some' : 'every',
        rule: isNegated ? `¬${symbol}` : symbol,
        relation: program.name,
        body: signed(operand),
        dual: isNegated
          ? yes({ kind: isBox ? 'diamond' : 'box', program, operand: negation(operand), span, style })
          : undefined,
      };
    }
    default:
      // An atom. A problem with any other operator is refused, so those come only from a student's wrong answer.
      return { kind: 'literal' };
  }
}
