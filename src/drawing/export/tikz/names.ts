import type { SceneNode } from '../../../views';

/** A user's name for a state is taken only if TikZ cannot read anything into it. */
const SAFE_NAME = /^[A-Za-z][A-Za-z\d]*(?= \(|$)/;

function wantedName(node: SceneNode, all: SceneNode[]): string {
  const { shape, caption, lines, id } = node;
  const first = all.find(({ within }) => within === id);
  if (first) return `${shape}-${wantedName(first, all)}`;
  if (/^\d+$/.test(caption)) return `n${caption}`;
  const own = SAFE_NAME.exec(caption || (shape === 'world' ? (lines.at(0)?.text ?? '') : ''))?.[0];
  return own ?? (shape === 'world' ? 'state' : shape);
}

/** By id, the name that the picture itself gives a node, such as n3, w0, s1 or loop-w1. Repeated ones are numbered. */
export function namesOf(nodes: SceneNode[]): Map<number, string> {
  const latest = [...new Map(nodes.map((node) => [node.id, node])).values()];
  const framed = latest.filter(({ within }) => within !== undefined);
  const uses = new Map<string, number>();
  return new Map(
    latest.map((node) => {
      const name = wantedName(node, framed);
      const use = 1 + (uses.get(name) ?? 0);
      uses.set(name, use);
      return [node.id, use === 1 ? name : `${name}-${use}`];
    }),
  );
}
