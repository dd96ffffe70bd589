import type { FormulaId, Region, TraceLink, TraceStep } from '../../core/closure';
import { cyclicComponents } from '../../core/structures/components';
import type { Atlas, World } from './atlas';
import { isModalStep, type Part, ruleAt } from './parts';

/** An edge, or the step to a stand-in, which has no `step` and keeps every formula. */
interface Arc {
  to: number;
  step?: TraceStep;
}

/** A way for a trace to go on inside a region. Points are numbered pairs of a node and a formula. */
interface Move {
  point: number;
  unfolds: boolean;
}

/**
 * The ways to go round and round among some worlds, along a part of the graph, and what that does to eventualities.
 * An eventuality is a least region of the closure. It is put off for ever by a trace that stays in the region and
 * unfolds the region's own binders again and again. Traces depend on labels alone, so no tracker is consulted.
 */
export class Rounds {
  /** The arcs of each node that lie on a cycle. */
  private readonly arcs = new Map<number, Arc[]>();

  constructor(
    private readonly atlas: Atlas,
    part: Part,
    private readonly among: readonly World[],
  ) {
    const { moment } = atlas;
    const { graph } = moment.tableau;
    const stays = (edge: number) =>
      !isModalStep(moment, edge) || among.some((world) => world === atlas.startingAt(graph.target[edge]));
    const arcsOf = (node: number): Arc[] => {
      const standIn = part.standIn(node);
      const own = part
        .edgesOf(node)
        .filter(stays)
        .map((edge) => ({
          to: graph.target[edge],
          step: ruleAt(moment, node).conclusions[edge - graph.firstEdge[node]].step,
        }));
      return standIn === undefined ? own : [...own, { to: standIn }];
    };
    const entries = among.flatMap((world) => world.entries);
    for (const component of cyclicComponents(entries, (node) => arcsOf(node).map(({ to }) => to))) {
      const members = new Set(component);
      for (const node of component)
        this.arcs.set(
          node,
          arcsOf(node).filter(({ to }) => members.has(to)),
        );
    }
  }

  /** The worlds that some round passes. */
  get worlds(): World[] {
    return this.among.filter(({ entries }) => entries.some((entry) => this.arcs.has(entry)));
  }

  /** The eventualities that some round unfolds. */
  get unfolded(): Region[] {
    const sources = [...this.arcs.values()].flat().flatMap(({ step }) => step?.links ?? []);
    const touched = new Set(sources.map(({ from }) => from));
    return this.eventualities.filter(({ binders }) => binders.some((binder) => touched.has(binder)));
  }

  /** The eventualities that some way of going round puts off for ever. */
  get sometimesPutOff(): Region[] {
    return this.eventualities.filter((region) => {
      const points = this.pointsIn(region);
      const onward = (point: number) => points[point].moves.flat().map((move) => move.point);
      return cyclicComponents(points.keys(), onward).some((component) => {
        const members = new Set(component);
        return component.some((point) =>
          points[point].moves.flat().some((move) => move.unfolds && members.has(move.point)),
        );
      });
    });
  }

  /** An eventuality that every way of going round puts off for ever, if there is one. */
  get alwaysPutOff(): Region | undefined {
    return this.sometimesPutOff.find((region) => {
      const doomed = this.nodesDoomedBy(region);
      const others = (node: number) => (this.arcs.get(node) ?? []).map(({ to }) => to).filter((to) => !doomed.has(to));
      return cyclicComponents(this.arcs.keys(), others).length === 0;
    });
  }

  private get eventualities(): Region[] {
    return this.atlas.moment.closure.regions.filter(({ kind }) => kind === 'mu');
  }

  /** Each pair of a node and a formula of the region in its label, with its moves along each arc of the node. */
  private pointsIn({ members, priority }: Region): { node: number; moves: Move[][] }[] {
    const inside = new Set(members);
    const pairs = [...this.arcs.keys()].flatMap((node) =>
      this.atlas.moment.tableau
        .sequentOf(node)
        .label.filter((formula) => inside.has(formula))
        .map((formula) => ({ node, formula })),
    );
    const numbers = new Map(pairs.map(({ node, formula }, point) => [`${node} ${formula}`, point]));
    return pairs.map(({ node, formula }) => ({
      node,
      moves: (this.arcs.get(node) ?? []).map(({ to, step }) =>
        linksOf(formula, step).flatMap((link) => {
          const point = link.priority > priority ? undefined : numbers.get(`${to} ${link.to}`);
          return point === undefined ? [] : [{ point, unfolds: link.priority === priority }];
        }),
      ),
    }));
  }

  /** The nodes from which a trace can put the eventuality off for ever, whichever arcs are taken: a Büchi game. */
  private nodesDoomedBy(region: Region): Set<number> {
    const points = this.pointsIn(region);
    for (let candidates = new Set(points.keys()); ; ) {
      const won = new Set<number>();
      const isGood = ({ point, unfolds }: Move) => (unfolds ? candidates : won).has(point);
      for (let size = -1; size < won.size; ) {
        size = won.size;
        for (const point of candidates) if (points[point].moves.every((moves) => moves.some(isGood))) won.add(point);
      }
      if (won.size === candidates.size) return new Set([...won].map((point) => points[point].node));
      candidates = won;
    }
  }
}

function linksOf(formula: FormulaId, step?: TraceStep): TraceLink[] {
  const isUntouched = !step || (step.principal !== undefined && step.principal !== formula);
  return isUntouched
    ? [{ from: formula, to: formula, priority: 0 }]
    : step.links.filter(({ from }) => from === formula);
}
