import type { Scene } from '../views';
import type { SceneEvents } from './protocol';

/** Remembers what the page has been sent, and reports each new scene as the changes to that. */
export class SceneStream {
  private nodes = new Map<number, { content: string; status?: string }>();
  private edges = new Map<string, string>();
  private plan = 'null';

  eventsFor(scene: Scene, plan: Scene | null = null): SceneEvents {
    const sentPlan = this.plan;
    this.plan = JSON.stringify(plan);
    const [sentNodes, sentEdges] = [this.nodes, this.edges];
    this.nodes = new Map(
      scene.nodes.map(({ status, ...rest }) => [rest.id, { content: JSON.stringify(rest), status }]),
    );
    this.edges = new Map(scene.edges.map((edge) => [edge.id, JSON.stringify(edge)]));
    const isAltered = (id: number) => sentNodes.get(id)?.content !== this.nodes.get(id)?.content;
    return {
      nodes: scene.nodes.filter(({ id }) => isAltered(id)),
      edges: scene.edges.filter(({ id }) => sentEdges.get(id) !== this.edges.get(id)),
      statuses: scene.nodes
        .filter(({ id, status }) => !isAltered(id) && sentNodes.get(id)?.status !== status)
        .map(({ id, status }) => [id, status]),
      nodeIds: [...this.nodes.keys()],
      edgeIds: [...this.edges.keys()],
      key: scene.key,
      plan: this.plan === sentPlan ? undefined : plan,
    };
  }
}
