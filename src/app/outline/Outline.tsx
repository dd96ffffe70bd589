import { type KeyboardEvent, useMemo, useState } from 'react';
import type { Scene, SceneNode } from '../../worker/protocol';
import { Key } from '../graph/Key';
import { useIsPlainTree } from '../state/problem-store';
import { useRun } from '../state/run-store';
import { activate, useView } from '../state/view-store';
import { keyed } from '../ui/keyed';
import { STATUS } from '../ui/status';
import './outline.css';

interface Row {
  node: SceneNode;
  level: number;
  /** Only branching is indented, or a long chain would run off the page. */
  indent: number;
  place: [index: number, count: number];
  hasChildren: boolean;
  rule?: string;
  cacheHits: string[];
}

const MAX_INDENT = 16;

function rowsOf({ nodes, edges }: Scene, collapsed: ReadonlySet<number>): Row[] {
  const childrenOf = (id?: number) => nodes.filter(({ parent }) => parent === id);
  const rows: Row[] = [];
  const visit = (siblings: SceneNode[], level: number, indent: number) => {
    for (const [index, node] of siblings.entries()) {
      const children = childrenOf(node.id);
      const rule = edges.find(({ target, tree }) => tree && target === node.id)?.label;
      const cacheHits = edges
        .filter(({ source, tree }) => !tree && source === node.id)
        .map(({ target }) => (target < 0 ? 'a folded node' : `node ${target + 1}`));
      rows.push({
        node,
        level,
        indent,
        place: [index + 1, siblings.length],
        hasChildren: children.length > 0,
        rule,
        cacheHits,
      });
      if (!collapsed.has(node.id))
        visit(children, level + 1, Math.min(MAX_INDENT, indent + Number(children.length > 1 || siblings.length > 1)));
    }
  };
  visit(childrenOf(undefined), 1, 0);
  return rows;
}

function RowContent({ row: { node, rule, cacheHits } }: { row: Row }) {
  const status = node.status ?? 'undecided';
  const hit = useIsPlainTree() ? 'back to' : 'cache hit:';
  return (
    <>
      <b className={status} role="img" aria-label={STATUS[status].word}>
        {node.shape === 'box' ? '⋯' : STATUS[status].symbol}
      </b>
      <span className="outline-number">{node.caption}</span>
      <span>
        {keyed(node.lines).map(([key, { text, mark }]) => (
          <span key={key}>
            {key > 0 && ', '}
            <span className={`line ${mark ?? ''}`}>
              <span className="text">{text}</span>
            </span>
            {mark && mark !== 'aside' && (
              <span className="visually-hidden"> ({mark === 'focus' ? 'tracked' : mark})</span>
            )}
          </span>
        ))}
        {rule && <span className="outline-aside"> by {rule}</span>}
        {cacheHits.length > 0 && <span className="outline-aside cache-hit">{` ${hit} ${cacheHits.join(', ')}`}</span>}
      </span>
    </>
  );
}

/** The drawn graph as a tree, with the keys of the ARIA tree pattern. */
export default function Outline() {
  const scene = useRun((run) => run.scene);
  const selected = useView((view) => view.selected);
  const [collapsed, setCollapsed] = useState<ReadonlySet<number>>(new Set());
  const [focused, setFocused] = useState<number>();
  const rows = useMemo(() => rowsOf(scene, collapsed), [scene, collapsed]);
  const tabStop = [focused, selected, rows.at(0)?.node.id].find((id) => rows.some(({ node }) => node.id === id));

  const toggle = (id: number) =>
    setCollapsed(new Set(collapsed.has(id) ? [...collapsed].filter((other) => other !== id) : [...collapsed, id]));

  const onKeyDown = (event: KeyboardEvent<HTMLElement>, index: number) => {
    const { node, hasChildren } = rows[index];
    const isOpen = hasChildren && !collapsed.has(node.id);
    const goTo = (target: number) => {
      const item = event.currentTarget.parentElement?.children[target];
      if (item instanceof HTMLElement) item.focus();
    };
    const action = {
      ArrowDown: () => goTo(index + 1),
      ArrowUp: () => goTo(index - 1),
      Home: () => goTo(0),
      End: () => goTo(rows.length - 1),
      ArrowRight: () => hasChildren && (isOpen ? goTo(index + 1) : toggle(node.id)),
      ArrowLeft: () => (isOpen ? toggle(node.id) : goTo(rows.findIndex((row) => row.node.id === node.parent))),
      Enter: () => activate(node),
      ' ': () => activate(node),
    }[event.key];
    if (!action) return;
    event.preventDefault();
    action();
  };

  if (rows.length === 0) return null;
  return (
    <>
      <div className="outline" role="tree" aria-label="Nodes">
        {rows.map((row, index) => {
          const { id, status } = row.node;
          return (
            <div
              key={id}
              role="treeitem"
              data-status={status}
              aria-level={row.level}
              aria-posinset={row.place[0]}
              aria-setsize={row.place[1]}
              aria-expanded={row.hasChildren ? !collapsed.has(id) : undefined}
              aria-selected={id === selected}
              tabIndex={id === tabStop ? 0 : -1}
              style={{ marginLeft: 18 * row.indent }}
              onFocus={() => setFocused(id)}
              onClick={({ target }) =>
                target instanceof HTMLElement && target.dataset.twisty ? toggle(id) : activate(row.node)
              }
              onKeyDown={(event) => onKeyDown(event, index)}
            >
              <span className="outline-twisty" data-twisty={row.hasChildren || undefined} aria-hidden>
                {row.hasChildren && (collapsed.has(id) ? '▸' : '▾')}
              </span>
              <RowContent row={row} />
            </div>
          );
        })}
      </div>
      <Key entries={scene.key} />
    </>
  );
}
