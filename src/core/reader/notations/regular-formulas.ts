/** mCRL2's regular formulas: `true`, `!a`, `a || b`, `put(m1)`, `α.β` and `α+`. */

import { type Deep, type Formula, mistake, type Program, ProgramParser, type Span } from '../../syntax';
import { converseOf, converseSignAt } from './converse';
import { type Context, touches, wordOf } from './notation';
import { makeRoom } from './repetition';

/** These actions, or all but these. */
interface Actions {
  names: string[];
  allBut: boolean;
}

/** An action formula is first tried, and given up if it is a program or a test. The limits keep those tries short. */
const DEEPEST_ACTION_FORMULA = 30;
const MOST_ACTIONS = 1000;

const complement = ({ names, allBut }: Actions): Actions => ({ names, allBut: !allBut });

function union(left: Actions, right: Actions): Actions {
  if (!left.allBut && !right.allBut) return { names: [...new Set([...left.names, ...right.names])], allBut: false };
  const [wide, other] = left.allBut ? [left, right] : [right, left];
  return { names: wide.names.filter((name) => other.names.includes(name) === other.allBut), allBut: true };
}

function programOf({ names, allBut }: Actions, span: Span): Program {
  if (allBut) return { kind: 'anyRelation', span, ...(names.length > 0 && { except: names }) };
  if (names.length === 0) return { kind: 'test', condition: { kind: 'constant', value: false, span }, span };
  return names
    .map((name): Program => ({ kind: 'relation', name, span }))
    .reduceRight((right, left) => ({ kind: 'choice', left, right, span }));
}

export class RegularFormulaParser extends ProgramParser {
  /** Our own programs have `;`, and there `||` binds looser than it. */
  private readonly hasSemicolons = this.cursor.tokens.some(({ kind }) => kind === ';');

  constructor(
    private readonly context: Context,
    condition: () => Deep<Formula>,
  ) {
    super(context.cursor, condition);
  }

  protected override acceptsSequence(): boolean {
    if (!this.cursor.accept('.')) return super.acceptsSequence();
    this.context.style.spelled.sequence = '.';
    return true;
  }

  protected override iterated(body: Program): Program | undefined {
    const { cursor } = this;
    const sign = converseSignAt(cursor, 0);
    if (sign > 0) {
      cursor.index += sign;
      makeRoom(this.context, body, 1, cursor.since(body.span));
      return converseOf(body, cursor.since(body.span));
    }
    if (!cursor.at('+') || ![']', '>', ')', '.', ';', '*', '+'].includes(cursor.peek(1).kind))
      return super.iterated(body);
    cursor.next();
    const span = cursor.since(body.span);
    makeRoom(this.context, body, 1, span);
    return { kind: 'sequence', left: body, right: { kind: 'star', body, span }, isPlus: true, span };
  }

  protected override *primary(): Deep<Program> {
    const { cursor } = this;
    const [index, start] = [cursor.index, cursor.peek()];
    const actions = this.either(0);
    if (!actions || cursor.at('?')) {
      cursor.index = index;
      return yield* super.primary();
    }
    const { spelled } = this.context.style;
    if (actions.allBut && actions.names.length === 0) spelled.anyRelation = 'true';
    if (cursor.peek().text === '|' && cursor.at('or') && (spelled.sequence || spelled.anyRelation))
      throw mistake(
        cursor.peek(),
        'In mCRL2 “|” makes a multi-action, which μscope does not decide.',
        'For a choice, write “+” or “||”.',
      );
    return programOf(actions, cursor.since(start));
  }

  private acceptsConnective(text: '||' | '&&'): boolean {
    return !this.hasSemicolons && this.cursor.peek().text === text && this.cursor.accept('or', 'and') !== undefined;
  }

  private either(depth: number): Actions | undefined {
    let actions = this.both(depth);
    for (let count = 0; actions && this.acceptsConnective('||'); count++) {
      const more = count < MOST_ACTIONS ? this.both(depth) : undefined;
      actions = more && union(actions, more);
    }
    return actions;
  }

  private both(depth: number): Actions | undefined {
    let actions = this.single(depth);
    for (let count = 0; actions && this.acceptsConnective('&&'); count++) {
      const more = count < MOST_ACTIONS ? this.single(depth) : undefined;
      actions = more && complement(union(complement(actions), complement(more)));
    }
    return actions;
  }

  private single(depth: number): Actions | undefined {
    const { cursor } = this;
    const token = cursor.next();
    if (depth > DEEPEST_ACTION_FORMULA) return undefined;
    if (token.kind === 'true' || token.kind === 'false') return { names: [], allBut: token.kind === 'true' };
    if (token.kind === 'not') {
      const denied = this.single(depth + 1);
      return denied && complement(denied);
    }
    if (token.kind === '(') {
      const inner = this.either(depth + 1);
      return cursor.accept(')') && inner;
    }
    const hasData = touches(token, cursor.peek()) && cursor.at('(') && cursor.afterCloser(cursor.peek())?.kind !== '?';
    const name =
      token.kind === 'quoted' || token.kind === 'number'
        ? token.text
        : hasData || token.kind === 'name' || token.kind === 'glued'
          ? wordOf(cursor, token)
          : undefined;
    return name === undefined ? undefined : { names: [hasData ? name + this.data() : name], allBut: false };
  }

  /** The arguments of an action, which become part of its name. They may be values only: `put(1+1)` would be `put(2)`. */
  private data(): string {
    const { cursor } = this;
    let text = '';
    let depth = 0;
    do {
      const token = cursor.next();
      const isValue = ['number', 'true', 'false', '(', ')', ','].includes(token.kind);
      const part = isValue ? token.text : wordOf(cursor, token);
      if (part === undefined)
        throw mistake(
          token.kind === 'end' ? cursor.peek(-1) : token,
          'The arguments of an action must be plain values: μscope does not decide data.',
          'Write them like put(m1) or put(1, true).',
        );
      text += token.kind === ',' ? ', ' : part;
      depth += Number(token.kind === '(') - Number(token.kind === ')');
    } while (depth > 0);
    return text;
  }
}
