import type { Model } from '../../../core/certificate';
import { type Problem, UNNAMED_RELATION } from '../../../core/syntax';
import { structureAt } from '../../../core/verify';

export const FRAME_PROPERTIES = ['reflexive', 'symmetric', 'transitive', 'euclidean'] as const;
export type FrameProperty = (typeof FRAME_PROPERTIES)[number];

type Pair = [from: number, to: number];

/** For each state, its successors along one relation of one component. */
export const successorsIn = (problem: Problem, model: Model, component: number, name: string): Set<number>[] =>
  model.states.map((state) => {
    const edges = structureAt(problem, component, state)?.edges ?? [];
    return new Set(edges.filter(({ relation = UNNAMED_RELATION }) => relation === name).map(({ to }) => to));
  });

/** Each edge that a property asks for and the relation lacks, with the edges that ask for it. */
export function* gapsIn(sees: Set<number>[], property: FrameProperty): Generator<{ lacks: Pair; given: Pair[] }> {
  for (const [from, successors] of sees.entries()) {
    if (property === 'reflexive' && !successors.has(from)) yield { lacks: [from, from], given: [] };
    for (const to of successors) {
      const edge: Pair = [from, to];
      if (property === 'symmetric' && !sees[to].has(from)) yield { lacks: [to, from], given: [edge] };
      for (const further of property === 'transitive' ? sees[to] : [])
        if (!successors.has(further)) yield { lacks: [from, further], given: [edge, [to, further]] };
      for (const other of property === 'euclidean' ? successors : [])
        if (!sees[to].has(other)) yield { lacks: [to, other], given: other === to ? [edge] : [edge, [from, other]] };
    }
  }
}

export interface MissingEdge {
  from: number;
  to: number;
  relation: string;
}

/** The edges that close each relation under the frame's properties. Where it must be serial, a dead end gets a loop. */
export function missingEdges(problem: Problem, model: Model): MissingEdge[] {
  const [{ logic, serial }] = problem.components;
  if (problem.components.length > 1 || logic === 'prob') return [];
  return problem.relations.flatMap((relation) => {
    const sees = successorsIn(problem, model, 0, relation);
    const added: MissingEdge[] = [];
    const add = (from: number, to: number) => {
      sees[from].add(to);
      added.push({ from, to, relation });
    };
    for (let before = -1; before < added.length; ) {
      before = added.length;
      for (const property of FRAME_PROPERTIES)
        if (problem.frame?.[property]) for (const { lacks } of gapsIn(sees, property)) add(...lacks);
      if (serial && before === added.length) for (const [from, { size }] of sees.entries()) if (!size) add(from, from);
    }
    return added;
  });
}
