/** The lines `agent a: {s0, s1} {s2}`, which give a relation by its classes. */
import { mistake, type Span } from '../../../core/syntax';
import { type Partition, printState, type StateStatement } from './statements';

const MOST_EDGES = 1_000_000;

/** Each relation that has such lines, with the classes that they list. Throws a `Refusal` if two classes overlap. */
function listedClasses(lines: (Partition & { span: Span })[]): Map<string, { classes: string[][]; span: Span }> {
  const relations = new Map<string, { classes: string[][]; span: Span; listed: Set<string> }>();
  for (const { relation, classes, span } of lines) {
    const known = relations.get(relation) ?? { classes: [], span, listed: new Set() };
    relations.set(relation, known);
    for (const members of classes) {
      const twice = members.find((state) => known.listed.has(state));
      if (twice !== undefined)
        throw mistake(
          span,
          `${printState(twice)} is in two classes of this agent, but the classes of a partition do not overlap.`,
          'Join the two classes, or take the state out of one.',
        );
      for (const state of members) known.listed.add(state);
      known.classes.push(members);
    }
  }
  return relations;
}

/** The edges that the lines stand for: from each state to all of its class. Throws a `Refusal`. */
export function edgesOfPartitions(
  lines: (Partition & { span: Span })[],
  names: string[],
): (StateStatement & { span: Span })[] {
  let count = 0;
  return [...listedClasses(lines)].flatMap(([relation, { classes, span }]) => {
    const listed = new Set(classes.flat());
    return [...classes, ...names.filter((name) => !listed.has(name)).map((name) => [name])].flatMap((members) => {
      count += members.length ** 2;
      if (count > MOST_EDGES)
        throw mistake(
          span,
          `The classes stand for more than ${MOST_EDGES.toLocaleString('en')} edges.`,
          'Try smaller classes, or fewer agents.',
        );
      const targets = members.map((to) => ({ to }));
      return members.map((state) => ({
        kind: 'edges' as const,
        state,
        relation: relation || undefined,
        targets,
        span,
      }));
    });
  });
}
