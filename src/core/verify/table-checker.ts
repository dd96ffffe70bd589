import type { Refutation } from '../certificate';
import { type Formula, goalOf, NOWHERE, negation, type Problem } from '../syntax';
import { BlockChecker } from './block-checker';
import { type Budget, demand } from './checking';
import { conversesIn } from './converse';
import { frameConditionsOf } from './frames/table';
import { checkedPools } from './groups';
import { checkedLogic } from './logics/table';
import { loopingParts } from './loops';
import { NormalForm, type SignedOperator } from './normal-form';
import { atomsPersistIn } from './persistence';
import { weakNext, Yesterdays } from './yesterdays';

/**
 * A tautology, which a refutation may therefore add to the goal: ([*]φ ∧ φ) ∨ ¬[*]φ. At the start of a word, ¬[*]φ
 * brings ¬Gφ.
 */
function cutOn(universal: Problem['universals'][number], linear: boolean): Formula {
  const { operand, span } = universal;
  const [everywhere, here] =
    universal.kind === 'everywhere' ? [universal, operand] : [negation(universal), negation(operand)];
  const ahead = negation({ kind: 'temporal', operator: 'G', operand: here, span });
  const fails: Formula = linear ? { kind: 'and', operands: [negation(everywhere), ahead], span } : negation(everywhere);
  return { kind: 'or', operands: [{ kind: 'and', operands: [everywhere, here], span }, fails], span };
}

/** F WX ⊥ holds in every finite word. */
const WORD_ENDS: Formula = {
  kind: 'temporal',
  operator: 'F',
  operand: weakNext({ kind: 'constant', value: false, span: NOWHERE }),
  span: NOWHERE,
};

/**
 * Checks that the refutation's formulas are the problem's. Both graphs are walked side by side: the operators must
 * agree, and no cycle may have an odd highest priority in the table while its outermost binder as typed is a ν.
 * Returns what the table's operators, beyond box and diamond, are in the problem; and for an infinite word, the bare
 * X-formula of each that brings cuts.
 */
export function checkTable(
  problem: Problem,
  refutation: Refutation,
  budget: Budget,
): { operators: Map<number, SignedOperator>; word?: Map<number, number> } {
  const operators = new Map<number, SignedOperator>();
  const { formulas, goal, assumptions, alwaysBlocks = false } = refutation;
  const actions = problem.otherActions === undefined ? undefined : problem.relations;
  const frame = frameConditionsOf(problem);
  const typed = new NormalForm(
    frame,
    alwaysBlocks,
    actions,
    atomsPersistIn(problem),
    checkedPools(problem),
    // Only on a Euclidean frame does it change a box that its converse occurs.
    frame.some(({ fromBoxAhead }) => fromBoxAhead === 'within reach') ? conversesIn(problem) : undefined,
  );
  const blocks = new BlockChecker(refutation, budget);
  const pairs: { own: number; claimed: number; next: number[] }[] = [];
  const indexes = new Map<number, number>();
  const pair = (own: number, claimed: number): number => {
    demand(
      Number.isInteger(claimed) && formulas[claimed],
      () => `Formula ${claimed} of the refutation is not the one in the problem.`,
    );
    const key = own * formulas.length + claimed;
    const index = indexes.get(key) ?? pairs.push({ own, claimed, next: [] }) - 1;
    indexes.set(key, index);
    return index;
  };
  /** `added` gives the formula that an entry after the problem's own has to be. */
  const pairUp = (own: Formula[], claimed: number[], what: string, added: (id: number) => Formula) => {
    const fits = isLinear ? own.length <= claimed.length : own.length === claimed.length;
    demand(fits, `The refutation’s ${what} are not the problem’s.`);
    for (const [index, id] of claimed.entries()) pair(typed.add(own[index] ?? added(id)), id);
  };
  const { isLinear = false, isFinite: ends = false } = checkedLogic(problem.components[0].logic);
  typed.isFinite = ends;
  const yesterdays = new Yesterdays(problem, formulas);
  const cuts = new Set<number>();
  const bare = new Map<number, number>();
  pairUp(
    [
      ...goalOf(problem),
      ...problem.universals.map((universal) => cutOn(universal, isLinear)),
      ...(ends ? [WORD_ENDS] : []),
    ],
    goal,
    'goal formulas',
    (id) => yesterdays.atStart(id),
  );
  pairUp(problem.assumptions, assumptions, 'assumptions', (id) => yesterdays.cutAt(id));
  for (const current of pairs) {
    budget.spend(20, 'comparing the formulas');
    const own = typed.entries[current.own];
    const claimed = formulas[current.claimed];
    if (own.block) {
      const { quantifier, members = [] } = claimed?.block ?? {};
      demand(
        quantifier === own.block.quantifier && members.length === 1,
        `Formula ${current.claimed} is not the problem’s block.`,
      );
      blocks.compare(own.block.path, own.block.positive, members[0], (formula, positive, state) =>
        pair(typed.add(formula, positive), state),
      );
      continue;
    }
    if (isLinear && own.op === 'box' && claimed?.op === 'and') {
      // An X-formula may bring cuts on the past with it, since those hold everywhere.
      const [step, ...rest] = claimed.args;
      const isPlain = formulas[step]?.op === 'box' && !claimed.priority && !claimed.block;
      demand(isPlain, `Formula ${current.claimed} of the refutation is not the one in the problem.`);
      const brought = rest.map((id) => pair(typed.add(yesterdays.cutAt(id)), id));
      for (const cut of brought) cuts.add(cut);
      bare.set(current.claimed, step);
      current.next = [pair(current.own, step), ...brought];
      continue;
    }
    const agrees =
      !claimed?.block &&
      own.op === claimed?.op &&
      (own.yesterday ? yesterdays.standsFor(claimed.name, own.yesterday) : own.name === claimed.name) &&
      (own.component ?? 0) === (claimed.component ?? 0) &&
      own.args.length === claimed.args.length;
    demand(agrees, () => `Formula ${current.claimed} of the refutation is not the one in the problem.`);
    // Its own loop is a greatest fixpoint, and any other loop through it has a binder further out.
    demand(!own.persists || !claimed.priority, () => `Formula ${current.claimed} is a box, and has a priority.`);
    if (own.signed) operators.set(current.claimed, own.signed);
    const { priority = 0 } = claimed;
    demand(Number.isSafeInteger(priority) && priority >= 0, () => `Formula ${current.claimed} has no proper priority.`);
    current.next = own.args.map((arg, index) => pair(arg, claimed.args[index]));
  }

  blocks.check();

  const priorityOf = (index: number) => formulas[pairs[index].claimed].priority ?? 0;
  const binderOf = (index: number) =>
    ['mu', 'nu'].includes(typed.entries[pairs[index].own].op) ? pairs[index].own : Infinity;
  const loopsAmong = (vertices: number[]) => loopingParts(vertices, (index) => pairs[index].next);
  const mayOffend = cuts.size > 0 || typed.entries.some(({ op }) => op === 'nu');
  const pending = mayOffend ? loopsAmong([...pairs.keys()]) : [];
  // A trace through a cut starts afresh, so it may not count as putting off the fixpoint that it came from.
  demand(!pending.some((part) => part.some((index) => cuts.has(index))), 'A cut on the past lies on a loop.');
  for (let part = pending.pop(); part; part = pending.pop()) {
    budget.spend(20 * part.length, 'comparing the fixpoints');
    const highest = part.reduce((most, index) => Math.max(most, priorityOf(index)), 0);
    const greatest = part.map(binderOf).filter((binder) => typed.entries[binder]?.op === 'nu');
    if (greatest.length === 0 || part.every((index) => priorityOf(index) % 2 === 0)) continue;
    const outermostGreatest = greatest.reduce((a, b) => Math.min(a, b));
    // An offending cycle avoids every μ further out than all ν, and the highest priority if that is even.
    const rest = part.filter(
      (index) => binderOf(index) >= outermostGreatest && !(highest % 2 === 0 && priorityOf(index) === highest),
    );
    demand(rest.length < part.length, 'The refutation gives an odd priority to a loop of a greatest fixpoint.');
    for (const inner of loopsAmong(rest)) pending.push(inner);
  }
  return { operators, word: isLinear && !ends ? bare : undefined };
}
