import type { Line } from '../../views';
import { CORNER_RADIUS, type Drawing, isFrame, type PlacedNode, type RoutedEdge, rowsOf } from '../geometry';
import { lookOf } from '../partitions/looks';
import { STATUS_SYMBOLS } from '../status-symbols';
import { edgeColour, isDashed, NODE_COLOURS, toneOf } from './print-colours';

/** Graphviz reads both backslash escapes, such as \N, and HTML entities in a quoted label. */
const escaped = (text: string) =>
  text
    .replace(/["\\]/g, '\\$&')
    .replaceAll('&', '&amp;')
    .replace(/\p{Cc}/gu, '\ufffd');

const MARKS = { focus: '▸ ', clash: '↯ ', done: '✓ ', origin: '', aside: '', plain: '' };

const lineText = ({ text, mark, note, suffix = '' }: Line) =>
  `${MARKS[mark ?? 'plain']}${text}${note ? ` (${note})` : ''}${suffix}`;

const textRows = (placed: PlacedNode) => rowsOf(placed).map((row) => row.map(lineText).join(' '));

const quoted = (rows: string[]) => `"${rows.filter(Boolean).map(escaped).join('\\n')}"`;

function nodeLine(placed: PlacedNode): string {
  const { id, caption, shape, status } = placed.node;
  const { stroke, fill } = NODE_COLOURS[toneOf(placed.node)];
  const heading = caption && `${caption} ${status ? STATUS_SYMBOLS[status] : ''}`.trim();
  const style = ['filled', CORNER_RADIUS[shape] > 3 && 'rounded', isDashed(placed.node) && 'dashed'];
  return `  ${id} [label=${quoted([heading, ...textRows(placed)])}, style="${style.filter(Boolean)}", color="${stroke}", fillcolor="${fill}"];`;
}

/** A frame is a cluster, with its sentence as its label. */
function linesWithin(nodes: PlacedNode[], frame?: number): string[] {
  const isDrawn = (id?: number) => nodes.some(({ node }) => node.id === id);
  return nodes
    .filter(({ node }) => (node.within !== undefined && isDrawn(node.within) ? node.within : undefined) === frame)
    .flatMap((placed) => {
      if (!isFrame(placed.node)) return nodeLine(placed);
      const { id } = placed.node;
      const look = `label=${quoted(textRows(placed))}; labelloc=b; style="rounded,dashed"; color="${NODE_COLOURS[toneOf(placed.node)].stroke}";`;
      return [`  subgraph cluster_${id} { ${look}`, ...linesWithin(nodes, id), '  }'];
    });
}

/** Graphviz has no edges between clusters, so such an edge joins a node of each and is clipped at the frames. */
function endOf(nodes: PlacedNode[], id: number, clip: 'ltail' | 'lhead'): [node: number, attribute: string] {
  const first = nodes.find(({ node }) => node.within === id);
  const isCluster = first && nodes.some(({ node }) => node.id === id);
  return isCluster ? [endOf(nodes, first.node.id, clip)[0], `, ${clip}=cluster_${id}`] : [id, ''];
}

function edgeLine({ edge }: RoutedEdge, framed: PlacedNode[]): string {
  const [[source, tail], [target, head]] = [endOf(framed, edge.source, 'ltail'), endOf(framed, edge.target, 'lhead')];
  const style = edge.cacheHit ? ', style=dashed, constraint=false' : edge.trial ? ', style=dotted' : '';
  return `  ${source} -> ${target} [label=" ${escaped(edge.label)}", color="${edgeColour(edge)}"${style}${tail}${head}];`;
}

/**
 * Clusters cannot overlap, so a class is a chain of lines through its members. The list of agents is for reading the
 * model back, since an agent who tells all states apart has no line.
 */
function partitionLines({ agents, outlines }: NonNullable<Drawing['partitions']>): string[] {
  return [
    `  agents="${escaped(agents.map((name) => name || '◇').join(', '))}";`,
    '  label="An agent cannot tell apart the states that a path of its lines joins.";',
    ...outlines.map(({ agent, name, members }) => {
      const { colour, dotStyle } = lookOf(agent);
      return `  ${members.join(' -> ')} [label=" ${escaped(name)}", dir=none, style="${dotStyle}", color="${colour}", fontcolor="${colour}"];`;
    }),
  ];
}

export function toDot({ nodes: all, edges, direction, partitions }: Drawing): string {
  // A model's key speaks of outlines and badges, which this format lacks, and would be read back as a state.
  const nodes = all.some(({ node }) => node.shape === 'world') ? all.filter(({ node }) => node.shape !== 'note') : all;
  const framed = nodes.filter(({ node }) => isFrame(node) || node.within !== undefined);
  return [
    'digraph muscope {',
    ...(direction === 'LR' ? ['  rankdir=LR;'] : []),
    ...(framed.length > 0 ? ['  graph [compound=true, fontname="DejaVu Sans"];'] : []),
    '  node [shape=box, fontname="DejaVu Sans"];',
    '  edge [fontname="DejaVu Sans"];',
    ...linesWithin(nodes),
    ...edges.map((edge) => edgeLine(edge, framed)),
    ...(partitions ? partitionLines(partitions) : []),
    '}\n',
  ].join('\n');
}
