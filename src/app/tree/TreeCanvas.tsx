import { useCallback, useEffect, useMemo, useRef, useState } from 'react';
import { type Block, endRows, layOutTree } from '../../drawing/tree-layout';
import type { TreeFigure, TreeView } from '../../worker/protocol';
import { measureText } from '../graph/measure';
import { useView } from '../state/view-store';
import { keyed } from '../ui/keyed';
import { TreeLine } from './TreeLine';

const MARGIN = 12;
const ZOOMS = { desk: { least: 0.8, best: 1.1, byHand: 1 }, hall: { least: 1, best: 1.7, byHand: 1.3 } };
/** What a line needs beside its formula. */
const NUMBER_AND_REASON = 130;
const END_TONES = { open: 'sat', closed: 'unsat', spare: 'muted' };
const isTouched = window.matchMedia('(pointer: coarse)').matches;

/** The lines and the branch that are chosen in work by hand. */
export interface Picking {
  lines: number[];
  branch?: number;
  /** Are there several branches to work on? */
  hasChoice: boolean;
  due: Set<number>;
  onLine(line: number): void;
  onBranch(branch: number): void;
}

/** The ids of the blocks from the root to the open branch's tip, if there is one. */
function openPath(figure: TreeFigure): number[] {
  const below = figure.children.flatMap(openPath);
  return below.length > 0 || figure.end?.kind === 'open' ? [figure.id, ...below] : [];
}

/** Scrolls the tree alone. `scrollIntoView` would move the page too, under somebody who is typing the problem. */
function reveal(scroller: Element, target: Element): void {
  const [outer, inner] = [scroller.getBoundingClientRect(), target.getBoundingClientRect()];
  const shift = (before: number, after: number) => (before < 0 && after < 0 ? before : Math.max(0, after));
  scroller.scrollBy(
    shift(inner.left - outer.left - MARGIN, inner.right - outer.right + MARGIN),
    shift(inner.top - outer.top - MARGIN, inner.bottom - outer.bottom + 2 * MARGIN),
  );
}

function Foot({ block: { figure, lines }, picking }: { block: Block; picking?: Picking }) {
  const [mark, ...notes] = endRows(figure);
  if (figure.end)
    return (
      <p className={`tree-end ${END_TONES[figure.end.kind]}`} data-end={figure.end.kind}>
        {figure.end.kind === 'closed' && <span className="visually-hidden">Closed: </span>}
        <b>{mark}</b>
        {notes.map((note) => (
          <small key={note}>{note}</small>
        ))}
      </p>
    );
  if (!picking?.hasChoice || figure.children.length > 0) return null;
  const isChosen = picking.branch === figure.id;
  return (
    <button
      type="button"
      className="tree-tip"
      aria-label={`Work under line ${lines.at(-1)?.line.number}`}
      aria-pressed={isChosen}
      onClick={() => picking.onBranch(figure.id)}
    >
      {isChosen ? 'this branch' : 'work here'}
    </button>
  );
}

export function TreeCanvas({ view, picking }: { view: TreeView; picking?: Picking }) {
  const { figure, latest, position } = view;
  const { least, best, byHand } = ZOOMS[useView(({ presenting }) => presenting) ? 'hall' : 'desk'];
  const [room, setRoom] = useState({ width: 600, height: 400 });
  const [isFitted, setIsFitted] = useState(false);
  const sheet = useRef<HTMLDivElement>(null);
  const watchRoom = useCallback((element: HTMLElement) => {
    const observer = new ResizeObserver(() =>
      // The outer size, so that a scroll bar which comes or goes does not change the zoom.
      setRoom({ width: element.offsetWidth - 2 * MARGIN, height: element.offsetHeight - 2 * MARGIN }),
    );
    observer.observe(element);
    return () => observer.disconnect();
  }, []);

  const isPicking = picking !== undefined;
  const { blocks, forks, width, height } = useMemo(() => {
    const lineHeight = isPicking && isTouched ? 34 : 26;
    const widestFormula = Math.min(620, Math.max(160, room.width / least - NUMBER_AND_REASON - 40));
    const tip = isPicking ? { width: 104, height: lineHeight + 6 } : undefined;
    return layOutTree(figure, { widestFormula, lineHeight, tip }, measureText);
  }, [figure, isPicking, room.width, least]);
  const fitting = Math.min(best, room.width / width, room.height / height);
  // By hand the height is left out, or the lines would move under the finger as the tree and the panel grow.
  const zoom = isFitted ? fitting : Math.max(least, isPicking ? Math.min(byHand, room.width / width) : fitting);

  const branch = picking?.branch;
  // Each step brings what it changed into sight, by hand the place of the next line, and of a proof its start.
  useEffect(() => {
    const places = [
      '[data-end="open"]',
      `[data-block="${branch}"] > :last-child`,
      '.written',
      '.source',
      '[data-line="1"]',
    ];
    const [target] = places.flatMap((place) => [...(sheet.current?.querySelectorAll(place) ?? [])].slice(-1));
    if (target && sheet.current?.parentElement) reveal(sheet.current.parentElement, target);
  }, [position, zoom, room.width, isPicking]);

  const open = openPath(figure);
  return (
    <div className="tree-canvas">
      {/* biome-ignore lint/a11y/noNoninteractiveTabindex: a region that scrolls must be reachable by keyboard */}
      <section ref={watchRoom} className="tree-scroll" aria-label="The tree" tabIndex={0}>
        <div ref={sheet} className="tree-sheet" style={{ width, height, zoom }}>
          <svg width={width} height={height} aria-hidden="true">
            {keyed(forks).map(([key, fork]) => (
              <line key={key} {...fork} />
            ))}
          </svg>
          {blocks.map((block) => (
            <div
              key={block.figure.id}
              className="tree-block"
              data-block={block.figure.id}
              style={{ left: block.left, top: block.top, width: block.width }}
            >
              <ol aria-label={`From line ${block.lines[0].line.number}`}>
                {block.lines.map((placed) => {
                  const { number } = placed.line;
                  const marks = {
                    due: picking?.due.has(number),
                    source: !picking && latest.sources.includes(number),
                    written: !picking && latest.written.includes(number),
                    off: open.length > 0 && !open.includes(block.figure.id),
                  };
                  return (
                    <TreeLine
                      key={number}
                      placed={placed}
                      columns={block.columns}
                      marks={marks}
                      isPicked={picking?.lines.includes(number) ?? false}
                      onPick={picking && (() => picking.onLine(number))}
                    />
                  );
                })}
              </ol>
              <Foot block={block} picking={picking} />
            </div>
          ))}
        </div>
      </section>
      {(isFitted || fitting < 0.95 * zoom) && (
        <button type="button" className="tree-fit" aria-pressed={isFitted} onClick={() => setIsFitted(!isFitted)}>
          Fit
        </button>
      )}
    </div>
  );
}
