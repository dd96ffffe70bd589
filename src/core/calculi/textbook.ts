/**
 * The rules of the papers, as functions from a sequent to its conclusions. They know nothing of the graph.
 *
 * A *local* rule takes apart one formula, the *principal*: a conjunction gives its parts, a disjunction one conclusion
 * for each disjunct, and a fixpoint its unfolding. A label with no such formula is a *state*, and the modal rule
 * applies. Each conclusion comes with its *trace links*, which say what formula became what, so that a tracker can
 * follow a least fixpoint along a branch.
 *
 * Invariant: the same sequent and principal always give the same application. The graph stores no applications, and the
 * views and the witness compute them again.
 */

import type { Closure, FormulaId, Nominal, TraceLink, TraceStep } from '../closure';
import { type Gate, ONE_MUST_HOLD } from '../game';
import { assert } from '../structures/assert';
import { choicesStillNeeded, chosenArguments, followChoices } from './local-choices';
import { inheritance, type LogicComponent, type ModalStep, modalStep } from './modal-rule';
import { demandsOf, leavesAssumptions, settledIn } from './nominal-rule';
import { changedLabel, encodeSequent, inLabel, NOTHING_AVOIDED, NOTHING_EXPANDED, type Sequent } from './sequent';
import { type Shortcuts, Simplifier } from './simplification';

export interface Conclusion {
  sequent: Sequent;
  step: TraceStep;
}

/** A rule as applied to one sequent. */
export type Application = { gate: Gate; conclusions: Conclusion[] } & (
  | { rule: 'clash'; formulas: FormulaId[] }
  | { rule: 'circle'; formula: FormulaId }
  /**
   * `cases` has the index of each conclusion's disjunct. `holds`: the label makes one true, so the principal is
   * dropped.
   */
  | { rule: 'local'; principal: FormulaId; cases: number[]; holds: boolean }
  | ({ rule: 'modal' } & ModalStep)
  /** The fast engine's rule. The first `saturations` conclusions are states; one more is the reserve for all others. */
  | { rule: 'saturate'; saturations: number; isReserve: boolean }
);

const MOST_STEPS_KEPT = 5000;
/** The principal of a step that takes no formula apart. */
const NO_FORMULA = -1;

export class TextbookCalculus {
  readonly simplifier: Simplifier;
  /** Beyond K a modal step means solving a system, so the recent ones are kept. */
  private readonly recentSteps = new Map<string, Application>();
  /** For each set of settled demands on named states, the next demand to split on. */
  private readonly restarts = new Map<string, FormulaId>();

  constructor(
    private readonly closure: Closure,
    readonly components: readonly LogicComponent[],
    shortcuts: Shortcuts,
  ) {
    this.simplifier = new Simplifier(closure, shortcuts);
  }

  root(settled: FormulaId[] = []): Conclusion {
    const { goal, nominals } = this.closure;
    return this.freshState([...goal, ...nominals.map(({ exists }) => exists), ...settled], [], 0, []);
  }

  /** `false`, a formula with its negation, or a demand on a named state that has been denied; else empty. */
  clashIn(label: readonly FormulaId[]): FormulaId[] {
    const { formulas, complement } = this.closure;
    for (const formula of label) {
      if (formulas[formula].kind === 'false') return [formula];
      if (complement[formula] > formula && inLabel(label, complement[formula])) return [formula, complement[formula]];
    }
    const refused = demandsOf(this.closure, label).find(({ denied }) => inLabel(label, denied));
    return refused ? [...refused.askedBy, refused.denied] : this.simplifier.clashIn(label);
  }

  /** The formulas to which a rule can be applied. None in a state, or in a node that is closed already. */
  principals({ label, circle }: Sequent): FormulaId[] {
    if (circle !== undefined || this.clashIn(label).length > 0) return [];
    return label.filter((formula) => ['and', 'or', 'mu', 'nu'].includes(this.closure.formulas[formula].kind));
  }

  /**
   * The formula that an automatic step takes: a conjunction, else a fixpoint, else the disjunction with the fewest
   * disjuncts that do not clash at once; among equals, the first. Shared links replay by this order: do not change it.
   */
  preferredPrincipal(label: readonly FormulaId[]): FormulaId | undefined {
    const { formulas, complement } = this.closure;
    let fixpoint: FormulaId | undefined;
    for (const formula of label) {
      const { kind } = formulas[formula];
      if (kind === 'and') return formula;
      if (kind === 'mu' || kind === 'nu') fixpoint ??= formula;
    }
    if (fixpoint !== undefined) return fixpoint;
    let [best, fewest]: [FormulaId | undefined, number] = [undefined, Infinity];
    for (const formula of label) {
      if (formulas[formula].kind !== 'or') continue;
      const open = this.simplifier.applies(formula)
        ? this.simplifier.openCases(label, formula).cases.length
        : formulas[formula].args.filter((arg) => formulas[arg].kind !== 'false' && !inLabel(label, complement[arg]))
            .length;
      if (open < fewest) [best, fewest] = [formula, open];
    }
    return best;
  }

  apply(sequent: Sequent, chosen?: FormulaId): Application {
    const gate = ONE_MUST_HOLD;
    if (sequent.circle !== undefined) return { rule: 'circle', formula: sequent.circle, gate, conclusions: [] };
    const clash = this.clashIn(sequent.label);
    if (clash.length > 0) return { rule: 'clash', formulas: clash, gate, conclusions: [] };
    const principal = chosen ?? this.preferredPrincipal(sequent.label);
    if (principal === undefined)
      return this.closure.relational ? this.modalRule(sequent) : this.rememberedModalRule(sequent);
    assert(inLabel(sequent.label, principal), 'the principal formula is in the label');
    const { kind, args } = this.closure.formulas[principal];
    const { cases, holds } = this.simplifier.applies(principal)
      ? this.simplifier.openCases(sequent.label, principal)
      : { cases: kind === 'or' ? [...args.keys()] : [0], holds: false };
    const conclusions = cases.map((choice) =>
      holds ? this.without(sequent, principal) : this.conclude(sequent, principal, choice),
    );
    return { rule: 'local', principal, cases, holds, gate, conclusions };
  }

  /**
   * Remembers the cut with which a state went back to the root. Other states that have settled the same demands go back
   * with this cut too, not with their own. Any case split is sound, and this way they all meet in one node.
   */
  noteRestart({ label }: Sequent, cut: FormulaId): void {
    this.restarts.set(String(settledIn(this.closure, label)), cut);
  }

  private without(sequent: Sequent, principal: FormulaId): Conclusion {
    const label = changedLabel(sequent.label, principal, []);
    const expanded = choicesStillNeeded(this.closure, sequent.expanded, label);
    return { sequent: { ...sequent, label, expanded }, step: { principal, links: [], label } };
  }

  private conclude(sequent: Sequent, principal: FormulaId, choice: number): Conclusion {
    const { closure } = this;
    assert(!sequent.expanded.has(principal), 'a formula is expanded once between two modal steps');
    const unguarded = closure.unguardedGroup[principal] >= 0;
    const expanded = unguarded ? new Map(sequent.expanded).set(principal, choice) : sequent.expanded;
    const priority = closure.priority[principal];
    const { links, circular } =
      expanded.size > 0
        ? followChoices(closure, expanded, principal, choice)
        : {
            links: chosenArguments(closure, principal, choice).map((to) => ({ from: principal, to, priority })),
            circular: false,
          };
    const added = links.map(({ to }) => to).concat(this.simplifier.deniedBefore(principal, choice));
    const label = changedLabel(sequent.label, principal, this.withoutTrue(added));
    return {
      sequent: circular
        ? { ...sequent, label, expanded, circle: principal }
        : { ...sequent, label, expanded: choicesStillNeeded(closure, expanded, label) },
      step: { principal, links, label },
    };
  }

  private rememberedModalRule(sequent: Sequent): Application {
    const key = String(encodeSequent(sequent));
    const application = this.recentSteps.get(key) ?? this.modalRule(sequent);
    if (this.recentSteps.size >= MOST_STEPS_KEPT) this.recentSteps.clear();
    if (application.rule === 'modal' && application.continuation?.kind !== 'restart')
      this.recentSteps.set(key, application);
    return application;
  }

  private modalRule(sequent: Sequent): Application {
    const step = modalStep(this.closure, this.components, sequent);
    const conclusions = step.successors.map(({ selection, sort, nominal, facts = [] }) =>
      this.freshState(
        nominal ? this.namedState(nominal, sequent.label) : selection.map(({ argument }) => argument).concat(facts),
        selection.map(({ literal, argument }) => ({
          from: literal,
          to: argument,
          priority: this.priorityOfStep(literal),
        })),
        sort,
        sequent.label,
      ),
    );
    for (const { instead, component = 0 } of step.successors) {
      if (!instead) continue;
      const avoided = [
        ...sequent.avoided.filter((entry) => entry.component !== component),
        ...instead.map((entry) => ({ ...entry, component })),
      ];
      conclusions.push({
        sequent: { ...sequent, avoided },
        step: { principal: NO_FORMULA, links: [], label: sequent.label },
      });
    }
    const { continuation } = step;
    if (continuation?.kind === 'cut') {
      const { cut, own } = continuation;
      const label = changedLabel(sequent.label, undefined, this.withoutTrue(own ? [cut, own.mark] : [cut]));
      conclusions.push({
        sequent: { ...sequent, label, saturated: false },
        step: { principal: NO_FORMULA, links: [], label },
      });
    } else if (continuation) {
      const settled = settledIn(this.closure, sequent.label);
      const cut = this.restarts.get(String(settled)) ?? continuation.cut;
      return {
        rule: 'modal',
        ...step,
        continuation: { ...continuation, cut },
        conclusions: [this.root([...settled, cut])],
      };
    }
    return { rule: 'modal', ...step, conclusions };
  }

  /**
   * The priority of a trace that passes a modal formula. A fixpoint counts where it is unfolded, so this is 0, except
   * for a CTL* block, which has no unfolding and counts here.
   */
  private priorityOfStep(literal: FormulaId): number {
    return this.closure.formulas[literal].block ? this.closure.priority[literal] : 0;
  }

  /** The label of the state that a nominal names: all that the root has granted to it. */
  private namedState({ literal, home, grants }: Nominal, rootLabel: readonly FormulaId[]): FormulaId[] {
    const settled = settledIn(this.closure, rootLabel);
    return [
      literal,
      home,
      ...[...grants].filter(([, { granted }]) => settled.includes(granted)).map(([demand]) => demand),
    ];
  }

  /** The first sequent of a new state: these formulas, and what every state inherits from its `parent` label. */
  private freshState(
    formulas: FormulaId[],
    links: TraceLink[],
    sort: number,
    parent: readonly FormulaId[],
  ): Conclusion {
    const inherited = inheritance(this.closure, parent, sort, !leavesAssumptions(this.closure, formulas));
    const label = changedLabel([], undefined, this.withoutTrue(formulas.concat(inherited)));
    return { sequent: { label, expanded: NOTHING_EXPANDED, sort, avoided: NOTHING_AVOIDED }, step: { links, label } };
  }

  private withoutTrue(formulas: FormulaId[]): FormulaId[] {
    return formulas.filter((formula) => this.closure.formulas[formula].kind !== 'true');
  }
}
