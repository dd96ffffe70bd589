import type { Game, Model, ModelEdge, Structure } from '../../../core/certificate';
import { classesOf } from '../../../core/frames';
import { productOf } from './game-table';
import { type Partition, printStatement, type SetPattern, type Statement, type Target } from './statements';

function gameStatements({ moves, outcomes }: Game, state: string, names: string[]): Statement[] {
  const isConstant = outcomes.every((outcome) => outcome === outcomes[0]);
  const profiles = isConstant ? [moves.map(() => undefined)] : productOf(moves);
  return [
    { kind: 'moves', state, moves },
    ...profiles.map((profile, row): Statement => ({ kind: 'outcome', state, profile, to: names[outcomes[row]] })),
  ];
}

/** What a structure says of its state. */
function statementsAbout(structure: Structure, state: string, names: string[]): Statement[] {
  const { edges, neighbourhoods = [], selections = [], chains = [], game, side } = structure;
  const named = (states: number[]) => states.map((index) => names[index]);
  const pattern = (members: number[], without: number[] = []): SetPattern => {
    const open = new Set([...members, ...without]).size < names.length || members.some((one) => without.includes(one));
    return { members: named(members), open, without: open ? named(without) : [] };
  };
  if (side !== undefined) return edges.map(({ to }) => ({ kind: 'side', state, side, to: names[to] }));
  const byRelation = new Map<string | undefined, Target[]>();
  for (const { to, relation, weight } of edges) {
    const targets = byRelation.get(relation || undefined) ?? [];
    targets.push({ to: names[to], weight });
    byRelation.set(relation || undefined, targets);
  }
  return [
    ...[...byRelation].map(([relation, targets]): Statement => ({ kind: 'edges', state, relation, targets })),
    ...neighbourhoods.map(
      ({ relation, states, without }): Statement => ({
        kind: 'neighbourhoods',
        state,
        relation,
        sets: [pattern(states, without)],
      }),
    ),
    ...selections.map(
      ({ when, unless, selected }): Statement => ({
        kind: 'selects',
        state,
        selected: named(selected),
        from: pattern(when, unless),
      }),
    ),
    ...chains
      .filter((chain) => chain.length > 0)
      .map((chain): Statement => ({ kind: 'prefers', state, chain: named(chain) })),
    ...(game ? gameStatements(game, state, names) : []),
  ];
}

/** Any model as text. Reading that gives the model back. */
export function printModel({ initial, states }: Model, names = states.map((_, index) => `s${index}`)): string {
  const statements: Statement[] = [
    { kind: 'initial', state: names[initial] },
    ...states.map(({ atoms }, index): Statement => ({ kind: 'state', state: names[index], atoms })),
    ...states.flatMap(({ sort }, index): Statement[] => (sort ? [{ kind: 'sort', state: names[index], sort }] : [])),
    ...states.flatMap((state, index) =>
      (state.parts ?? [state]).flatMap((structure, part) =>
        statementsAbout(structure, names[index], names).map((statement) => ({ ...statement, part })),
      ),
    ),
  ];
  return `${statements.map(printStatement).join('\n')}\n`;
}

/** The same, with a line of classes for each of these relations that is an equivalence. */
export function printPartitionModel(model: Model, relations: readonly string[]): string {
  const partitions = relations.flatMap((relation): Partition[] => {
    const classes = classesOf(model, relation)?.map((members) => members.map((state) => `s${state}`));
    return classes ? [{ kind: 'partition', relation, classes }] : [];
  });
  const isLeft = ({ relation = '' }: ModelEdge) => !partitions.some((partition) => partition.relation === relation);
  const states = model.states.map((state) => ({ ...state, edges: state.edges.filter(isLeft) }));
  return printModel({ ...model, states }) + partitions.map((partition) => `${printStatement(partition)}\n`).join('');
}
