import { worldsOf } from './calculus/facts';
import { type Line, linesOf, type Segment, type Tree } from './tree';

/** A segment, or what pruning leaves of one. */
export interface Part extends Pick<Segment, 'id' | 'lines' | 'end'> {
  children: Part[];
}

/** Adds to `needs` the lines above the segment that its closed branches rest on. */
function prunedPart(segment: Segment, needs: Set<Line>): Part {
  const sides = segment.children.map((child) => {
    const own = new Set<Line>();
    const part = prunedPart(child, own);
    // The first lines of a side are the split's, and have its sources.
    const fromSplit = child.lines.filter(({ sources }) => sources === child.lines[0].sources);
    return { part, own, usesSplit: fromSplit.some((line) => own.has(line)) };
  });
  // A side that closes without the split's formulas closes the branch above the split just as well.
  const shortcut = sides.find(({ usesSplit }) => !usesSplit);
  for (const { own } of shortcut ? [shortcut] : sides) for (const line of own) needs.add(line);
  if (segment.end?.kind === 'closed') for (const line of segment.end.clash) needs.add(line);
  for (const line of segment.lines.toReversed()) {
    if (!needs.has(line)) continue;
    const origins = worldsOf(line.fact).flatMap((world) => segment.branch.origins[world] ?? []);
    for (const ground of [...line.sources, ...linesOf(segment, origins)]) needs.add(ground);
  }
  const lines = segment.lines.filter((line) => needs.has(line) || !line.rule);
  return shortcut
    ? { ...shortcut.part, id: segment.id, lines: [...lines, ...shortcut.part.lines] }
    : { id: segment.id, lines, children: sides.map(({ part }) => part), end: segment.end };
}

/** A closed tree without the lines that no clash rests on. The first lines stay, since they state the problem. */
export const pruned = (tree: Tree): Part => prunedPart(tree.root, new Set());

export const linesIn = ({ lines, children }: Part): Line[] => [...lines, ...children.flatMap(linesIn)];
