import { type Block, type Closure, type FormulaId, isUntil } from '../core/closure';
import { printShort } from '../core/syntax';
import type { Loop } from './loop';
import type { Moment } from './moment';
import { type Prose, prose } from './prose';
import type { RuleSchema } from './rule-schema';

/** For each operator: how it is written, and what replaces it in each conclusion under E and under A. */
const RULES = {
  and: ['φ ∧ ψ', ['φ, ψ'], ['φ', 'ψ']],
  or: ['φ ∨ ψ', ['φ', 'ψ'], ['φ, ψ']],
  F: ['F ψ', ['ψ', 'X F ψ'], ['ψ, X F ψ']],
  G: ['G ψ', ['ψ, X G ψ'], ['ψ', 'X G ψ']],
  U: ['φ U ψ', ['ψ', 'φ, X(φ U ψ)'], ['φ, ψ', 'ψ, X(φ U ψ)']],
  W: ['φ W ψ', ['ψ', 'φ, X(φ W ψ)'], ['φ, ψ', 'ψ, X(φ W ψ)']],
  R: ['φ R ψ', ['φ, ψ', 'ψ, X(φ R ψ)'], ['ψ', 'φ, X(φ R ψ)']],
  M: ['φ M ψ', ['φ, ψ', 'ψ, X(φ M ψ)'], ['ψ', 'φ, X(φ M ψ)']],
} as const;

export function blockRule({ paths }: Closure, { quantifier, principal = 0 }: Block): RuleSchema {
  const { op } = paths[principal];
  const block = (members: string) => `${quantifier}(${members}, ${quantifier === 'E' ? 'Π' : 'Σ'})`;
  if (op === 'state' || op === 'X')
    return {
      name: `${quantifier}ℓ`,
      premise: `Γ, ${block('ℓ')}`,
      conclusions: quantifier === 'E' ? ['Γ, ℓ, E(Π)'] : ['Γ, ℓ', 'Γ, A(Σ)'],
    };
  const [written, underE, underA] = RULES[op];
  return {
    name: quantifier + (op === 'and' ? '∧' : op === 'or' ? '∨' : op),
    premise: `Γ, ${block(written)}`,
    conclusions:
      quantifier === 'E' ? underE.map((members) => `Γ, ${block(members)}`) : [`Γ, ${underA.map(block).join(', ')}`],
  };
}

const sayPath = ({ closure }: Moment, path: number): Prose => [
  { formula: printShort(closure.paths[path].surface, 48) },
];

/** What a block's rule does, as the middle of a sentence. */
export function blockAction(moment: Moment, formula: FormulaId, { principal = 0 }: Block): Prose {
  const { op } = moment.closure.paths[principal];
  if (op === 'state') return prose`takes the state formula ${sayPath(moment, principal)} out of ${moment.say(formula)}`;
  return prose`${op === 'and' || op === 'or' ? 'takes apart' : 'unfolds'} ${sayPath(moment, principal)} in ${moment.say(formula)}`;
}

/** The trace of blocks around a loop, if it is one, with the thread that makes it good or bad. */
export function blockTrace(moment: Moment, { trace }: Loop, good: boolean): { name: Prose; reason: Prose } | undefined {
  const { formulas, paths } = moment.closure;
  const steps = trace.flatMap(({ formula }) => {
    const { kind, block } = formulas[formula];
    return block && kind === 'modal' ? [{ ...block, formula }] : [];
  });
  if (steps.length === 0) return undefined;
  const [{ quantifier, members, watched, formula }] = steps;
  const name = prose`the ${quantifier}-trace through ${moment.say(formulas[formula].args[0])}`;
  // The largest formula that is always there has nothing above it to come from, so it is a thread.
  const [largest] = members
    .filter((member) => steps.every((step) => step.members.includes(member)))
    .map((member) => paths[member].args[0])
    .filter((member) => isUntil(paths[member].op))
    .sort((a, b) => paths[b].size - paths[a].size);
  const thread = quantifier === 'A' && !good ? largest : watched;
  const its = thread === undefined ? ['Its thread'] : prose`Its thread ${sayPath(moment, thread)}`;
  const reasons = {
    E: good
      ? ['It has no U-thread: each until in it is fulfilled sooner or later, so this path satisfies the block.']
      : prose`${its} is a U-thread: the one path that the block promises never fulfils it.`,
    A: good
      ? prose`${its} is an R-thread: it holds for ever on this path, and one member of an A-block is enough.`
      : prose`${its} is put off for ever, and it has no R-thread, no G or R that lasts. So this path satisfies no member of the block.`,
  };
  return { name, reason: reasons[quantifier] };
}
