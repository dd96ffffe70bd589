/**
 * The fast engine. Where the textbook engine makes a node for every step of taking a label apart, this one asks a SAT
 * solver for a *saturation*: one complete way to choose disjuncts, down to literals and modal formulas. A label's node
 * has an edge to the state of that saturation, and one to a *reserve*, a node that stands for all saturations not yet
 * tried. The reserve is expanded only if the state is lost or the refuter needs it, and then has the next saturations
 * and a reserve of its own.
 *
 * Invariants: a reserve is the last successor of its one parent. So from a label's first node, its *head*, the reserves
 * form a chain, and once that ends the saturations along it cover all that no lemma rules out.
 */

import type { Closure, FormulaId, TraceLink, TraceStep } from '../../closure';
import { dualsOf, sendsDemandsBack } from '../../closure';
import { isReflexive } from '../../frames';
import { ALL_MUST_HOLD, BUILDER, NO_CLASS, ONE_MUST_HOLD, REFUTER } from '../../game';
import type { Literal } from '../../sat';
import { assert } from '../../structures/assert';
import { Interner } from '../../structures/interner';
import { RecentSets } from '../../structures/recent-sets';
import type { Problem } from '../../syntax';
import type { Tracking } from '../../trackers';
import type { LogicComponent } from '../modal-rule';
import { encodeLabel, encodeSharing, isAlternative, labelIn, SATURATED, sortIn } from '../sequent';
import { type Edge, ROOT, Tableau } from '../tableau';
import type { Application } from '../textbook';
import { Bounds } from './bounds';
import { constantWord } from './constant-word';
import { Encoding } from './encoding';
import type { Advice } from './justification';
import { KripkeStep } from './kripke-step';
import { Lemmas } from './lemmas';
import { Pursuit } from './pursuit';
import { SampleWord } from './sample-word';
import { type Exhaustion, type Saturation, Saturator } from './saturator';
import { WordShape } from './word-shape';

/** A search that takes longer goes on at another node, so that Stop and time limits are heard. */
const CONFLICTS_PER_STEP = 1000;
const MOST_SATURATIONS_PER_STEP = 64;
/** From this many formulas on, the successors of a state share what its boxes give them. */
const WIDE_LABEL = 24;

const UNTRACKED: TraceStep = { links: [], label: [] };

/** What an unexpanded reserve needs to go on with the search. */
interface Reserve {
  head: number;
  /** The edges to earlier saturations that are not lost. No lemma rules those out, so each search has to block them. */
  open: number[];
  /** How long the SAT solver may search in one step. */
  conflicts: number;
}

export class FastTableau extends Tableau {
  readonly saturator: Saturator;
  private readonly kripke?: KripkeStep;
  private readonly lemmas: Lemmas;
  private readonly pursuit?: Pursuit;
  private readonly sample?: SampleWord;
  private readonly constant?: Advice;
  /** Recent saturations. One that contains a new label is a saturation of that too, and saves a search. */
  private readonly earlier?: RecentSets<{ state: number; sort: number; detail: number }>;
  private readonly reserves = new Map<number, Reserve>();
  private readonly exhaustions = new Map<number, Exhaustion>();
  /**
   * A state keeps only modal formulas. The true atoms and the choices of a saturation are *details* of the edge to it.
   */
  private readonly details = new Interner();
  private readonly detailOf: number[] = [];
  private readonly isTracked: boolean;
  private readonly sharesBoxes: boolean;

  constructor(
    closure: Closure,
    components: readonly LogicComponent[],
    tracking: Tracking,
    { relations, axioms }: Problem,
    isRevised: boolean,
  ) {
    const isKripke = KripkeStep.suits(closure, components, isRevised);
    const settlesCuts = isKripke && sendsDemandsBack(closure);
    super(closure, components, tracking, { settlesCuts });
    const sorts = 1 + Math.max(...components.map(({ sort }) => sort));
    const { serial } = components[0];
    // A diamond that is met on the spot takes no step, so a trace through it would be lost.
    const meetsOwnDiamonds = isRevised && isKripke && tracking.automaton.size === 0 && isReflexive(axioms);
    const frame = { settlesCuts, serialRelations: serial ? relations : [], meetsOwnDiamonds };
    const encoding = new Encoding(closure, dualsOf(closure), sorts, frame);
    const word = isRevised && isKripke && WordShape.suits(closure) ? new WordShape(encoding) : undefined;
    const selectors = word ? Bounds.selectorsFor(word) : 0;
    this.saturator = new Saturator(encoding, word ? selectors + 1 : 0);
    this.pursuit = word && new Pursuit(this.saturator, word);
    this.sample = SampleWord.satisfying(closure);
    this.isTracked = tracking.automaton.size > 0;
    if (word && this.isTracked && !this.sample)
      this.constant = constantWord(this.saturator, word, this.labelOf(ROOT), this.saturator.selector(selectors));
    if (isKripke) this.kripke = new KripkeStep(closure, relations, serial);
    this.sharesBoxes = isRevised && !this.isTracked;
    this.lemmas = new Lemmas(this, this.saturator, this.kripke);
    if (!sendsDemandsBack(closure)) this.earlier = new RecentSets(closure.formulas.length);
  }

  override get bytes(): number {
    return (
      super.bytes +
      this.saturator.bytes +
      this.details.bytes +
      150 * (this.reserves.size + this.exhaustions.size + this.lemmas.cores.size)
    );
  }

  override get hasAlternatives(): boolean {
    return true;
  }

  override get duals(): Int32Array {
    return this.saturator.encoding.duals;
  }

  principalsAt(): FormulaId[] {
    return [];
  }

  isState(node: number): boolean {
    return this.sequents.at(this.sequentIdOf(node), 0) === SATURATED;
  }

  preview(node: number): Application | undefined {
    return this.isState(node) ? this.calculus.apply(this.sequentOf(node)) : undefined;
  }

  applicationAt(node: number): Application {
    const { graph, saturator } = this;
    const sequent = this.sequentOf(node);
    if (sequent.saturated) return this.calculus.apply(sequent);
    const sources = sequent.label.filter((id) => this.closure.loop[id] >= 0);
    const conclusions = graph.edgesOf(node).map((edge) => {
      const next = this.sequentOf(graph.target[edge]);
      if (!next.saturated) return { sequent: next, step: { principal: -1, links: [], label: next.label } };
      const { links } = saturator.traces.follow(sources, saturator.traces.chosenBy(this.saturationAlong(edge).choices));
      return { sequent: next, step: { links, label: next.label, saturates: true } };
    });
    const saturations = conclusions.filter((conclusion) => conclusion.sequent.saturated).length;
    return { rule: 'saturate', isReserve: this.isReserve(node), saturations, gate: ONE_MUST_HOLD, conclusions };
  }

  saturationAlong(edge: number): { trueAtoms: FormulaId[]; choices: Literal[] } {
    const [count, ...rest] = this.details.get(this.detailOf[edge]);
    return { trueAtoms: rest.slice(0, count), choices: rest.slice(count) };
  }

  override atomsAlong(edge: number): FormulaId[] {
    return this.saturationAlong(edge).trueAtoms;
  }

  /** All saturations of a lost label, as edges, and where the proof shows that there are no more. */
  casesOf(head: number): { edges: number[]; exhaustion?: Exhaustion } {
    const edges: number[] = [];
    for (let node = head; ; ) {
      const own = this.graph.edgesOf(node);
      const next = own.length > 0 && this.isReserve(this.graph.target[own[own.length - 1]]) ? own.pop() : undefined;
      edges.push(...own);
      if (next === undefined) return { edges, exhaustion: this.exhaustions.get(node) };
      node = this.graph.target[next];
    }
  }

  labelOf(node: number): Int32Array {
    return labelIn(this.codeOf(node));
  }

  plainStateAt(node: number): { sort: number; label: Int32Array } | undefined {
    const code = this.isState(node) ? this.codeOf(node) : undefined;
    return code && !isAlternative(code) ? { sort: sortIn(code), label: labelIn(code) } : undefined;
  }

  /** For a lost state of K, what `winningMove` would tell, without the other successors being built. */
  beatenAt(node: number): { diamond: FormulaId; relation: string; target: number } | undefined {
    const { kripke, solver, graph } = this;
    if (!kripke) return undefined;
    const { edge, diamond, relation } = kripke.beatenAt(solver, node, this.labelOf(node));
    return { diamond, relation: kripke.relations[relation], target: graph.target[edge] };
  }

  override replacedAlong(edge: number): number | undefined {
    const { graph } = this;
    if (!this.isReserve(graph.target[edge])) return super.replacedAlong(edge);
    return edge > graph.firstEdge[graph.source[edge]] ? graph.target[edge - 1] : undefined;
  }

  override isPostponed(node: number): boolean {
    if (!this.isReserve(node)) return super.isPostponed(node);
    const { graph, solver } = this;
    const last = this.discoveredBy[node];
    for (let edge = graph.firstEdge[graph.source[last]]; edge < last; edge++)
      if (solver.winnerOf(graph.target[edge]) !== REFUTER) return true;
    return false;
  }

  expand(node: number): void {
    this.lemmas.learnFromLostStates();
    if (!this.isState(node)) this.saturate(node);
    else if (this.kripke) this.stepInKripke(node, this.kripke);
    else this.applyRule(node, this.calculus.apply(this.sequentOf(node)));
  }

  /** A reserve has the sequent and tracker state of its parent, so its key has the parent as a third entry. */
  private isReserve(node: number): boolean {
    return this.nodes.lengthOf(node) > 2;
  }

  private trackedAt(node: number): FormulaId[] {
    const { tracker, automaton } = this.tracking;
    const formulas = tracker.statesIn(this.trackerStateOf(node)).map((state) => automaton.deferrals[state].formula);
    return formulas.length > 1 ? [...new Set(formulas)] : formulas;
  }

  private adviceAt(node: number, label: Int32Array): Advice | undefined {
    const { constant, sample } = this;
    return constant && label.every((id) => constant(id)) ? constant : sample?.adviceAt(this, node, label);
  }

  private saturate(node: number): void {
    const { graph, solver, saturator } = this;
    assert(this.reserves.has(node) === this.isReserve(node), 'a reserve is expanded once');
    const reserve = this.reserves.get(node) ?? { head: node, open: [], conflicts: CONFLICTS_PER_STEP };
    this.reserves.delete(node);
    const open = reserve.open.filter((edge) => solver.winnerOf(graph.target[edge]) !== REFUTER);
    const label = this.labelOf(node);
    const sort = sortIn(this.sequents.get(this.sequentIdOf(node)));
    const edges: Edge[] = [];
    const add = (edge: Edge, detail: number) => {
      while (this.detailOf.length <= graph.edgeCount + edges.length) this.detailOf.push(detail);
      edges.push(edge);
    };

    // Without least fixpoints every loop is good, so a state that is still undecided will do as well.
    const mayBeOpen = !this.isTracked && node === reserve.head;
    const reused = this.earlier?.findSuperset(label, ({ state, sort: its }) =>
      its !== sort ? false : mayBeOpen ? solver.winnerOf(state) !== REFUTER : solver.winnerOf(state) === BUILDER,
    );
    const addSaturation = ({ state, trueAtoms, choices, links, entries }: Saturation) => {
      const edge = this.reachLabel(node, encodeLabel(state, sort, true), links, edges.length);
      const detail = this.details.intern([trueAtoms.length, ...trueAtoms, ...choices]);
      add(edge, detail);
      this.earlier?.add(entries, { state: edge.target, sort, detail });
    };
    const tracked = this.isTracked ? this.trackedAt(node) : [];
    const advice = reused ? undefined : this.adviceAt(node, label);
    const pursues = !reused && !advice && open.length === 0 && tracked.length === 1;
    if (pursues && reserve.open.length > 0) this.pursuit?.forgetPlans();
    const pursued = pursues ? this.pursuit?.stepFrom(label, tracked[0]) : undefined;
    let isExhausted = false;
    if (reused) {
      add({ target: reused.state, priority: 0 }, reused.detail);
    } else if (pursued) {
      if (pursued !== 'unfinished') addSaturation(pursued);
    } else {
      saturator.begin(label, sort, tracked, { advice });
      for (const edge of open) saturator.block(this.labelOf(graph.target[edge]), this.saturationAlong(edge).choices);
      // Each step has to block all open saturations again. Finding as many new ones keeps that from being quadratic.
      const wanted = Math.min(Math.max(1, open.length), MOST_SATURATIONS_PER_STEP);
      for (let last: Saturation | undefined; edges.length < wanted && !isExhausted; ) {
        if (last) saturator.block(last.state, last.choices);
        const found = saturator.next(reserve.conflicts);
        if (found === undefined) break;
        isExhausted = !found || saturator.isTheOnlyOne(found);
        if (!found) break;
        addSaturation(found);
        last = found;
      }
    }

    if (isExhausted) {
      const { exhaustion } = saturator;
      this.exhaustions.set(node, exhaustion);
      if (open.length + edges.length === 0)
        this.lemmas.cores.set(reserve.head, { ...exhaustion, label: saturator.coreOf(label) });
    } else if (!reused || solver.winnerOf(reused.state) !== BUILDER) {
      const next = this.nodes.intern([this.sequentIdOf(node), this.nodes.at(node, 1), node]);
      this.addNode(next, NO_CLASS, graph.edgeCount + edges.length);
      for (const index of edges.keys()) open.push(graph.edgeCount + index);
      // What the solver learns under blocking clauses is dropped with them. If this search found nothing, the next would
      // only repeat it, so that one gets twice as long.
      const conflicts = edges.length === 0 && open.length > 0 ? 2 * reserve.conflicts : reserve.conflicts;
      this.reserves.set(next, { head: reserve.head, open, conflicts });
      edges.push({ target: next, priority: 0 });
    }
    solver.expand(node, ONE_MUST_HOLD, edges);
  }

  private stepInKripke(node: number, kripke: KripkeStep): void {
    const { formulas, priority } = this.closure;
    const state = this.labelOf(node);
    const tracked = this.isTracked ? this.trackedAt(node) : [];
    const demands = kripke.demandsOf(state);
    let boxed: { relation: number; label: Int32Array; shared?: number } | undefined;
    const edges = demands.map(({ diamond, relation }, index) => {
      if (boxed?.relation !== relation) {
        boxed = { relation, label: kripke.boxedAlong(state, relation) };
        if (this.sharesBoxes && demands.length > 1 && boxed.label.length >= WIDE_LABEL)
          boxed.shared = this.sharedLists.intern(boxed.label);
      }
      if (boxed.shared !== undefined)
        return this.reach(
          node,
          encodeSharing(boxed.shared, kripke.addedBy(diamond)),
          UNTRACKED,
          this.graph.edgeCount + index,
        );
      const links: TraceLink[] = [];
      for (const from of tracked) {
        if (!kripke.reaches(from, diamond, relation)) continue;
        for (const to of formulas[from].args)
          links.push({ from, to, priority: formulas[from].block ? priority[from] : 0 });
      }
      return this.reachLabel(node, encodeLabel(boxed.label, 0, false, kripke.addedBy(diamond)), links, index);
    });
    this.solver.expand(node, ALL_MUST_HOLD, edges);
  }

  private reachLabel(from: number, code: Int32Array, links: TraceLink[], index: number): Edge {
    const step: TraceStep = { links, label: labelIn(code), saturates: code[0] === SATURATED };
    return this.reach(from, code, step, this.graph.edgeCount + index);
  }
}
