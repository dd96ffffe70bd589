/** What the text on a state or an edge of a drawn model means. */
import type { Statement } from '../models/text/statements';
import { weightOf } from '../models/text/weights';
import type { Vocabulary } from './vocabulary';

/** Cuts at the commas and line ends that stand outside quotes and round brackets. */
export function itemsOf(label: string): string[] {
  const items = [''];
  let depth = 0;
  for (const [part] of label.matchAll(/"(?:[^"\\\n]|\\.)*"?|[^"(),\n]+|./gs)) {
    depth = Math.max(0, depth + Number(part === '(') - Number(part === ')'));
    if (part === '\n' || (part === ',' && depth === 0)) items.push('');
    else items[items.length - 1] += part;
  }
  return items.map((item) => item.trim()).filter(Boolean);
}

/** `a`, `1/2`, `a 1/2`, `a: 0.5` and `a ×2`. A bare whole number is a relation unless the logic has weights. */
function arrowOf(item: string, { hasWeights, symbolOf }: Vocabulary): { relation?: string; weight?: string } {
  const [, name = '', times, number = ''] = /^(?:(.*[ :]))?(×?)([\d./]+)$/s.exec(item) ?? [];
  const isWeight = weightOf(number) !== undefined && (hasWeights || times || (!name && /\D/.test(number)));
  const relation = isWeight ? name.trim().replace(/:$/, '').trim() : item;
  return { relation: relation === '◇' ? undefined : symbolOf(relation), weight: isWeight ? number : undefined };
}

/** An edge for each item of the label. */
export function edgesOf(state: string, to: string, label: string, vocabulary: Vocabulary): Statement[] {
  const items = itemsOf(label);
  return (items.length > 0 ? items : ['']).map((item) => {
    const { relation, weight } = arrowOf(item, vocabulary);
    return { kind: 'edges', state, relation, targets: [{ to, weight }] };
  });
}
