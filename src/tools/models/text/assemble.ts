import type { Model, State, Structure } from '../../../core/certificate';
import { mistake, NOWHERE, type Span } from '../../../core/syntax';
import { type GameLine, gameOf } from './game-table';
import type { Line } from './lines';
import { edgesOfPartitions } from './partitions';
import { printState, type SetPattern, type StateStatement, statesIn } from './statements';
import { weightOf } from './weights';

export interface NamedModel {
  model: Model;
  names: string[];
}

type Located = StateStatement & { span: Span };

function structureOf(statements: Located[], names: string[], indexOf: (name: string) => number): Structure {
  const structure: Structure = { edges: [] };
  const game: GameLine[] = [];
  const bounds = ({ members, open, without }: SetPattern) =>
    [members, open ? without : names.filter((name) => !members.includes(name))].map((set) => set.map(indexOf));
  for (const statement of statements) {
    switch (statement.kind) {
      case 'edges':
        for (const { to, weight } of statement.targets)
          structure.edges.push({ to: indexOf(to), relation: statement.relation, weight: weight && weightOf(weight) });
        break;
      case 'neighbourhoods':
        structure.neighbourhoods ??= [];
        for (const [states, without] of statement.sets.map(bounds))
          structure.neighbourhoods.push({ relation: statement.relation, states, without });
        break;
      case 'selects': {
        const [when, unless] = bounds(statement.from);
        structure.selections ??= [];
        structure.selections.push({ when, unless, selected: statement.selected.map(indexOf) });
        break;
      }
      case 'prefers':
        structure.chains ??= [];
        structure.chains.push(statement.chain.map(indexOf));
        break;
      case 'side':
        structure.side = statement.side;
        structure.edges.push({ to: indexOf(statement.to) });
        break;
      case 'moves':
      case 'outcome':
        game.push(statement);
    }
  }
  if (game.length > 0) structure.game = gameOf(game, indexOf);
  return structure;
}

/** The one statement of a kind, or of several that agree. */
function single<T extends Located>(statements: T[], meaning: (statement: T) => unknown, what: string): T | undefined {
  const other = statements.find((statement) => meaning(statement) !== meaning(statements[0]));
  if (other) throw mistake(other.span, `An earlier line gives another ${what}.`, 'Delete one of the two lines.');
  return statements[0];
}

/** States are in the order of their own lines, and then of their first mention. Throws a `Refusal`. */
export function assemble(lines: Line[]): NamedModel {
  const written = lines.flatMap(({ statements, span }) => statements.map((statement) => ({ ...statement, span })));
  const names = [...new Set([...written.filter(({ kind }) => kind === 'state'), ...written].flatMap(statesIn))];
  if (names.length === 0) throw mistake(NOWHERE, 'The model has no state.', 'Start with a line such as “s0: p”.');
  const partitions = written.filter((statement) => statement.kind === 'partition');
  const all: Located[] = [
    ...written.filter((statement) => statement.kind !== 'partition'),
    ...edgesOfPartitions(partitions, names),
  ];
  const indexes = new Map(names.map((name, index) => [name, index]));
  const indexOf = (name: string) => indexes.get(name) ?? 0;
  const about = names.map((): Located[] => []);
  for (const statement of all) about[indexOf(statement.state)].push(statement);
  const states = about.map((own, index): State => {
    const atoms = [...new Set(own.flatMap((statement) => (statement.kind === 'state' ? statement.atoms : [])))];
    const sorts = own.filter((statement) => statement.kind === 'sort');
    const sort = single(sorts, (line) => line.sort, `sort for ${printState(names[index])}`)?.sort;
    const parts = Array.from({ length: own.reduce((most, { part = 0 }) => Math.max(most, part + 1), 1) }, (_, place) =>
      structureOf(
        own.filter(({ part = 0 }) => part === place),
        names,
        indexOf,
      ),
    );
    return parts.length > 1 ? { atoms, sort, edges: [], parts } : { atoms, sort, ...parts[0] };
  });
  const initials = all.filter(({ kind }) => kind === 'initial');
  const initial = single(initials, ({ state }) => state, 'initial state')?.state ?? written.flatMap(statesIn)[0];
  return { model: { initial: indexOf(initial), states }, names };
}
