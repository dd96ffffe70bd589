import { NO_EDGE } from '../core/game';
import { linesOf, trackedIn } from './card';
import { chosenIn, cutAxiomOf, endsInCut } from './cuts';
import { type Folding, nodesToShow } from './folding';
import type { Line } from './line';
import type { Moment } from './moment';
import { edgeLabel, properConclusions } from './rules';
import { boxBelow, distinctEdges, type Scene, type SceneEdge, type SceneNode } from './scene';
import { LONGEST_DRAWN } from './short-names';
import type { SpanningTree } from './spanning-tree';

const CARD = { maxLines: 8, maxLength: LONGEST_DRAWN, isDrawn: true };
const MOST_EDGES_OF_A_NODE = 300;

function sceneNode(moment: Moment, id: number, parent: number | undefined): SceneNode {
  const { tableau } = moment;
  const sequent = tableau.sequentOf(id);
  const keep = tableau.calculus.preferredPrincipal(sequent.label);
  const principals = tableau.principalsAt(id);
  const withClick = (line: Line): Line => {
    if (line.formula === undefined || line.mark === 'done') return line;
    if (principals.length === 0) return { ...line, expands: 'node' };
    return principals.includes(line.formula) ? { ...line, expands: sequent.label.indexOf(line.formula) } : line;
  };
  const lines = linesOf(moment, sequent, trackedIn(moment, id), { ...CARD, keep });
  return {
    id,
    parent,
    caption: String(id + 1),
    shape: tableau.isState(id) ? 'state' : 'choice',
    lines: lines.map(withClick),
    status: moment.status(id),
    labelId: tableau.sequentIdOf(id),
  };
}

const boxNode = (owner: number, count: number, decided: SceneNode['status']): SceneNode => ({
  id: boxBelow(owner),
  parent: owner,
  caption: '',
  shape: 'box',
  lines: [{ text: `${count.toLocaleString('en')} more node${count === 1 ? '' : 's'}`, mark: 'aside' }],
  status: decided,
});

/** The drawing of a part of the tableau, folded to a size that the page can show. */
export function tableauScene(moment: Moment, tree: SpanningTree, options: Folding): Scene {
  const { graph } = moment.tableau;
  const shown = nodesToShow(moment, tree, options);
  /** Each node itself if it is shown, and otherwise the box that holds it. */
  const drawnAs = new Int32Array(moment.nodeCount);
  const hiddenBelow = new Int32Array(moment.nodeCount);
  const order: [node: number, parent?: number][] = [];
  for (const node of tree.nodes()) {
    const edge = tree.edgeInto(node) ?? NO_EDGE;
    const parent = edge === NO_EDGE ? undefined : drawnAs[graph.source[edge]];
    if (parent === undefined || shown.has(node)) {
      drawnAs[node] = node;
      order.push([node, parent]);
    } else {
      drawnAs[node] = parent < 0 ? parent : boxBelow(parent);
      hiddenBelow[boxBelow(drawnAs[node])]++;
    }
  }

  const nodes: SceneNode[] = [];
  const edges: SceneEdge[] = [];
  const inFocus = (node: number) => moment.tableau.pictureOf(node).kind === 'focus' && trackedIn(moment, node).size > 0;
  for (const [node, parent] of order) {
    nodes.push(sceneNode(moment, node, parent));
    if (hiddenBelow[node] > 0) nodes.push(boxNode(node, hiddenBelow[node], moment.status(node)));
    if (parent !== undefined && parent < 0)
      edges.push({ id: `to${node}`, source: parent, target: node, label: '', tree: true });
    const application = moment.applicationAt(node);
    if (!application) continue;
    const isCut = cutAxiomOf(moment.closure, application) !== undefined;
    for (const [index, edge] of tree.edgesOf(node).entries()) {
      const target = tree.targetOf(edge);
      const isTreeEdge = tree.edgeInto(target) === edge;
      if (!isTreeEdge && index > MOST_EDGES_OF_A_NODE) continue;
      const conclusion = edge - graph.firstEdge[node];
      const chosen = chosenIn(moment.closure, application, conclusion);
      const choice = chosen === undefined ? undefined : moment.drawn(chosen);
      const rule = edgeLabel(moment, application, conclusion);
      const isTried = endsInCut(application) && conclusion < properConclusions(application);
      const trial = isTried && moment.status(target) !== 'unsat';
      edges.push({
        id: String(edge),
        source: node,
        target: drawnAs[target],
        label: isCut ? `case ${choice}` : trial ? `try ${rule}` : rule,
        choice,
        trial,
        priority: graph.priority[edge],
        tree: isTreeEdge,
        cacheHit: !isTreeEdge,
        modal: application.rule === 'modal',
        tracked: inFocus(node) && inFocus(target),
      });
    }
  }
  return { nodes, edges: distinctEdges(edges.sort((a, b) => Number(b.tree) - Number(a.tree))) };
}
