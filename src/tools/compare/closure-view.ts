import { type Closure, type FormulaId, fixpointKind } from '../../core/closure';
import type { Setup } from '../../core/run';
import { printShort } from '../../core/syntax';
import type { Reading } from '../../views';
import { readingOf, type Scene, type SceneEdge, type SceneNode } from '../../views';

const MOST_DRAWN = 150;
const MOST_LOOPS = 40;

/** The closure graph, read as the automaton that follows one trace. */
export interface ClosureView {
  scene: Scene;
  /** How many formulas the problem leads to, and how many of them are drawn. */
  size: number;
  drawn: number;
  /** Outer ones first. */
  loops: { kind: 'mu' | 'nu'; priority: number; binder: string; members: FormulaId[] }[];
  moreLoops: number;
  reading: Reading;
}

const SYMBOLS: Record<string, string | undefined> = { and: '∧', or: '∨', mu: 'μ', nu: 'ν', modal: 'step' };

/** Breadth-first from the roots: each formula with the one from which it is first reached. */
function parentsFrom({ formulas }: Closure, roots: FormulaId[]): Map<FormulaId, FormulaId | undefined> {
  const parents = new Map<FormulaId, FormulaId | undefined>(roots.map((root) => [root, undefined]));
  for (const id of parents.keys()) for (const arg of formulas[id].args) if (!parents.has(arg)) parents.set(arg, id);
  return parents;
}

export function closureViewOf(setup: Setup): ClosureView | string {
  const { closure, tracking, refusal } = setup;
  if (closure.overflows && refusal) return refusal;
  const { formulas, surface, regions, priority } = closure;
  const roots = [...new Set([...closure.goal, ...closure.assumptions])];
  const parents = parentsFrom(closure, roots);
  const drawn = new Set([...parents.keys()].slice(0, MOST_DRAWN));
  const leastRegions = regions.filter(({ kind }) => kind === 'mu').map(({ members }) => new Set(members));

  // The layout needs a single root.
  const start = roots.length === 1 ? undefined : formulas.length;
  const nodes: SceneNode[] = [];
  const edges: SceneEdge[] = [];
  if (start !== undefined) {
    nodes.push({ id: start, caption: '', shape: 'group', lines: [{ text: 'start', mark: 'aside' }] });
    for (const root of roots.filter((id) => drawn.has(id))) {
      const label = closure.assumptions.includes(root) ? 'assumed' : '';
      edges.push({ id: `to${root}`, source: start, target: root, label, tree: true });
    }
  }
  for (const id of drawn) {
    const { kind, args } = formulas[id];
    const unfolds = closure.loop[id] >= 0 ? fixpointKind(formulas[id]) : undefined;
    const node: SceneNode = {
      id,
      parent: parents.get(id) ?? start,
      caption: '',
      shape: kind === 'modal' ? 'state' : 'choice',
      lines: [{ text: printShort(surface[id], 38), mark: tracking.automaton.isDeferral(id) ? 'focus' : undefined }],
    };
    if (unfolds && regions.some(({ binders }) => binders.includes(id)))
      node.lines.push({ text: `${SYMBOLS[unfolds]}, priority ${priority[id]}`, mark: 'aside' });
    if (args.some((arg) => !drawn.has(arg))) node.lines.push({ text: 'parts not drawn', mark: 'aside' });
    nodes.push(node);
    for (const target of new Set(args.filter((arg) => drawn.has(arg))))
      edges.push({
        id: `${id} ${target}`,
        source: id,
        target,
        label: SYMBOLS[kind] ?? '',
        tree: parents.get(target) === id,
        modal: kind === 'modal',
        tracked: leastRegions.some((members) => members.has(id) && members.has(target)),
      });
  }
  const reached = regions.filter(({ binders }) => parents.has(binders[0]));
  return {
    scene: { nodes, edges },
    size: parents.size,
    drawn: drawn.size,
    loops: reached.slice(0, MOST_LOOPS).map(({ kind, priority, binders, members }) => ({
      kind,
      priority,
      binder: printShort(surface[binders[0]], 60),
      members: members.filter((id) => drawn.has(id)),
    })),
    moreLoops: Math.max(0, reached.length - MOST_LOOPS),
    reading: readingOf(setup),
  };
}
