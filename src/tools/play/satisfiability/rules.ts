import type { Sequent } from '../../../core/calculi';
import { BUILDER, type Player, REFUTER } from '../../../core/game';
import type { Setup } from '../../../core/run/setup';
import { blockTrace } from '../../../views/blocks';
import { type Line, linesOf, trackedIn } from '../../../views/card';
import { closedBecause } from '../../../views/explanation';
import { traceAround } from '../../../views/loop';
import { type Prose, prose } from '../../../views/prose';
import { type Option, type Position, Positions } from './positions';

export type Side = 'builder' | 'refuter';

/** A position at which someone had a choice, or the play moved to another state, with the move that was made. */
export interface Turn {
  lines: Line[];
  by: 'student' | 'computer' | 'rules';
  move: Prose;
  /** Which of the student's moves it is, from 1. */
  number?: number;
  isOnLoop?: boolean;
}

export interface Ending {
  studentWins: boolean;
  why: Prose;
  /** The formulas that the deciding trace passes, once round the loop. */
  trace: string[];
  /** If the student lost: the move that threw away a won position, and what would have kept it. */
  mistake?: { number: number; better: Prose };
}

export interface TableauPlay {
  turns: Turn[];
  lines: Line[];
  /** What the student is asked, and the legal moves. */
  question?: { text: Prose; options: Prose[] };
  ending?: Ending;
  /** How many of the given choices were legal. */
  choicesMade: number;
}

const CARD = { maxLines: 12, maxLength: 48 };
const MOST_TRACE_FORMULAS = 16;

/** One play of the satisfiability game: the student's choices against the computed strategy. */
class Match {
  private readonly turns: Turn[] = [];
  /** For each node that the play has passed: how many edges and turns came before it. */
  private readonly visits = new Map<number, { edges: number; turns: number }>();
  private readonly edges: number[] = [];
  /** The student's moves that left the strategy in a won position. */
  private readonly departures: { number: number; turn: number; better: Prose; loses: boolean }[] = [];
  private choicesMade = 0;

  constructor(
    private readonly positions: Positions,
    private readonly student: Player,
    private position: Position,
  ) {}

  play(choices: readonly number[]): TableauPlay {
    const { positions, student } = this;
    for (;;) {
      const { position } = this;
      if (position.challenged === undefined) {
        const earlier = this.visits.get(position.node);
        if (earlier) return this.result({ ending: this.loopEnding(earlier) });
        this.visits.set(position.node, { edges: this.edges.length, turns: this.turns.length });
      }
      const better =
        student === REFUTER && position.challenged === undefined ? positions.betterSolutionAt(position) : undefined;
      const options = better ? [better] : positions.optionsAt(position);
      if (options.length === 0) return this.result({ ending: this.deadEnd() });
      const mover = better ? BUILDER : positions.moverAt(position);
      if (options.length === 1 && !better) this.follow(options[0], mover === REFUTER ? 'rules' : undefined);
      else if (mover !== student) this.follow(this.computersChoice(options), 'computer');
      else if (options[choices[this.choicesMade]]) this.choose(options, options[choices[this.choicesMade]]);
      else return this.result({ question: { text: this.question(), options: options.map(({ text }) => text) } });
    }
  }

  private result(rest: Pick<TableauPlay, 'question' | 'ending'>): TableauPlay {
    return { turns: this.turns, lines: this.lines(), choicesMade: this.choicesMade, ...rest };
  }

  private lines(): Line[] {
    const { moment } = this.positions;
    const { node } = this.position;
    const application = this.positions.applicationAt(this.position);
    const keep = application.rule === 'local' ? application.principal : undefined;
    return linesOf(moment, moment.tableau.sequentOf(node), trackedIn(moment, node), { ...CARD, keep });
  }

  private question(): Prose {
    const application = this.positions.applicationAt(this.position);
    if (application.rule === 'local')
      return prose`Which case of ${this.positions.moment.say(application.principal)} will you make true?`;
    return this.student === BUILDER
      ? ['The refuter doubts this successor. Will you stand by it?']
      : ['This is a state, and the builder owes each of these. Which do you doubt?'];
  }

  private computersChoice(options: Option[]): Option {
    const { positions, student } = this;
    const winning = options.filter(({ to }) => positions.winnerAt(to) !== student);
    const stubborn = options.reduce((best, next) =>
      positions.resistanceOf(next.to) > positions.resistanceOf(best.to) ? next : best,
    );
    return winning.find(({ isRecommended }) => isRecommended) ?? winning.at(0) ?? stubborn;
  }

  private choose(options: Option[], chosen: Option): void {
    const { positions, student } = this;
    const number = ++this.choicesMade;
    const winning = options.filter(({ to }) => positions.winnerAt(to) === student);
    const best = winning.find(({ isRecommended }) => isRecommended) ?? winning.at(0);
    if (best && best !== chosen)
      this.departures.push({ number, turn: this.turns.length, better: best.text, loses: !winning.includes(chosen) });
    this.follow(chosen, 'student', number);
  }

  private follow({ text, to, edge }: Option, by?: Turn['by'], number?: number): void {
    if (by) this.turns.push({ lines: this.lines(), by, move: text, number });
    if (edge !== undefined) this.edges.push(edge);
    this.position = to;
  }

  private deadEnd(): Ending {
    const closed = closedBecause(this.positions.moment, this.positions.applicationAt(this.position));
    const why = closed ?? ['This state has no clash and needs no successor, so the refuter has nothing left to doubt.'];
    return this.ending(closed ? REFUTER : BUILDER, why, [], Infinity);
  }

  private loopEnding(start: { edges: number; turns: number }): Ending {
    const { moment } = this.positions;
    for (const turn of this.turns.slice(start.turns)) turn.isOnLoop = true;
    const edges = this.edges.slice(start.edges);
    const bad = traceAround(moment, { stem: [], edges }, 1);
    const isBad = bad.trace.length > 0;
    const loop = isBad ? bad : traceAround(moment, { stem: [], edges }, 0);
    const fixpoint = loop.fixpoint === undefined ? undefined : moment.say(loop.fixpoint);
    const blocks = blockTrace(moment, loop, !isBad);
    const reason = blocks
      ? prose`Take ${blocks.name}. ${blocks.reason}`
      : isBad
        ? prose`A trace unfolds the least fixpoint ${fixpoint ?? ''} on every round, so it is put off for ever.`
        : prose`No trace puts off a least fixpoint${fixpoint ? prose`: ${fixpoint} comes back, but it is a greatest one, which may` : ''}.`;
    const passed = loop.trace.filter(({ formula }, index) => formula !== loop.trace[index - 1]?.formula);
    const trace = passed.slice(0, MOST_TRACE_FORMULAS).map(({ formula }) => moment.text(formula, CARD.maxLength));
    const why = prose`The play is back at a position that it has seen, so it could go round this loop for ever. ${reason}`;
    return this.ending(isBad ? REFUTER : BUILDER, why, trace, start.turns);
  }

  /** A move can lose a won position, or keep it and never make progress, which shows only once the loop closes. */
  private ending(winner: Player, why: Prose, trace: string[], loopStart: number): Ending {
    const studentWins = winner === this.student;
    const mistake = this.departures.find(({ loses }) => loses) ?? this.departures.find(({ turn }) => turn >= loopStart);
    return {
      studentWins,
      why,
      trace,
      mistake: studentWins || !mistake ? undefined : { number: mistake.number, better: mistake.better },
    };
  }
}

export function playFrom(setup: Setup, start: Sequent, side: Side, choices: readonly number[]): TableauPlay {
  const positions = new Positions(setup);
  return new Match(positions, side === 'builder' ? BUILDER : REFUTER, positions.startAt(start)).play(choices);
}
