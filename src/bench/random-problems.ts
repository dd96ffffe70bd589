/** Small random problems in every logic, the same on each run. */
import { parseProblem } from '../core/reader';
import { formulasOf, isProgram, visitTerms } from '../core/syntax';
import { DIALECTS, type Dialect, dialect, JUNCTIONS, PATHS } from '../testing/dialects';

/** Each atom, variable, connective, binder and modal or temporal operator is one symbol. */
export const MOST_SYMBOLS = 40;
const FEWEST_SYMBOLS = 25;

const PAST = ['Y φ', 'Z φ', 'O φ', 'H φ', 'φ S φ', 'φ T φ'];
const closed = { fixpoints: false };
const modalities = (...operators: string[]) => operators.map((operator) => `${operator} φ`);

/** The property tests have generators of their own for those that are added here. */
export const RANDOM_DIALECTS: Record<string, Dialect> = {
  ...DIALECTS,
  'CTL* with nested paths': dialect('CTL*', [...PATHS, ...PATHS, 'A(φ)', 'E(φ)', 'A(φ)', 'E(φ)'], closed),
  'LTL with past': dialect('LTL', [...PATHS, ...PAST], closed),
  LTLf: dialect('LTLf', [...PATHS, 'WX φ', 'Y φ', 'φ S φ'], closed),
  tense: dialect('tense', modalities('G', 'F', 'H', 'P'), closed),
  epistemic: dialect(
    'epistemic',
    [...modalities('K_a', 'K_b', 'M_a', 'E_{a,b}', 'C_{a,b}', 'D_{a,b}'), '[!ψ]φ'],
    closed,
  ),
  doxastic: dialect('doxastic', modalities('B_a', 'B_b', '~B_a'), closed),
  IPC: dialect('IPC', ['~φ', 'φ -> φ'], closed),
  ALCQ: dialect('ALCQ', modalities('[r]', '<r>', '{>=2 r}', '{<=2 r}', '{<=1 s}', '{>=3 s}'), closed),
};

interface Tree {
  template: string;
  parts: Tree[];
}

const SLOT = /[φψδχ]/g;
const slotsOf = (template: string): string[] => template.match(SLOT) ?? [];
const subtreesOf = (tree: Tree): Tree[] => [tree, ...tree.parts.flatMap(subtreesOf)];

function print({ template, parts }: Tree): string {
  let place = 0;
  const filled = template.replace(SLOT, (slot) => `(${slot === 'δ' ? '~' : ''}${print(parts[place++])})`);
  return parts.length === 0 ? template : filled;
}

class Writer {
  private literals: string[] = [];
  private binders = 0;
  /** The symbols of each template, without its operands. */
  private readonly sizes = new Map<string, number>();

  constructor(
    private readonly dialect: Dialect,
    private state: number,
  ) {
    for (const template of dialect.templates) {
      const parts = slotsOf(template).map(() => ({ template: 'p', parts: [] }));
      const symbols = symbolsIn(`${dialect.heading}sat: ${print({ template, parts })}`) ?? 0;
      this.sizes.set(template, Math.max(1, symbols - parts.length));
    }
  }

  problem(): string {
    this.literals = this.pick([
      ['p', '~p', 'q', '~q'],
      ['p', 'q', 'r', '~p', '~q'],
      ['p', 'q', '~p', '~q', 'p', 'q', this.pick(['true', 'false'])],
    ]);
    this.binders = 0;
    const some = (symbols: number) => `(${print(this.tree(symbols, []))})`;
    const half = this.tree(MOST_SYMBOLS / 2 - 3, []);
    const [first, copy] = [half, this.flipped(half)].map((tree) => `(${print(tree)})`);
    const question = this.pick([
      () => `sat: ${some(MOST_SYMBOLS - 6)}`,
      () => `valid: ${some(MOST_SYMBOLS - 6)}`,
      () => `sat: ${some(11)}, ${some(11)}, ${some(11)}`,
      () => `assume: ${some(10)}\nsat: ${first}`,
      () => `sat: ${first} & ~${first}`,
      () => `sat: ${first} & ~${copy}`,
      () => `valid: ${first} -> ${copy}`,
      () => `valid: ${copy} -> ${first}`,
    ]);
    return this.dialect.heading + question();
  }

  /** A linear congruential generator, of which only the high bits are used. */
  private below(count: number): number {
    this.state = (Math.imul(this.state, 1664525) + 1013904223) >>> 0;
    return Math.floor((this.state / 2 ** 32) * count);
  }

  private pick<T>(options: T[]): T {
    return options[this.below(options.length)];
  }

  private tree(symbols: number, variables: string[]): Tree {
    if (symbols <= 1) return { template: this.pick([...this.literals, ...variables, ...variables]), parts: [] };
    const { templates, fixpoints } = this.dialect;
    if (fixpoints && symbols > 3 && this.below(5) === 0) {
      const name = `Z${++this.binders}`;
      return {
        template: `${this.pick(['mu', 'nu'])} ${name}. φ`,
        parts: [this.tree(symbols - 1, [...variables, name])],
      };
    }
    const template = this.pick(this.below(5) < 3 ? templates : JUNCTIONS);
    const slots = slotsOf(template);
    let left = symbols - (this.sizes.get(template) ?? 1);
    const parts = slots.map((slot, place) => {
      const share = slot === 'χ' ? 1 : place === slots.length - 1 ? left : 1 + this.below(Math.max(1, left - 1));
      left -= share;
      return this.tree(share, 'φδ'.includes(slot) ? variables : []);
    });
    return { template, parts };
  }

  /** The same formula with one operator or literal exchanged for another. */
  private flipped(tree: Tree): Tree {
    const chosen = this.pick(subtreesOf(tree));
    const { template } = chosen;
    const alike = [...this.literals, ...JUNCTIONS, ...this.dialect.templates].filter(
      (other) => other !== template && String(slotsOf(other)) === String(slotsOf(template)),
    );
    const other = /^[mn]u /.test(template)
      ? (template[0] === 'm' ? 'n' : 'm') + template.slice(1)
      : this.pick(alike.length > 0 ? alike : [template]);
    const copy = (part: Tree): Tree => ({
      template: part === chosen ? other : part.template,
      parts: part.parts.map(copy),
    });
    return copy(tree);
  }
}

/** Undefined if the text is refused. */
export function symbolsIn(text: string): number | undefined {
  const parsed = parseProblem(text);
  if (!parsed.ok) return undefined;
  const { problem } = parsed;
  let count = 0;
  visitTerms(
    formulasOf(problem).filter((formula) => !problem.conventions?.facts.has(formula)),
    (term) => {
      if (!isProgram(term)) count++;
    },
  );
  return count;
}

export function* randomProblems(logic: string, seed: number): Generator<string, never> {
  const writer = new Writer(RANDOM_DIALECTS[logic], seed);
  for (;;) {
    const text = writer.problem();
    const symbols = symbolsIn(text) ?? 0;
    if (symbols >= FEWEST_SYMBOLS && symbols <= MOST_SYMBOLS) yield text;
  }
}
