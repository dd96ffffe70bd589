import type { TableFormula } from '../../certificate';
import type { CheckedCondition } from './condition';

type Table = readonly TableFormula[];

/** The argument of a box that hands itself on: φ, if the formula is νZ. □(φ ∧ Z). */
function underLastingBox(formulas: Table, id: number, relation?: string): number | undefined {
  const { op, name, args, priority } = formulas[id] ?? {};
  const isLasting = op === 'box' && name !== undefined && name === relation && !priority;
  return isLasting && args.length === 2 && args[1] === id ? args[0] : undefined;
}

/** The box of ◇(φ ∧ □φ), which is how a table has ◇□φ. Once φ ∧ □φ holds, it holds at all states further on. */
function boxOfDiamond(formulas: Table, id: number, relation?: string): number | undefined {
  const { op, name, args } = formulas[id] ?? {};
  const both = op === 'diamond' && name === relation && args.length === 1 ? formulas[args[0]] : undefined;
  if (both?.op !== 'and' || both.args.length !== 2) return undefined;
  const [argument, box] = both.args;
  return underLastingBox(formulas, box, relation) === argument ? box : undefined;
}

/** Any two successors of a state have a successor in common. The rules for refutations also rely on T and 4. */
export const DIRECTED: CheckedCondition = {
  name: 'weakly directed',
  *violations(sees) {
    // The successor that the last pair had in common mostly serves the next too, which saves a search.
    let common: number | undefined;
    for (const [from, successors] of sees.entries()) {
      // States that see little come first, since an edge between two of them also mends all that see them.
      const ordered = [...successors].sort((a, b) => sees[a].size - sees[b].size);
      for (const [place, one] of ordered.entries()) {
        for (const other of ordered.slice(0, place)) {
          if (common !== undefined && sees[one].has(common) && sees[other].has(common)) continue;
          common = [...sees[other]].find((next) => sees[one].has(next));
          if (common !== undefined) continue;
          yield {
            given: [
              [from, other],
              [from, one],
            ],
            lacks: sees[other].has(other) ? [one, other] : [other, other],
            words: (state) => `${state(from)} sees ${state(other)} and ${state(one)}, which see no state in common`,
          };
        }
      }
    }
  },
  comparesSuccessors: true,
  // Any successor and a state with □φ have a successor in common, which has □φ too. So each successor has ◇□φ, and any
  // number of such diamonds are met together somewhere.
  handedOn(formulas, label, diamond) {
    const { name } = formulas[diamond];
    const lasting = label.filter((id) => boxOfDiamond(formulas, id, name) !== undefined);
    return lasting.includes(diamond)
      ? { facts: lasting.map((id) => formulas[id].args[0]), movesWitness: true }
      : { facts: lasting, movesWitness: false };
  },
  // □¬□φ ∨ ◇□φ is an excluded middle.
  allowsCut(formulas, _label, cut) {
    const { op, args } = formulas[cut] ?? {};
    if (op !== 'or' || args.length !== 2) return false;
    const relation = formulas[args[0]]?.name;
    const denial = formulas[underLastingBox(formulas, args[0], relation) ?? -1];
    const box = boxOfDiamond(formulas, args[1], relation);
    return box !== undefined && denial?.op === 'denied' && denial.args[0] === box;
  },
};
