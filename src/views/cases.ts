import { endsInCut } from './cuts';
import type { Moment } from './moment';
import { distinctEdges, type Scene, type SceneEdge, type SceneNode } from './scene';

/** A longer disjunct is left to the node below, and its edge keeps the rule's name. */
const LONGEST_CHOICE = 14;

/** Does this edge lead to a new node by the only conclusion of a rule that stays in the same state? */
export function isStraight(moment: Moment, edge: number): boolean {
  const { graph, discoveredBy } = moment.tableau;
  const node = graph.source[edge];
  return discoveredBy[graph.target[edge]] === edge && graph.degree[node] === 1 && !moment.tableau.isState(node);
}

const isDecided = ({ status }: SceneNode) => status === 'sat' || status === 'unsat';

/**
 * Merges the steps that do not branch. A card keeps the id of its first node, so that it stays in place as its chain
 * grows, and shows its last. A state's cut joins the state, so that the two cases of the cut hang from it.
 */
export function mergeStraightSteps(moment: Moment, { nodes, edges }: Scene): Scene {
  const { graph } = moment.tableau;
  const isCutOf = ({ id, source }: SceneEdge) => {
    const application = moment.closure.frameCuts.size > 0 ? moment.applicationAt(source) : undefined;
    return application !== undefined && endsInCut(application) && Number(id) === graph.edgesOf(source).at(-1);
  };
  const merged = new Set(
    edges.filter(
      (edge) =>
        edge.tree && edge.source >= 0 && edge.target >= 0 && (isStraight(moment, Number(edge.id)) || isCutOf(edge)),
    ),
  );
  const mergedInto = new Map([...merged].map(({ source, target }) => [target, source]));
  const cardOf = new Map<number, number>();
  const cards = new Map<number, SceneNode>();
  for (const node of nodes) {
    const card = cards.get(cardOf.get(mergedInto.get(node.id) ?? Number.NaN) ?? Number.NaN);
    const parent = node.parent === undefined ? undefined : cardOf.get(node.parent);
    const id = card?.id ?? node.id;
    cardOf.set(node.id, id);
    const members = card?.members ?? [];
    // A state can be lost before its cut is looked at. The card then stays with the node that has the reason.
    if (card && isDecided(card) && node.status !== card.status) card.members = members.toSpliced(-1, 0, node.id);
    else cards.set(id, { ...node, id, parent: card ? card.parent : parent, members: [...members, node.id] });
  }
  // Without the question, the first card would come out of nowhere.
  const [root] = nodes;
  const first = cards.get(root.id);
  const question = root.lines.filter(({ formula = -1 }) => moment.closure.goal.includes(formula));
  if (first && question.length === 1 && !first.lines.some(({ formula }) => formula === question[0].formula))
    first.lines = [{ text: question[0].text, mark: 'origin', suffix: ':' }, ...first.lines];
  const kept = edges
    .filter((edge) => !merged.has(edge))
    .map((edge) => ({
      ...edge,
      source: cardOf.get(edge.source) ?? edge.source,
      target: cardOf.get(edge.target) ?? edge.target,
      label:
        edge.choice && edge.choice.length <= LONGEST_CHOICE && !edge.label.startsWith('case')
          ? edge.choice
          : edge.label,
    }));
  return { nodes: [...cards.values()], edges: distinctEdges(kept) };
}

/** For each node of a merged scene, the one whose label and number its card shows. */
export function shownIn({ nodes }: Scene): (node: number) => number {
  const shown = new Map(
    nodes.flatMap(({ members = [] }) => members.map((node) => [node, members[members.length - 1]])),
  );
  return (node) => shown.get(node) ?? node;
}
