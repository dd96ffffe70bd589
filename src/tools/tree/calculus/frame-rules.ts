import type { Axiom } from '../../../core/syntax';
import { type Sees, sees } from './facts';

type Variable = 'x' | 'y' | 'z';
type Pattern = readonly [from: Variable, to: Variable];

/** A rule that adds an accessibility line, with what the loop check must know of it. */
export interface FrameRule {
  /** As in “the relation is reflexive”. */
  property: string;
  does: string;
  /** The lines that it needs, at most two. With none, it applies to every world. */
  given: readonly Pattern[];
  gives: Pattern;
  /** The world that is seen is a new one. */
  makesWorld?: boolean;
  /** A box reaches all later worlds, so a branch can go on for ever. */
  carriesBoxes?: boolean;
  /** A world comes to see earlier ones, whose formulas may therefore still grow. */
  looksBack?: boolean;
  /** The worlds that are seen see each other. They share their successors, so there are only so many. */
  formsClusters?: boolean;
}

/** A logic with an axiom that is not here is refused. */
export const FRAME_RULES = {
  T: { property: 'reflexive', does: 'every world sees itself', given: [], gives: ['x', 'x'] },
  D: { property: 'serial', does: 'every world sees some world', given: [], gives: ['x', 'y'], makesWorld: true },
  B: {
    property: 'symmetric',
    does: 'x R y gives y R x',
    given: [['x', 'y']],
    gives: ['y', 'x'],
    looksBack: true,
  },
  4: {
    property: 'transitive',
    does: 'x R y and y R z give x R z',
    given: [
      ['x', 'y'],
      ['y', 'z'],
    ],
    gives: ['x', 'z'],
    carriesBoxes: true,
  },
  5: {
    property: 'Euclidean',
    does: 'x R y and x R z give y R z',
    given: [
      ['x', 'y'],
      ['x', 'z'],
    ],
    gives: ['y', 'z'],
    looksBack: true,
    formsClusters: true,
  },
} as const satisfies Partial<Record<Axiom, FrameRule>>;

export type FrameRuleName = `${keyof typeof FRAME_RULES}`;

export const isFrameRule = (name: string): name is FrameRuleName => Object.hasOwn(FRAME_RULES, name);

export const frameRule = (name: FrameRuleName): FrameRule => FRAME_RULES[name];

/** What a rule gives from these lines, in this order, if they fit it. */
export function conclusionFrom({ given, gives }: FrameRule, links: readonly Sees[]): Sees | undefined {
  if (links.length === 0 || links.length !== given.length) return undefined;
  const { relation } = links[0];
  const worlds: Partial<Record<Variable, number>> = {};
  for (const [index, link] of links.entries()) {
    const [from, to] = given[index];
    worlds[from] ??= link.from;
    worlds[to] ??= link.to;
    if (link.relation !== relation || worlds[from] !== link.from || worlds[to] !== link.to) return undefined;
  }
  const [from, to] = [worlds[gives[0]], worlds[gives[1]]];
  return from === undefined || to === undefined ? undefined : sees(relation, from, to);
}

export interface FrameInference {
  rule: FrameRuleName;
  sources: Sees[];
  gives: Sees;
}

/** All that the rules give from a new line together with `links`, which has that line too. */
export function* inferencesFrom(
  rules: readonly FrameRuleName[],
  link: Sees,
  links: readonly Sees[],
): Generator<FrameInference> {
  const touching = links.filter(({ from, to }) => from === link.from || to === link.from || from === link.to);
  const pairs = touching.flatMap((other) => [
    [other, link],
    [link, other],
  ]);
  // The first rule to give a line is used. So a rule with one premise comes first, and 5, which saves a use of B, before 4.
  for (const rule of rules.toReversed().sort((a, b) => frameRule(a).given.length - frameRule(b).given.length)) {
    for (const sources of frameRule(rule).given.length === 2 ? pairs : [[link]]) {
      const gives = conclusionFrom(frameRule(rule), sources);
      if (gives) yield { rule, sources: [...new Set(sources)], gives };
    }
  }
}
