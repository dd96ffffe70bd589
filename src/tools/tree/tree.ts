import { Branch } from './calculus/branch';
import type { Calculus, RuleName, Step } from './calculus/calculus';
import { type Fact, holds } from './calculus/facts';
import { type Loop, survey } from './calculus/loop-check';

export interface Line {
  /** From 1, in the order of writing. */
  number: number;
  fact: Fact;
  /** Missing for the lines that the tree starts with. */
  rule?: RuleName;
  sources: Line[];
}

/** The lines between two splits. One with no children is the tip of a branch, and moves name that branch by its `id`. */
export interface Segment {
  id: number;
  parent?: Segment;
  lines: Line[];
  children: Segment[];
  /** All facts from the root to its last line. */
  branch: Branch;
  end?: { kind: 'closed'; clash: Line[] } | { kind: 'open'; loops: Loop[] };
}

/** The lines from the root to the end of a segment. */
export function pathTo(segment: Segment): Line[] {
  const parts: Line[][] = [];
  for (let at: Segment | undefined = segment; at; at = at.parent) parts.push(at.lines);
  return parts.reverse().flat();
}

/** The first line that states each of some facts of the branch. */
export function linesOf(tip: Segment, facts: readonly Fact[]): Line[] {
  const path = pathTo(tip);
  return facts.flatMap(({ key }) => path.find(({ fact }) => fact.key === key) ?? []);
}

/** What a judged move does to a branch. */
export type Action =
  { kind: 'rule'; step: Step; sources: Line[] } | { kind: 'close'; clash: Line[] } | { kind: 'open'; loops: Loop[] };

export const openAction = ({ branch }: Segment): Action => ({ kind: 'open', loops: survey(branch).loops });

/** A tree as it is written. It only grows, and does not judge what is written. */
export class Tree {
  readonly lines: Line[] = [];
  readonly segments: Segment[] = [];
  readonly root: Segment;

  constructor(readonly calculus: Calculus) {
    this.root = this.addSegment(new Branch(calculus));
    for (const sentence of calculus.goal) this.write(this.root, holds(sentence, 0), undefined, []);
  }

  /** The tips that are neither closed nor found open, from left to right. */
  unfinished(): Segment[] {
    const tips: Segment[] = [];
    const stack = [this.root];
    for (let next = stack.pop(); next; next = stack.pop()) {
      if (next.children.length === 0 && !next.end) tips.push(next);
      stack.push(...next.children.toReversed());
    }
    return tips;
  }

  get openTip(): Segment | undefined {
    return this.segments.find(({ end }) => end?.kind === 'open');
  }

  /** One open branch settles the question, whatever becomes of the others. */
  get isFinished(): boolean {
    return this.openTip !== undefined || this.unfinished().length === 0;
  }

  /** Returns the lines that it wrote. */
  act(tip: Segment, action: Action): Line[] {
    if (action.kind !== 'rule') {
      tip.end = action.kind === 'close' ? { kind: 'closed', clash: action.clash } : action;
      return [];
    }
    const { rule, cases } = action.step;
    return cases.flatMap((facts) => {
      const segment = cases.length > 1 ? this.addSegment(tip.branch.copy(), tip) : tip;
      return facts.map((fact) => this.write(segment, fact, rule, action.sources));
    });
  }

  private addSegment(branch: Branch, parent?: Segment): Segment {
    const segment = { id: this.segments.length, parent, lines: [], children: [], branch };
    this.segments.push(segment);
    parent?.children.push(segment);
    return segment;
  }

  private write(segment: Segment, fact: Fact, rule: RuleName | undefined, sources: Line[]): Line {
    const line = { number: this.lines.length + 1, fact, rule, sources };
    this.lines.push(line);
    segment.lines.push(line);
    segment.branch.add(fact);
    return line;
  }
}
