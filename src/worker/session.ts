import { parseProblem } from '../core/reader';
import { DEFAULT_BUDGET, failedCheckMessage, loadNonlinear, needsNonlinear, type Run, setUp } from '../core/run';
import type { Room } from '../drawing/fitting';
import type { Reading } from '../views';
import {
  argumentFor,
  findFormula,
  inspect,
  isVisibleAt,
  LEVELS,
  type Level,
  Moment,
  type Prose,
  readingOf,
  roundsOf,
  withPlaces,
} from '../views';
import { Outlook } from './outlook';
import { type Picture, pictureOfTree, pictureOfWorlds } from './picture';
import type { Batch, Progress, Start, View } from './protocol';
import { SceneStream } from './scene-events';
import { Timeline } from './timeline';

const ROOT = 0;
const MOST_NODES_PINNED_FOR_A_TRACE = 30;

const budgetOf = ({ budgetFactor }: View) => ({
  nodes: DEFAULT_BUDGET.nodes * budgetFactor,
  megabytes: DEFAULT_BUDGET.megabytes * budgetFactor,
});

/** One problem on the page: its timeline, and the batches that tell the page what to show of it. */
export class Session {
  readonly runId: number;
  readonly timeline: Timeline;
  /** Settles once Z3 has been loaded, or has failed to be; missing if the problem does not need it. */
  readonly loading?: Promise<void>;
  private loadFailure?: string;
  private view: View;
  private readonly reading: Reading;
  private readonly stream = new SceneStream();
  private readonly outlook: Outlook;
  /** The room at the desk and in the hall. Each is kept once the run has begun, and with it the level and the direction. */
  private readonly rooms: { desk?: Room; hall?: Room } = {};
  private argument?: { run: Run; sentences?: Prose[] };

  constructor({ runId, problem, method, moves, position, view }: Start) {
    const parsed = parseProblem(problem);
    if (!parsed.ok) throw new Error(parsed.refusal.cause);
    const setup = setUp(parsed.problem, method);
    this.runId = runId;
    this.view = view;
    this.reading = readingOf(setup);
    this.outlook = new Outlook(setup, moves);
    this.timeline = new Timeline(setup, budgetOf(view), (moment) => isVisibleAt(this.shownLevel, moment));
    this.setView(view);
    this.timeline.load(moves, position);
    if (needsNonlinear(parsed.problem)) this.loading = this.loadSolver();
  }

  private async loadSolver(): Promise<void> {
    this.timeline.awaitsSolver = true;
    await loadNonlinear().catch((error: Error) => {
      this.loadFailure = `${error.message} Edit the problem or reload the page to try again.`;
    });
    this.timeline.awaitsSolver = false;
  }

  get moment(): Moment {
    return new Moment(this.timeline.run, this.timeline.position);
  }

  setView(view: View): void {
    this.view = view;
    this.timeline.budget = budgetOf(view);
    if (!view.room) return;
    const { place, ...room } = view.room;
    if (!this.rooms[place] || this.timeline.run.length === 0) this.rooms[place] = room;
  }

  /** Unless one is asked for: the level that fits the desk, or a coarser one while that cannot be read in the hall. */
  private get level(): Level {
    const { view, rooms, outlook } = this;
    if (view.level !== 'auto') return view.level;
    const fitting = [rooms.desk, view.room?.place === 'hall' ? rooms.hall : undefined].flatMap((room) =>
      room ? outlook.levelFor(room) : [],
    );
    return LEVELS.findLast((level) => fitting.includes(level)) ?? 'rules';
  }

  /** The outline lists nodes, whatever the level of the drawing. */
  private get shownLevel(): Level {
    return this.view.part === 'outline' ? 'rules' : this.level;
  }

  batch(): Batch {
    const { runId, reading, timeline, view, moment } = this;
    const calm = timeline.activity !== 'solving';
    // While solving, following the newest node would redraw everything many times a second.
    const latest = calm && !moment.isDecided(ROOT) ? (moment.expandedNode ?? moment.decidedNodes.at(0)) : undefined;
    const selected = view.selected !== undefined && moment.has(view.selected) ? view.selected : undefined;
    const inspection = inspect(moment, selected ?? latest ?? ROOT);
    const pinned = inspection.trace?.points.slice(0, MOST_NODES_PINNED_FOR_A_TRACE).map(({ node }) => node) ?? [];
    const circumstances = { view, isSolving: !calm, selected, pinned };
    const level = this.shownLevel;
    const picture =
      level === 'worlds'
        ? pictureOfWorlds(moment, this.outlook.worldsOf(timeline.run), circumstances)
        : pictureOfTree(moment, level, circumstances);
    const room = view.room && this.rooms[view.room.place];
    const part = view.part === 'refutation' ? 'refutation' : 'tableau';
    const shown = picture.shownAs(inspection.node);
    const progress = this.progress(moment, picture);
    return {
      runId,
      reading,
      progress,
      moves: timeline.loading ?? timeline.run.moves,
      level: this.level,
      direction: room && level !== 'worlds' ? this.outlook.directionFor(level, part, room) : 'TB',
      scene: this.stream.eventsFor(picture.scene, picture.plan),
      world: picture.world,
      argument:
        progress.outcome && 'verdict' in progress.outcome
          ? this.argumentAt(moment)?.map((text) => withPlaces(text, picture.place))
          : undefined,
      inspection: selected === undefined && shown !== inspection.node ? inspect(moment, shown) : inspection,
      matches: calm && view.find.trim() ? findFormula(moment, view.find) : undefined,
      rounds:
        calm && view.rounds && moment.position > 0 && moment.expandedNode === undefined ? roundsOf(moment) : undefined,
      hint: timeline.hint,
    };
  }

  private progress(moment: Moment, { narration, subjects }: Picture): Progress {
    const { run, position, activity, pause, inconclusive, replayedOnly, check } = this.timeline;
    const { verdict } = run;
    const checked =
      check?.outcome === 'failed'
        ? { internalError: failedCheckMessage(check.reason) }
        : verdict && check && { verdict, check };
    return {
      position,
      length: run.length,
      nodes: moment.nodeCount,
      unexpanded: moment.unexpandedCount,
      cacheHits: moment.edgeCount - (moment.nodeCount - 1),
      seconds: this.timeline.seconds,
      activity,
      outcome: moment.isDecided(ROOT) ? checked : undefined,
      finished: verdict !== undefined && position === run.length,
      pause,
      inconclusive: run.setup.refusal ?? this.loadFailure ?? inconclusive,
      replayedOnly,
      narration,
      subjects,
      expandedNode: activity === 'solving' ? undefined : moment.expandedNode,
    };
  }

  private argumentAt(moment: Moment): Prose[] | undefined {
    if (this.argument?.run !== moment.run) this.argument = { run: moment.run, sentences: argumentFor(moment) };
    return this.argument.sentences;
  }
}
