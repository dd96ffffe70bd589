import type { Closure, FormulaId } from '../../../core/closure';
import { printName, printShort } from '../../../core/syntax';

const MOST_DEFINITIONS = 12;

/** A formula of the closure. Binders in a row are spelled out, since “νX. Y” tells nobody anything. */
export function printMember({ formulas, surface, names }: Closure, id: FormulaId, maxLength: number): string {
  let [prefix, inner] = ['', id];
  while (prefix.length < maxLength / 2 && names.has(inner)) {
    const { kind, args } = formulas[inner];
    if (args[0] <= inner || !names.has(args[0])) break;
    prefix += `${kind === 'mu' ? 'μ' : 'ν'}${printName(names.get(inner) ?? '')}. `;
    inner = args[0];
  }
  return prefix + printShort(surface[inner], maxLength);
}

/** What the variables in some texts stand for, and those in turn. */
export function definitionsFor(closure: Closure, texts: string[], except?: FormulaId): string[] {
  const binders = new Map([...closure.names].map(([id, name]) => [name, id]));
  const defined = new Map<string, string>();
  const pending = [...texts];
  for (const text of pending) {
    // A binder introduces its variable, so only the occurrences before any such count.
    const bound = new Set<string>();
    for (const [, binder, name] of text.matchAll(/([μν]?)([\p{L}_][\p{L}\p{N}_]*'*)/gu)) {
      const id = binders.get(name);
      if (binder) bound.add(name);
      if (id === undefined || id === except || bound.has(name) || defined.has(name)) continue;
      const definition = printMember(closure, id, 70);
      defined.set(name, `${name} stands for ${definition}`);
      if (defined.size === MOST_DEFINITIONS) return [...defined.values()];
      pending.push(definition);
    }
  }
  return [...defined.values()];
}
