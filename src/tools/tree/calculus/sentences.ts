import { type Formula, negation, partsOf, printFormula, visitTerms } from '../../../core/syntax';
import { forcingShapeOf } from './forcing-shapes';
import { isDenial, type Shape as ShapeOver, shapeOf } from './shapes';

export type Shape = ShapeOver<Sentence>;
export type BooleanShape = Shape & { kind: 'boolean' };
export type ModalShape = Shape & { kind: 'every' | 'some' };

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
    this.knownShape ??= (this.all.areSigned ? forcingShapeOf : shapeOf)(this.formula, (formula) =>
      this.all.of(formula),
    );
    return this.knownShape;
  }

  get negation(): Sentence {
    const { formula, all } = this;
    // A sign is turned, not doubled.
    this.knownNegation ??= all.of(all.areSigned && isDenial(formula) ? formula.operand : negation(formula));
    return this.knownNegation;
  }

  /** The formulas that it clashes with: ¬φ for φ, and ¬¬φ and φ for ¬φ. */
  get opposites(): Sentence[] {
    return isDenial(this.formula) ? [this.all.of(this.formula.operand), this.negation] : [this.negation];
  }
}

/** A formula in prefix notation. Its printed text would not do, since `∃r.C` and `⟨r⟩C` are one formula. */
function structureOf(formula: Formula): string {
  const parts: unknown[] = [];
  visitTerms([formula], (term) =>
    parts.push(
      term.kind,
      'name' in term ? term.name : 'value' in term ? term.value : partsOf(term).length,
      ('isStrict' in term && term.isStrict) ||
        ('isDual' in term && term.isDual) ||
        ('knowledge' in term && term.knowledge),
    ),
  );
  return JSON.stringify(parts);
}

export class Sentences {
  private readonly byStructure = new Map<string, Sentence>();
  private readonly byText = new Map<string, Sentence>();
  private readonly byFormula = new WeakMap<Formula, Sentence>();

  /** In intuitionistic logic each line says that its formula is forced, or that it is not. */
  constructor(readonly areSigned: boolean) {}

  private print(formula: Formula): string {
    if (!this.areSigned) return printFormula(formula);
    return isDenial(formula) ? `⊮ ${printFormula(formula.operand)}` : `⊩ ${printFormula(formula)}`;
  }

  of(formula: Formula): Sentence {
    const known = this.byFormula.get(formula);
    if (known) return known;
    const structure = structureOf(formula);
    const sentence =
      this.byStructure.get(structure) ?? new Sentence(this.byStructure.size, this.print(formula), formula, this);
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
  if (formula.kind === 'announcement') return [formula.announced, formula.operand];
  if ('operands' in formula) return formula.operands;
  if ('left' in formula) return [formula.left, formula.right];
  return 'operand' in formula ? [formula.operand] : [];
}
