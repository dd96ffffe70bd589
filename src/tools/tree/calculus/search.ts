/**
 * The machine's way through a branch. It searches depth-first, and notes which facts each closed branch rests on. A step
 * that gave none of them is left out, and so is a split one of whose sides closes without its own formulas.
 */
import type { Branch } from './branch';
import type { Step } from './calculus';
import { type Fact, type Holds, worldsOf } from './facts';
import { survey } from './loop-check';

/** Steps that do not split, and what follows them. After an open case, the later cases of a split are left alone. */
export interface Derivation {
  steps: Step[];
  end: { kind: 'closed'; clash: Holds[] } | { kind: 'open' } | { kind: 'split'; step: Step; cases: Derivation[] };
  isOpen: boolean;
  lines: number;
}

type Found = Derivation & { needs: Set<string> };

export const LONGEST_BRANCH = 600;
/** A step costs the length of its branch. Counting, not timing, gives the same tree on every machine. */
const MOST_WORK = 1_500_000;

/** Neither order gives the shorter tree on all problems, so both are tried. */
type Order = 'worlds first' | 'splits first';

const isSplit = ({ cases }: Step) => cases.length > 1;

/** The step to take on a branch with no clash; none if the branch is complete. */
export function nextStep(branch: Branch, order: Order = 'splits first'): Step | undefined {
  const pending = branch.pending();
  const plain = pending.filter((step) => !isSplit(step));
  if (plain.length > 0) return plain.find(({ cases }) => cases[0][0].kind === 'holds') ?? plain[0];
  const clashes = (fact: Fact) =>
    fact.kind === 'holds' && (fact.sentence.shape.kind === 'absurd' || branch.opposing(fact) !== undefined);
  const survivors = ({ cases }: Step) => cases.filter((facts) => !facts.some(clashes)).length;
  const forced = pending.find((step) => survivors(step) === 0) ?? pending.find((step) => survivors(step) === 1);
  if (forced) return forced;
  if (order === 'splits first' && pending.length > 0) return pending[0];
  return survey(branch).demands[0]?.step ?? pending[0];
}

class Search {
  private work = 0;

  constructor(private readonly order: Order) {}

  /** Uses the branch up. It recurses once for each split, so `LONGEST_BRANCH` bounds the depth. */
  from(branch: Branch): Found | undefined {
    const taken: { step: Step; added: Fact[] }[] = [];
    let rest: Found | undefined;
    while (!rest) {
      this.work += branch.facts.size;
      if (this.work > MOST_WORK || branch.facts.size > LONGEST_BRANCH) return undefined;
      const { clash } = branch;
      const step = clash ? undefined : nextStep(branch, this.order);
      if (!step) {
        const end: Derivation['end'] = clash ? { kind: 'closed', clash } : { kind: 'open' };
        rest = { steps: [], end, isOpen: !clash, lines: 0, needs: new Set(clash?.map(({ key }) => key)) };
      } else if (isSplit(step)) {
        rest = this.split(branch, step);
        if (!rest) return undefined;
      } else {
        taken.push({ step, added: extend(branch, step.cases[0]) });
      }
    }
    const steps: Step[] = [];
    for (const { step, added } of taken.reverse()) {
      if (!rest.isOpen && !added.some(({ key }) => rest.needs.has(key))) continue;
      steps.push(step);
      rest.lines += step.cases[0].length;
      for (const key of groundsOf(branch, step)) rest.needs.add(key);
      for (const { key } of added) rest.needs.delete(key);
    }
    return { ...rest, steps: [...steps.reverse(), ...rest.steps] };
  }

  private split(branch: Branch, step: Step): Found | undefined {
    const cases: Found[] = [];
    for (const facts of step.cases) {
      const side = branch.copy();
      const added = extend(side, facts);
      const found = this.from(side);
      if (!found || (!found.isOpen && !added.some(({ key }) => found.needs.has(key)))) return found;
      for (const { key } of added) found.needs.delete(key);
      cases.push(found);
      if (found.isOpen) break;
    }
    return {
      steps: [],
      end: { kind: 'split', step, cases },
      isOpen: cases.some(({ isOpen }) => isOpen),
      lines: cases.reduce((sum, { lines }) => sum + lines, step.cases.flat().length),
      needs: new Set([...groundsOf(branch, step), ...cases.flatMap(({ needs }) => [...needs])]),
    };
  }
}

function extend(branch: Branch, facts: Fact[]): Fact[] {
  const added = facts.filter((fact) => !branch.has(fact));
  for (const fact of added) branch.add(fact);
  return added;
}

/** A step rests on its sources, and on the lines that brought its worlds in. */
function groundsOf({ origins }: Branch, { sources, cases }: Step): string[] {
  const worlds = cases.flat().flatMap(worldsOf);
  return [...sources, ...worlds.flatMap((world) => origins[world] ?? [])].map(({ key }) => key);
}

/** The shortest way found to close a branch or to complete it; none if that is too much work. */
export function derive(branch: Branch): Derivation | undefined {
  const orders: Order[] = ['worlds first', 'splits first'];
  return orders.flatMap((order) => new Search(order).from(branch.copy()) ?? []).sort((a, b) => a.lines - b.lines)[0];
}
