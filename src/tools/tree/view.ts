import type { Problem } from '../../core/syntax';
import type { Prose, TreeFigure } from '../../views';
import { Calculus } from './calculus/calculus';
import { figureOf } from './figure';
import { HINT_LAYERS, hintFor } from './hints';
import { finish, MOST_LINES } from './machine';
import { type Attempt, numbersOf, printRelation, type TreeMove } from './moves';
import { choicesByLine, type Offer, offersOn, type RuleEntry, rulesOf } from './offers';
import { outcomeOf, type TreeOutcome } from './outcome';
import { pathTo } from './tree';
import { openingOf } from './words';
import { type Entry, narrationOf, recordOf, Worksheet } from './worksheet';

export const TOO_LARGE = `The machine finds no finished tree within its limits, such as ${MOST_LINES} lines.`;

export interface TreeRequest {
  moves: TreeMove[];
  /** How many of the moves are shown. */
  position: number;
  /** Without it, the machine does the work. */
  byHand?: 'guided' | 'strict';
  showsUnused?: boolean;
}

/** A branch that can be worked on. */
export interface Tip {
  id: number;
  lines: number[];
  /** Its worlds are those below this number. */
  newWorld: number;
  hintsShown: number;
  /** Only in guided work. */
  offers: Offer[];
}

export interface Remark {
  tone: 'right' | 'wrong' | 'hint' | 'open';
  headline?: string;
  text: Prose;
}

export interface TreeView {
  position: number;
  figure: TreeFigure;
  unused: number;
  /** The lines that the last move used, and those that it wrote. */
  latest: { sources: number[]; written: number[] };
  /** About the last move. */
  remark: Remark;
  tips: Tip[];
  canUndo: boolean;
  outcome?: TreeOutcome;
  /** For all moves that could be made. Any further ones are damaged. */
  record: { kind: 'step' | 'machine' | 'mistake' | 'hint' | 'undo'; text: Prose }[];
  /** For the machine's work: its moves after the last one given, or why there are none. */
  ahead: Attempt[] | string;
  rules: RuleEntry[];
  relations: string[];
  assumptions: string[];
  choices: string[][];
  hintLayers: number;
}

type Check = () => Parameters<typeof outcomeOf>[1];

function remarkOn({ tree }: Worksheet, entry: Entry | undefined): Remark {
  if (!entry) return { tone: 'open', text: [openingOf(tree.calculus)] };
  if (entry.kind === 'undo') return { tone: 'open', text: ['The last step is taken back.'] };
  if (entry.kind === 'mistake') return { tone: 'wrong', headline: entry.name, text: entry.why };
  if (entry.kind === 'hint') return { tone: 'hint', text: hintFor(tree.segments[entry.branch], entry.layer) };
  // Pruning changes the numbers of the lines, so the last step of a proof names none.
  const text = tree.isFinished && !tree.openTip ? recordOf(entry) : narrationOf(entry.action);
  return { tone: entry.kind === 'step' && !entry.isGuided ? 'right' : 'open', text };
}

export function latestOf(entry: Entry | undefined): TreeView['latest'] {
  if (!entry || !('action' in entry)) return { sources: [], written: [] };
  const { action, written } = entry;
  const sources = action.kind === 'rule' ? action.sources : action.kind === 'close' ? action.clash : [];
  return { sources: numbersOf(sources), written: numbersOf(written) };
}

function presentState(sheet: Worksheet, { byHand, showsUnused = false }: TreeRequest, check: Check) {
  const { tree, entries, canUndo } = sheet;
  const tips = (byHand && !tree.isFinished ? tree.unfinished() : []).map((tip) => ({
    id: tip.id,
    lines: numbersOf(pathTo(tip)),
    newWorld: tip.branch.newWorld,
    hintsShown: sheet.hintsShownOn(tip.id),
    offers: byHand === 'guided' ? offersOn(tip) : [],
  }));
  return {
    ...figureOf(tree, showsUnused),
    position: entries.length,
    latest: latestOf(tree.isFinished ? undefined : entries.at(-1)),
    remark: remarkOn(sheet, entries.at(-1)),
    tips,
    canUndo,
    outcome: tree.isFinished ? outcomeOf(tree, check()) : undefined,
    choices: byHand === 'strict' ? choicesByLine(tree) : [],
  };
}

/** Makes moves until one cannot be made. */
function replay(sheet: Worksheet, moves: TreeMove[]): boolean {
  return moves.every((move) => sheet.make(move) === undefined);
}

/** All that the page shows of the tree of a covered problem. `check` gives the main engine's result, when that is needed. */
export function viewOf(problem: Problem, request: TreeRequest, check: Check): TreeView {
  const { moves, position, byHand } = request;
  const calculus = new Calculus(problem);
  const sheet = new Worksheet(calculus);
  const isWhole = replay(sheet, moves.slice(0, position));
  const present = presentState(sheet, request, check);
  if (isWhole) replay(sheet, moves.slice(position));
  return {
    ...present,
    record: sheet.entries.map((entry) => ({ kind: entry.kind, text: recordOf(entry) })),
    ahead: byHand ? [] : (finish(sheet.tree) ?? TOO_LARGE),
    rules: rulesOf(calculus),
    relations: problem.relations.map(printRelation),
    assumptions: calculus.assumptions.map(({ text }) => text),
    hintLayers: HINT_LAYERS,
  };
}

/** Why a further move would be no move at all, neither right nor wrong. */
export function objectionTo(problem: Problem, moves: TreeMove[], move: TreeMove): Prose | undefined {
  const sheet = new Worksheet(new Calculus(problem));
  replay(sheet, moves);
  return sheet.make(move);
}

/** The machine's moves, or why it has none. */
export const machineMoves = (problem: Problem): Attempt[] | string =>
  finish(new Worksheet(new Calculus(problem)).tree) ?? TOO_LARGE;

/** The machine's finished tree. */
export function solvedView(problem: Problem, check: Check): TreeView | string {
  const ahead = machineMoves(problem);
  return typeof ahead === 'string' ? ahead : viewOf(problem, { moves: ahead, position: ahead.length }, check);
}
