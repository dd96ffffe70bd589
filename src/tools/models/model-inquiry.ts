/**
 * The questions that the model tool and `muscope eval` ask about a problem and a model that the user typed: is it a
 * model, where does each subformula hold, what does an announcement remove, how is a fixpoint approximated, and how does
 * a play of the game go?
 *
 * An inquiry reads and checks the two texts once, and solves the game at the first play. So the worker keeps it for as
 * long as the texts stay the same.
 */
import { hasPartitions } from '../../core/frames';
import { LOGICS } from '../../core/logics';
import { parseProblem } from '../../core/reader';
import { type Diagnostic, formulasOf, type Problem, printShort } from '../../core/syntax';
import type { AnyModel } from '../files/any-model';
import type { Side } from '../play/engine';
import { type Announcements, announcementsOf, sequencesIn } from './check/announcements';
import { type Finding, nounFor } from './check/assess';
import type { Condition } from './check/conditions';
import { SAMPLE_LINES } from './check/fit';
import { type Part, partsIn } from './check/parts';
import { missingEdges } from './check/relations';
import { Stage } from './check/stage';
import { type Examination, examine, hasMoveNames, type NameMode } from './examine';
import { type Approximants, approximantsOf } from './game/approximants';
import { Arena, isTooLarge, plainClosure } from './game/arena';
import { GameWords, SIDE_NAMES } from './game/game-words';
import type { Meaning } from './game/open-names';
import { type ModelPlay, playOnModel } from './game/rules';
import type { EdgeName } from './text/edits';
import { type ReadModel, readModel } from './text/read';
import { type Review, reviewModel } from './text/review';
import { type Sketch, sketchOf } from './text/sketch';

const MOST_PARTS = 100;
const MOST_DRAWN = 60;
const TOO_LARGE = 'The formula and the model are too large for this. Try smaller ones.';
const NOT_UNROLLED =
  'This needs one truth value at each state, but the past differs from one round of the loop to the next. Write more positions out before the loop.';

/** What an inquiry is about: a problem and a model, both as text. */
export interface Subject {
  problem: string;
  model: string;
  names: NameMode;
}

export interface Report {
  logic: string;
  noun: string;
  isModel?: boolean;
  why: string;
  notes: string[];
  conditions: Condition[];
  findings: (Omit<Finding, 'formula'> & { text: string })[];
  /** The subformulas in reading order. */
  parts: Part[];
  /** The edges that would give the relations the frame's properties. */
  missingEdges: EdgeName[];
  /** The states of sort 0, at which formulas are asked. */
  properStates: number[];
  hasMoveNames: boolean;
  hasAnnouncements: boolean;
  meanings?: Meaning[];
  /** What the problem offers for drawing. */
  palette: {
    atoms: string[];
    relations: string[];
    /** For each sort and part. */
    weights: ('count' | 'probability' | undefined)[][];
    hasEdges: boolean;
    /** Are the relations agents' equivalences, which are drawn and edited as classes? */
    hasPartitions: boolean;
    sample: string;
  };
}

export interface Overview extends Review {
  refusal?: Diagnostic;
  imported?: AnyModel['imported'];
  names: string[];
  /** Missing if the model is unreadable, or too large to draw. */
  sketch?: Sketch;
  /** Missing if the model or the problem is unreadable. */
  report?: Report;
}

export interface PlayRequest {
  formula: number;
  state?: string;
  side: (typeof SIDE_NAMES)[Side];
  moves: number[][];
  /** The set that the user is putting together. */
  draft: number[];
}

const firstStage = (problem: Problem, { fitted, values }: Examination) => new Stage(problem, fitted.model, values);

function reportOf(problem: Problem, examination: Examination): Report {
  const { isModel, why, conditions, findings, fitted, meanings } = examination;
  const logics = problem.components.map(({ logic }) => logic);
  const weights: Report['palette']['weights'] = [];
  for (const { sort, logic } of problem.components)
    weights[sort] = [...(weights[sort] ?? []), LOGICS[logic].models.weights];
  const canClose = fitted.names.length <= MOST_DRAWN && !fitted.misfit;
  return {
    logic: problem.logic,
    noun: nounFor(problem),
    isModel,
    why,
    notes: [...fitted.notes, ...(examination.unrolling ? [examination.unrolling] : [])],
    conditions,
    findings: findings.map(({ formula, ...finding }) => ({ ...finding, text: printShort(formula, 120) })),
    parts: partsIn(problem, firstStage(problem, examination), MOST_PARTS),
    missingEdges: (canClose ? missingEdges(problem, fitted.model) : []).map(({ from, to, relation }) => ({
      from: fitted.names[from],
      to: fitted.names[to],
      relation,
    })),
    properStates: fitted.model.states.flatMap(({ sort }, state) => (sort ? [] : [state])),
    hasMoveNames: hasMoveNames(problem),
    hasAnnouncements: sequencesIn(problem).length > 0,
    meanings,
    palette: {
      atoms: [...new Set([...problem.atoms, ...problem.nominals])],
      relations: problem.relations,
      weights,
      hasEdges: logics.some((logic) => LOGICS[logic].models.field === 'edges'),
      hasPartitions: hasPartitions(problem),
      sample: SAMPLE_LINES[LOGICS[logics[0]].models.field],
    },
  };
}

export class ModelInquiry {
  private readonly read: ReadModel;
  private readonly remarks: Review & Pick<AnyModel, 'imported'>;
  private readonly examined?: { problem: Problem; examination: Examination };
  private arena?: Arena;

  constructor(
    { problem: problemText, model, names }: Subject,
    { read, imported }: AnyModel = { read: readModel(model) },
  ) {
    const parsed = parseProblem(problemText);
    this.read = read;
    this.remarks = imported ? { warnings: [], imported } : reviewModel(model, read);
    if (parsed.ok && this.read.ok)
      this.examined = { problem: parsed.problem, examination: examine(parsed.problem, this.read, names) };
  }

  overview(): Overview {
    const { read, examined, remarks } = this;
    if (!read.ok) return { ...remarks, refusal: read.refusal, names: [] };
    const agents = examined && hasPartitions(examined.problem) ? examined.problem.relations : [];
    return {
      ...remarks,
      names: read.names,
      sketch: read.names.length <= MOST_DRAWN ? sketchOf(read, agents) : undefined,
      report: examined && reportOf(examined.problem, examined.examination),
    };
  }

  /** Undefined if the formulas cannot be evaluated in the model. A string says why there is no answer although they can. */
  approximants(fixpoint: number): Approximants | string | undefined {
    if (!this.examined?.examination.findings.length) return undefined;
    const { problem, examination } = this.examined;
    if (examination.unrolling) return NOT_UNROLLED;
    return approximantsOf(problem, firstStage(problem, examination), fixpoint) ?? TOO_LARGE;
  }

  /** The steps of one sequence of announcements. Undefined if the formulas cannot be evaluated in the model. */
  announcements(sequence: number): Announcements | undefined {
    if (!this.examined?.examination.findings.length) return undefined;
    const { problem, examination } = this.examined;
    return announcementsOf(problem, examination.fitted, firstStage(problem, examination), sequence);
  }

  /** The game for one of the report's findings. */
  play({ formula, state, side, moves, draft }: PlayRequest): ModelPlay | string | undefined {
    if (!this.examined?.examination.findings.length) return undefined;
    const { problem, examination } = this.examined;
    if (examination.unrolling) return NOT_UNROLLED;
    const { model, names } = examination.fitted;
    const closure = this.arena?.closure ?? plainClosure(problem, formulasOf(problem));
    if (isTooLarge(closure, model)) return TOO_LARGE;
    this.arena ??= new Arena(problem, model, closure);
    const index = formula in closure.goal ? formula : 0;
    const named = names.findIndex((name, place) => name === state && !model.states[place].sort);
    const start = { formula: closure.goal[index], state: named < 0 ? model.initial : named };
    if (this.arena.holds(start) !== examination.findings[index].holdsAt.includes(start.state))
      return 'The game and the model checker disagree, which is a fault in μscope. Please report this problem.';
    const user = side === SIDE_NAMES.builder ? 'builder' : 'refuter';
    return playOnModel(this.arena, new GameWords(problem, closure, names), start, user, moves, draft);
  }
}
