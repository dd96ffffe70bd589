import { isConverse, relationUnder } from './converse';
import { printGroup } from './groups';
import type { Coalition } from './operators';
import { isPlainName } from './readings';
import type { Style } from './style';

export const printName = (name: string): string =>
  isPlainName(name) ? name : `"${name.replace(/["\\“”„]/g, '\\$&')}"`;

/** In description logic these two are constants. */
const isClassConstant = (name: string, style?: Style) => style?.description && /^(Thing|Nothing)$/.test(name);

/** The marks of a path in CTL*. */
const isMark = (atom: string) => /^"(?:starts \d+|goes on)$/.test(atom);

/** Is the atom named as the reasoner's own are? A problem's may start with a quotation mark too, as `"F.x" = 1` does. */
export const isAuxiliary = (atom: string): boolean => isMark(atom) || /^"\d+$/.test(atom);

export const printAtom = (name: string, style?: Style): string =>
  (isMark(name) ? `‹${name.slice(1)}›` : style?.atoms.get(name)?.text) ??
  (isClassConstant(name, style) || (style?.gluedNames?.test(name) && isPlainName(name))
    ? `"${name}"`
    : printName(name));

/** The name of a relation, an agent or a move, which may also be a number. */
export const printLabel = (name: string): string => (/^\d+$/.test(name) ? name : printName(name));

/** An action with arguments, as mCRL2 has them: `put(m1, 2)`. */
const ACTION = /^([a-z][a-zA-Z\d_]*)\(([a-zA-Z\d_]+(?:, [a-zA-Z\d_]+)*)\)$/;

export function printRelation(name: string): string {
  if (isConverse(name)) return `${printRelation(relationUnder(name))}⁻`;
  const [, head, data] = ACTION.exec(name) ?? [];
  const isAction =
    head &&
    [head, ...data.split(', ')].every((word) =>
      /^(true|false)$/.test(word) ? word !== head : printLabel(word) === word,
    );
  return isAction ? name : printLabel(name);
}

export function printCoalition({ agents, committed, strategies }: Coalition, braced: boolean): string {
  const list = (names: string[]) => names.map(printLabel).join(',');
  const tuple = (names: string[]) => (names.length > 1 ? `(${list(names)})` : list(names));
  const choosers = braced ? `{${list(agents)}}` : list(agents);
  return committed.length === 0 ? choosers : `${choosers}; ${tuple(committed)}: {${strategies.map(tuple).join(', ')}}`;
}

/** In description logic a role may have hyphens. */
export function printRole(name: string, style?: Style): string {
  if (isConverse(name)) {
    const role = printRole(relationUnder(name));
    return style?.description?.syntax === 'Manchester' ? `inverse ${role}` : `${role}⁻`;
  }
  return /^[a-z]{2,}(-[a-zA-Z]{2,})+$/.test(name) && isPlainName(name.split('-')[0]) ? name : printName(name);
}

/** `K`, `K_a` or `K_{Agent7}`. Undefined if the style has no letters, or the relation cannot be a subscript. */
export function printLetter(kind: 'box' | 'diamond', direction: string, style?: Style): string | undefined {
  const relation = relationUnder(direction);
  const letter = (isConverse(direction) ? style?.converseLetters : style?.letters)?.[kind];
  const pool = style?.pools?.get(relation);
  if (pool) return printGroup(kind, 'D', pool);
  if (!letter || !/^[A-Za-z\d]*$/.test(relation)) return undefined;
  return relation === ''
    ? letter
    : /^([a-z]+|\d+|[A-Z][a-z]+)$/.test(relation)
      ? `${letter}_${relation}`
      : `${letter}_{${relation}}`;
}
