/**
 * The modal rule, for every logic. The modal formulas of a state pose a *one-step problem*: which successors would make
 * them all true? In K there is one answer, a successor for each diamond. With counts or probabilities there are very
 * many, so the rule asks the logic for one solution, and builds only the successors that it uses.
 *
 * Beside each successor that another solution might do without stands an *alternative*: the same state again, but
 * required to avoid that successor. For example, ⟨1⟩p ∧ ⟨1⟩q can be met by two successors with {p, q}; the alternative
 * has to do with {p} and {q}. The state is satisfiable if, for each successor, it or its alternative is.
 *
 * Invariant: the conclusions are the successors, then either their alternatives or one continuation, never both.
 */

import type { Closure, FormulaId, FrameCut, Nominal, OwnDiamond } from '../closure';
import { nextCut } from '../frames';
import { ALL_MUST_HOLD, type Gate, ONE_MUST_HOLD } from '../game';
import {
  type Avoided,
  bitsOf,
  type ModalLiteral,
  type OneStepLogic,
  OneStepProblem,
  type Solution,
  type Successor,
} from '../logics';
import { assert } from '../structures/assert';
import { type Component, printName } from '../syntax';
import { ownDiamondOf, solveInFrame } from './frame-step';
import { demandsOf, isRootState, type NominalDemand, settledIn, standsForNamedState } from './nominal-rule';
import { inLabel, type Sequent } from './sequent';

export interface LogicComponent extends Component {
  oneStep: OneStepLogic;
}

/** The one-step problem of one component. A state has several only in a fusion, such as `K * prob`. */
export interface Part {
  component: number;
  problem: OneStepProblem;
  solution?: Solution;
}

/** A successor, with who asks for it. */
export interface Demanded extends Successor {
  sort: number;
  /** The component that asks for it, or else the `<*>` formula or the nominal that does. */
  component?: number;
  somewhere?: FormulaId;
  nominal?: Nominal;
  /** What the frame lets it have besides its selection. */
  facts?: FormulaId[];
  /** What its alternative avoids. Missing if no solution can do without it. */
  instead?: Avoided[];
}

/** The modal rule as applied to one state. */
export interface ModalStep {
  parts: Part[];
  /** The first conclusions. The alternatives follow them. */
  successors: Demanded[];
  /** For each successor, the index of the conclusion that is its alternative. */
  alternatives: (number | undefined)[];
  /**
   * Set if the state has something to settle before it is final; this is then the last conclusion. For a cut of the
   * frame, it is the state with that cut added. Its successors are tried as well, since if one fails already, no cut is
   * needed. For a new demand on a named state, it is the root with a case split on that demand. For a
   * diamond that the state must meet itself, `own`, the cut is just its argument, and no successor is tried yet.
   */
  continuation?: ({ kind: 'cut'; own?: OwnDiamond } & FrameCut) | ({ kind: 'restart' } & NominalDemand);
  gate: Gate;
  /**
   * Lets the builder win early: a satisfiable alternative is a whole solution, whatever becomes of the other
   * successors. It is kept out of the gate, or else the refuter would have to beat every alternative instead of one.
   */
  shortcut?: Gate;
}

/** The one-step problems of a state, not yet solved. */
export function partsOf(
  closure: Closure,
  components: readonly LogicComponent[],
  { label, sort, avoided }: Sequent,
): Part[] {
  return components.flatMap(({ sort: own }, component) => {
    if (own !== sort) return [];
    const literals: ModalLiteral[] = [];
    for (const id of label) {
      const formula = closure.formulas[id];
      if (formula.kind === 'modal' && formula.operator.component === component)
        literals.push({ id, operator: formula.operator, args: formula.args });
    }
    return [
      {
        component,
        problem: new OneStepProblem(
          closure,
          literals,
          avoided.filter((entry) => entry.component === component),
        ),
      },
    ];
  });
}

export function modalStep(closure: Closure, components: readonly LogicComponent[], sequent: Sequent): ModalStep {
  const { label } = sequent;
  const isRoot = isRootState(closure, label);
  const unsettled = isRoot ? undefined : demandsOf(closure, label).find(({ granted }) => !inLabel(label, granted));
  if (unsettled)
    return {
      parts: [],
      successors: [],
      alternatives: [],
      continuation: { kind: 'restart', ...unsettled },
      gate: ALL_MUST_HOLD,
    };

  const parts = standsForNamedState(closure, label) ? [] : partsOf(closure, components, sequent);
  const { frameRule } = closure;
  for (const part of parts)
    part.solution = frameRule
      ? solveInFrame(closure, frameRule, label, part.problem)
      : components[part.component].oneStep.solve(part.problem);
  const own = frameRule && ownDiamondOf(closure, label, parts[0].problem);
  if (own) {
    const cut = { axiom: own.axiom, cut: closure.formulas[own.diamond].args[0], settledBy: [own.mark] };
    return { parts, successors: [], alternatives: [], continuation: { kind: 'cut', own, ...cut }, gate: ALL_MUST_HOLD };
  }
  if (parts.some(({ solution }) => !solution)) return { parts, successors: [], alternatives: [], gate: ONE_MUST_HOLD };

  const successors = parts.flatMap(({ component, problem, solution }) => {
    const { oneStep, targets } = components[component];
    const rigid = oneStep.isRigid?.(problem);
    return (solution?.successors ?? []).map((successor): Demanded => {
      const { selection, side = 0, relational, byFrame } = successor;
      if (byFrame) {
        const instead = byFrame.hasAlternative ? problem.avoidedWith({ side, slots: [byFrame.diamond] }) : undefined;
        return { ...successor, sort: targets[side], component, facts: byFrame.facts, instead };
      }
      const facts = closure.witnessFacts.get(relational?.demandedBy ?? -1);
      const instead = rigid ? undefined : problem.avoidedWith({ side, slots: bitsOf(problem.demandOf(selection)) });
      return { ...successor, sort: targets[side], component, facts, instead };
    });
  });
  for (const literal of label) {
    const { kind, args } = closure.formulas[literal];
    if (kind === 'somewhere')
      successors.push({
        selection: [{ literal, index: 0, argument: args[0] }],
        label: '⟨*⟩',
        sort: 0,
        somewhere: literal,
      });
  }
  for (const nominal of isRoot ? closure.nominals : [])
    successors.push({ selection: [], label: `@${printName(nominal.name)}`, sort: 0, nominal });
  const cut =
    closure.frameCuts.size === 0
      ? undefined
      : nextCut(
          closure,
          (formula) => inLabel(label, formula),
          successors.flatMap(({ relational, selection, facts = [], byFrame }) =>
            relational && !byFrame?.needsNoCut
              ? [
                  {
                    relation: relational.relation,
                    formulas: [
                      ...selection.map(({ argument }) => argument),
                      ...facts,
                      ...inheritance(closure, label, 0),
                    ],
                  },
                ]
              : [],
          ),
        );
  let conclusions = successors.length;
  const alternatives = successors.map(({ instead }) => instead && conclusions++);
  if (conclusions === successors.length)
    return { parts, successors, alternatives, continuation: cut && { kind: 'cut', ...cut }, gate: ALL_MUST_HOLD };
  assert(!cut, 'a logic with cuts has no alternatives');
  return {
    parts,
    successors,
    alternatives,
    gate: (won) =>
      alternatives.every((alternative, index) => won.has(index) || (alternative !== undefined && won.has(alternative))),
    shortcut: (won) => alternatives.some((alternative) => alternative !== undefined && won.has(alternative)),
  };
}

/**
 * What a successor gets besides the arguments of modal formulas: the assumptions, and all that the root has settled for
 * the whole model, which is each `[*]` formula and each demand on a named state. Handing these on makes all states
 * agree.
 */
export function inheritance(closure: Closure, label: readonly FormulaId[], sort: number, assumes = true): FormulaId[] {
  const { formulas, assumptions } = closure;
  const inherited = settledIn(closure, label).concat(sort === 0 && assumes ? assumptions : []);
  for (const id of label) {
    const { kind, args } = formulas[id];
    if (kind === 'everywhere' || kind === 'somewhere') inherited.push(id);
    if (kind === 'everywhere' && sort === 0) inherited.push(args[0]);
  }
  return inherited;
}
