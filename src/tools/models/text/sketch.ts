import { classesOf, joinedClasses } from '../../../core/frames';
import type { NamedModel } from './assemble';
import type { EdgeName } from './edits';
import type { Line } from './lines';
import { printMove, printPattern, printStatement, SIDES, type Statement } from './statements';
import { totalOf, weightOf } from './weights';

export interface SketchEdge extends EdgeName {
  weight?: string;
}

/** What there is to draw of a model. */
export interface Sketch {
  initial: number;
  states: {
    name: string;
    atoms: string[];
    sort?: number;
    /** Its lines that only the text can change. */
    facts: string[];
  }[];
  edges: SketchEdge[];
  /** The relations that are drawn as classes of states, by index. Their edges are not among the `edges`. */
  partitions: { relation: string; classes: number[][] }[];
  /** Where games, neighbourhoods and the like lead. */
  links: { from: string; to: string; label: string }[];
}

function linksOf(statement: Statement): [to: string, label: string][] {
  switch (statement.kind) {
    case 'outcome':
      return [[statement.to, `(${statement.profile.map(printMove).join(',')})`]];
    case 'side':
      return [[statement.to, SIDES[statement.side]]];
    case 'prefers':
      return statement.chain.map((to, rank) => [to, `${rank + 1}.`]);
    case 'selects':
      return statement.selected.map((to) => [to, `f${printPattern(statement.from)}`]);
    case 'neighbourhoods':
      return statement.sets.flatMap((set) =>
        set.members.map((to): [string, string] => [to, (statement.relation ?? '') + printPattern(set)]),
      );
    default:
      return [];
  }
}

/** A relation is drawn as classes if it is written so, or if it is an agent's and its edges make an equivalence. */
function partitionsOf({ model, names }: NamedModel, statements: Statement[], agents: readonly string[]) {
  const written = statements.filter((statement) => statement.kind === 'partition');
  return [...new Set([...agents, ...written.map(({ relation }) => relation)])].sort().flatMap((relation) => {
    const lines = written.filter((line) => line.relation === relation);
    const listed = lines.flatMap(({ classes }) => classes.map((members) => members.map((name) => names.indexOf(name))));
    const classes = lines.length > 0 ? joinedClasses([...names.keys()], listed) : classesOf(model, relation);
    return classes ? [{ relation, classes }] : [];
  });
}

export function sketchOf({ model, names, lines }: NamedModel & { lines: Line[] }, agents: readonly string[]): Sketch {
  const edges = new Map<string, SketchEdge>();
  const facts = new Map(names.map((name): [string, string[]] => [name, []]));
  const statements = lines.flatMap((line) => line.statements);
  const partitions = partitionsOf({ model, names }, statements, agents);
  const isInClass = ({ from, to, relation, part }: EdgeName) => {
    const { classes = [] } = partitions.find((partition) => partition.relation === relation && !part) ?? {};
    return classes.some((members) => [from, to].every((name) => members.includes(names.indexOf(name))));
  };
  const aboutStates = statements.filter((statement) => statement.kind !== 'partition');
  for (const statement of aboutStates) {
    const { kind, state: from, part } = statement;
    if (kind !== 'edges') {
      if (kind !== 'state' && kind !== 'initial') facts.get(from)?.push(printStatement(statement));
      continue;
    }
    for (const { to, weight } of statement.targets) {
      const edge = { from, to, relation: statement.relation ?? '', part };
      const key = JSON.stringify(edge);
      const parallel = edges.get(key);
      // Parallel edges are drawn as one, with their weights added.
      const weights = [parallel?.weight, weight].map((one) => weightOf(one ?? '1') ?? '1');
      edges.set(key, {
        ...edge,
        weight: parallel && (parallel.weight || weight) ? (totalOf(weights) ?? weight) : weight,
      });
    }
  }
  return {
    initial: model.initial,
    states: model.states.map(({ atoms, sort }, index) => ({
      name: names[index],
      atoms,
      sort,
      facts: facts.get(names[index]) ?? [],
    })),
    edges: [...edges.values()].filter((edge) => !isInClass(edge)),
    partitions,
    links: aboutStates.flatMap((statement) =>
      linksOf(statement).map(([to, label]) => ({ from: statement.state, to, label })),
    ),
  };
}
