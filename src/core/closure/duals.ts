import { operatorKey, signsOf } from '../syntax';
import type { Closure, FormulaId } from './closure';

/** How often the hash of a binder takes in its body. More rounds only make fewer candidates fail. */
const ROUNDS = 3;

const OPPOSITE: Record<string, string | undefined> = {
  and: 'or',
  or: 'and',
  mu: 'nu',
  nu: 'mu',
  true: 'false',
  false: 'true',
  box: 'diamond',
  diamond: 'box',
};

const mix = (hash: number, value: number) => Math.imul((hash << 7) ^ (hash >>> 25) ^ value, 0x9e3779b1);

/** Numbers what a formula has at its top, and what its negation would have there; -1 where that is not looked for. */
function headsOf({ formulas, regions }: Closure): [own: Int32Array, negated: Int32Array] {
  const depths = new Map(regions.map((region) => [region, 0]));
  const depthOf = new Map<FormulaId, number>();
  for (const region of regions) {
    const depth = depths.get(region) ?? 0;
    for (const inner of region.inner) depths.set(inner, depth + 1);
    for (const binder of region.binders) depthOf.set(binder, depth);
  }
  const numbers = new Map<string, number>();
  const numberOf = (key: string) => numbers.get(key) ?? numbers.set(key, numbers.size).size - 1;
  const [own, negated] = [0, 1].map(() => new Int32Array(formulas.length).fill(-1));
  const note = (id: FormulaId, sign: string, opposite: string | undefined, rest: string) => {
    if (opposite === undefined) return;
    own[id] = numberOf(sign + rest);
    negated[id] = numberOf(opposite + rest);
  };
  formulas.forEach((formula, id) => {
    const { kind } = formula;
    if (formula.block) return;
    if (kind === 'literal') {
      note(id, formula.positive ? '+' : '-', formula.positive ? '-' : '+', formula.atom);
    } else if (kind !== 'modal') {
      // The same infinite unfolding can mean two things, by which of its binders is outermost.
      note(id, kind, OPPOSITE[kind], kind === 'mu' || kind === 'nu' ? String(depthOf.get(id)) : '');
    } else if (formula.operator.kind !== 'other') {
      const { kind, component, relation } = formula.operator;
      note(id, kind, OPPOSITE[kind], component + (relation === undefined ? '' : ` ${relation}`));
    } else if (!signsOf(formula.operator.operator).includes(0)) {
      const { positive, component, operator } = formula.operator;
      note(id, `${positive}!`, `${!positive}!`, component + operatorKey(operator));
    }
  });
  return [own, negated];
}

/** For each formula, one of the closure that is written as its negation, or -1. Candidates come by hash, and are compared. */
export function dualsOf(closure: Closure): Int32Array {
  const { formulas, knownDuals } = closure;
  if (knownDuals) return knownDuals;
  const [own, negated] = headsOf(closure);
  const hashesOf = (heads: Int32Array) => {
    const hashes = heads.slice();
    for (let round = closure.regions.length > 0 ? ROUNDS : 1; round > 0; round--)
      for (let id = 0; id < formulas.length; id++) {
        let hash = mix(1, heads[id]);
        for (const arg of formulas[id].args) hash = mix(hash, hashes[arg]);
        hashes[id] = hash;
      }
    return hashes;
  };
  const byHash = new Map<number, FormulaId>();
  hashesOf(own).forEach((hash, id) => {
    if (own[id] >= 0) byHash.set(hash >> 1, id);
  });
  const duals = new Int32Array(formulas.length).fill(-1);
  const tryPair = (first: FormulaId, second: FormulaId) => {
    const pairs = new Map([[first, second]]);
    for (const [id, other] of pairs) {
      const { args } = formulas[id];
      const others = formulas[other].args;
      if (own[id] < 0 || negated[id] !== own[other] || args.length !== others.length) return;
      for (let index = 0; index < args.length; index++) {
        const arg = args[index];
        if (duals[arg] === others[index]) continue;
        if ((pairs.get(arg) ?? others[index]) !== others[index]) return;
        pairs.set(arg, others[index]);
      }
    }
    for (const [id, other] of pairs) [duals[id], duals[other]] = [other, id];
  };
  hashesOf(negated).forEach((hash, id) => {
    const candidate = byHash.get(hash >> 1);
    if (candidate !== undefined && duals[id] < 0) tryPair(id, candidate);
  });
  return duals;
}
