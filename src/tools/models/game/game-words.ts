import { type Closure, type ClosureFormula, fixpointKind } from '../../../core/closure';
import { type Problem, printLabel } from '../../../core/syntax';
import { printState } from '../text/statements';
import { definitionsFor, printMember } from './closure-text';
import type { Position } from './offers';
import type { Side } from './opponent';

/** What is said of the positions of a game. */
export class GameWords {
  constructor(
    private readonly problem: Problem,
    private readonly closure: Closure,
    private readonly names: string[],
  ) {}

  formula = (id: number): string => printMember(this.closure, id, 70);
  definitions = (claims: Position[]): string[] =>
    definitionsFor(
      this.closure,
      claims.map(({ formula }) => this.formula(formula)),
    );
  claim = ({ formula, state }: Position): string => `${this.formula(formula)} at ${printState(this.names[state])}`;

  /** What a player picks one of. */
  kindOfPick({ formula }: Position): string {
    const own = this.closure.formulas[formula];
    if (own.kind === 'and' || own.kind === 'or')
      return own.block || own.notation !== 'plain' ? 'case' : own.kind === 'and' ? 'conjunct' : 'disjunct';
    if (own.kind !== 'modal' || own.operator.kind === 'other') return 'state';
    return own.operator.relation ? `${printLabel(own.operator.relation)}-successor` : 'successor';
  }

  /** Why a position with one way on takes it. */
  forced({ formula }: Position): string {
    const { kind } = this.closure.formulas[formula];
    if (kind === 'mu' || kind === 'nu') return `The ${kind === 'mu' ? 'least' : 'greatest'} fixpoint unfolds`;
    return kind === 'at' ? 'Play jumps to the named state' : 'There is one way on';
  }

  /** What a set has to do at a modality. */
  demand({ formula }: Position): string {
    const own: ClosureFormula = this.closure.formulas[formula];
    if (own.kind !== 'modal') return '';
    const { operator } = own;
    if (operator.kind !== 'other')
      return operator.kind === 'box' ? 'meet every neighbourhood' : 'contain a neighbourhood';
    if (operator.operator.family !== 'coalition') return 'make the modality true';
    const coalition = `{${operator.operator.agents.map(printLabel).join(', ')}}`;
    const given = operator.operator.committed.length > 0 ? ', given the named moves' : '';
    return `form a set that the coalition ${coalition} ${operator.positive ? 'can force' : 'cannot avoid'}${given}`;
  }

  /** Why a player who has nothing to pick has lost. */
  stuck(position: Position, loser: Side): string {
    const { kind } = this.closure.formulas[position.formula];
    const state = printState(this.names[position.state]);
    if (kind === 'literal' || kind === 'true' || kind === 'false')
      return `${this.formula(position.formula)} is ${loser === 'falsifier'} at ${state}.`;
    return `${state} has no ${this.kindOfPick(position)}, so the ${loser} cannot move.`;
  }

  /** Who wins if the positions repeat for ever, and why. */
  loop(positions: Position[]): { winner: Side; why: string } {
    const { priority, formulas } = this.closure;
    const ids = positions.map(({ formula }) => formula).sort((a, b) => priority[b] - priority[a] || a - b);
    const isLeast = priority[ids[0]] % 2 === 1;
    const winner = isLeast ? 'falsifier' : 'verifier';
    const lead = `The play is back at ${this.claim(positions[0])}, and would go round this loop for ever.`;
    const { block } = formulas[ids[0]];
    if (block) {
      const verdict = isLeast ? 'fails, as an eventuality is never fulfilled' : 'holds';
      return {
        winner,
        why: `${lead} On the path that the loop traces in ${this.problem.logic}, the claim ${verdict}.`,
      };
    }
    const binder = ids.find((id) => fixpointKind(formulas[id]) === (isLeast ? 'mu' : 'nu')) ?? ids[0];
    const rule = isLeast
      ? 'a least fixpoint, which may be unfolded only finitely often'
      : 'a greatest fixpoint, which may be unfolded for ever';
    return { winner, why: `${lead} The outermost fixpoint on it is ${this.formula(binder)}, ${rule}.` };
  }
}
