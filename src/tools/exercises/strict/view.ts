import { type Problem, printLabel, printShort } from '../../../core/syntax';
import type { Line } from '../../../views/line';
import type { Status } from '../../../views/moment';
import { type Rewriting, rewritingsAtRoot } from '../../../views/normal-form';
import { oneStepLines } from '../../../views/one-step-view';
import { type Prose, prose } from '../../../views/prose';
import { readingOf } from '../../../views/reading';
import type { Scene } from '../../../views/scene';
import { boxOfCut } from '../../../views/successor-rules';
import { HINT_LAYERS } from './advice';
import type { Asked } from './asked';
import { Attempt } from './attempt';
import type { Board } from './board';
import { choicesFor } from './choices';
import { type Ending, endingOf } from './ending';
import { eventualityChoices } from './eventualities';
import { paletteOf } from './palette';
import { describe } from './record';
import { isRoutine } from './routine';
import { linesAt, sceneOf, statusOf } from './scene';
import { boardFor } from './start';
import type { Judgement, StrictTask } from './work';

export interface StrictNode {
  lines: Line[];
  status: Status;
  parent?: number;
  children: number[];
  /** Is it still open to rules? A state stays so, since to say that it has all its successors would be a hint. */
  takesRules: boolean;
  /** Where the machine has made the modal step: the problem that it solved, in words. */
  oneStep: string[];
}

export type Question = { node: number; text: Prose } & (
  | { kind: 'conclusions'; choices: string[]; mayBranch: boolean; mayType: boolean; formula?: number }
  | { kind: 'partner'; formula: number }
  | { kind: 'eventuality'; choices: string[] }
);

export interface RecordLine {
  kind: Exclude<Judgement['kind'], 'note'>;
  text: Prose;
  /** How many entries there are up to and including this one. */
  upTo: number;
}

/** All that the page shows of strict work. It has nothing that the student has not found out. */
export interface StrictView {
  /** The problem in a line, its logic, and what it assumes. */
  heading: { question: string; setting: string; assumptions: string[]; isValidity: boolean };
  scene: Scene;
  nodes: StrictNode[];
  rules: string[];
  rootRewritings: Rewriting[];
  question?: Question;
  /** How many entries there were when that question came up, or the last one went. */
  askedAt: number;
  /** What was said to the last entry, and the node that this was about. */
  judgement?: Judgement;
  subject: number;
  record: RecordLine[];
  hint: { shown: number; layers: number };
  /** The kinds of step that the machine would take over. */
  routine: string[];
  ending?: Ending;
}

function questionOf(board: Board, asked: Asked): Question {
  const { node } = asked;
  const placeOf = (formula?: number) => (formula === undefined ? undefined : board.labelOf(node).indexOf(formula));
  if (asked.kind === 'partner') {
    const text = prose`Which formula clashes with ${board.say(asked.formula)}?`;
    return { kind: 'partner', node, formula: board.labelOf(node).indexOf(asked.formula), text };
  }
  if (asked.kind === 'loop') {
    const choices = eventualityChoices(board, asked.nodes, asked.putOff);
    return { kind: 'eventuality', node, choices, text: ['Which eventuality does the loop put off for ever?'] };
  }
  const form = {
    kind: 'conclusions',
    node,
    choices: choicesFor(board, asked),
    mayBranch: asked.kind === 'local',
    // The blocks of CTL* are no formulas of the language.
    mayType: board.closure.paths.length === 0,
  } as const;
  if (asked.kind === 'cut') {
    const box = board.say(boxOfCut(board.closure, asked.cut));
    return {
      ...form,
      text: prose`A successor may get ${box}. Which disjunction settles that under ${asked.cut.axiom}?`,
    };
  }
  if (asked.kind === 'local') {
    const written = [{ formula: printShort(board.closure.unnamedSurface[asked.principal], 120) }];
    const text = prose`What does the rule ${asked.figure.name} put in place of ${written}?`;
    return { ...form, formula: placeOf(asked.principal), text };
  }
  const { demandedBy, relation } = asked.successor.relational ?? {};
  const serial = board.closure.linear
    ? 'next position'
    : `successor${relation ? ` along ${printLabel(relation)}` : ''}`;
  const successor = demandedBy === undefined ? [serial] : prose`successor for ${board.say(demandedBy)}`;
  return { ...form, formula: placeOf(demandedBy), text: prose`Which formulas does the ${successor} get?` };
}

function nodesOf(board: Board, goal: StrictTask['goal']): StrictNode[] {
  return board.nodes.map(({ application, status, sequent, origin }, node) => ({
    lines: linesAt(board, node, (formula) => board.moment.text(formula, 160)),
    status: statusOf(board, node),
    parent: origin?.node,
    children: board.childrenOf(node),
    takesRules: !status && (!application || (application.rule === 'modal' && goal === 'root')),
    oneStep: application?.rule === 'modal' ? oneStepLines(board.moment, sequent) : [],
  }));
}

/** Replays strict work, or says why it cannot be done. */
export function strictView(problem: Problem, task: StrictTask): StrictView | string {
  const board = boardFor(problem, task);
  if (typeof board === 'string') return board;
  const attempt = new Attempt(board, task);
  const record: RecordLine[] = [];
  let judgement: Judgement | undefined;
  let askedAt = 0;
  for (const [index, entry] of task.entries.entries()) {
    const deed = describe(attempt, entry);
    const { asked } = attempt;
    judgement = attempt.enter(entry);
    if (attempt.asked !== asked) askedAt = index + 1;
    const { kind, headline = '', text } = judgement;
    if (kind === 'note') continue;
    const line = { step: deed, machine: deed, mistake: prose`${deed}. ${headline}`, hint: prose`${headline} ${text}` };
    record.push({ kind, text: line[kind], upTo: index + 1 });
  }
  const { question, setting, assumptions } = readingOf(board.setup);
  return {
    heading: { question, setting, assumptions, isValidity: problem.conclusion !== undefined },
    scene: sceneOf(board),
    nodes: nodesOf(board, task.goal),
    rules: paletteOf(board),
    rootRewritings: rewritingsAtRoot(board.setup),
    question: attempt.asked && questionOf(board, attempt.asked),
    askedAt,
    judgement,
    subject: attempt.subject,
    record,
    hint: { shown: attempt.hinted?.layers ?? 0, layers: HINT_LAYERS },
    routine: task.routine ? [...attempt.shown].filter((skill) => isRoutine(board, skill)) : [],
    ending: attempt.isFinished ? endingOf(board) : undefined,
  };
}
