import type { Step } from './calculus/calculus';
import { type Fact, holds, sees } from './calculus/facts';
import { type Derivation, derive, nextStep } from './calculus/search';
import { type Attempt, attemptOf } from './moves';
import { type Action, linesOf, openAction, type Segment, type Tree } from './tree';

export const MOST_LINES = 1000;

export const ruleAction = (tip: Segment, step: Step): Action => ({
  kind: 'rule',
  step,
  sources: linesOf(tip, step.sources),
});

/** The search made worlds that its result does without. This numbers the others as they come, with no gaps. */
class Renumbering {
  constructor(private readonly names: Map<number, number>) {}

  static at({ branch }: Segment): Renumbering {
    return new Renumbering(new Map(branch.origins.map((_, world) => [world, world])));
  }

  copy(): Renumbering {
    return new Renumbering(new Map(this.names));
  }

  private world(world: number): number {
    const name = this.names.get(world) ?? this.names.size;
    this.names.set(world, name);
    return name;
  }

  fact = (fact: Fact): Fact =>
    fact.kind === 'holds'
      ? holds(fact.sentence, this.world(fact.world))
      : sees(fact.relation, this.world(fact.from), this.world(fact.to));

  step({ rule, sources, cases }: Step): Step {
    return { rule, sources: sources.map(this.fact), cases: cases.map((facts) => facts.map(this.fact)) };
  }
}

/** The actions of a derivation. Each must be taken before the next is asked for. */
function* actionsOf(tip: Segment, { steps, end }: Derivation, names: Renumbering): Generator<[Segment, Action]> {
  for (const step of steps) yield [tip, ruleAction(tip, names.step(step))];
  if (end.kind === 'open') yield [tip, openAction(tip)];
  if (end.kind === 'closed') yield [tip, { kind: 'close', clash: linesOf(tip, end.clash.map(names.fact)) }];
  if (end.kind !== 'split') return;
  yield [tip, ruleAction(tip, names.step(end.step))];
  for (const [index, side] of end.cases.entries()) yield* actionsOf(tip.children[index], side, names.copy());
}

/** Finishes a tree, and returns the moves that did it; none if it would be too large. */
export function finish(tree: Tree): Attempt[] | undefined {
  const moves: Attempt[] = [];
  const act = (tip: Segment, action: Action) => {
    moves.push({ ...attemptOf(tip, action), help: 'machine' });
    tree.act(tip, action);
  };
  for (const start of tree.unfinished()) {
    if (tree.openTip) break;
    const derivation = derive(start.branch);
    if (!derivation || tree.lines.length + derivation.lines > MOST_LINES) return undefined;
    for (const [tip, action] of actionsOf(start, derivation, Renumbering.at(start))) {
      // An open branch ends the tree. A clash that already stands elsewhere would look overlooked, so it is marked first.
      for (const other of action.kind === 'open' ? tree.unfinished() : [])
        if (other.branch.clash) act(other, { kind: 'close', clash: linesOf(other, other.branch.clash) });
      act(tip, action);
    }
  }
  return moves;
}

/** What the machine would do next on a branch. Where the search gives up, that is any step that is due. */
export function advisedAction(tip: Segment): Action {
  const derivation = derive(tip.branch);
  const [first] = derivation ? actionsOf(tip, derivation, Renumbering.at(tip)) : [];
  if (first) return first[1];
  const { clash } = tip.branch;
  if (clash) return { kind: 'close', clash: linesOf(tip, clash) };
  const step = nextStep(tip.branch);
  return step ? ruleAction(tip, step) : openAction(tip);
}
