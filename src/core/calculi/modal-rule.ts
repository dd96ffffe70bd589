import type { Closure, FormulaId, FrameCut, Nominal } from '../closure';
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
import { type Component, printName } from '../syntax';
import { demandsOf, isRootState, type NominalDemand, settledIn, standsForNamedState } from './nominal-rule';
import { inLabel, type Sequent } from './sequent';

export interface LogicComponent extends Component {
  oneStep: OneStepLogic;
}

/** One component's share of a state. */
export interface Part {
  component: number;
  problem: OneStepProblem;
  solution?: Solution;
}

export interface Demanded extends Successor {
  sort: number;
  /** The component that asks for it, or else the `<*>` formula or the nominal that does. */
  component?: number;
  somewhere?: FormulaId;
  nominal?: Nominal;
  /** What its alternative avoids. Missing if no solution can do without it. */
  instead?: Avoided[];
}

/**
 * The modal rule at a state. It tries one solution of the one-step problem. Where another solution might do without
 * one of the successors, an alternative stands ready: the same state, avoiding that successor. The state is won if each
 * successor, or its alternative, is. So only the successors that a solution uses are ever built.
 */
export interface ModalStep {
  parts: Part[];
  /** The first conclusions. The alternatives follow them. */
  successors: Demanded[];
  /** For each successor, the index of the conclusion that is its alternative. */
  alternatives: (number | undefined)[];
  /**
   * The last conclusion, if the state is not final. With a cut, the successors so far must hold too, which lets the
   * refuter win before any needless cut is made. A demand on a named state sends the search back to the root.
   */
  continuation?: ({ kind: 'cut' } & FrameCut) | ({ kind: 'restart' } & NominalDemand);
  gate: Gate;
  /** A won alternative is a whole solution by itself. The refuter need not beat them all, so this is no part of the gate. */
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
  for (const part of parts) part.solution = components[part.component].oneStep.solve(part.problem);
  if (parts.some(({ solution }) => !solution)) return { parts, successors: [], alternatives: [], gate: ONE_MUST_HOLD };

  const successors = parts.flatMap(({ component, problem, solution }) => {
    const { oneStep, targets } = components[component];
    const rigid = oneStep.isRigid?.(problem);
    return (solution?.successors ?? []).map((successor): Demanded => {
      const { selection, side = 0 } = successor;
      const instead = rigid ? undefined : problem.avoidedWith({ side, slots: bitsOf(problem.demandOf(selection)) });
      return { ...successor, sort: targets[side], component, instead };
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
          successors.flatMap(({ relational, selection }) =>
            relational
              ? [
                  {
                    relation: relational.relation,
                    formulas: [...selection.map(({ argument }) => argument), ...inheritance(closure, label, 0)],
                  },
                ]
              : [],
          ),
        );
  let conclusions = successors.length;
  const alternatives = successors.map(({ instead }) => instead && conclusions++);
  if (conclusions === successors.length)
    return { parts, successors, alternatives, continuation: cut && { kind: 'cut', ...cut }, gate: ALL_MUST_HOLD };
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
 * What a successor gets besides its selection. The root has settled each `[*]` formula one way or the other, and every
 * state hands that on, so that all states agree.
 */
export function inheritance(closure: Closure, label: readonly FormulaId[], sort: number): FormulaId[] {
  const { formulas, assumptions } = closure;
  const inherited = settledIn(closure, label).concat(sort === 0 ? assumptions : []);
  for (const id of label) {
    const { kind, args } = formulas[id];
    if (kind === 'everywhere' || kind === 'somewhere') inherited.push(id);
    if (kind === 'everywhere' && sort === 0) inherited.push(args[0]);
  }
  return inherited;
}
