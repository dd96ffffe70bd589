/**
 * The formulas that hold exactly of those truth values for a variable's comparisons that some one value gives them.
 *
 * An inequality is a *threshold*, “at least t”, or the negation of one, and an equation is a *point*. The thresholds cut
 * the line into cells. So the facts are: each threshold implies the one below; a point lies in its cell, and excludes
 * the other points there; and a cell that has no room beside its points holds one of them.
 */
import { groupBy } from '../../structures/group-by';
import { type Formula, NOWHERE } from '../../syntax';
import type { Comparison } from './program-states';

interface Literal {
  atom: string;
  holds: boolean;
}

/** A literal that is true exactly at a position, or from it on. */
type Mark = Literal & { position: bigint };

const span = NOWHERE;
const denied = ({ atom, holds }: Literal): Literal => ({ atom, holds: !holds });

function joined(kind: 'and' | 'or', literals: Literal[]): Formula {
  const operands = literals.map(({ atom, holds }): Formula => {
    const operand: Formula = { kind: 'atom', name: atom, span };
    return holds ? operand : { kind: 'not', operand, span };
  });
  return operands.length === 1 ? operands[0] : { kind, operands, span };
}

const implication = (all: Literal[], kind: 'and' | 'or', consequences: Literal[]): Formula[] =>
  consequences.length === 0
    ? []
    : [{ kind: 'implies', left: joined('and', all), right: joined(kind, consequences), span }];

export function factsOfNames(comparisons: Comparison[]): Formula[] {
  const points = comparisons.map(({ atom }) => ({ atom, holds: true }));
  return points.flatMap((point, index) => implication([point], 'and', points.slice(index + 1).map(denied)));
}

/** One mark for each position, in order, and the facts that the others at a position agree with it. */
function distinct(marks: Mark[]): [Mark[], Formula[]] {
  const groups = [...groupBy(marks, ({ position }) => position).values()].sort(([a], [b]) =>
    a.position < b.position ? -1 : 1,
  );
  const agreements = groups.flatMap(([first, ...others]) =>
    others.map(
      (other): Formula => ({ kind: 'iff', left: joined('and', [first]), right: joined('and', [other]), span }),
    ),
  );
  return [groups.map(([first]) => first), agreements];
}

type Range = 'truth' | 'whole' | 'real';

/** `proposition` is the variable's name if that also stands as a formula, which then means “is not 0”, as in C. */
export function factsOfNumbers(comparisons: Comparison[], proposition?: string): { facts: Formula[]; range: Range } {
  const decimals = Math.max(...comparisons.map(({ right }) => right.text.split('.')[1]?.length ?? 0));
  const isTruth = comparisons.every(({ right }) => right.kind === 'truth');
  const marks = comparisons.map(({ atom, sign, right }) => {
    const [whole, fraction = ''] = (right.kind === 'truth' ? String(Number(/^t/i.test(right.text))) : right.text).split(
      '.',
    );
    // Real numbers take the even positions, and the odd one after each stands for all that lies just above it.
    const value = BigInt(whole + fraction.padEnd(decimals, '0')) * (decimals > 0 ? 2n : 1n);
    return { atom, sign, holds: sign[0] !== '<', position: sign === '>' || sign === '<=' ? value + 1n : value };
  });
  const zero = proposition === undefined ? [] : [{ atom: proposition, holds: false, position: 0n }];
  const [points, samePoints] = distinct([...zero, ...marks.filter(({ sign }) => sign === '=')]);
  const [thresholds, sameThresholds] = distinct(marks.filter(({ sign }) => sign !== '='));
  const facts = [...samePoints, ...sameThresholds];
  for (let cell = 0; cell <= thresholds.length; cell++) {
    const [low, high] = [cell > 0 ? thresholds[cell - 1] : undefined, thresholds.at(cell)];
    const walls = [...(low ? [low] : []), ...(high ? [denied(high)] : [])];
    const inside = points.filter(
      ({ position }) => (!low || low.position <= position) && (!high || position < high.position),
    );
    facts.push(
      ...inside.flatMap((point, index) =>
        implication([point], 'and', [...walls, ...inside.slice(index + 1).map(denied)]),
      ),
    );
    if (!low || !high) continue;
    facts.push(...implication([high], 'and', [low]));
    if (high.position - low.position === BigInt(inside.length)) facts.push(...implication(walls, 'or', inside));
  }
  if (isTruth && points.length === 2) facts.push(joined('or', points));
  return { facts, range: isTruth ? 'truth' : decimals > 0 ? 'real' : 'whole' };
}
