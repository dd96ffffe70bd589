import type { Coalition, Operator } from './operators';
import type { Style } from './style';

/** Offsets into the text as typed, in UTF-16 units; `to` is exclusive. */
export interface Span {
  from: number;
  to: number;
}

/** The span of a formula that was built, not typed. */
export const NOWHERE: Span = { from: 0, to: 0 };

/** The relation of `[]`, `<>` and the CTL operators. */
export const UNNAMED_RELATION = '';

export type Quantifier = 'A' | 'E';
export type UnaryTemporal = 'X' | 'F' | 'G';
export type BinaryTemporal = 'U' | 'R' | 'W' | 'M';
/** Yesterday, weak yesterday, once and so far have one operand; since and triggered have two. */
export type PastOperator = 'Y' | 'Z' | 'O' | 'H' | 'S' | 'T';

/** Shared by a fixpoint and the variables that it binds, so that rebinding a name confuses nothing. */
export interface Binding {
  name: string;
}

interface Modal {
  /** Which of the problem's components the operator belongs to; missing means the first. */
  component?: number;
}

interface Writing {
  /** The text before, between and after the operands. */
  template: string[];
  /** The same for the dual operator, if that has a notation of its own. */
  dualTemplate?: string[];
  /** Is this the dual: the negation of the operator, applied to the negated operands? */
  dual?: boolean;
}

/**
 * What stands under a path quantifier: a state formula; one temporal operator over state formulas, as in CTL, which is
 * `open` if a variable in it is bound further out; or any other path formula.
 */
export type QuantifierShape = 'state' | 'ctl' | 'open' | 'path';

export type Formula = {
  span: Span;
  /** Set if its truth depends on the path, not on the state alone. */
  isPath?: boolean;
  /** Set on intuitionistic ¬, → and ↔, which hold only if the classical connective does at every later world. */
  isStrict?: boolean;
  /** Missing in the papers’ notation. A part without one is printed as the whole is. */
  style?: Style;
} & (
  | { kind: 'constant'; value: boolean }
  | { kind: 'atom'; name: string }
  | { kind: 'variable'; binding: Binding }
  | { kind: 'abbreviation'; name: string; body: Formula }
  | { kind: 'not'; operand: Formula }
  | { kind: 'and' | 'or'; operands: Formula[] }
  /** An axiom is description logic’s `⊑` or `≡`. The reader has put it where it speaks of every state. */
  | { kind: 'implies' | 'iff'; left: Formula; right: Formula; isAxiom?: boolean }
  | ({ kind: 'box' | 'diamond'; program: Program; operand: Formula } & Modal)
  | ({ kind: 'delta'; program: Program } & Modal)
  | ({ kind: 'operator'; operator: Operator; operands: Formula[] } & Writing & Modal)
  | { kind: 'everywhere' | 'somewhere'; operand: Formula }
  /** `[!φ]ψ`: if φ holds, ψ does once the states without φ are gone. The dual `<!φ>ψ` also says that φ holds. */
  | { kind: 'announcement'; announced: Formula; operand: Formula; isDual?: boolean }
  | { kind: 'at'; nominal: string; operand: Formula }
  | { kind: 'mu' | 'nu'; binding: Binding; body: Formula }
  /** With a coalition, A stands for `<<C>>` and E for its dual `[[C]]`. */
  | ({
      kind: 'quantified';
      quantifier: Quantifier;
      coalition?: Coalition;
      operand: Formula;
      shape?: QuantifierShape;
    } & Modal)
  /** A weak X also holds at the last position of a finite word. */
  | { kind: 'temporal'; operator: UnaryTemporal; operand: Formula; isWeak?: boolean }
  | { kind: 'past'; operator: PastOperator; operands: Formula[] }
  | { kind: 'until'; operator: BinaryTemporal; left: Formula; right: Formula }
);

export type Program = { span: Span; style?: Style } & (
  | { kind: 'relation'; name: string }
  /** One step against a relation. The reader moves the converse of any other program inwards. */
  | { kind: 'converse'; body: Program & { kind: 'relation' } }
  | { kind: 'anyRelation'; except?: string[] }
  /** The union of the members' relations (E), its transitive closure (C), or their intersection (D). */
  | { kind: 'group'; knowledge: 'E' | 'C' | 'D'; members: { kind: 'relation'; name: string; span: Span }[] }
  | { kind: 'test'; condition: Formula }
  | { kind: 'star' | 'dual' | 'demonicStar'; body: Program }
  /** `isPlus` marks α;α*, where it was typed as α+. */
  | { kind: 'sequence' | 'choice' | 'demonicChoice'; left: Program; right: Program; isPlus?: boolean }
);

export type Term = Formula | Program;
export type FormulaOf<Kind extends Formula['kind']> = Formula & { kind: Kind };

export const negation = (operand: Formula): Formula => ({
  kind: 'not',
  operand,
  span: operand.span,
  ...(operand.style && { style: operand.style }),
});

export const isGame = ({ kind }: Term): boolean =>
  kind === 'dual' || kind === 'demonicStar' || kind === 'demonicChoice';

/** The immediate parts of a term, left to right. An abbreviation has none: its body belongs to its `let`. */
export function partsOf(term: Term): readonly Term[] {
  switch (term.kind) {
    case 'not':
    case 'at':
    case 'everywhere':
    case 'somewhere':
    case 'quantified':
    case 'temporal':
      return [term.operand];
    case 'and':
    case 'or':
    case 'operator':
    case 'past':
      return term.operands;
    case 'implies':
    case 'iff':
    case 'until':
    case 'sequence':
    case 'choice':
    case 'demonicChoice':
      return [term.left, term.right];
    case 'box':
    case 'diamond':
      return [term.program, term.operand];
    case 'announcement':
      return [term.announced, term.operand];
    case 'delta':
      return [term.program];
    case 'mu':
    case 'nu':
    case 'converse':
    case 'star':
    case 'dual':
    case 'demonicStar':
      return [term.body];
    case 'group':
      return term.members;
    case 'test':
      return [term.condition];
    default:
      return [];
  }
}

/** Visits every term below the roots in reading order, each with its parent. */
export function visitTerms(roots: readonly Term[], visit: (term: Term, parent?: Term) => void): void {
  const terms = roots.toReversed();
  const parents: (Term | undefined)[] = terms.map(() => undefined);
  for (let term = terms.pop(); term; term = terms.pop()) {
    visit(term, parents.pop());
    const parts = partsOf(term);
    for (let index = parts.length - 1; index >= 0; index--) {
      terms.push(parts[index]);
      parents.push(term);
    }
  }
}
