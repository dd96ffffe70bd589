import { ROOT } from '../../../core/calculi';
import { link, nodeList, prose } from '../../../views/prose';
import { type Advice, adviceFor, HINT_LAYERS } from './advice';
import type { Asked } from './asked';
import type { Board } from './board';
import { judgeClaim, judgeEventuality } from './claims';
import { close, judgeClash } from './clashes';
import { judgeConclusions } from './conclusions';
import { nameRule } from './naming';
import { CLASH, paletteOf } from './palette';
import { doRoutine, TIMES_TO_SHOW } from './routine';
import { type Entry, type Judgement, note, type StrictTask } from './work';

const MISFIT = note(['That does not fit the tableau as it stands, so it was left out.']);

/** A student's attempt at a task. It takes entries one by one, judges each, and keeps what follows from them. */
export class Attempt {
  asked?: Asked;
  /** The node that the latest entry was about. */
  subject = ROOT;
  /** The advice that the hints so far lead up to, and how many of them have been given. */
  hinted?: { advice: Advice; layers: number };
  /** Has the step at hand had a mistake or a hint? Then it does not count as shown. */
  private wasAided = false;
  private readonly unaided = new Map<string, number>();

  constructor(
    readonly board: Board,
    private readonly task: Pick<StrictTask, 'goal' | 'routine'>,
  ) {}

  get goals(): number[] {
    return this.task.goal === 'all' ? [...this.board.nodes.keys()] : [ROOT];
  }

  get isFinished(): boolean {
    return this.goals.every((node) => this.board.nodes[node].status);
  }

  /** The kinds of step that the student has shown they can do. */
  get shown(): Set<string> {
    return new Set([...this.unaided].filter(([, times]) => times >= TIMES_TO_SHOW).map(([skill]) => skill));
  }

  advice(chosen?: number): Advice | undefined {
    const isNode = chosen !== undefined && chosen < this.board.nodes.length;
    return adviceFor(this.board, this.goals, this.asked, isNode ? chosen : undefined);
  }

  enter(entry: Entry): Judgement {
    const { asked } = this;
    const judgement = this.isFinished ? MISFIT : this.judge(entry);
    if (this.asked !== asked) this.hinted = undefined;
    // Something else has taken the answer's place on the page, so it may be asked for again.
    if (this.hinted?.layers === HINT_LAYERS && judgement.kind !== 'hint') this.hinted.layers--;
    if (judgement.kind === 'mistake' || judgement.kind === 'hint') this.wasAided = true;
    if (judgement.kind === 'step' || judgement.kind === 'machine') {
      for (const skill of this.wasAided ? [] : (judgement.skills ?? []))
        this.unaided.set(skill, 1 + (this.unaided.get(skill) ?? 0));
      this.wasAided = false;
      this.asked = undefined;
      this.hinted = undefined;
      return this.withAlternatives(judgement);
    }
    return judgement;
  }

  /** A step may show that a state has to try again. The student did not draw that node, so it is explained. */
  private withAlternatives(judgement: Judgement): Judgement {
    const { board } = this;
    const known = board.nodes.length;
    board.revealAlternatives();
    const drawn = [...board.nodes.keys()].slice(known);
    if (drawn.length === 0) return judgement;
    const text = prose`${judgement.text} A state may do without a successor that fails or loops, and that is tried in ${nodeList(drawn)}.`;
    return { ...judgement, text };
  }

  private judge(entry: Entry): Judgement {
    const { board, asked } = this;
    switch (entry.kind) {
      case 'rule':
      case 'status':
        this.asked = undefined;
        return this.begin(entry);
      case 'conclusions':
        return asked && 'wanted' in asked ? judgeConclusions(board, asked, entry.branches) : MISFIT;
      case 'partner': {
        const formula = board.nodes.at(entry.node)?.sequent.label.at(entry.formula);
        if (asked?.kind !== 'partner' || formula === undefined) return MISFIT;
        return judgeClash(board, asked, { node: entry.node, formula });
      }
      case 'eventuality':
        return asked?.kind === 'loop' ? judgeEventuality(board, asked, entry.formula) : MISFIT;
      case 'cancel':
        this.asked = undefined;
        return note([]);
      case 'hint':
        return this.hint(entry.node);
      case 'routine':
        return this.task.routine && !asked ? doRoutine(board, this.shown) : MISFIT;
    }
  }

  private begin(entry: Entry & { kind: 'rule' | 'status' }): Judgement {
    const { board } = this;
    const { node } = entry;
    const own = board.nodes.at(node);
    if (!own) return MISFIT;
    this.subject = node;
    if (own.status) return note(prose`Node ${link(node)} has its status already.`);
    if (entry.kind === 'status') return this.ask(judgeClaim(board, node, entry.status));
    if (own.application?.rule === 'local') return note(prose`Node ${link(node)} has had its rule. Go on below it.`);
    const formula = entry.formula === undefined ? undefined : own.sequent.label.at(entry.formula);
    if (!paletteOf(board).includes(entry.rule)) return MISFIT;
    if (entry.rule !== CLASH) return this.ask(nameRule(board, node, formula, entry.rule));
    if (formula === undefined) return note(['Pick one of the two formulas that clash, and then the rule.']);
    if (board.closure.formulas[formula].kind === 'false') return close(board, node, [formula]);
    return this.ask({ kind: 'partner', node, formula });
  }

  private ask(outcome: Asked | Judgement): Judgement {
    if ('text' in outcome) return outcome;
    this.asked = outcome;
    return note([]);
  }

  private hint(chosen?: number): Judgement {
    const advice = this.hinted?.advice ?? this.advice(chosen);
    if (!advice) return MISFIT;
    const layers = Math.min(HINT_LAYERS, (this.hinted?.layers ?? 0) + 1);
    this.hinted = { advice, layers };
    this.subject = advice.node;
    return { kind: 'hint', headline: `Hint ${layers} of ${HINT_LAYERS}.`, text: advice.hints[layers - 1] };
  }
}
