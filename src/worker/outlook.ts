import type { Move, Run, Setup } from '../core/run';
import { bestFit, type Room } from '../drawing/fitting';
import { estimateWidth } from '../drawing/font';
import type { Direction } from '../drawing/geometry';
import {
  deliberateMoves,
  discoveryTree,
  forecast,
  type Level,
  Moment,
  refutationTree,
  treeScene,
  type WorldGraph,
  withKey,
  worldsAt,
} from '../views';

/** A tree with more nodes than this cannot be read on any screen, so it is not even laid out. */
const MOST_NODES_TRIED = 300;
/** About what a key of names takes of the room. */
const KEY_HEIGHT = 56;
const WHOLE = { foldDecided: false, pinned: [], opened: [] };

type TreeLevel = Exclude<Level, 'worlds'>;

/** What a run is going to look like, and what follows for showing it now: its level, its direction, and its worlds. */
export class Outlook {
  /** The end of the run as it was opened. The level and the direction go by this one, whatever is done by hand later. */
  private first?: { moment?: Moment };
  private latest?: { moves: string; moment?: Moment };
  private plan?: WorldGraph;
  private readonly fits = new Map<string, ReturnType<typeof bestFit> | undefined>();

  constructor(
    private readonly setup: Setup,
    private readonly firstMoves: readonly Move[],
  ) {}

  /** The finest level at which the finished graph can be read. One that is too large for all is best folded, as rules. */
  levelFor(room: Room): Level {
    const end = this.firstEnd();
    if (!end?.isDecided(0)) return 'rules';
    const fitting = (['rules', 'cases'] as const).find(
      (level) => (this.fit(end, level, 'tableau', room)?.zoom ?? 0) >= room.leastZoom,
    );
    return fitting ?? (worldsAt(end).atlas.isWhole ? 'worlds' : 'rules');
  }

  directionFor(level: TreeLevel, part: 'tableau' | 'refutation', room: Room): Direction {
    const end = this.firstEnd();
    const isKnown = part === 'tableau' ? end?.isDecided(0) : end?.status(0) === 'unsat';
    return (end && isKnown && this.fit(end, level, part, room)?.direction) || 'TB';
  }

  /** The worlds of a run at its end, or as far ahead as can be told. They include those of its every step. */
  worldsOf(run: Run): WorldGraph {
    const own = new Moment(run, run.length);
    const ahead = run.verdict ? undefined : this.endAfter(run.moves);
    const end = ahead && ahead.position >= own.position ? ahead : own;
    const known = this.plan?.atlas;
    // Worlds that have reached their limit stay the same, however far the run goes on.
    const isSame =
      known?.now.run === end.run &&
      (known.now.position === end.position || (!known.isWhole && known.now.position < end.position));
    if (!this.plan || !isSame) this.plan = worldsAt(end);
    return this.plan;
  }

  private firstEnd(): Moment | undefined {
    this.first ??= { moment: this.endAfter(this.firstMoves) };
    return this.first.moment;
  }

  private endAfter(all: readonly Move[]): Moment | undefined {
    const moves = deliberateMoves(all);
    const key = JSON.stringify(moves);
    if (this.latest?.moves !== key) this.latest = { moves: key, moment: forecast(this.setup, moves) };
    return this.latest.moment;
  }

  private fit(end: Moment, level: TreeLevel, part: 'tableau' | 'refutation', room: Room) {
    const key = JSON.stringify([level, part, room]);
    if (!this.fits.has(key)) {
      const tree = part === 'tableau' ? discoveryTree(end) : refutationTree(end);
      const scene = tree.size <= MOST_NODES_TRIED && treeScene(end, tree, level, { ...WHOLE, unfolded: true });
      const height = room.height - (scene && withKey(this.setup, scene).key?.length ? KEY_HEIGHT : 0);
      this.fits.set(key, scene ? bestFit(scene, { ...room, height }, estimateWidth) : undefined);
    }
    return this.fits.get(key);
  }
}
