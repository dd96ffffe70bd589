/** A DOT text as plain nodes and edges. Graphviz parses it, so defaults, subgraphs and ports mean what they do there. */
import type { RenderResult, Viz } from '@viz-js/viz';
import * as v from 'valibot';
import { mistake, NOWHERE, type Refusal, type Span } from '../../core/syntax';
import { LineIndex } from './line-index';

const Text = v.optional(v.string(), '');
const Node = v.object({
  _gvid: v.number(),
  name: v.string(),
  label: v.optional(v.string(), '\\N'),
  xlabel: Text,
  shape: Text,
  style: Text,
  peripheries: Text,
  initial: Text,
});
const Edge = v.object({ tail: v.number(), head: v.number(), label: Text, xlabel: Text, style: Text, dir: Text });
const Graph = v.object({
  name: Text,
  agents: Text,
  directed: v.boolean(),
  _subgraph_cnt: v.number(),
  objects: v.optional(v.array(v.unknown()), []),
  edges: v.optional(v.array(Edge), []),
});

export type DotNode = v.InferOutput<typeof Node>;

export interface DotGraph {
  name: string;
  directed: boolean;
  /** In μscope's export of a partition model, the list of its agents. */
  agents: string;
  /** Their labels are plain text, with `\n` between rows. */
  nodes: DotNode[];
  edges: { from: DotNode; to: DotNode; label: string; style: string; dir: string }[];
}

const ADVICE = 'Write it like: digraph { s0 [label="p, q"]; s0 -> s1 [label="a"]; }';
const ENTITIES = new Map(Object.entries({ amp: '&', lt: '<', gt: '>', quot: '"', nbsp: ' ', not: '¬', empty: '∅' }));

function characterOf(entity: string, name: string): string {
  const code = name.startsWith('#') ? Number(name.replace('#', '0')) : Number.NaN;
  return code > 0 && code <= 0x10ffff ? String.fromCodePoint(code) : (ENTITIES.get(name) ?? entity);
}

/** Graphviz's JSON does not say which labels were HTML, so tags are dropped only from a text that has such a label. */
function plainText(label: string, nodeName: string, hasHtml: boolean): string {
  const untagged = hasHtml ? label.replace(/<(?:br|\/td)\b[^<>]*>/gi, '\n').replace(/<\/?[a-z][^<>]*>/gi, '') : label;
  return untagged
    .replace(/\\(.)/gs, (_, letter: string) => (letter === 'N' ? nodeName : 'nlr'.includes(letter) ? '\n' : letter))
    .replace(/&(#?\w+);/g, characterOf)
    .trim();
}

function syntaxError(text: string, { errors }: RenderResult): Refusal {
  const message = errors.find(({ level }) => level === 'error')?.message.split('\n')[0] ?? 'it finds no graph';
  const lines = new LineIndex(text);
  const line = Math.min(Number(/line (\d+)/.exec(message)?.[1] ?? 1), lines.lineOf(text.trimEnd().length)) || 1;
  const from = lines.offsetOf({ line, column: 1 });
  const span = { from, to: from + lines.textOf(line).length };
  return mistake(span, `Graphviz cannot read this DOT text: ${message.replace(/ in line \d+/, '')}.`, ADVICE);
}

/** Where a text first stands in the file. Graphviz keeps no positions. */
export function placeOf(text: string, sought: string): Span {
  const from = text.indexOf(sought);
  return from < 0 ? NOWHERE : { from, to: from + sought.length };
}

let loaded: Viz | undefined;

async function jsonOf(text: string): Promise<unknown> {
  const viz = loaded ?? (await (await import('@viz-js/viz')).instance());
  // After a failure its scanner may be left inside a string or a comment, so only an instance that succeeded is kept.
  loaded = undefined;
  let result: RenderResult;
  try {
    // The engine “nop” lays nothing out, which would take minutes on a large graph. It only misses the positions.
    result = viz.render(text.replace(/\blayout(?=\s*=)/g, 'unused'), { format: 'dot_json', engine: 'nop' });
    if (result.status === 'success') {
      const json: unknown = JSON.parse(result.output.replace(/\p{Cc}/gu, ' '));
      loaded = viz;
      return json;
    }
  } catch {
    throw mistake(NOWHERE, 'Graphviz gave up on this DOT text.', 'Try a smaller graph, with fewer attributes.');
  }
  throw syntaxError(text, result);
}

/** Graphviz writes attributes beside its own fields, so one named `name` or `edges` can take a field's place. */
function shaped<Schema extends v.GenericSchema>(schema: Schema, json: unknown): v.InferOutput<Schema> {
  const result = v.safeParse(schema, json);
  if (result.success) return result.output;
  const key = result.issues[0].path?.at(-1)?.key;
  throw mistake(NOWHERE, `The attribute “${String(key)}” hides a part of this graph.`, 'Rename it, or delete it.');
}

/** Throws a `Refusal`. */
export async function dotGraphOf(text: string): Promise<DotGraph> {
  const graph = shaped(Graph, await jsonOf(text));
  // The subgraphs come first among the objects.
  const objects = shaped(v.array(Node), graph.objects.slice(graph._subgraph_cnt));
  const hasHtml = /label\s*=\s*</.test(text);
  const nodes = objects.map((node) => {
    const label = /record$/.test(node.shape) ? node.label.replace(/<\w+>|[{}]/g, '').replaceAll('|', '\n') : node.label;
    return { ...node, label: plainText(label, node.name, hasHtml), xlabel: plainText(node.xlabel, node.name, hasHtml) };
  });
  const byId = new Map(nodes.map((node) => [node._gvid, node]));
  const edges = graph.edges.flatMap(({ tail, head, label, xlabel, style, dir }) => {
    const [from, to] = [byId.get(tail), byId.get(head)];
    return from && to ? [{ from, to, label: plainText(label || xlabel, '', hasHtml), style, dir }] : [];
  });
  return { name: graph.name, directed: graph.directed, agents: plainText(graph.agents, '', false), nodes, edges };
}
