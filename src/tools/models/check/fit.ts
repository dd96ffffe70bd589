import type { ModelEdge, State, Structure } from '../../../core/certificate';
import type { Models } from '../../../core/logics';
import { LOGICS } from '../../../core/logics';
import { type Component, type Problem, printLabel, UNNAMED_RELATION } from '../../../core/syntax';
import type { NamedModel } from '../text/assemble';
import { printState } from '../text/statements';
import { moveNamesOf } from './move-names';

/** A line that gives a state each kind of structure. */
export const SAMPLE_LINES: Record<Models['field'], string> = {
  edges: 's0 -> s1',
  game: 's0 (go, *) -> s1',
  neighbourhoods: 's0 neighbourhoods {s0, s1}',
  selections: 's0 selects {s1} from {s0, s1}',
  chains: 's0 prefers s1 < s0',
};

const FIELDS = ['edges', 'game', 'neighbourhoods', 'selections', 'chains'] as const;
const NOUNS = {
  edges: 'edges',
  game: 'moves',
  neighbourhoods: 'neighbourhoods',
  selections: 'selections',
  chains: 'preferences',
};

export interface Fitted extends NamedModel {
  /** What was ignored or filled in. */
  notes: string[];
  /** Why the states cannot be read as this logic's at all. */
  misfit?: string;
}

function withoutWeights(edges: ModelEdge[]): ModelEdge[] {
  return [...new Map(edges.map(({ to, relation }) => [`${to} ${relation ?? ''}`, { to, relation }])).values()];
}

/** Reads a model as one of the problem's logic: drops what that logic has no use for, and fills in what goes without saying. */
export function fit(problem: Problem, { model, names }: NamedModel, namesAreOpen = false): Fitted {
  const notes = new Map<string, string>();
  const note = (topic: string, text: string) => notes.has(topic) || notes.set(topic, text);
  const moveNames = problem.components.map((_, component) => moveNamesOf(problem, component));
  let misfit: string | undefined;

  function fitGame({ game, edges }: Structure, component: number, state: string): Structure {
    if (!game) {
      const isForced = edges.length === 1;
      return { edges: [], game: isForced ? { moves: problem.agents.map(() => [1]), outcomes: [edges[0].to] } : game };
    }
    const moves = game.moves.map((own, agent) => {
      const used = moveNames[component][agent] ?? [];
      const spelled = own.map((move) => (used.includes(`${move}`) && !own.includes(`${move}`) ? `${move}` : move));
      const unlisted = used.find((name) => !spelled.includes(name));
      if (unlisted !== undefined && !namesAreOpen && own.length > 1 && new Set(game.outcomes).size > 1)
        note(
          'names',
          `At ${state}, agent ${printLabel(problem.agents[agent])} has no move named ${printLabel(unlisted)}. Such a name means the first move.`,
        );
      return spelled;
    });
    return { edges: [], game: { moves, outcomes: game.outcomes } };
  }

  function fitEdges({ edges, side }: Structure, { logic, targets }: Component): Structure {
    const { weights } = LOGICS[logic].models;
    if (weights === 'count' || (weights && edges.length === 1))
      return { edges: edges.map(({ weight = '1', ...edge }) => ({ ...edge, weight })) };
    if (weights) return { edges };
    if (edges.some(({ weight }) => weight)) note('weights', `Weights play no part in ${logic}.`);
    return { edges: withoutWeights(edges), side: targets.length > 1 ? side : undefined };
  }

  function fitStructure(structure: Structure, component: number, state: string): Structure {
    const { logic, targets } = problem.components[component];
    const { field, hasExactSets } = LOGICS[logic].models;
    for (const other of FIELDS) {
      const isShorthand = field === 'game' && other === 'edges' && !structure.game && structure.edges.length === 1;
      const isPresent = other === 'game' ? structure.game : structure[other]?.length;
      if (other !== field && isPresent && !isShorthand)
        note(
          other,
          `The ${NOUNS[other]} at ${state} play no part in ${logic}, whose models have lines like “${SAMPLE_LINES[field]}”.`,
        );
    }
    // A set is exact among the states that it could hold.
    const comparable = (states: number[] = []) => states.filter((one) => (model.states[one].sort ?? 0) === targets[0]);
    const { neighbourhoods = [], selections = [], chains = [] } = structure;
    if (field === 'edges') return fitEdges(structure, problem.components[component]);
    if (field === 'game') return fitGame(structure, component, state);
    if (field === 'chains') return { edges: [], chains };
    if (field === 'selections')
      return { edges: [], selections: selections.map((entry) => ({ ...entry, unless: comparable(entry.unless) })) };
    const sets = neighbourhoods.map((set) => ({ ...set, without: hasExactSets ? comparable(set.without) : [] }));
    return { edges: [], neighbourhoods: sets };
  }

  const states = model.states.map((state, index): State => {
    const { atoms, sort = 0, parts = [state] } = state;
    const name = printState(names[index]);
    const own = [...problem.components.keys()].filter((component) => problem.components[component].sort === sort);
    if (own.length === 0) misfit ??= `${name} has sort ${sort}, but ${problem.logic} has no such sort.`;
    else if (parts.length > own.length)
      misfit ??= `${name} has a part ${parts.length}, but in ${problem.logic} it has only ${own.length}.`;
    const fitted = own.map((component, place) => fitStructure(parts[place] ?? { edges: [] }, component, name));
    for (const { edges, neighbourhoods = [] } of fitted) {
      for (const { relation = UNNAMED_RELATION } of [...edges, ...neighbourhoods]) {
        if (problem.relations.includes(relation) || problem.otherActions || problem.components.length > 1) continue;
        const which = relation ? `the relation ${printLabel(relation)}` : 'the relation without a name';
        note('relation', `The model has ${which}, which the problem does not name.`);
      }
    }
    return problem.components.length > 1
      ? { atoms, sort, edges: [], parts: fitted }
      : { atoms, edges: [], ...fitted.at(0) };
  });
  return { model: { initial: model.initial, states }, names, notes: [...notes.values()], misfit };
}
