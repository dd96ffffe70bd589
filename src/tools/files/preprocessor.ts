/** Follows the `#` lines of a Promela file, as Spin would with no `-D` option. */
import { Macros } from './macros';

/** Undefined where it cannot be worked out. */
type Truth = boolean | undefined;

const not = (truth: Truth): Truth => (truth === undefined ? undefined : !truth);
const both = (one: Truth, other: Truth): Truth => (one === false || other === false ? false : one && other);

const COMPARISONS: Record<string, (left: number, right: number) => boolean> = {
  '==': (left, right) => left === right,
  '!=': (left, right) => left !== right,
  '<=': (left, right) => left <= right,
  '>=': (left, right) => left >= right,
  '<': (left, right) => left < right,
  '>': (left, right) => left > right,
};

export class Preprocessor {
  readonly macros = new Macros();
  hasIncludes = false;
  /** For each open `#if`: does its present branch count, and would a further one be reached? */
  private readonly branches: { counts: Truth; goesOn: Truth }[] = [];

  /** Does the text after the last `#` line count? */
  get counts(): Truth {
    return this.branches.length === 0 || this.branches[this.branches.length - 1].counts;
  }

  follow(line: string): void {
    const [, command, rest = ''] = /^\s*#\s*(\w*)(.*)/s.exec(line.replaceAll('\\\n', ' ')) ?? [];
    const argument = rest.trim();
    if (command === 'if') this.branch(this.counts, this.truthOf(argument));
    else if (command === 'ifdef') this.branch(this.counts, this.isDefined(argument));
    else if (command === 'ifndef') this.branch(this.counts, not(this.isDefined(argument)));
    else if (command === 'elif') this.branch(this.branches.pop()?.goesOn, this.truthOf(argument));
    else if (command === 'else') this.branch(this.branches.pop()?.goesOn, true);
    else if (command === 'endif') this.branches.pop();
    else if (this.counts === false) return;
    else if (command === 'include') this.hasIncludes = true;
    else if (command === 'undef' && this.counts) this.macros.delete(argument);
    else if (command === 'define' || command === 'undef') this.define(argument);
  }

  private branch(isReached: Truth, condition: Truth): void {
    this.branches.push({ counts: both(isReached, condition), goesOn: both(isReached, not(condition)) });
  }

  private define(definition: string): void {
    const [, name, parameters, body] = /^(\w+)(?:\(([^()]*)\))?(.*)/s.exec(definition) ?? [];
    if (name === undefined) return;
    this.macros.set(name, {
      parameters: parameters?.split(',').map((parameter) => parameter.trim()),
      body: body.trim().replace(/\s+/g, ' '),
      isDoubtful: this.counts === undefined,
    });
  }

  private isDefined(name: string): Truth {
    return this.macros.get(name)?.isDoubtful ? undefined : this.macros.has(name);
  }

  private numberOf(word: string): number | undefined {
    const macro = this.macros.get(word);
    const digits = /^\d/.test(word) ? word : (macro?.body ?? '0');
    return /^(?:0|[1-9]\d*)$/.test(digits) && !macro?.isDoubtful ? Number(digits) : undefined;
  }

  /** Knows a number, `defined`, and one comparison. */
  private truthOf(condition: string): Truth {
    const bare = condition.replace(/defined\s+/g, 'defined(').replace(/\s/g, '');
    const [, negation, name] = /^(!?)defined\((\w+)\)?$/.exec(bare) ?? [];
    if (name) return negation ? not(this.isDefined(name)) : this.isDefined(name);
    const [, first, sign = '!=', second = '0'] = /^\(?(\w+)(?:([=!]=|[<>]=?)(\w+))?\)?$/.exec(bare) ?? [];
    if (!first) return undefined;
    const [left, right] = [this.numberOf(first), this.numberOf(second)];
    return left === undefined || right === undefined ? undefined : COMPARISONS[sign](left, right);
  }
}
