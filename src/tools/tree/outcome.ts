import { withoutImpliedEdges } from '../../core/frames';
import type { Result, Verdict } from '../../core/run';
import { isConverse, type Problem, printName, toEnd } from '../../core/syntax';
import { checkModel } from '../../core/verify';
import type { Scene } from '../../views';
import { titleOf } from '../../views/logic-title';
import { modelScene } from '../../views/model-scene';
import { partitionScene } from '../../views/partition-scene';
import { type BranchModel, modelOf } from './calculus/countermodel';
import type { Tree } from './tree';
import { relationName, worldName } from './words';

/** With more arrows than this, those that the frame implies are not drawn. */
const MOST_ARROWS = 8;

/** The model of the open branch. */
export interface TreeModel {
  scene: Scene;
  /** Does the scene leave out the arrows that the frame implies? */
  isLean: boolean;
  /** The worlds, each relation and each atom, as in “p: true at w1”. */
  parts: [name: string, value: string][];
  /** Where it differs from what the branch says. */
  notes: string[];
}

/** `fault` is a bug of this program: then there is no verdict. */
export type TreeOutcome =
  { fault: string } | { verdict: Verdict; logic: string; unchecked?: string; model?: TreeModel };

function notesOn({ worlds, loops, fillers }: BranchModel, onBranch: number, { relations }: Problem): string[] {
  const left = Array.from({ length: onBranch }, (_, world) => world).filter((world) => !worlds.includes(world));
  const deadEnds = [...new Set(fillers.map(({ from }) => worldName(from)))];
  return [
    ...loops.map(({ world, repeats, relation }) => {
      const [late, early] = [worldName(world), worldName(repeats)];
      const along = relations.length > 1 ? ` along ${relationName(relation)}` : '';
      return `Loop check: all that holds at ${late} holds at ${early}. So ${late} gets no new world, and ${isConverse(relation) ? `is seen by what sees ${early}` : `sees what ${early} sees`}${along}.`;
    }),
    ...(left.length > 0 ? [`Left out, since a world before them repeats: ${left.map(worldName).join(', ')}.`] : []),
    ...(deadEnds.length > 0
      ? [`Every world must see some world. One with no box can safely see itself: ${deadEnds.join(', ')}.`]
      : []),
  ];
}

function describe(found: BranchModel, onBranch: number, problem: Problem): TreeModel {
  const { model, worlds, links } = found;
  const classes = partitionScene(problem, model);
  const isLean = !classes && links.length > MOST_ARROWS && problem.axioms.length > 0;
  const scene =
    classes ?? modelScene(problem, isLean ? withoutImpliedEdges(model, problem.axioms, problem.relations) : model, []);
  for (const { id, shape, lines } of scene.nodes) if (shape === 'world') lines[0].text = worldName(worlds[id]);
  const pairs = (relation: string) =>
    links
      .filter((link) => link.relation === relation)
      .map(({ from, to }) => `(${worldName(from)},\u00a0${worldName(to)})`);
  const trueAt = (atom: string) => worlds.filter((_, state) => model.states[state].atoms.includes(atom)).map(worldName);
  return {
    scene,
    isLean,
    parts: [
      ['Worlds', worlds.map(worldName).join(', ')],
      ...problem.relations.map((relation): [string, string] => [
        relationName(relation),
        pairs(relation).join(', ') || 'empty',
      ]),
      ...problem.atoms.map((atom): [string, string] => [
        printName(atom),
        `true at ${trueAt(atom).join(', ') || 'no world'}`,
      ]),
    ],
    notes: notesOn(found, onBranch, problem),
  };
}

/** The verdict of a finished tree, held against the model checker and against the main engine's `result`. */
export function outcomeOf(
  tree: Tree,
  result: Pick<Result, 'verdict' | 'verified' | 'reason' | 'message'>,
): TreeOutcome {
  const { problem } = tree.calculus;
  const branch = tree.openTip?.branch;
  const [ifOpen, ifClosed]: Verdict[] = problem.conclusion ? ['invalid', 'valid'] : ['sat', 'unsat'];
  const verdict = branch ? ifOpen : ifClosed;
  const faulty = (what: string) => ({
    fault: `${what} This is a bug in μscope, so the tree gives no verdict. Please report the problem.`,
  });
  if (result.verdict !== verdict && result.verdict !== 'unknown')
    return faulty(`The tree says “${verdict}”, but the main engine says “${result.verdict}”.`);
  const unchecked = result.verified
    ? undefined
    : `The main engine has no checked verdict to compare. ${result.reason ?? ''}`;
  if (!branch) return { verdict, logic: titleOf(problem), unchecked };
  const found = modelOf(branch);
  const check = toEnd(checkModel(problem, found.model));
  if (check.outcome === 'failed') return faulty(`The model of the open branch fails its check. ${check.reason}`);
  return {
    verdict,
    logic: titleOf(problem),
    unchecked: check.outcome === 'passed' ? unchecked : check.reason,
    model: describe(found, branch.newWorld, problem),
  };
}
