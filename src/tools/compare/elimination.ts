import type { LogicComponent } from '../../core/calculi';
import type { Model, State } from '../../core/certificate';
import { type FormulaId, isFixpoint } from '../../core/closure';
import type { ModalLiteral, Solution } from '../../core/logics';
import type { Setup, Verdict } from '../../core/run';
import { printShort } from '../../core/syntax';
import { type NegationClosure, withNegations } from './negation-closure';
import { type Failure, type Need, needOf, solveOver } from './one-step-check';
import { basisOf, firstType, formulasBySort, type TypeSet, TypeSpace, typesIn } from './type-space';

const LARGEST_BASIS = 12;

function whatIsNotCovered({ problem, closure }: Setup): string | undefined {
  const fixpoint = closure.formulas.findIndex(isFixpoint);
  if (fixpoint >= 0)
    return `Type elimination is for problems without fixpoints, and this one has ${printShort(closure.surface[fixpoint], 60)}. It looks one step ahead, so it cannot tell whether a least fixpoint is put off for ever.`;
  const unbuilt = [
    closure.paths.length > 0 && 'the path formulas of CTL*',
    closure.memories.length > 0 && 'the operators of the past',
    problem.nominals.length > 0 && 'nominals',
    problem.converses && 'the converse, or the past',
    problem.universals.length > 0 && '[*] and ⟨*⟩. A formula that holds everywhere can be written after “assume:”',
    problem.axioms.length > 0 && `the frames of ${problem.logic}. Of the modal cube it covers K and KD`,
  ].find(Boolean);
  return unbuilt ? `Type elimination is not built for ${unbuilt}.` : undefined;
}

/** Type elimination (Kupke, Pattinson and Schröder): each round drops the types whose modal formulas the others cannot meet. */
export class Elimination {
  /** The types of each sort that are left after each round; round 0 has all. */
  readonly rounds: TypeSet[][];
  /** For each sort, why its eliminated types went. */
  readonly failures: Map<number, Failure & { round: number }>[];
  /** The latest answer for each component and set of modal formulas. Types that differ only in atoms share it. */
  private readonly answers = new Map<string, Solution | Failure>();

  private constructor(
    readonly setup: Setup,
    readonly closure: NegationClosure,
    readonly spaces: TypeSpace[],
  ) {
    this.rounds = [spaces.map((space, sort) => space.having(sort === 0 ? closure.assumptions : []))];
    this.failures = spaces.map(() => new Map());
  }

  /** Or else why the method does not apply. */
  static of(setup: Setup): Elimination | string {
    const refusal = whatIsNotCovered(setup);
    if (refusal) return refusal;
    const closure = withNegations(setup.closure, setup.closure.linear);
    const members = formulasBySort(closure, setup.components);
    const bases = members.map((ids) => basisOf(closure, ids));
    const largest = Math.max(...bases.map(({ length }) => length));
    if (largest > LARGEST_BASIS)
      return `This problem has ${largest.toLocaleString('en')} atoms and modal formulas, and each doubles the number of types. The limit is ${LARGEST_BASIS}, which makes ${(2 ** LARGEST_BASIS).toLocaleString('en')} types. A tableau builds only what it needs.`;
    return new Elimination(
      setup,
      closure,
      bases.map((basis, sort) => new TypeSpace(closure, members[sort], basis)),
    );
  }

  /** Makes rounds until one eliminates nothing, pausing after each type. That last round is listed too. */
  *run(): Generator<void, Verdict, void> {
    for (let changed = true; changed; ) {
      const next = [...this.left];
      for (const [sort, types] of this.left.entries()) {
        for (const type of typesIn(types)) {
          const failure = this.answersAt(sort, type).find(({ answer }) => 'unmet' in answer)?.answer;
          if (failure && 'unmet' in failure) {
            this.failures[sort].set(type, { ...failure, round: this.rounds.length });
            next[sort] ^= 1n << BigInt(type);
          }
          yield;
        }
      }
      changed = next.some((types, sort) => types !== this.left[sort]);
      this.rounds.push(next);
    }
    const hasModel = this.leftWith({ sort: 0, formulas: this.closure.goal }) !== 0n;
    if (this.setup.problem.conclusion) return hasModel ? 'invalid' : 'valid';
    return hasModel ? 'sat' : 'unsat';
  }

  /** Before: the run has ended. The surviving types that one with the goal reaches, if there is such a one. */
  model(): Model | undefined {
    const goal = { sort: 0, formulas: this.closure.goal };
    if (this.leftWith(goal) === 0n) return undefined;
    const reached: { sort: number; type: number }[] = [];
    const numbers = new Map<string, number>();
    const stateFor = (need: Need) => {
      const type = firstType(this.leftWith(need));
      const state = numbers.get(`${need.sort} ${type}`) ?? reached.push({ sort: need.sort, type }) - 1;
      numbers.set(`${need.sort} ${type}`, state);
      return state;
    };
    const initial = stateFor(goal);
    const states: State[] = [];
    for (const { sort, type } of reached) {
      const parts = this.answersAt(sort, type).flatMap(({ component, answer }) =>
        'unmet' in answer ? [] : answer.structure(answer.successors.map((next) => stateFor(needOf(component, next)))),
      );
      const atoms = this.spaces[sort]
        .literalsOf(type)
        .map((id) => this.closure.formulas[id])
        .flatMap((formula) => (formula.kind === 'literal' && formula.positive ? [formula.atom] : []));
      states.push(this.setup.components.length > 1 ? { atoms, edges: [], sort, parts } : { atoms, ...parts[0] });
    }
    return { initial, states };
  }

  private get left(): TypeSet[] {
    return this.rounds[this.rounds.length - 1];
  }

  private leftWith({ sort, formulas }: Need): TypeSet {
    return this.left[sort] & this.spaces[sort].having(formulas);
  }

  private answersAt(sort: number, type: number): { component: LogicComponent; answer: Solution | Failure }[] {
    const label = this.spaces[sort].literalsOf(type);
    const isMet = (need: Need) => this.leftWith(need) !== 0n;
    return this.setup.components.flatMap((component, index) => {
      if (component.sort !== sort) return [];
      const literals = this.modalLiterals(label, index);
      const key = `${index} ${literals.map(({ id }) => id)}`;
      const known = this.answers.get(key);
      const stands = known && ('unmet' in known || known.successors.every((next) => isMet(needOf(component, next))));
      const answer = stands ? known : solveOver(this.closure, component, literals, isMet);
      this.answers.set(key, answer);
      return { component, answer };
    });
  }

  private modalLiterals(label: FormulaId[], component: number): ModalLiteral[] {
    return label.flatMap((id) => {
      const formula = this.closure.formulas[id];
      return formula.kind === 'modal' && formula.operator.component === component
        ? { id, operator: formula.operator, args: formula.args }
        : [];
    });
  }
}
