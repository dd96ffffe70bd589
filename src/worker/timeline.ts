import {
  type Budget,
  type Check,
  certificateOf,
  checkCertificate,
  type Move,
  movesUpTo,
  Run,
  type Setup,
  unlessInconclusive,
} from '../core/run';
import { type Hint, hintFor, Moment } from '../views';
import type { Command, Progress } from './protocol';

type Job = Generator<void, void, void>;

/** A run, the step of it that is on show, and the work that commands have left to do. All work is done in slices. */
export class Timeline {
  run: Run;
  position = 0;
  seconds = 0;
  check?: Check;
  hint?: Hint;
  pause?: string;
  /** Why a one-step problem could not be decided. */
  inconclusive?: string;
  /** Commands wait while Z3 is on its way. */
  awaitsSolver = false;
  replayedOnly?: number;
  /** The moves of a link, until all are made, so that sharing in the meantime loses none. */
  loading?: Move[];
  private jobs: Job[] = [];
  private checking?: Job;

  constructor(
    private readonly setup: Setup,
    public budget: Budget,
    /** Step and Back pass over the steps that change nothing at the level on show. */
    private readonly isVisible: (moment: Moment) => boolean,
  ) {
    this.run = new Run(setup);
  }

  get activity(): Progress['activity'] {
    if (this.awaitsSolver) return 'loading';
    if (this.jobs.length > 0) return 'solving';
    return this.run.verdict && !this.check ? 'checking' : 'idle';
  }

  get isBusy(): boolean {
    return this.activity === 'solving' || this.activity === 'checking';
  }

  load(moves: Move[], position: number): void {
    this.loading = moves;
    this.jobs.push(this.replay(moves, position));
  }

  command(command: Command): void {
    this.hint = undefined;
    this.inconclusive = undefined;
    if (command.kind === 'stop') {
      if (this.activity === 'checking') this.check = { outcome: 'unchecked', reason: 'The check was stopped.' };
      this.jobs = [];
      this.loading = undefined;
    } else {
      this.jobs.push(this.perform(command));
    }
  }

  /** Works for about this long, or until nothing is left to do. */
  work(milliseconds: number): void {
    const end = performance.now() + milliseconds;
    for (let now = performance.now(); this.isBusy && now < end; now = performance.now()) {
      if (this.jobs.length > 0) {
        const next = unlessInconclusive(() => this.jobs[0].next());
        this.seconds += (performance.now() - now) / 1000;
        if (typeof next === 'string') this.inconclusive = next;
        if (typeof next === 'string' || next.done) this.jobs.shift();
      } else {
        this.checking ??= this.certify();
        this.checking.next();
      }
    }
  }

  private *certify(): Job {
    const certificate = unlessInconclusive(() => certificateOf(this.run));
    this.check =
      typeof certificate === 'string'
        ? { outcome: 'unchecked', reason: certificate }
        : yield* checkCertificate(this.run, certificate);
  }

  private *replay(moves: Move[], position: number): Job {
    const replaying = this.run.replay(moves);
    let next = replaying.next();
    for (; !next.done && this.withinBudget(); next = replaying.next()) {
      this.position = Math.min(position, this.run.length);
      yield;
    }
    if (!next.value) this.replayedOnly = this.run.length;
    this.loading = undefined;
  }

  private *perform(command: Command): Job {
    switch (command.kind) {
      case 'seek':
        this.position = Math.max(0, Math.min(command.position, this.run.length));
        return;
      case 'back':
        return yield* this.stepBack();
      case 'step':
        return yield* this.stepOn();
      case 'hint':
        this.hint = hintFor(yield* this.copyUpToPosition());
        return;
      case 'solve':
        // Automatic steps would only repeat a future that is automatic too.
        if (this.run.moves.every((move) => move.kind === 'auto' && !move.from)) this.position = this.run.length;
        return yield* this.act((run) => run.step(), true);
      case 'finish':
        return yield* this.act((run) => run.step(command.node), true);
      case 'expand':
        return yield* this.act((run) => run.expand(command.node, command.formula));
      case 'propagate':
        return yield* this.act((run) => {
          run.propagate();
          return true;
        });
      case 'saturate':
        return yield* this.act(saturating(command.node), true);
    }
  }

  /** Goes on to the next visible change. It also stops at the end of what was recorded, before it makes new moves. */
  private *stepOn(): Job {
    const recorded = this.run.length;
    while (this.position < this.run.length || (this.withinBudget() && this.run.step())) {
      this.position++;
      if (this.position === recorded || this.isVisible(new Moment(this.run, this.position))) return;
      yield;
    }
  }

  private *stepBack(): Job {
    while (this.position > 0) {
      this.position--;
      if (this.isVisible(new Moment(this.run, this.position))) return;
      yield;
    }
  }

  /** Acting in the past starts a new future, but only if the action applies: otherwise the old one stays. */
  private *act(action: (run: Run) => boolean, repeats = false): Job {
    const run = this.position < this.run.length ? yield* this.copyUpToPosition() : this.run;
    while ((run !== this.run || this.withinBudget()) && action(run)) {
      if (run !== this.run) Object.assign(this, { run, check: undefined, checking: undefined, pause: undefined });
      this.position = run.length;
      // A later command takes over from a long one.
      if (!repeats || this.jobs.length > 1) return;
      yield;
    }
  }

  private *copyUpToPosition(): Generator<void, Run, void> {
    const copy = new Run(this.setup);
    yield* copy.replay(movesUpTo(this.run.moves, this.position));
    return copy;
  }

  private withinBudget(): boolean {
    this.pause = this.run.verdict ? undefined : this.run.exceeds(this.budget);
    return this.pause === undefined;
  }
}

/** Applies, one by one, the rules that do not branch, from a node down. */
function saturating(start: number): (run: Run) => boolean {
  let node = start;
  return (run) => {
    const { closure, graph } = run.tableau;
    if (node >= graph.nodeCount) return false;
    const sequent = run.tableau.sequentOf(node);
    const principal = run.tableau.principalsAt(node).find((formula) => closure.formulas[formula].kind !== 'or');
    if (principal === undefined || !run.expand(node, sequent.label.indexOf(principal))) return false;
    [node] = graph.successorsOf(node);
    return true;
  };
}
