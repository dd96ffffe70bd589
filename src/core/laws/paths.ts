import { type Formula, NOWHERE, negation } from '../syntax';
import type { Likeness } from './likeness';
import { NEEDED_ONCE } from './one-path';
import { type Finding, isTemporalOp, junction, type Reading, type Top, temporal } from './reading';

/** Does the formula hold now if it does at any later position? F φ and G F φ do. */
function isEventual(reading: Reading, formula: Formula): boolean {
  const parts = [formula];
  for (const part of parts) {
    const { op, args } = reading.topOf(part);
    if (op === 'and' || op === 'or' || op === 'W') for (const arg of args) parts.push(arg);
    else if (op === 'X' || op === 'G' || op === 'R' || op === 'M') parts.push(args[args.length - 1]);
    else if (op !== 'F') return false;
  }
  return true;
}

/** Is the formula true on all paths from a state or on none? */
function isState(reading: Reading, formula: Formula): boolean {
  const parts = [formula];
  for (const part of parts) {
    const { op, args, bare } = reading.topOf(part);
    if (isTemporalOp(op) || (bare.kind === 'abbreviation' && bare.isPath)) return false;
    if (op === 'and' || op === 'or' || op === 'iff') for (const arg of args) parts.push(arg);
  }
  return true;
}

/** The laws of X, F, U and M, and so, for their negations, those of G, R and W. */
export function temporalLaw(reading: Reading, likeness: Likeness, { op, args }: Top): Finding | undefined {
  const last = args[args.length - 1];
  if (op === 'X') {
    const isTimeless = !reading.pathsEnd && isEventual(reading, last) && isEventual(reading, negation(last));
    return isTimeless ? { law: 'timeless', result: last } : undefined;
  }
  if (op !== 'F' && op !== 'U' && op !== 'M') return undefined;
  if (op !== 'M' && isEventual(reading, last)) return { law: 'eventual', result: last };
  const inner = reading.topOf(last);
  if (op === 'F') {
    if (inner.op === 'X') return { law: 'F X', result: temporal('X', temporal('F', inner.args[0])) };
    if (inner.op !== 'U' && inner.op !== 'M') return undefined;
    return { law: 'F until', result: temporal('F', inner.op === 'U' ? inner.args[1] : junction('and', inner.args)) };
  }
  const [first] = args;
  const left = reading.topOf(first).op;
  if (left === (op === 'U' ? 'false' : 'true')) return { law: 'at once', result: last };
  if ((op === 'U' ? left : inner.op) === 'true')
    return { law: 'unhindered', result: temporal('F', op === 'U' ? last : first) };
  const repeated = inner.op === op ? [last, inner.args[0]] : [last];
  if (repeated.some((other) => likeness.of(other) === likeness.of(first))) return { law: 'same wait', result: last };
  return undefined;
}

const somePath = (operand: Formula): Formula => ({ kind: 'quantified', quantifier: 'E', operand, span: NOWHERE });

/** The laws of E, and so of A. They move it inwards, which turns much of CTL* into CTL and leaves smaller blocks. */
export function quantifierLaw(reading: Reading, { args: [path], positive }: Top): Finding | undefined {
  if (isState(reading, path)) return { law: 'E state', result: path };
  const top = reading.topOf(path);
  const { op, args } = top;
  if (op === 'or') return { law: 'E or', result: junction('or', args.map(somePath)) };
  if (op === 'and') {
    const conjuncts = reading.conjunctsOf(path);
    const operands = [...conjuncts.keys()].filter((place) => isState(reading, conjuncts[place]));
    if (operands.length === 0) return undefined;
    const moved = new Set(operands);
    const rest = conjuncts.filter((_, place) => !moved.has(place));
    const result = junction('and', [...operands.map((place) => conjuncts[place]), somePath(junction('and', rest))]);
    return { law: 'E and', operands, result };
  }
  if (!isTemporalOp(op)) return undefined;
  const paths = args.map((arg) => !isState(reading, arg));
  const once = NEEDED_ONCE[op] ?? -1;
  if (paths.some((isPath, place) => isPath && place !== once)) return undefined;
  // CTL has no negation between a quantifier and its temporal operator.
  if (!paths[once] && top.positive === positive) return undefined;
  const inner = args.map((arg, place) => (place === once ? somePath(arg) : arg));
  return { law: 'E ahead', result: somePath(temporal(op, ...inner)) };
}
