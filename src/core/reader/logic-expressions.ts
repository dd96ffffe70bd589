import { LOGIC_NAMES, LOGICS } from '../logics';
import { type Component, type Dialect, type LogicName, mistake, type Span, unbuilt } from '../syntax';

/** A logic, or a combination: `.` is sequencing, `*` fusion and `+` choice. */
export type LogicExpression =
  LogicName | { combinator: '.' | '*' | '+'; left: LogicExpression; right: LogicExpression };

const BY_SPELLING = new Map(
  LOGIC_NAMES.flatMap((name) =>
    [name.toLowerCase(), ...(LOGICS[name].aliases ?? [])].map((spelling) => [spelling, name] as const),
  ),
);
const LOOSEST_FIRST = ['+', '.', '*'] as const;
const LONGEST_NAME = 200;

export const logicSpelled = (spelling: string): LogicName | undefined => BY_SPELLING.get(spelling.toLowerCase());

/** The logic that a `logic:` line names; throws if it is unknown or has no procedure. */
export function logicNamed(typed: string, span: Span): LogicExpression {
  const read = (text: string): LogicExpression => {
    const name = logicSpelled(text);
    const instead = name && text !== typed && LOGICS[name].refusesCombinations;
    if (instead) throw unbuilt(span, `combinations with ${name}`, instead);
    if (name) return name;
    const isOutsideBrackets = (at: number) =>
      text.slice(0, at).split('(').length === text.slice(0, at).split(')').length;
    for (const combinator of text.length > LONGEST_NAME ? [] : LOOSEST_FIRST) {
      // No name starts with a digit, so a dot before one is part of a name, as in S4.3.
      const at = text
        .split('')
        .findIndex(
          (character, index) =>
            character === combinator && !/^\.\d/.test(text.slice(index)) && isOutsideBrackets(index),
        );
      if (at >= 0) return { combinator, left: read(text.slice(0, at)), right: read(text.slice(at + 1)) };
    }
    if (/^\(.*\)$/.test(text) && text.length <= LONGEST_NAME) return read(text.slice(1, -1));
    const cause = text ? `There is no logic called “${text.slice(0, 30)}”.` : 'The name of a logic is missing.';
    throw mistake(
      span,
      cause,
      `Write one of ${LOGIC_NAMES.join(', ')}, or delete the line to have the logic inferred.`,
    );
  };
  return read(typed);
}

export function nameOf(logic: LogicExpression): string {
  if (typeof logic === 'string') return logic;
  const part = (side: LogicExpression) => (typeof side === 'string' ? side : `(${nameOf(side)})`);
  return `${part(logic.left)} ${logic.combinator} ${part(logic.right)}`;
}

/** The logics that occur in an expression, each once. */
export const namesIn = (logic: LogicExpression): LogicName[] =>
  typeof logic === 'string' ? [logic] : [...new Set([...namesIn(logic.left), ...namesIn(logic.right)])];

/** A combination has the operators of each part, and so their spellings. It has no path formulas of its own. */
export function dialectOf(logic: LogicExpression): Dialect {
  if (typeof logic === 'string') return LOGICS[logic].dialect ?? {};
  return { ...dialectOf(logic.left), ...dialectOf(logic.right), untilIsLoosest: false, letters: undefined };
}

export const hasAgents = (logic: LogicExpression): boolean =>
  namesIn(logic).some((name) => LOGICS[name].operators.includes('coalition modalities'));

/** Flattens a combination into sorts of states, each with the structures that its states carry. */
export function componentsOf(expression: LogicExpression): Component[] {
  const components: Component[] = [];
  let sorts = 1;
  const add = (logic: LogicExpression, sort: number, target: number): void => {
    if (typeof logic === 'string') {
      const { base = logic, serial = false } = LOGICS[logic];
      components.push({ logic: base, sort, targets: [target], serial });
      return;
    }
    const [first, second] = { '*': () => [sort, sort], '.': () => [sort, sorts++], '+': () => [sorts++, sorts++] }[
      logic.combinator
    ]();
    if (logic.combinator === '+') components.push({ logic: 'choice', sort, targets: [first, second], serial: false });
    add(logic.left, first, logic.combinator === '.' ? second : target);
    add(logic.right, second, target);
  };
  add(expression, 0, 0);
  return components;
}
