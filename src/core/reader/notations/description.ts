/** The concepts and assertions of description logic, in its symbols and in Manchester syntax. */
import {
  acceptComparison,
  type Comparison,
  type Cursor,
  countBound,
  type Deep,
  type Formula,
  isConverse,
  mistake,
  type Operands,
  oppositeOf,
  printRole,
  type Span,
  type Style,
  startsExtendedOperand,
  stepAlong,
  type Token,
} from '../../syntax';
import { converseSignAt, inverseWithNumbers } from './converse';
import { RESTRICTION_WORDS, resemblesDirective } from './description-lines';
import { type Context, type OperandReader, touches, wordOf } from './notation';

type Syntax = NonNullable<Style['description']>['syntax'];

export const SPELLED: Record<Syntax, Style['spelled']> = {
  symbols: { and: '⊓', or: '⊔' },
  Manchester: {
    and: 'and',
    or: 'or',
    not: 'not ',
    true: 'Thing',
    false: 'Nothing',
    subsumption: 'SubClassOf',
    equivalence: 'EquivalentTo',
  },
};

const BOUNDS = new Map<string, Comparison>([
  ['min', '≥'],
  ['max', '≤'],
  ['exactly', '='],
]);

const nameOf = (cursor: Cursor, token: Token) => (token.kind === 'quoted' ? token.text : wordOf(cursor, token));

/** The name that starts this far ahead, hyphens included, and where it ends. */
function roleAt(cursor: Cursor, at: number): [name: string, end: number] | undefined {
  let [name, end] = [nameOf(cursor, cursor.peek(at)), at + 1];
  for (
    ;
    name !== undefined && cursor.peek(end).kind === '-' && touches(cursor.peek(end), cursor.peek(end + 1));
    end += 2
  ) {
    const part = wordOf(cursor, cursor.peek(end + 1));
    if (!part) break;
    name += `-${part}`;
  }
  return name === undefined ? undefined : [name, end];
}

/** The same with the sign of an inverse, if one follows. Copied from a PDF, `r⁻.C` arrives as `r-.C`. */
function directionAt(cursor: Cursor, at: number): [direction: string, end: number] | undefined {
  const [role, end = 0] = roleAt(cursor, at) ?? [];
  if (role === undefined) return undefined;
  const isHyphen = cursor.peek(end).kind === '-' && cursor.peek(end + 1).kind === '.';
  const sign = touches(cursor.peek(end - 1), cursor.peek(end)) ? converseSignAt(cursor, end) || Number(isHyphen) : 0;
  return [sign > 0 ? oppositeOf(role) : role, end + sign];
}

/** `inverse r` or `inverse(r)`, unless the word is itself the role. */
function inverseInWords(cursor: Cursor): [direction: string, end: number] | undefined {
  if (wordOf(cursor, cursor.peek()) !== 'inverse') return undefined;
  const brackets = Number(cursor.peek(1).kind === '(');
  const [role, end = 0] = directionAt(cursor, 1 + brackets) ?? [];
  if (role === undefined || (brackets && cursor.peek(end).kind !== ')')) return undefined;
  return RESTRICTION_WORDS.test(wordOf(cursor, cursor.peek(end + brackets)) ?? '')
    ? [oppositeOf(role), end + brackets]
    : undefined;
}

function individual({ cursor, nominals, surroundings }: Context): string {
  const token = cursor.next();
  const name = nameOf(cursor, token);
  if (name === undefined)
    throw mistake(
      token.kind === 'end' ? cursor.peek(-1) : token,
      'The name of an individual is expected here.',
      'Write an assertion like “tom : Cat” or “owns(ann, tom)”.',
    );
  if (surroundings.abbreviations.has(name))
    throw mistake(token, `“${name}” is both an individual and an abbreviation.`, 'Give one of the two another name.');
  nominals.add(name);
  return name;
}

const along = (kind: 'box' | 'diamond', name: string, operand: Formula, span: Span): Formula => ({
  kind,
  program: stepAlong(name, span),
  operand,
  span,
});

/** The concept after a role. Where none follows, as in `≥2 r`, it is ⊤. */
function* filler({ cursor }: Context, operands: Operands, start: Span): Deep<Formula> {
  if (cursor.accept('.') || (startsExtendedOperand(cursor.peek()) && !cursor.peek().opensLine))
    return yield* operands.unary();
  return { kind: 'constant', value: true, span: cursor.since(start) };
}

function* counted(
  context: Context,
  operands: Operands,
  start: Span,
  role: string,
  comparison: Comparison,
  bound: string,
): Deep<Formula> {
  if (isConverse(role)) throw inverseWithNumbers(context.cursor.since(start));
  const word = [...BOUNDS].find(([, sign]) => sign === comparison)?.[0];
  const prefix =
    context.style.description?.syntax === 'Manchester'
      ? `${printRole(role)} ${word} ${bound} `
      : `${comparison}${bound} ${printRole(role)}.`;
  const operand = yield* filler(context, operands, start);
  return {
    kind: 'operator',
    operator: countBound(comparison, bound, role),
    operands: [operand],
    template: [prefix, ''],
    span: context.cursor.since(start),
  };
}

function* restricted(
  context: Context,
  start: Span,
  kind: 'box' | 'diamond',
  role: string,
  concept: Deep<Formula>,
): Deep<Formula> {
  return along(kind, role, yield* concept, context.cursor.since(start));
}

/** `∃r.C`, `∀r.C`, `≥3 r.C`, `≤2 r.C` and `=1 r.C`. */
const restrictionInSymbols: OperandReader = (context, operands) => {
  const { cursor } = context;
  const start = cursor.peek();
  const isBound = (start.kind === 'comparison' || start.kind === '=') && cursor.peek(1).kind === 'number';
  const isQuantifier = start.kind === 'temporal' && /^[AE]$/.test(start.text) && wordOf(cursor, start) === undefined;
  const [role, end = 0] = (isBound || isQuantifier ? directionAt(cursor, isBound ? 2 : 1) : undefined) ?? [];
  // In ∀G p the letter is a temporal operator.
  if (role === undefined || (cursor.peek(1).kind === 'temporal' && /^[XFG]$/.test(role))) return undefined;
  const after = cursor.index + end;
  const comparison = acceptComparison(cursor);
  const bound = cursor.peek().text;
  cursor.index = after;
  if (comparison) return counted(context, operands, start, role, comparison, bound);
  if (start.text === 'A' && !cursor.at('.', '('))
    throw mistake(cursor.since(start), 'A dot and a concept are missing after the role.', 'Write it like ∀owns.Cat.');
  return restricted(context, start, start.text === 'A' ? 'box' : 'diamond', role, filler(context, operands, start));
};

/** `r some C`, `r only C`, `r value a`, `r min 3 C`, `r max 2 C` and `r exactly 1 C`. */
const restrictionInWords: OperandReader = (context, operands) => {
  const { cursor } = context;
  const start = cursor.peek();
  const [role, end = 0] = inverseInWords(cursor) ?? directionAt(cursor, 0) ?? [];
  const word = wordOf(cursor, cursor.peek(end)) ?? '';
  if (role === undefined || !RESTRICTION_WORDS.test(word)) return undefined;
  cursor.index += end + 1;
  const comparison = BOUNDS.get(word);
  if (word === 'value')
    return along(
      'diamond',
      role,
      { kind: 'atom', name: individual(context), span: cursor.since(start) },
      cursor.since(start),
    );
  if (!comparison) return restricted(context, start, word === 'only' ? 'box' : 'diamond', role, operands.unary());
  const bound = cursor.accept('number');
  if (!bound)
    throw mistake(cursor.since(start), `A whole number is missing after “${word}”.`, 'Write it like “owns min 2 Cat”.');
  return counted(context, operands, start, role, comparison, bound.text);
};

function* instance(context: Context, operands: Operands): Deep<Formula> {
  const { cursor } = context;
  const start = cursor.peek();
  const nominal = individual(context);
  cursor.next();
  return { kind: 'at', nominal, operand: yield* operands.above('implies'), span: cursor.since(start) };
}

/** `a : C`, `C(a)`, `r(a, b)` and `(a, b) : r`. */
const assertion: OperandReader = (context, operands) => {
  const { cursor } = context;
  const start = cursor.peek();
  const name = nameOf(cursor, start);
  if (name !== undefined && cursor.peek(1).kind === ':')
    return touches(start, cursor.peek(1)) && resemblesDirective(name) ? undefined : instance(context, operands);
  const [called, opener = 0] = directionAt(cursor, 0) ?? [];
  const isNameAt = (at: number) => nameOf(cursor, cursor.peek(at)) !== undefined;
  const isPair = cursor.peek(opener + 2).kind === ',' && isNameAt(opener + 3);
  const closer = opener + (isPair ? 4 : 2);
  if (cursor.peek(opener).kind !== '(' || !isNameAt(opener + 1) || cursor.peek(closer).kind !== ')') return undefined;
  const [role, end] =
    called === undefined
      ? (isPair && cursor.peek(closer + 1).kind === ':' && directionAt(cursor, closer + 2)) || []
      : [called, closer + 1];
  if (
    role === undefined ||
    end === undefined ||
    (isConverse(role) && !isPair) ||
    (called !== undefined &&
      (!touches(cursor.peek(opener - 1), cursor.peek(opener)) || /^(choice|box|dia|Delta)$/.test(called)))
  )
    return undefined;
  const after = cursor.index + end;
  cursor.index += opener + 1;
  const nominal = individual(context);
  const other = cursor.accept(',') && individual(context);
  cursor.index = after;
  const span = cursor.since(start);
  const body = context.surroundings.abbreviations.get(role);
  const concept: Formula = body ? { kind: 'abbreviation', name: role, body, span } : { kind: 'atom', name: role, span };
  return {
    kind: 'at',
    nominal,
    operand: other === undefined ? concept : along('diamond', role, { kind: 'atom', name: other, span }, span),
    span,
  };
};

/** `Thing`, `Nothing` and `{a}`. */
const namedClass: OperandReader = (context) => {
  const { cursor, surroundings } = context;
  const start = cursor.peek();
  if (start.kind === 'name' && /^(Thing|Nothing)$/.test(start.text) && !surroundings.declared.has(start.text))
    return { kind: 'constant', value: cursor.next().text === 'Thing', span: cursor.since(start) };
  if (start.kind !== '{' || nameOf(cursor, cursor.peek(1)) === undefined || !['}', ','].includes(cursor.peek(2).kind))
    return undefined;
  cursor.next();
  const operands: Formula[] = [];
  do operands.push({ kind: 'atom', name: individual(context), span: cursor.since(start) });
  while (cursor.accept(','));
  cursor.close(start, '}');
  return operands.length === 1 ? operands[0] : { kind: 'or', operands, span: cursor.since(start) };
};

export const DESCRIPTION_READERS = [restrictionInSymbols, restrictionInWords, assertion, namedClass];
