import type { Model } from '../../../core/certificate';
import { UNNAMED_RELATION } from '../../../core/syntax';
import type { Branch } from './branch';
import { isHolds, linkAlong, type Sees, sees } from './facts';
import { inferencesFrom } from './frame-rules';
import { type Loop, survey } from './loop-check';

export interface BranchModel {
  model: Model;
  /** For each state, its world on the branch. */
  worlds: number[];
  links: Sees[];
  loops: Loop[];
  /** The links by which a dead end of a serial logic sees itself. */
  fillers: Sees[];
}

function closedUnderFrame({ calculus }: Branch, given: Sees[]): Sees[] {
  const all = new Map(given.map((link) => [link.key, link]));
  const done: Sees[] = [];
  for (const link of all.values()) {
    done.push(link);
    for (const { gives } of inferencesFrom(calculus.frameRules, link, done))
      if (!all.has(gives.key)) all.set(gives.key, gives);
  }
  return done;
}

/** The model of a complete open branch: its worlds and accessibility lines, and an atom true just where a line says so. */
export function modelOf(branch: Branch): BranchModel {
  const { calculus } = branch;
  const { kept: worlds, loops } = survey(branch);
  const written = branch.links.filter(({ from, to }) => worlds.includes(from) && worlds.includes(to));
  const borrowed = loops.flatMap(({ world, relation, repeats }) =>
    worlds
      .filter((there) => branch.has(linkAlong(relation, repeats, there)))
      .map((there) => linkAlong(relation, world, there)),
  );
  const closed = closedUnderFrame(branch, [...written, ...borrowed]);
  const fillers = (calculus.ruleThat('makesWorld') ? calculus.problem.relations : []).flatMap((relation) =>
    worlds
      .filter((world) => !closed.some((link) => link.from === world && link.relation === relation))
      .map((world) => sees(relation, world, world)),
  );
  const links = [...closed, ...fillers].sort((a, b) => a.from - b.from || a.to - b.to);
  const formulas = [...branch.facts.values()].filter(isHolds);
  const states = worlds.map((world) => ({
    atoms: formulas.flatMap(({ sentence: { formula }, world: at }) =>
      at === world && formula.kind === 'atom' ? [formula.name] : [],
    ),
    edges: links
      .filter(({ from }) => from === world)
      .map(({ relation, to }) => ({ to: worlds.indexOf(to), ...(relation !== UNNAMED_RELATION && { relation }) })),
  }));
  return { model: { initial: 0, states }, worlds, links, loops, fillers };
}
