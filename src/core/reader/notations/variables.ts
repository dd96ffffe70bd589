/** Tells a problem's variables from its constants, and says what follows from each variable's having one value. */
import { groupBy } from '../../structures/group-by';
import { type Diagnostic, type Formula, mistake, warning } from '../../syntax';
import type { Comparison } from './program-states';
import { factsOfNames, factsOfNumbers } from './value-facts';

const MOST_COMPARISONS = 300;
const MOST_WARNINGS = 5;
const MOST_VALUES_NAMED = 6;

export interface Variables {
  facts: Formula[];
  words: string[];
  warnings: Diagnostic[];
}

const stemOf = (name: string) => name.replace(/[\d']+$/, '');

/** In `x = y` and `flag1 = flag2` both names are variables, though the second is compared with nothing else. */
const areAlike = (left: string, right: string) =>
  (left.length === 1 && /^[p-z]$/.test(right)) || stemOf(left) === stemOf(right);

function plainWarning(
  { atom, left, right, sign, span, isDenied }: Comparison,
  propositions: ReadonlySet<string>,
): Diagnostic {
  const sides = [left, right];
  const areFormulas =
    sign === '=' &&
    sides.every(({ kind }) => kind === 'name' || kind === 'path') &&
    (sides.some(({ text }) => propositions.has(text)) || sides.every(({ text }) => /^[p-s]$/.test(text)));
  const cause = `“${atom}” does not compare a variable with a constant, so it is a plain atom, unrelated to all others.`;
  if (!areFormulas) return warning(span, cause, 'Say what follows from it on an “assume:” line.');
  const insert = `${isDenied ? '~' : ''}(${left.text} <-> ${right.text})`;
  return warning(span, cause, 'If both sides are formulas, write “<->”.', [{ ...span, insert }]);
}

function listed(names: string[]): string {
  if (names.length > MOST_VALUES_NAMED) return `${names.slice(0, MOST_VALUES_NAMED).join(', ')} and the others`;
  return `${names.slice(0, -1).join(', ')} and ${names.at(-1)}`;
}

function settle(variable: string, comparisons: Comparison[], isProposition: boolean): Omit<Variables, 'warnings'> {
  if (comparisons.length > MOST_COMPARISONS)
    throw mistake(
      comparisons[MOST_COMPARISONS].span,
      `${variable} has more than ${MOST_COMPARISONS} different comparisons, which is the limit.`,
      'Use fewer, or write them as quoted atoms.',
    );
  if (comparisons[0].right.kind === 'name') {
    const values = comparisons.map(({ right }) => right.text);
    const words =
      values.length > 1
        ? `${variable} has one value at each state, and ${listed(values)} are different values`
        : `${values[0]} is a value of ${variable}`;
    return { facts: factsOfNames(comparisons), words: [words] };
  }
  const { facts, range } = factsOfNumbers(comparisons, isProposition ? variable : undefined);
  const alone = isProposition && range !== 'truth' ? `, and by itself means ${variable} != 0` : '';
  const kind = { truth: 'true or false', whole: 'one whole number', real: 'one real number' }[range];
  return { facts, words: [`${variable} is ${kind} at each state${alone}`] };
}

/** `propositions` are the names that stand as formulas by themselves. */
export function variablesOf(all: Comparison[], propositions: ReadonlySet<string>): Variables {
  const comparisons = [...new Map(all.map((comparison) => [comparison.atom, comparison])).values()];
  const variables = new Set([...propositions, ...comparisons.map(({ left }) => left.text)]);
  for (const { sign, right } of comparisons) if (sign !== '=') variables.add(right.text);
  const numeric = new Set(
    comparisons.filter(({ right }) => right.kind === 'number' || right.kind === 'truth').map(({ left }) => left.text),
  );
  const hasConstant = ({ left, sign, right }: Comparison) => {
    if (left.kind !== 'name' && left.kind !== 'path') return false;
    if (right.kind !== 'name') return right.kind === 'number' || (right.kind === 'truth' && sign === '=');
    // Beside numbers a name may stand for one of them, as a macro does.
    return !variables.has(right.text) && !numeric.has(left.text) && !areAlike(left.text, right.text);
  };
  const groups = groupBy(comparisons.filter(hasConstant), ({ left }) => left.text);
  const settled = [...groups].map(([variable, own]) => settle(variable, own, propositions.has(variable)));
  const plain = all.filter((comparison) => !hasConstant(comparison));
  return {
    facts: settled.flatMap(({ facts }) => facts),
    words: settled.flatMap(({ words }) => words),
    warnings: [...groupBy(plain, ({ atom }) => atom).values()].slice(0, MOST_WARNINGS).map((same) => {
      const [first, ...others] = same.map((comparison) => plainWarning(comparison, propositions));
      return first.edits ? { ...first, edits: [first, ...others].flatMap(({ edits = [] }) => edits) } : first;
    }),
  };
}
