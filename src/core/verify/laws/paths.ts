import type { LawName } from '../../certificate';
import { type Formula, NOWHERE, negation } from '../../syntax';
import { areSame } from './sameness';
import { allOf, anyOf, applied, type Terms } from './terms';
import { type Law, type Use, without } from './use';

/** If the formula holds at a position, does it hold at all earlier ones? */
const holdsEarlier = (terms: Terms, formula: Formula): boolean =>
  terms.throughout(formula, ({ op, args }) => {
    if (op === 'F') return [];
    if (op === 'R' || op === 'M') return [args[1]];
    return op === 'and' || op === 'or' || op === 'X' || op === 'G' || op === 'W' ? args : undefined;
  });

/** Does the formula depend on nothing but the first state of a path? */
const speaksOfState = (terms: Terms, formula: Formula): boolean =>
  terms.throughout(formula, ({ op, args, term }) => {
    if (op === 'and' || op === 'or' || op === 'iff') return args;
    return term.isPath || term.kind === 'temporal' || term.kind === 'until' ? undefined : [];
  });

const onSomePath = (operand: Formula): Formula => ({ kind: 'quantified', quantifier: 'E', operand, span: NOWHERE });

const pathOf = (use: Use): Formula => use.argsOf(use.formula, 'E')[0];

export const PATH_LAWS = {
  /** X φ is φ if φ has one value all along the path. */
  timeless(use: Use) {
    const { terms } = use;
    const [next] = use.argsOf(use.formula, 'X');
    use.needs(terms.paths === 'infinite' && holdsEarlier(terms, next) && holdsEarlier(terms, negation(next)));
    return next;
  },
  eventual(use: Use) {
    const goal = use.argsOf(use.formula, 'F', 'U').at(-1);
    use.needs(goal && holdsEarlier(use.terms, goal));
    return goal;
  },
  'F X': (use: Use) => applied('X', applied('F', ...use.argsOf(use.argsOf(use.formula, 'F')[0], 'X'))),
  'F until'(use: Use) {
    const [until] = use.argsOf(use.formula, 'F');
    return applied('F', use.is(until, 'U') ? use.argsOf(until, 'U')[1] : allOf(use.argsOf(until, 'M')));
  },
  /** ⊥ U φ and ⊤ M φ are φ. */
  'at once'(use: Use) {
    const [left, right] = use.argsOf(use.formula, 'U', 'M');
    use.argsOf(left, use.is(use.formula, 'U') ? 'false' : 'true');
    return right;
  },
  /** ⊤ U φ and φ M ⊤ are F φ. */
  unhindered(use: Use) {
    const args = use.argsOf(use.formula, 'U', 'M');
    const [meanwhile, goal] = use.is(use.formula, 'U') ? args : args.toReversed();
    use.argsOf(meanwhile, 'true');
    return applied('F', goal);
  },
  /** φ U φ is φ, and φ U (φ U ψ) is φ U ψ. The same goes for M. */
  'same wait'(use: Use) {
    const { terms, formula } = use;
    const [left, right] = use.argsOf(formula, 'U', 'M');
    use.needs(areSame(terms, left, right) || areSame(terms, left, use.argsOf(right, terms.headOf(formula).op)[0]));
    return right;
  },
  'E state'(use: Use) {
    use.needs(speaksOfState(use.terms, pathOf(use)));
    return pathOf(use);
  },
  'E or': (use: Use) => anyOf(use.argsOf(pathOf(use), 'or').map(onSomePath)),
  'E and'(use: Use) {
    const { all, places, chosen } = use.conjuncts(pathOf(use));
    use.needs(new Set(places).size === places.length && chosen.every((part) => speaksOfState(use.terms, part)));
    return allOf([...chosen, onSomePath(allOf(without(all, places)))]);
  },
  /**
   * E(s U φ) is E(s U E φ) for a state formula s, since any path from the state at which φ starts can follow the way
   * there. So too under X, F and W, and on the left of R and M.
   */
  'E ahead'(use: Use) {
    const { op, args } = use.terms.headOf(pathOf(use));
    if (op === 'X' || op === 'F') return onSomePath(applied(op, onSomePath(args[0])));
    use.needs(op === 'G' || op === 'U' || op === 'W' || op === 'R' || op === 'M');
    const [left, right] = args;
    const isLeftState = op !== 'R' && op !== 'M';
    use.needs(speaksOfState(use.terms, isLeftState ? left : right));
    if (op === 'G') return onSomePath(applied(op, left));
    return onSomePath(isLeftState ? applied(op, left, onSomePath(right)) : applied(op, onSomePath(left), right));
  },
} satisfies Partial<Record<LawName, Law>>;
