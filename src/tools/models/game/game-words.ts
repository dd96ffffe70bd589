import { type Closure, type ClosureFormula, fixpointKind } from '../../../core/closure';
import { isConverse, type Problem, printLabel, relationUnder } from '../../../core/syntax';
import type { Decision, Side } from '../../play/engine';
import { printState } from '../text/statements';
import { definitionsFor, printMember } from './closure-text';
import type { StateClaim } from './offers';

export const SIDE_NAMES = { builder: 'verifier', refuter: 'falsifier' } as const satisfies Record<Side, string>;

/** How the model-checking game appears on the page. */
export interface ModelWording {
  position: StateClaim;
  /** Who moved and how, and the claim or the set of claims that this led to. */
  move: { how: string; claim: string };
  question: {
    prompt: string;
    options: { id: number; claim: string; state: number }[];
    /** Present if a set is asked for: may the user play the set that is ticked so far? */
    isDraftLegal?: boolean;
  };
  reason: string;
}

/** The sentences of the model-checking game. */
export class GameWords {
  constructor(
    private readonly problem: Problem,
    private readonly closure: Closure,
    private readonly names: string[],
  ) {}

  formula = (id: number): string => printMember(this.closure, id, 70);
  definitions = (claims: StateClaim[]): string[] =>
    definitionsFor(
      this.closure,
      claims.map(({ formula }) => this.formula(formula)),
    );
  claim = ({ formula, state }: StateClaim): string => `${this.formula(formula)} at ${printState(this.names[state])}`;

  /** What a player picks one of. */
  kindOfPick({ formula }: StateClaim): string {
    const own = this.closure.formulas[formula];
    if (own.kind === 'and' || own.kind === 'or')
      return own.block || own.notation !== 'plain' ? 'case' : own.kind === 'and' ? 'conjunct' : 'disjunct';
    if (own.kind !== 'modal' || own.operator.kind === 'other') return 'state';
    const [relation, noun] = [
      relationUnder(own.operator.relation ?? ''),
      isConverse(own.operator.relation) ? 'predecessor' : 'successor',
    ];
    return relation ? `${printLabel(relation)}-${noun}` : noun;
  }

  /** What happens at a claim with only one way on. */
  forced({ formula }: StateClaim): string {
    const { kind } = this.closure.formulas[formula];
    if (kind === 'mu' || kind === 'nu') return `The ${kind === 'mu' ? 'least' : 'greatest'} fixpoint unfolds`;
    return kind === 'at' ? 'Play jumps to the named state' : 'There is one way on';
  }

  /** What a set has to do at a modality. */
  demand({ formula }: StateClaim): string {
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
  stuck(claim: StateClaim, loser: Side): string {
    const { kind } = this.closure.formulas[claim.formula];
    const state = printState(this.names[claim.state]);
    if (kind === 'literal' || kind === 'true' || kind === 'false')
      return `${this.formula(claim.formula)} is ${loser === 'refuter'} at ${state}.`;
    return `${state} has no ${this.kindOfPick(claim)}, so the ${SIDE_NAMES[loser]} cannot move.`;
  }

  /** Who wins if the claims repeat for ever, and why. The last is the one that came up twice. */
  loop(claims: StateClaim[]): Decision<ModelWording> {
    const { priority, formulas } = this.closure;
    const ids = claims.map(({ formula }) => formula).sort((a, b) => priority[b] - priority[a] || a - b);
    const isLeast = priority[ids[0]] % 2 === 1;
    const winner = isLeast ? 'refuter' : 'builder';
    const lead = `The play is back at ${this.claim(claims[claims.length - 1])}, and would go round this loop for ever.`;
    const { block } = formulas[ids[0]];
    if (block) {
      const verdict = isLeast ? 'fails, as an eventuality is never fulfilled' : 'holds';
      return {
        winner,
        reason: `${lead} On the path that the loop traces in ${this.problem.logic}, the claim ${verdict}.`,
      };
    }
    const binder = ids.find((id) => fixpointKind(formulas[id]) === (isLeast ? 'mu' : 'nu')) ?? ids[0];
    const rule = isLeast
      ? 'a least fixpoint, which may be unfolded only finitely often'
      : 'a greatest fixpoint, which may be unfolded for ever';
    return { winner, reason: `${lead} The outermost fixpoint on it is ${this.formula(binder)}, ${rule}.` };
  }
}
