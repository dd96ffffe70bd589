import { CUBE_LOGICS, type CubeLogic, frameOf, hasAxioms, isCubeLogic } from './cube';
import { mistake, unbuilt } from './diagnostic';
import type { Span } from './formula';
import type { BaseLogic, Component } from './problem';

/** A logic that is no combination, by its proper name. */
export type SimpleLogic = BaseLogic | CubeLogic | 'ALCQ' | 'CTL*';

/** A logic, or a combination: `.` is sequencing, `*` fusion and `+` choice. */
export type LogicExpression =
  SimpleLogic | { combinator: '.' | '*' | '+'; left: LogicExpression; right: LogicExpression };

const CUBE_ALIASES: Partial<Record<CubeLogic, string>> = {
  K: 'mu μ pdl alc',
  KD: 'd',
  KT: 't',
  KTB: 'b',
  KB4: 'kb5',
  S4: 'kt4',
  S5: 'kt5',
};

/** Each logic with its other names. */
const NAMES: [SimpleLogic, string][] = [
  ...CUBE_LOGICS.map((logic): [SimpleLogic, string] => [logic, CUBE_ALIASES[logic] ?? '']),
  ['CTL', ''],
  ['CTL*', 'ctlstar'],
  ['LTL', ''],
  ['graded', ''],
  ['ALCQ', ''],
  ['presburger', ''],
  ['prob', ''],
  ['subprob', ''],
  ['coalition', 'atl amc amcdes'],
  ['E', ''],
  ['M', 'game cpdl'],
  ['MD', ''],
  ['CK', ''],
  ['CKID', 'ck+id'],
  ['CKCEM', 'ck+cem'],
  ['CKCM', 'ck+cm'],
  ['SystemS', ''],
];

export const LOGIC_NAMES: string[] = NAMES.map(([logic]) => logic);

const BUILT = new Map(
  NAMES.flatMap(([logic, others]) =>
    `${logic.toLowerCase()} ${others}`
      .trim()
      .split(' ')
      .map((name) => [name, logic] as const),
  ),
);
const LOOSEST_FIRST = ['+', '.', '*'] as const;
const LONGEST_NAME = 200;

/** The logic that a `logic:` line names; throws if it is unknown or has no procedure. */
export function logicNamed(typed: string, span: Span): LogicExpression {
  const read = (text: string): LogicExpression => {
    const built = BUILT.get(text.toLowerCase());
    if (built && text !== typed && isCubeLogic(built) && frameOf(built))
      throw unbuilt(span, `combinations with ${built}`, 'Of the modal cube, K and KD can be combined.');
    if ((built === 'LTL' || built === 'CTL*') && text !== typed)
      throw unbuilt(span, `combinations with ${built}`, 'Of the temporal logics, CTL can be combined.');
    if (built) return built;
    const isOutsideBrackets = (at: number) =>
      text.slice(0, at).split('(').length === text.slice(0, at).split(')').length;
    for (const combinator of text.length > LONGEST_NAME ? [] : LOOSEST_FIRST) {
      const at = text.split('').findIndex((character, index) => character === combinator && isOutsideBrackets(index));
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

/** Flattens a combination into sorts of states, each with the structures that its states carry. */
export function componentsOf(expression: LogicExpression): Component[] {
  const components: Component[] = [];
  let sorts = 1;
  const add = (logic: LogicExpression, sort: number, target: number): void => {
    if (typeof logic === 'string') {
      // A reflexive relation needs no successor to be serial.
      const serial = isCubeLogic(logic)
        ? hasAxioms(logic, 'D') && !hasAxioms(logic, 'T')
        : ['CTL', 'CTL*', 'LTL'].includes(logic);
      const base = isCubeLogic(logic)
        ? serial
          ? 'KD'
          : 'K'
        : logic === 'ALCQ'
          ? 'graded'
          : logic === 'CTL*'
            ? 'CTL'
            : logic;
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
