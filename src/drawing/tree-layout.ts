import type { FigureLine, Statement, TreeFigure } from '../views';
import type { Measure } from './font';
import { wrap } from './wrapping';

export const TREE_TYPE = { size: 16, small: 13, rowHeight: 22 };

const COLUMN_GAP = 8;
const REASON_GAP = 16;
const PADDING = 6;
const BRANCH_GAP = 18;
const FORK_HEIGHT = 26;

export interface TreeRoom {
  /** A longer formula is broken at its spaces. */
  widestFormula: number;
  /** The height of a line with one row. */
  lineHeight: number;
  /** Room under each unfinished branch, for its button. */
  tip?: { width: number; height: number };
}

export interface PlacedLine {
  line: FigureLine;
  /** From the top of its block. */
  top: number;
  height: number;
  /** The text of a formula, without its world. An accessibility line has one empty row. */
  rows: string[];
}

/** The lines between two splits, in three columns: number, statement and reason. */
export interface Block {
  figure: TreeFigure;
  left: number;
  top: number;
  width: number;
  /** From the left of the block: where numbers end, and where statements and reasons start. */
  columns: { number: number; statement: number; reason: number };
  lines: PlacedLine[];
  /** From the top of the block: where its lines end, and the mark of a finished branch starts. */
  foot: number;
}

export interface TreeDrawing {
  blocks: Block[];
  forks: { x1: number; y1: number; x2: number; y2: number }[];
  width: number;
  height: number;
}

export const reasonText = ({ reason, sources }: FigureLine): string =>
  sources.length > 0 ? `${reason} (${sources.join(', ')})` : reason;

export const worldSuffix = (world: number): string => `, w${world}`;

/** The rows under a finished branch. */
export function endRows({ end }: TreeFigure): string[] {
  if (!end) return [];
  if (end.kind === 'spare') return ['⋮', 'not needed'];
  return end.kind === 'closed' ? [`✗ (${end.clash.join(', ')})`] : ['↑ open', ...end.notes];
}

function setStatement(says: Statement, widest: number, measure: Measure): { rows: string[]; width: number } {
  const { size, small } = TREE_TYPE;
  if (!('formula' in says))
    return { rows: [''], width: measure(`w${says.from} R w${says.to}`, size) + measure(says.relation, small) };
  const words = says.formula.split(' ').map((text, index, all) => ({
    text,
    suffix: index === all.length - 1 ? worldSuffix(says.world) : '',
  }));
  const { rows, width } = wrap(words, widest, size, measure);
  return { rows: rows.map((row) => row.map(({ text }) => text).join(' ')), width };
}

function blockOf(figure: TreeFigure, room: TreeRoom, measure: Measure): Block {
  const { size, small, rowHeight } = TREE_TYPE;
  const widest = (widths: number[]) => Math.ceil(Math.max(0, ...widths));
  const statements = figure.lines.map(({ says }) => setStatement(says, room.widestFormula, measure));
  const number = PADDING + widest(figure.lines.map((line) => measure(`${line.number}.`, small)));
  const statement = number + COLUMN_GAP;
  const reason = statement + widest(statements.map(({ width }) => width)) + REASON_GAP;
  const width = widest([
    reason + widest(figure.lines.map((line) => measure(reasonText(line), small))) + PADDING,
    ...endRows(figure).map((row, index) => measure(row, index === 0 ? size : small, true)),
    figure.end || figure.children.length > 0 ? 0 : (room.tip?.width ?? 0),
  ]);
  let foot = 0;
  const lines = figure.lines.map((line, index) => {
    const { rows } = statements[index];
    const height = room.lineHeight + rowHeight * (rows.length - 1);
    foot += height;
    return { line, top: foot - height, height, rows };
  });
  return { figure, left: 0, top: 0, width, columns: { number, statement, reason }, lines, foot };
}

const centreOf = ({ left, width }: Block) => left + width / 2;

/** Each subtree gets a strip of its own, so that no branch runs under another. A tree is at most 1,000 lines deep. */
export function layOutTree(root: TreeFigure, room: TreeRoom, measure: Measure): TreeDrawing {
  const blocks: Block[] = [];
  let height = 0;
  /** Returns the right edge of the subtree's strip. */
  const place = (figure: TreeFigure, left: number, top: number): number => {
    const block = { ...blockOf(figure, room, measure), left, top };
    const first = blocks.push(block);
    const mark = figure.end ? TREE_TYPE.rowHeight * endRows(figure).length + 4 : (room.tip?.height ?? 0);
    height = Math.max(height, top + block.foot + mark);
    if (figure.children.length === 0) return left + block.width;
    let right = left - BRANCH_GAP;
    const sides = figure.children.map((child) => {
      const index = blocks.length;
      right = place(child, right + BRANCH_GAP, top + block.foot + FORK_HEIGHT);
      return blocks[index];
    });
    const wanted = (centreOf(sides[0]) + centreOf(sides[sides.length - 1]) - block.width) / 2;
    const shift = Math.max(0, left - wanted);
    for (const below of blocks.slice(first)) below.left += shift;
    block.left = wanted + shift;
    return Math.max(right + shift, block.left + block.width);
  };
  const width = place(root, 0, 0);
  const placed = new Map(blocks.map((block) => [block.figure, block]));
  const forks = blocks.flatMap((block) =>
    block.figure.children
      .flatMap((child) => placed.get(child) ?? [])
      .map((side) => ({ x1: centreOf(block), y1: block.top + block.foot + 2, x2: centreOf(side), y2: side.top - 2 })),
  );
  return { blocks, forks, width, height };
}
