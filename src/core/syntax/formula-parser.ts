import type { Cursor } from './cursor';
import { type Deep, descendTo } from './deep';
import { type Diagnostic, mistake, warning } from './diagnostic';
import { type BinaryTemporal, type Binding, type Formula, type Program, type Span, UNNAMED_RELATION } from './formula';
import { type Operands, OperatorParser } from './operator-parser';
import { PRECEDENCE, type Precedence, type Rank, rankOf } from './precedence';
import { ProgramParser } from './program-parser';
import { gluedOperators } from './readings';
import { writtenAs } from './shorthand';
import { startsOperand, type Token } from './token';

/** The spellings whose meaning depends on the logic. */
export interface Dialect {
  /** `<2>` is a grade, not the relation named 2. */
  numbersAreGrades?: boolean;
  /** `=>` and `⇒` are the conditional, not implication. */
  doubleArrowIsConditional?: boolean;
  /** In `A(p & q U r)` the until binds loosest, as it does in square brackets. */
  untilIsLoosest?: boolean;
  /** The alphabet in which the logic writes its operators. Then `Kp` is no atom. */
  letters?: string;
}

/** What the notations of other tools add to the grammar. */
export interface Extension {
  precedence: Precedence;
  /** The parse of the operand at the cursor, if it is in one of those notations. */
  operand(operands: Operands): Deep<Formula> | Formula | undefined;
  programs(condition: () => Deep<Formula>): ProgramParser;
}

export interface Surroundings {
  extension?: Extension;
  /** Missing if no `logic:` line names the logic. */
  dialect?: Dialect;
  declared: ReadonlySet<string>;
  nominals: ReadonlySet<string>;
  /** Every `let`; the body is missing until its definition has been parsed. */
  abbreviations: Map<string, Formula | undefined>;
  warnings: Diagnostic[];
}

const BINARY_TEMPORAL: BinaryTemporal[] = ['U', 'R', 'W', 'M'];

type Prefix = { kind: 'not' } | { kind: 'box' | 'diamond'; program: Program };

const isRead = (operand: Formula | Deep<Formula>): operand is Formula => 'kind' in operand;

/** Precedence climbing for the infix operators, and recursive descent below them. */
export class FormulaParser {
  private readonly scope = new Map<string, Binding[]>();
  private readonly bracketed = new Set<Formula>();
  private readonly programs: ProgramParser;
  private readonly operators: OperatorParser;
  private readonly operands: Operands;
  private readonly precedence: Precedence;
  private readonly conditionalArrows: string[];
  /** Directly inside A[ ] or E[ ], where the until binds loosest. */
  private untilIsLoose = false;
  /** How many parses are under way around the present one. */
  private depth = 0;

  constructor(
    private readonly cursor: Cursor,
    private readonly surroundings: Surroundings,
  ) {
    const { dialect, extension } = surroundings;
    this.precedence = extension?.precedence ?? PRECEDENCE;
    this.operands = {
      unary: () => this.nested(this.unary()),
      bracketed: () => this.group(cursor.next(), ')', false),
      enclosed: () => this.nested(this.formula()),
      above: (operator) => this.nested(this.formula((this.precedence.get(operator)?.power ?? 0) + 1)),
      strategic: () => this.nested(this.strategicPath()),
    };
    const condition = () => this.unary();
    this.programs = extension?.programs(condition) ?? new ProgramParser(cursor, condition);
    this.operators = new OperatorParser(cursor, this.operands, dialect !== undefined && !dialect.numbersAreGrades);
    this.conditionalArrows = dialect?.doubleArrowIsConditional ? ['=>', '⇒', '\\Rightarrow'] : [];
  }

  /** A formula whose infix operators, outside brackets, have at least this power. */
  *formula(weakest = 0): Deep<Formula> {
    const { cursor } = this;
    const first = this.operand();
    let left = isRead(first) ? first : yield* first;
    let levels = 0;
    for (let rank = this.rankAhead(); rank && rank.power >= weakest; rank = this.rankAhead()) {
      const token = cursor.next();
      if (token.kind === 'and' || token.kind === '^' || token.kind === 'or') {
        left = yield* this.chain(token.kind === 'or' ? 'or' : 'and', left, rank);
        continue;
      }
      left = this.joined(left, token, yield* this.nested(this.formula(rank.power + Number(rank.groupsLeft))));
      if (!rank.groupsLeft) continue;
      // Each operator that groups to the left puts all before it one level deeper.
      cursor.enter();
      levels++;
    }
    cursor.leave(levels);
    return left;
  }

  private rankAhead(): Rank | undefined {
    const token = this.cursor.peek();
    return token.kind === 'until' && this.untilIsLoose ? undefined : rankOf(token, this.precedence);
  }

  /** A bracket that opens an operand is not counted again: `<>(<>(…))` is as deep as `<><>…`. */
  private enterOperand(): number {
    if (this.cursor.peek().kind === '(') return 0;
    this.cursor.enter();
    return 1;
  }

  private *nested(task: Deep<Formula>): Deep<Formula> {
    const levels = this.enterOperand();
    const formula = yield* descendTo(++this.depth, task);
    this.depth--;
    this.cursor.leave(levels);
    return formula;
  }

  private *chain(kind: 'and' | 'or', first: Formula, { power }: Rank): Deep<Formula> {
    const operands = [first];
    do operands.push(yield* this.formula(power + 1));
    while (this.rankAhead()?.power === power && this.cursor.accept('and', '^', 'or'));
    return { kind, operands, span: this.cursor.since(first.span) };
  }

  private joined(left: Formula, { kind, text }: Token, right: Formula): Formula {
    const span = this.cursor.since(left.span);
    if (kind === 'until' && (text === 'S' || text === 'T'))
      return { kind: 'past', operator: text, operands: [left, right], span };
    if (kind === 'until')
      return { kind, operator: BINARY_TEMPORAL.find((letter) => letter === text) ?? 'U', left, right, span };
    if (kind === 'iff' || kind === '<->') return { kind: 'iff', left, right, span };
    if (kind === 'axiom') return { kind: text === '≡' ? 'iff' : 'implies', left, right, span, isAxiom: true };
    const operands = [left, right];
    if (kind === 'xor') {
      const denied: Formula = { kind: 'not', operand: { kind: 'iff', left, right, span }, span };
      return writtenAs(denied, { template: ['', ' xor ', ''], operands });
    }
    if (kind === 'implies' && !this.conditionalArrows.includes(text)) return { kind, left, right, span };
    return { kind: 'operator', operator: { family: 'conditional' }, operands, template: ['', ' □→ ', ''], span };
  }

  private *looseUntil(): Deep<Formula> {
    const left = yield* this.formula();
    const until = this.cursor.accept('until');
    return until ? this.joined(left, until, yield* this.nested(this.looseUntil())) : left;
  }

  private *unary(): Deep<Formula> {
    const operand = this.operand();
    return isRead(operand) ? operand : yield* operand;
  }

  /** A formula without parts is read at once. Of any other, this is the rest of its parse. */
  private operand(): Formula | Deep<Formula> {
    const { cursor } = this;
    const operator = this.surroundings.extension?.operand(this.operands) ?? this.operators.attempt();
    if (operator) return operator;
    const token = cursor.peek();
    // A letter that was read as an infix operator is a name where an operand must stand.
    const isLetter = (token.kind === 'until' || token.kind === 'or') && /^[A-Za-z]$/.test(token.text);
    if (!startsOperand(token) && token.kind !== '<->' && !isLetter) throw cursor.missingOperand();
    cursor.next();
    switch (token.kind) {
      case '(':
        return this.group(token, ')', false);
      case 'true':
      case 'false':
        return { kind: 'constant', value: token.kind === 'true', span: cursor.since(token) };
      case 'not':
      case '-':
        return this.prefixed(token, { kind: 'not' });
      case 'box':
      case 'diamond':
        return this.prefixed(token, { kind: token.kind, program: this.relation(token.text, token) });
      case '<->':
        return this.prefixed(token, { kind: 'diamond', program: { kind: 'anyRelation', span: cursor.since(token) } });
      case '[':
        return this.modality(token, 'box', ']');
      case '<':
        return this.modality(token, 'diamond', '>');
      case 'delta':
        return this.delta(token);
      case 'mu':
      case 'nu':
        return this.fixpoint(token, token.kind);
      case 'temporal':
        return this.temporal(token);
      case 'glued':
        return this.glued(token);
      default:
        return this.named(token.text, cursor.since(token));
    }
  }

  private *group(opener: Token, closer: ')' | ']', untilIsLoose: boolean): Deep<Formula> {
    const outer = this.untilIsLoose;
    this.untilIsLoose = untilIsLoose;
    this.cursor.enter();
    const inner = yield* descendTo(++this.depth, untilIsLoose ? this.looseUntil() : this.formula());
    this.depth--;
    this.cursor.leave();
    this.cursor.close(opener, closer);
    this.untilIsLoose = outer;
    if (inner.kind === 'until') this.bracketed.add(inner);
    return inner;
  }

  private relation(name: string, start: Token): Program {
    return { kind: 'relation', name, span: this.cursor.since(start) };
  }

  private modality(opener: Token, kind: 'box' | 'diamond', closer: ']' | '>'): Deep<Formula> {
    if (!this.cursor.accept(closer)) return this.modalityWithProgram(opener, kind, closer);
    return this.prefixed(opener, { kind, program: this.relation(UNNAMED_RELATION, opener) });
  }

  private *modalityWithProgram(opener: Token, kind: 'box' | 'diamond', closer: ']' | '>'): Deep<Formula> {
    const program = yield* this.programs.program();
    this.cursor.close(opener, closer);
    return yield* this.prefixed(opener, { kind, program });
  }

  private *prefixed(start: Token, prefix: Prefix): Deep<Formula> {
    const levels = this.enterOperand();
    const rest = this.operand();
    this.depth++;
    const operand = isRead(rest) ? rest : yield* descendTo(this.depth, rest);
    this.depth--;
    this.cursor.leave(levels);
    const span = this.cursor.since(start);
    return prefix.kind === 'not'
      ? { kind: 'not', operand, span }
      : { kind: prefix.kind, program: prefix.program, operand, span };
  }

  private *delta(start: Token): Deep<Formula> {
    const { cursor } = this;
    const relation = cursor.accept('name');
    if (relation) return { kind: 'delta', program: this.relation(relation.text, relation), span: cursor.since(start) };
    const opener = cursor.accept('(');
    if (!opener) throw mistake(start, 'Delta needs a program.', 'Put it in round brackets, as in “Delta(a;b)”.');
    const program = yield* this.programs.program();
    cursor.close(opener, ')');
    return { kind: 'delta', program, span: cursor.since(start) };
  }

  private *fixpoint(start: Token, kind: 'mu' | 'nu'): Deep<Formula> {
    const { cursor } = this;
    const variable = cursor.accept('name', 'quoted');
    if (!variable || !cursor.accept('.')) {
      const example = `${kind} ${variable?.text ?? 'X'}. p | <>${variable?.text ?? 'X'}`;
      throw mistake(cursor.since(start), 'A fixpoint needs a variable and a dot.', `Write it like “${example}”.`);
    }
    const binding = { name: variable.text };
    const bindings = this.scope.get(binding.name) ?? [];
    this.scope.set(binding.name, bindings);
    bindings.push(binding);
    const body = yield* this.nested(this.formula());
    bindings.pop();
    return { kind, binding, body, span: cursor.since(start) };
  }

  private *temporal(token: Token): Deep<Formula> {
    const quantifies = /[AE]$/.test(token.text);
    const operand = yield* this.nested(quantifies ? this.pathFormula() : this.unary());
    return underOperators(token.text, operand, this.cursor.since(token));
  }

  /** The operand of A or E. */
  private *pathFormula(): Deep<Formula> {
    const { cursor } = this;
    const { dialect, warnings } = this.surroundings;
    const opener = cursor.peek();
    const afterCloser = cursor.afterCloser(opener);
    if (opener.kind === '[' && cursor.peek(1).kind !== ']' && !(afterCloser && continuesBox(afterCloser, cursor))) {
      return yield* this.group(cursor.next(), ']', true);
    }
    if (opener.kind === '(' && dialect?.untilIsLoosest) return yield* this.group(cursor.next(), ')', true);
    const path = yield* this.unary();
    if (opener.kind === '(' && !dialect && this.hasBareUntil(path)) {
      const suggestion = 'For the CTL reading, use square brackets, as in A[p & q U r], or add the line “logic: CTL”.';
      warnings.push(
        warning(cursor.since(opener), 'The until binds tighter than the other connectives here.', suggestion),
      );
    }
    return asPathFormula(path);
  }

  /** The operand of `<<C>>`, where an until needs no brackets. */
  private *strategicPath(): Deep<Formula> {
    const { cursor } = this;
    const first = yield* cursor.at('(') ? this.group(cursor.next(), ')', true) : this.unary();
    const isComplete = first.kind === 'temporal' || first.kind === 'until' || !cursor.at('until');
    return isComplete ? asPathFormula(first) : this.joined(first, cursor.next(), yield* this.operands.above('and'));
  }

  private hasBareUntil(path: Formula): boolean {
    const stack: Formula[] = path.kind === 'until' ? [] : [path];
    for (let formula = stack.pop(); formula; formula = stack.pop()) {
      if (formula.kind === 'until' && !this.bracketed.has(formula)) return true;
      if (formula.kind === 'implies' || formula.kind === 'iff') stack.push(formula.left, formula.right);
      if (formula.kind === 'and' || formula.kind === 'or') for (const operand of formula.operands) stack.push(operand);
    }
    return false;
  }

  private glued(token: Token): Formula {
    const operators = gluedOperators(token.text, this.surroundings.declared);
    const rest = token.text.slice(operators.length);
    const span = this.cursor.since(token);
    const isConstant = rest === 'true' || rest === 'false';
    const operand: Formula = isConstant ? { kind: 'constant', value: rest === 'true', span } : this.named(rest, span);
    return underOperators(operators, operand, span);
  }

  private named(name: string, span: Span): Formula {
    const { abbreviations, declared, nominals, warnings } = this.surroundings;
    const binding = this.scope.get(name)?.at(-1);
    if (nominals.has(name) && abbreviations.has(name))
      throw mistake(span, `“${name}” is both a nominal and an abbreviation.`, 'Give one of the two another name.');
    if (binding) return { kind: 'variable', binding, span };
    const body = abbreviations.get(name);
    if (body) return { kind: 'abbreviation', name, body, span };
    if (abbreviations.has(name)) {
      const suggestion = 'Put its “let” first. For recursion, use a fixpoint such as “mu X. p | <>X”.';
      throw mistake(span, `“${name}” is used before its definition is complete.`, suggestion);
    }
    if (declared.has(name) && !nominals.has(name) && warnings.length < MAX_WARNINGS) {
      const cause = `This “${name}” is outside every fixpoint that binds it, so it is read as an atom.`;
      warnings.push(warning(span, cause, 'Check the brackets, or rename it.'));
    }
    return { kind: 'atom', name, span };
  }
}

const MAX_WARNINGS = 20;

/** ∀□p and E<>p, as model-checking courses write AG p and EF p. */
function asPathFormula(path: Formula): Formula {
  if ((path.kind !== 'box' && path.kind !== 'diamond') || path.program.kind !== 'relation' || path.program.name)
    return path;
  return { kind: 'temporal', operator: path.kind === 'box' ? 'G' : 'F', operand: path.operand, span: path.span };
}

/** In `E[a]p` the brackets are a box; in `E[p U q]` they are not, even if a question starts on the next line. */
const continuesBox = (afterCloser: Token, cursor: Cursor): boolean =>
  startsOperand(afterCloser) && !(afterCloser.opensLine && cursor.peek(2).kind !== ']');

export function underOperators(letters: string, innermost: Formula, span: Span): Formula {
  return [...letters].reduceRight<Formula>((operand, letter) => {
    if (letter === 'A' || letter === 'E') return { kind: 'quantified', quantifier: letter, operand, span };
    return { kind: 'temporal', operator: letter === 'X' || letter === 'F' ? letter : 'G', operand, span };
  }, innermost);
}
