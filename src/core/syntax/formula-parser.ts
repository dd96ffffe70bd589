import type { Cursor } from './cursor';
import { type Deep, descend } from './deep';
import { type Diagnostic, mistake, warning } from './diagnostic';
import { type BinaryTemporal, type Binding, type Formula, type Program, type Span, UNNAMED_RELATION } from './formula';
import { OperatorParser } from './operator-parser';
import { ProgramParser } from './program-parser';
import { gluedOperators } from './readings';
import { startsOperand, type Token } from './token';

/** The spellings whose meaning depends on the logic. */
export interface Dialect {
  /** `<2>` is a grade, not the relation named 2. */
  numbersAreGrades?: boolean;
  /** `=>` and `⇒` are the conditional, not implication. */
  doubleArrowIsConditional?: boolean;
  /** In `A(p & q U r)` the until binds loosest, as it does in square brackets. */
  untilIsLoosest?: boolean;
}

export interface Surroundings {
  /** Missing if no `logic:` line names the logic. */
  dialect?: Dialect;
  declared: ReadonlySet<string>;
  nominals: ReadonlySet<string>;
  /** Every `let`; the body is missing until its definition has been parsed. */
  abbreviations: Map<string, Formula | undefined>;
  warnings: Diagnostic[];
}

const BINARY_TEMPORAL: BinaryTemporal[] = ['U', 'R', 'W', 'M'];

/** Precedence climbing, one method for each level, loosest first. */
export class FormulaParser {
  private readonly scope = new Map<string, Binding[]>();
  private readonly bracketed = new Set<Formula>();
  private readonly programs: ProgramParser;
  private readonly operators: OperatorParser;
  private readonly conditionalArrows: string[];
  /** Directly inside A[ ] or E[ ], where the until binds loosest. */
  private untilIsLoose = false;

  constructor(
    private readonly cursor: Cursor,
    private readonly surroundings: Surroundings,
  ) {
    const { dialect } = surroundings;
    const operands = {
      unary: () => this.nested(this.unary()),
      bracketed: () => this.group(cursor.next(), ')', false),
      enclosed: () => this.nested(this.formula()),
      strategic: () => this.nested(this.strategicPath()),
    };
    this.programs = new ProgramParser(cursor, () => this.unary());
    this.operators = new OperatorParser(cursor, operands, dialect !== undefined && !dialect.numbersAreGrades);
    this.conditionalArrows = dialect?.doubleArrowIsConditional ? ['=>', '⇒', '\\Rightarrow'] : [];
  }

  *formula(): Deep<Formula> {
    const left = yield* this.implication();
    if (!this.cursor.accept('iff', '<->')) return left;
    const right = yield* this.nested(this.formula());
    return { kind: 'iff', left, right, span: this.cursor.since(left.span) };
  }

  /** A bracket that opens an operand is not counted again: `<>(<>(…))` is as deep as `<><>…`. */
  private *nested(task: Deep<Formula>): Deep<Formula> {
    const counts = !this.cursor.at('(');
    if (counts) this.cursor.enter();
    const formula = yield* descend(task);
    if (counts) this.cursor.leave();
    return formula;
  }

  private *implication(): Deep<Formula> {
    const left = yield* this.chain('or');
    const arrow = this.cursor.accept('implies', 'conditional');
    if (!arrow) return left;
    const right = yield* this.nested(this.implication());
    const span = this.cursor.since(left.span);
    if (arrow.kind === 'implies' && !this.conditionalArrows.includes(arrow.text))
      return { kind: 'implies', left, right, span };
    return {
      kind: 'operator',
      operator: { family: 'conditional' },
      operands: [left, right],
      template: ['', ' □→ ', ''],
      span,
    };
  }

  private *chain(kind: 'and' | 'or'): Deep<Formula> {
    const operands: Formula[] = [];
    do operands.push(yield* kind === 'or' ? this.chain('and') : this.until());
    while (kind === 'or' ? this.cursor.accept('or') : this.cursor.accept('and', '^'));
    return operands.length === 1 ? operands[0] : { kind, operands, span: this.cursor.since(operands[0].span) };
  }

  private *until(loosest = false): Deep<Formula> {
    const left = yield* loosest ? this.formula() : this.unary();
    if (!this.cursor.at('until') || (this.untilIsLoose && !loosest)) return left;
    return yield* this.untilAfter(left, loosest);
  }

  private *untilAfter(left: Formula, loosest: boolean): Deep<Formula> {
    const { text } = this.cursor.next();
    const operator = BINARY_TEMPORAL.find((letter) => letter === text) ?? 'U';
    const right = yield* this.nested(this.until(loosest));
    return { kind: 'until', operator, left, right, span: this.cursor.since(left.span) };
  }

  private *unary(): Deep<Formula> {
    const { cursor } = this;
    const operator = this.operators.attempt();
    if (operator) return yield* operator;
    const token = cursor.peek();
    // A letter that was read as an infix operator is a name where an operand must stand.
    const isLetter = (token.kind === 'until' || token.kind === 'or') && /^[A-Za-z]$/.test(token.text);
    if (!startsOperand(token) && token.kind !== '<->' && !isLetter) throw cursor.missingOperand();
    cursor.next();
    switch (token.kind) {
      case 'true':
      case 'false':
        return { kind: 'constant', value: token.kind === 'true', span: cursor.since(token) };
      case 'not':
      case '-':
        return { kind: 'not', operand: yield* this.nested(this.unary()), span: cursor.since(token) };
      case '(':
        return yield* this.group(token, ')', false);
      case 'box':
      case 'diamond':
        return yield* this.modality(token, token.kind, {
          kind: 'relation',
          name: token.text,
          span: cursor.since(token),
        });
      case '<->':
        return yield* this.modality(token, 'diamond', { kind: 'anyRelation', span: cursor.since(token) });
      case '[':
        return yield* this.modality(token, 'box', yield* this.programUpTo(token, ']'));
      case '<':
        return yield* this.modality(token, 'diamond', yield* this.programUpTo(token, '>'));
      case 'delta':
        return yield* this.delta(token);
      case 'mu':
      case 'nu':
        return yield* this.fixpoint(token, token.kind);
      case 'temporal':
        return yield* this.temporal(token);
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
    const inner = yield* descend(untilIsLoose ? this.until(true) : this.formula());
    this.cursor.leave();
    this.cursor.close(opener, closer);
    this.untilIsLoose = outer;
    if (inner.kind === 'until') this.bracketed.add(inner);
    return inner;
  }

  private *programUpTo(opener: Token, closer: ']' | '>'): Deep<Program> {
    if (this.cursor.accept(closer))
      return { kind: 'relation', name: UNNAMED_RELATION, span: this.cursor.since(opener) };
    const program = yield* this.programs.program();
    this.cursor.close(opener, closer);
    return program;
  }

  private *modality(start: Token, kind: 'box' | 'diamond', program: Program): Deep<Formula> {
    return { kind, program, operand: yield* this.nested(this.unary()), span: this.cursor.since(start) };
  }

  private *delta(start: Token): Deep<Formula> {
    const { cursor } = this;
    const relation = cursor.accept('name');
    if (relation) {
      const program: Program = { kind: 'relation', name: relation.text, span: cursor.since(relation) };
      return { kind: 'delta', program, span: cursor.since(start) };
    }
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
    return isComplete ? asPathFormula(first) : yield* this.untilAfter(first, false);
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

function underOperators(letters: string, innermost: Formula, span: Span): Formula {
  return [...letters].reduceRight<Formula>((operand, letter) => {
    if (letter === 'A' || letter === 'E') return { kind: 'quantified', quantifier: letter, operand, span };
    return { kind: 'temporal', operator: letter === 'X' || letter === 'F' ? letter : 'G', operand, span };
  }, innermost);
}
