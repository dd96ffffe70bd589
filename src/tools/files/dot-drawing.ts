/** A Kripke structure as people and other tools draw it in DOT. The format has no rules for that, only customs. */
import { mistake, NOWHERE } from '../../core/syntax';
import { asInFormulas, isWord, printState, type Statement } from '../models/text/statements';
import type { DotGraph, DotNode } from './dot-graph';
import { edgesOf, itemsOf } from './labels';
import type { Vocabulary } from './vocabulary';

const isInvisible = ({ style }: { style: string }) => style.includes('invis');

/** The usual mark of an initial state is an arrow from a node that shows as nothing, as a dot, or as a bare word. */
function markersIn({ nodes, edges }: DotGraph): Set<DotNode> {
  const [sources, targets] = [new Set(edges.map(({ from }) => from)), new Set(edges.map(({ to }) => to))];
  const isMark = (node: DotNode) =>
    isInvisible(node) ||
    node.shape === 'point' ||
    (/^(?:none|plain|plaintext)$/.test(node.shape) && /^_*(?:start|init|initial)?\d*$/i.test(node.label));
  return new Set(
    nodes.filter((node) => isMark(node) && !targets.has(node) && (sources.has(node) || isInvisible(node))),
  );
}

/** In `s0: p, q`, `s0 {p, q}` and a first row `s0`, the label starts with a name. Any other word is taken for an atom. */
function partsOf({ name, label, xlabel }: DotNode): { title: string; valuation: string } {
  const [first, ...rows] = label.split('\n').map((row) => row.trim());
  const mark = first.search(/[:{]/);
  const head = mark < 0 ? first : first.slice(0, mark).trim();
  const isName = head === name || (isWord(head) && (mark > 0 || /^[sw]\d+$/.test(asInFormulas(head))));
  const rest = isName ? first.slice(head.length).replace(/^\s*:/, '') : first;
  return { title: isName ? head : name, valuation: [rest, ...rows, xlabel].join('\n') };
}

/** Negated atoms are false, as are all that are left out. Spaces separate only words, so `x = 1` stays whole. */
function atomsIn(valuation: string, { symbolOf }: Vocabulary): string[] {
  const items = itemsOf(valuation.replace(/[{}∅]|&&?|∧|;/g, ',')).flatMap((item) => {
    const literals = item.replace(/(?:[~¬!]|^-|\bnot )\s*/g, '¬').split(/\s+/);
    return literals.every((literal) => isWord(literal.replace(/^¬/, ''))) ? literals.filter(isWord) : [item];
  });
  return [...new Set(items.map(symbolOf))].filter(Boolean);
}

function initialIn({ edges }: DotGraph, states: DotNode[], markers: Set<DotNode>): [DotNode[], why: string] {
  const pointedAt = edges.filter(({ from }) => markers.has(from)).map(({ to }) => to);
  const marked = [...new Set([...pointedAt, ...states.filter(({ initial }) => /^(?:true|yes|1)$/i.test(initial))])];
  if (marked.length > 1) return [marked, `as the first of ${marked.length} that are marked: a model has only one`];
  if (marked.length > 0) return [marked, 'as it is marked'];
  // So CADP and mCRL2 mark it.
  const ringed = states.filter(({ peripheries }) => peripheries === '2');
  return ringed.length === 1
    ? [ringed, 'as it alone has a double ring']
    : [states, 'as it comes first and none is marked'];
}

/** Throws a `Refusal` if there is no state. */
export function statementsOfDrawing(
  graph: DotGraph,
  vocabulary: Vocabulary,
): { statements: Statement[]; note: string } {
  const markers = markersIn(graph);
  const states = graph.nodes.filter((node) => !markers.has(node));
  if (states.length === 0) throw mistake(NOWHERE, 'This graph has no state.', 'Add one, such as: s0 [label="p"];');
  const parts = new Map(states.map((node) => [node, partsOf(node)]));
  const hasTitles = new Set(Array.from(parts.values(), ({ title }) => title)).size === states.length;
  const nameOf = (node: DotNode) => (hasTitles ? parts.get(node)?.title : undefined) ?? node.name;
  if (states.some((node) => !nameOf(node))) throw mistake(NOWHERE, 'A node has the empty name "".', 'Give it a name.');
  const [[initial], why] = initialIn(graph, states, markers);
  const arrows = graph.edges
    .filter((edge) => !markers.has(edge.from) && !isInvisible(edge))
    .flatMap(({ from, to, label, dir }) => {
      const direction = dir || (graph.directed ? 'forward' : 'none');
      const [forth, back] = [
        edgesOf(nameOf(from), nameOf(to), label, vocabulary),
        edgesOf(nameOf(to), nameOf(from), label, vocabulary),
      ];
      if (direction === 'back') return back;
      return direction === 'forward' || from === to ? forth : [...forth, ...back];
    });
  const valuations = [...parts].map(
    ([node, { valuation }]): Statement => ({
      kind: 'state',
      state: nameOf(node),
      atoms: atomsIn(valuation, vocabulary),
    }),
  );
  return {
    statements: [{ kind: 'initial', state: nameOf(initial) }, ...valuations, ...arrows],
    note: `A node’s label gives its true atoms, and an edge’s label its relation or weight. The initial state is ${printState(nameOf(initial))}, ${why}.`,
  };
}
