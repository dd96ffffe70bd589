import type { Cursor } from './cursor';
import { type Deep, descend } from './deep';
import { mistake, type Refusal } from './diagnostic';
import type { Formula, Program } from './formula';

/** Parses the programs and games inside `[ ]`, `< >` and `Delta( )`. Tests hand back to the formula parser. */
export class ProgramParser {
  constructor(
    protected readonly cursor: Cursor,
    private readonly condition: () => Deep<Formula>,
  ) {}

  *program(): Deep<Program> {
    const left = yield* this.demonicChoice();
    const { kind, text } = this.cursor.peek();
    if (kind !== '+' && kind !== 'or' && !(kind === 'until' && text === 'U')) return left;
    this.cursor.next();
    const right = yield* this.nested(this.program());
    return { kind: 'choice', left, right, span: this.cursor.since(left.span) };
  }

  private *nested(task: Deep<Program>): Deep<Program> {
    this.cursor.enter();
    const program = yield* descend(task);
    this.cursor.leave();
    return program;
  }

  private *demonicChoice(): Deep<Program> {
    const left = yield* this.sequence();
    if (!this.cursor.accept('and')) return left;
    const right = yield* this.nested(this.demonicChoice());
    return { kind: 'demonicChoice', left, right, span: this.cursor.since(left.span) };
  }

  private postfix(): 'star' | 'dual' | 'demonicStar' | undefined {
    const { cursor } = this;
    if (cursor.accept('*')) return 'star';
    const caret = cursor.accept('^');
    if (!caret) return undefined;
    const { text } = cursor.next();
    if (text === 'd') return 'dual';
    if (text === 'x' || text === '×') return 'demonicStar';
    throw mistake(
      cursor.since(caret),
      'After a game, “^” goes with d or x.',
      'Write a^d for the dual, or a^x for demonic iteration.',
    );
  }

  /** The program with the postfix operator at the cursor, if one stands there. */
  protected iterated(body: Program): Program | undefined {
    const kind = this.postfix();
    return kind && { kind, body, span: this.cursor.since(body.span) };
  }

  protected acceptsSequence(): boolean {
    return this.cursor.accept(';') !== undefined;
  }

  private *sequence(): Deep<Program> {
    let left = yield* this.primary();
    for (let more = this.iterated(left); more; more = this.iterated(left)) left = more;
    if (!this.acceptsSequence()) return left;
    const right = yield* this.nested(this.sequence());
    return { kind: 'sequence', left, right, span: this.cursor.since(left.span) };
  }

  protected *primary(): Deep<Program> {
    const { cursor } = this;
    const token = cursor.peek();
    const afterOperand = token.kind === '(' ? cursor.afterCloser(token) : cursor.peek(1);
    if (token.kind === 'not' || afterOperand?.kind === '?') {
      const condition = yield* descend(this.condition());
      if (!cursor.accept('?')) throw this.notAProgram();
      return { kind: 'test', condition, span: cursor.since(token) };
    }
    if (cursor.accept('(')) {
      const inner = yield* this.nested(this.program());
      cursor.close(token, ')');
      return inner;
    }
    if (cursor.accept('-')) return { kind: 'anyRelation', span: cursor.since(token) };
    if (cursor.accept('name', 'quoted', 'glued', 'number')) {
      return { kind: 'relation', name: token.text, span: cursor.since(token) };
    }
    throw this.notAProgram();
  }

  private notAProgram(): Refusal {
    const { cursor } = this;
    const span = cursor.at('end', 'directive') ? cursor.peek(-1) : cursor.peek();
    const suggestion = 'Write a relation such as “a”, a test such as “(p & q)?”, or nothing, as in [] and <>.';
    return mistake(
      span,
      `A program is expected ${span === cursor.peek() ? 'at' : 'after'} ${cursor.quote(span)}.`,
      suggestion,
    );
  }
}
