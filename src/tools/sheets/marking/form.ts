/** Has a formula the form that a question requires? A name from `let` counts as the formula that it stands for. */
import {
  type Formula,
  type FormulaOf,
  GROUP_LETTERS,
  isTemporal,
  isUnwritten,
  partsOf,
  printShort,
  shorthandOf,
  type Term,
} from '../../../core/syntax';
import type { Form } from '../format';

const SYMBOLS: Partial<Record<Term['kind'], string>> = {
  not: '¬',
  and: '∧',
  or: '∨',
  implies: '→',
  iff: '↔',
  mu: 'μ',
  nu: 'ν',
  everywhere: '[*]',
  somewhere: '⟨*⟩',
  at: '@',
};

/** A term, with the path quantifier that stands right before it: the pair AX is one operator. */
interface Occurrence {
  term: Term;
  quantifier?: string;
}

const unfolded = (term: Term): Term => (term.kind === 'abbreviation' ? unfolded(term.body) : term);

/** Undefined if there are more than `most`, as there may be once names and bounds such as F[0..9] are written out. */
export function occurrencesIn(formula: Formula, most: number): Occurrence[] | undefined {
  const found: Occurrence[] = [];
  const waiting: Occurrence[] = [{ term: formula }];
  for (let next = waiting.pop(); next; next = waiting.pop()) {
    const term = unfolded(next.term);
    if (term.kind === 'quantified' && isUnwritten(term)) waiting.push({ term: term.operand });
    else if (term.kind === 'quantified' && isTemporal(unfolded(term.operand)))
      waiting.push({ term: term.operand, quantifier: term.quantifier });
    else {
      if (found.push({ ...next, term }) > most) return undefined;
      for (const part of partsOf(term).toReversed()) waiting.push({ term: part });
    }
  }
  return found;
}

function modalNames({ kind, program, style }: FormulaOf<'box' | 'diamond'>): string[] {
  if (program.kind === 'group') return [GROUP_LETTERS[program.knowledge][kind]];
  if (program.kind === 'converse' && style?.converseLetters) return [style.converseLetters[kind]];
  const [symbol, letter] = kind === 'box' ? ['□', 'K'] : ['◇', 'M'];
  return [style?.letters?.[kind] ?? symbol, symbol, letter];
}

/** The names by which `! only` may allow it, the usual one first. Atoms, programs and counting have none. */
function namesOf({ term, quantifier }: Occurrence, allowed: string[]): string[] {
  const shorthand = shorthandOf(term);
  if (shorthand) return [shorthand.template.join('').trim()];
  if (isTemporal(term)) {
    const { operator } = term;
    if (quantifier) return [quantifier + operator, ...(allowed.includes(quantifier) ? [operator] : [])];
    return [operator, ...(operator === 'G' ? ['□'] : operator === 'F' ? ['◇'] : [])];
  }
  if (term.kind === 'box' || term.kind === 'diamond') return modalNames(term);
  if (term.kind === 'quantified') return [term.quantifier];
  if (term.kind === 'constant') return [term.value ? '⊤' : '⊥'];
  if (term.kind === 'announcement') return [term.isDual ? '⟨!⟩' : '[!]'];
  const symbol = SYMBOLS[term.kind];
  return symbol ? [symbol] : [];
}

/** Each atom, constant and operator counts once. A relation is part of its modality. */
function sizeOf({ term }: Occurrence): number {
  if (term.kind === 'and' || term.kind === 'or') return term.operands.length - 1;
  return ['relation', 'anyRelation', 'converse', 'group'].includes(term.kind) ? 0 : 1;
}

function breachOfNnf({ term }: Occurrence): string | undefined {
  if (term.kind === 'implies' || term.kind === 'iff') return `it has ${SYMBOLS[term.kind]}`;
  if (term.kind !== 'not' || unfolded(term.operand).kind === 'atom') return undefined;
  return `in ${printShort(term, 40)}, the ¬ does not stand right before an atom`;
}

export function breachOf(form: Form, occurrences: Occurrence[]): { mistake: string; flaw: string } | undefined {
  const { nnf, operators, mostSymbols = Infinity } = form;
  const breach = nnf && occurrences.map(breachOfNnf).find(Boolean);
  if (breach)
    return { mistake: 'Not in negation normal form', flaw: `This is not in negation normal form: ${breach}.` };
  const [stranger] =
    (operators &&
      occurrences
        .map((occurrence) => namesOf(occurrence, operators))
        .find((names) => names.length > 0 && !names.some((name) => operators.includes(name)))) ??
    [];
  if (stranger)
    return {
      mistake: `Uses ${stranger}`,
      flaw: `This uses ${stranger}, but the only operators allowed are ${operators?.join(' ')}.`,
    };
  const size = occurrences.reduce((sum, occurrence) => sum + sizeOf(occurrence), 0);
  return size > mostSymbols
    ? { mistake: 'Too many symbols', flaw: `This has ${size} symbols, but may have at most ${mostSymbols}.` }
    : undefined;
}
