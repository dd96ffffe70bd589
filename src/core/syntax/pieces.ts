/** How each kind of term is written, one level at a time: as text, with its parts in between. */
import { directionOf, relationUnder } from './converse';
import { type FormulaOf, type Program, type Term, UNNAMED_RELATION } from './formula';
import { printGroup } from './groups';
import { printAtom, printCoalition, printLetter, printName, printRelation, printRole } from './print-names';
import { shorthandOf } from './shorthand';
import type { Spelled, Style } from './style';

export type Piece = string | Term;

const SPELLED: Record<Spelled, string> = {
  true: '⊤',
  false: '⊥',
  not: '¬',
  and: '∧',
  or: '∨',
  implies: '→',
  iff: '↔',
  subsumption: '⊑',
  equivalence: '≡',
  X: 'X',
  WX: 'WX',
  F: 'F',
  G: 'G',
  U: 'U',
  R: 'R',
  W: 'W',
  M: 'M',
  sequence: ';',
  anyRelation: '-',
};
const POSTFIXES = { star: '*', dual: '^d', demonicStar: '^x' };
const LOOSE = new Set(['and', 'or', 'implies', 'iff', 'until', 'mu', 'nu', 'sequence', 'choice', 'demonicChoice']);

const isInfix = (template: string[]) => template[0] === '' && template.at(-1) === '';

/** The role of a box or a diamond that description logic can write as a restriction. */
function roleOf(term: Term, style?: Style): string | undefined {
  const role = style?.description && (term.kind === 'box' || term.kind === 'diamond') && directionOf(term.program);
  return role && /^\D/.test(relationUnder(role)) ? role : undefined;
}

/** `r(a, b)`, for a formula that says no more than that. */
function roleAssertion({ nominal, operand }: FormulaOf<'at'>, style?: Style): string | undefined {
  const role = roleOf(operand, style);
  const other = operand.kind === 'diamond' && operand.operand.kind === 'atom' ? operand.operand.name : '';
  if (!role || !style?.description?.individuals.has(other)) return undefined;
  return `${printRole(role)}(${printName(nominal)}, ${printName(other)})`;
}

/** Would precedence have to decide how far the term reaches, if it stood beside an infix operator? */
function isLoose(term: Term, style?: Style): boolean {
  const shorthand = shorthandOf(term);
  if (shorthand) return isInfix(shorthand.template);
  if (term.kind === 'operator' && term.operator.family === 'conditional') return true;
  if (term.kind === 'past') return term.operands.length > 1;
  if (term.kind === 'sequence' && term.isPlus) return false;
  if (!style?.description) return LOOSE.has(term.kind);
  if (term.kind === 'at') return !roleAssertion(term, style);
  if (term.kind === 'operator') return /^[≥≤=]/.test(term.template[0]) || style.description.syntax === 'Manchester';
  return LOOSE.has(term.kind) || (style.description.syntax === 'Manchester' && roleOf(term, style) !== undefined);
}

/** `x != 1`, for the negation of `x = 1`. */
const denialOf = (term: Term, style?: Style) =>
  term.kind === 'not' && term.operand.kind === 'atom' ? style?.atoms.get(term.operand.name)?.denial : undefined;

const isComparison = (term: Term, style?: Style) =>
  term.kind === 'atom' ? style?.atoms.get(term.name)?.isComparison : denialOf(term, style) !== undefined;

class Writer {
  constructor(private readonly style?: Style) {}

  private spelled = (operator: Spelled): string => this.style?.spelled[operator] ?? SPELLED[operator];

  private side = (term: Term): Piece[] => (isLoose(term, this.style) ? ['(', term, ')'] : [term]);

  /** Under a prefix a comparison is bracketed too, or `¬x = 1` would seem to compare ¬x. */
  private operand = (term: Term): Piece[] => (isComparison(term, this.style) ? ['(', term, ')'] : this.side(term));

  private infix(operator: Spelled, parts: readonly Term[], side = this.side): Piece[] {
    return parts.flatMap((part, index) => [index > 0 ? ` ${this.spelled(operator)} ` : '', ...side(part)]);
  }

  private filled(template: string[], operands: Term[]): Piece[] {
    const isEnclosed = template.at(-1) !== '';
    const place = isInfix(template) ? this.side : this.operand;
    return [
      template[0],
      ...operands.flatMap((part, index) => [...(isEnclosed ? [part] : place(part)), template[index + 1]]),
    ];
  }

  private modalPrefix(term: FormulaOf<'box' | 'diamond'>): Piece[] {
    const { program } = term;
    const [isBox, role] = [term.kind === 'box', roleOf(term, this.style)];
    if (role && this.style?.description?.syntax === 'Manchester')
      return [`${printRole(role, this.style)} ${isBox ? 'only' : 'some'} `];
    if (role) return [`${isBox ? '∀' : '∃'}${printRole(role)}.`];
    if (program.kind === 'group')
      return [
        `${printGroup(
          term.kind,
          program.knowledge,
          program.members.map(({ name }) => name),
        )} `,
      ];
    const direction = directionOf(program);
    const letter = direction === undefined ? undefined : printLetter(term.kind, direction, this.style);
    if (letter) return [`${letter} `];
    if (program.kind === 'relation' && program.name === UNNAMED_RELATION) return [isBox ? '□' : '◇'];
    return isBox ? ['[', program, ']'] : ['⟨', program, '⟩'];
  }

  private quantified({ quantifier, coalition, operand, shape }: FormulaOf<'quantified'>): Piece[] {
    if (coalition) {
      const agents = printCoalition(coalition, false);
      return [quantifier === 'A' ? `⟪${agents}⟫` : `[[${agents}]]`, ...this.operand(operand)];
    }
    if (operand.kind === 'until') return [`${quantifier}[`, operand, ']'];
    if (this.operand(operand).length > 1 || shorthandOf(operand)) return [quantifier, '(', operand, ')'];
    // AF p is CTL's one operator, and A F G p a quantifier over a path formula.
    const isPair = operand.kind === 'temporal' && shape !== 'path' && this.spelled(operand.operator).length === 1;
    return [isPair ? quantifier : `${quantifier} `, operand];
  }

  /** A concept binds tighter than an axiom or an assertion, and is not bracketed there. */
  private concept = (term: Term): Piece[] =>
    term.kind === 'and' ||
    term.kind === 'or' ||
    (term.kind === 'operator' && term.operator.family === 'count') ||
    roleOf(term, this.style)
      ? [term]
      : this.side(term);

  private at(term: FormulaOf<'at'>): Piece[] {
    if (!this.style?.description) return [`@${printName(term.nominal)} `, ...this.operand(term.operand)];
    const assertion = roleAssertion(term, this.style);
    return assertion ? [assertion] : [`${printName(term.nominal)} : `, ...this.concept(term.operand)];
  }

  private repeated(body: Program): Piece[] {
    return body.kind === 'relation' || (body.kind === 'anyRelation' && !body.except) ? [body] : ['(', body, ')'];
  }

  private program(term: Program): Piece[] {
    switch (term.kind) {
      case 'relation':
        return [printRelation(term.name)];
      case 'converse':
        return [term.body, '⁻'];
      case 'anyRelation': {
        if (!term.except) return [this.spelled('anyRelation')];
        const names = term.except.map(printRelation).join(' || ');
        return [term.except.length > 1 ? `!(${names})` : `!${names}`];
      }
      case 'group':
        return [`{${term.members.map(({ name }) => name)}}`];
      case 'test':
        return ['atom', 'constant', 'variable', 'abbreviation'].includes(term.condition.kind) &&
          !(term.condition.kind === 'atom' && this.style?.atoms.has(term.condition.name))
          ? [term.condition, '?']
          : ['(', term.condition, ')?'];
      case 'star':
      case 'dual':
      case 'demonicStar':
        return [...this.repeated(term.body), POSTFIXES[term.kind]];
      case 'sequence':
      case 'choice':
      case 'demonicChoice': {
        if (term.isPlus) return [...this.repeated(term.left), '+'];
        const right = term.right.kind === term.kind ? [term.right] : this.side(term.right);
        const infix = { sequence: this.spelled('sequence'), choice: ' + ', demonicChoice: ' ∩ ' }[term.kind];
        return [...this.side(term.left), infix, ...right];
      }
    }
  }

  pieces(term: Term): Piece[] {
    const shorthand = shorthandOf(term);
    if (shorthand) return this.filled(shorthand.template, shorthand.operands);
    switch (term.kind) {
      case 'constant':
        return [this.spelled(term.value ? 'true' : 'false')];
      case 'atom':
        return [printAtom(term.name, this.style)];
      case 'abbreviation':
        return [printName(term.name)];
      case 'variable':
        return [printName(term.binding.name)];
      case 'not': {
        const denial = denialOf(term, this.style);
        return denial ? [denial] : [this.spelled('not'), ...this.operand(term.operand)];
      }
      case 'and':
      case 'or':
        return this.infix(term.kind, term.operands);
      case 'implies':
      case 'iff':
        return term.isAxiom
          ? this.infix(term.kind === 'iff' ? 'equivalence' : 'subsumption', [term.left, term.right], this.concept)
          : this.infix(term.kind, [term.left, term.right]);
      case 'until':
        return this.infix(term.operator, [term.left, term.right]);
      case 'box':
      case 'diamond':
        return [...this.modalPrefix(term), ...this.operand(term.operand)];
      case 'everywhere':
      case 'somewhere':
        return [term.kind === 'everywhere' ? '[*]' : '⟨*⟩', ...this.operand(term.operand)];
      case 'announcement':
        return [
          term.isDual ? '⟨!' : '[!',
          ...this.operand(term.announced),
          term.isDual ? '⟩' : ']',
          ...this.operand(term.operand),
        ];
      case 'at':
        return this.at(term);
      case 'delta':
        return ['Δ(', term.program, ')'];
      case 'mu':
      case 'nu': {
        const name = printName(term.binding.name);
        return [`${term.kind === 'mu' ? 'μ' : 'ν'}${name.startsWith('"') ? ' ' : ''}${name}. `, term.body];
      }
      case 'operator':
        return this.filled((term.dual && term.dualTemplate) || term.template, term.operands);
      case 'quantified':
        return this.quantified(term);
      case 'temporal':
        return [`${this.spelled(term.isWeak ? 'WX' : term.operator)} `, ...this.operand(term.operand)];
      case 'past':
        return this.filled(
          term.operands.length > 1 ? ['', ` ${term.operator} `, ''] : [`${term.operator} `, ''],
          term.operands,
        );
      default:
        return this.program(term);
    }
  }
}

const PLAIN = new Writer();

export const piecesOf = (term: Term, style?: Style): Piece[] => (style ? new Writer(style) : PLAIN).pieces(term);
