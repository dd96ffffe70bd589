import type { Closure, FormulaId } from '../core/closure';
import { type Formula, partsOf, printNamed, printShort, type Term } from '../core/syntax';

/** A formula in a drawn node has at most this many characters. */
export const LONGEST_DRAWN = 38;
const SHORTEST_NAMED = 9;
/** Beyond these, a key would be harder to read than the dots of a formula that is cut short. */
const MOST_NAMES = 10;
const MOST_FORMULAS = 500;
const LONGEST_FORMULA = 400;

const LETTERS = ['φ', 'ψ', 'χ', 'θ'];
const SUBSCRIPTS = '₀₁₂₃₄₅₆₇₈₉';
const PROGRAMS = [
  'relation',
  'converse',
  'anyRelation',
  'group',
  'test',
  'star',
  'dual',
  'demonicStar',
  'sequence',
  'choice',
  'demonicChoice',
];

const subscript = (number: number) => String(number).replace(/\d/g, (digit) => SUBSCRIPTS[Number(digit)]);

const unnamed = () => undefined;

/**
 * Names such as φ₁ for parts of the formulas that are too long for a node. They depend on the closure alone, so a name
 * means the same at every step and at every level.
 */
export class ShortNames {
  /** For the full text of each named part: its name, and one occurrence of it. */
  private readonly named = new Map<string, { name: string; part: Term }>();
  private readonly fullTexts = new Map<Term, string>();

  constructor(private readonly closure: Closure) {
    if (closure.surface.length > MOST_FORMULAS) return;
    const texts = closure.surface.map((formula) => printShort(formula, LONGEST_FORMULA));
    if (texts.some((text) => text.includes('…'))) return;
    const letter = LETTERS.find((candidate) => !texts.some((text) => text.includes(candidate))) ?? 'ξ';
    const long = [...texts.keys()].filter((id) => texts[id].length > LONGEST_DRAWN);
    for (const id of long.sort((a, b) => texts[a].length - texts[b].length)) this.shorten(closure.surface[id], letter);
    if (this.named.size > MOST_NAMES) this.named.clear();
  }

  /** Each name, with what it stands for. */
  get definitions(): { name: string; text: string }[] {
    return [...this.named.values()].map(({ name, part }) => ({ name, text: this.spelledOut(part) }));
  }

  /** A formula as it is drawn: in full if that is short enough, else with names, and only as a last resort cut short. */
  text(id: FormulaId): string {
    const formula = this.closure.surface[id];
    const cut = printShort(formula, LONGEST_DRAWN);
    if (this.named.size === 0 || !cut.includes('…')) return cut;
    const text = this.spelledOut(formula);
    return text.length <= LONGEST_DRAWN ? text : (this.nameOf(formula) ?? cut);
  }

  private fullText(term: Term): string {
    const text = this.fullTexts.get(term) ?? printNamed(term, unnamed);
    this.fullTexts.set(term, text);
    return text;
  }

  private nameOf = (part: Term) => this.named.get(this.fullText(part))?.name;

  /** The top of a term, with names for its parts. A fixpoint keeps its body, whose variable would mean nothing outside. */
  private spelledOut(term: Term): string {
    const nameable = new Set(this.nameableIn(term));
    return printNamed(term, (part) => (nameable.has(part) ? this.nameOf(part) : undefined));
  }

  /** The parts of a term that could stand under a name, down to those that do. */
  private nameableIn(term: Term): Term[] {
    if (term.kind === 'mu' || term.kind === 'nu') return [];
    return partsOf(term).flatMap((part) => {
      // AF p is one operator, so its “F p” is no part to name.
      const isWhole = !PROGRAMS.includes(part.kind) && !(term.kind === 'quantified' && term.shape !== 'path');
      if (isWhole && this.nameOf(part)) return [part];
      return [...(isWhole ? [part] : []), ...this.nameableIn(part)];
    });
  }

  private shorten(formula: Formula, letter: string): void {
    while (this.spelledOut(formula).length > LONGEST_DRAWN && !this.nameOf(formula) && this.named.size <= MOST_NAMES) {
      const candidates = this.nameableIn(formula)
        .filter((part) => !this.nameOf(part))
        .map((part) => ({ part, length: this.spelledOut(part).length }))
        .filter(({ length }) => length >= SHORTEST_NAMED)
        .sort((a, b) => b.length - a.length);
      const { part } = candidates.find(({ length }) => length <= LONGEST_DRAWN) ??
        candidates.at(-1) ?? { part: formula };
      this.named.set(this.fullText(part), { name: letter + subscript(this.named.size + 1), part });
    }
  }
}

const known = new WeakMap<Closure, ShortNames>();

export function shortNamesOf(closure: Closure): ShortNames {
  const names = known.get(closure) ?? new ShortNames(closure);
  known.set(closure, names);
  return names;
}
