import type { Model, Structure } from '../core/certificate';
import { LOGICS, printWeight } from '../core/logics';
import { NOWHERE, type Problem, printLabel, printRelation, printShort } from '../core/syntax';
import { selectedBy, structureAt } from '../core/verify';
import { successorsOf } from '../core/witness';
import { boxBelow, type Scene, type SceneEdge, type SceneNode } from './scene';

export const MOST_STATES = 120;
const MOST_ATOM_LINES = 6;
const ATOMS_PER_LINE = 3;
const MOST_MOVES_ON_AN_EDGE = 2;

/** An antecedent of the problem, and where it holds. A selection function is drawn at these. */
export interface Antecedent {
  text: string;
  holds: ArrayLike<number>;
}

/** An arrow from a state to a state, or to a group with arrows of its own. */
type Arrow = { label: string; dashed?: boolean } & (
  | { to: number }
  | { group: string; members: (Arrow & { to: number })[] }
);

/** The joint moves of a game, in the order of its outcomes. */
export function jointMoves({ moves, outcomes }: NonNullable<Structure['game']>, limit: number): string[][] {
  return outcomes.slice(0, limit).map((_, index) => {
    let rest = index;
    return moves
      .toReversed()
      .map((own) => {
        const move = own[rest % own.length];
        rest = Math.floor(rest / own.length);
        return typeof move === 'string' ? printLabel(move) : String(move);
      })
      .reverse();
  });
}

function gameArrows(game: NonNullable<Structure['game']>): Arrow[] {
  const profiles = jointMoves(game, 256);
  const targets = [...new Set(game.outcomes)];
  return targets.map((to) => {
    const count = game.outcomes.filter((outcome) => outcome === to).length;
    const own = profiles.filter((_, index) => game.outcomes[index] === to).map((profile) => `(${profile})`);
    return {
      to,
      label:
        targets.length === 1
          ? ''
          : count === own.length && count <= MOST_MOVES_ON_AN_EDGE
            ? own.join(' ')
            : `${count} moves`,
    };
  });
}

function selectionArrows(structure: Structure, antecedents: Antecedent[]): Arrow[] {
  const selected = antecedents.flatMap(({ text, holds }) =>
    selectedBy(structure, (state) => holds[state] === 1).map((to) => ({ to, label: `f(${text})` })),
  );
  const others = successorsOf({ ...structure, atoms: [] }).filter((state) => !selected.some(({ to }) => to === state));
  return [...selected, ...others.map((to) => ({ to, label: '≠', dashed: true }))];
}

function arrowsOf(structure: Structure, counts: boolean, antecedents: Antecedent[]): Arrow[] {
  const { edges, neighbourhoods = [], selections, chains = [], game, side } = structure;
  const name = (relation?: string) => (relation === undefined ? '' : printRelation(relation));
  return [
    ...edges.map(({ to, relation, weight }) => ({
      to,
      label:
        side === undefined
          ? `${name(relation)} ${weight ? (counts ? '×' : '') + printWeight(weight) : ''}`.trim()
          : ['left', 'right'][side],
    })),
    ...neighbourhoods.map(({ relation, states, without }) => ({
      label: name(relation),
      group: states.length + (without?.length ?? 0) > 0 ? 'sets with' : 'all sets',
      members: [
        ...states.map((to) => ({ to, label: '' })),
        ...(without ?? []).map((to) => ({ to, label: 'but not', dashed: true })),
      ],
    })),
    ...chains.map((chain) => ({
      label: '',
      group: 'prefers',
      members: chain.map((to, rank) => ({ to, label: `${rank + 1}.` })),
    })),
    ...(game ? gameArrows(game) : []),
    ...(selections ? selectionArrows(structure, antecedents) : []),
  ];
}

export function worldOf(
  { components, style }: Problem,
  { states, initial }: Model,
  id: number,
): Omit<SceneNode, 'parent'> {
  const { sort = 0 } = states[id];
  const atoms = states[id].atoms.map((atom) => printShort({ kind: 'atom', name: atom, span: NOWHERE, style }, 24));
  const rows = Array.from({ length: Math.ceil(atoms.length / ATOMS_PER_LINE) }, (_, row) =>
    atoms.slice(row * ATOMS_PER_LINE, (row + 1) * ATOMS_PER_LINE).join(', '),
  );
  if (rows.length > MOST_ATOM_LINES)
    rows.splice(
      MOST_ATOM_LINES,
      Infinity,
      `and ${(atoms.length - MOST_ATOM_LINES * ATOMS_PER_LINE).toLocaleString('en')} more`,
    );
  const layer = components
    .filter((component) => component.sort === sort)
    .map(({ logic }) => logic)
    .join(' * ');
  const name = id === initial ? `s${id} (start)` : sort > 0 ? `s${id} (${layer})` : `s${id}`;
  return { id, caption: '', shape: 'world', lines: [{ text: name, mark: 'aside' }, ...rows.map((text) => ({ text }))] };
}

/** States are numbered breadth-first from the initial one, so the first ones make a connected drawing. */
export function modelScene(problem: Problem, model: Model, antecedents: Antecedent[]): Scene {
  const rest = boxBelow(model.initial);
  const nodes = new Map<number, SceneNode>([[model.initial, worldOf(problem, model, model.initial)]]);
  const edges = new Map<string, SceneEdge & { labels: Set<string> }>();
  let nextGroup = model.states.length;

  const connect = (source: number, arrow: Arrow): void => {
    const target = 'group' in arrow ? nextGroup++ : arrow.to < MOST_STATES ? arrow.to : rest;
    const id = `${source} ${target} ${arrow.dashed ?? ''}`;
    const edge = edges.get(id) ?? {
      id,
      source,
      target,
      label: '',
      labels: new Set(),
      tree: !nodes.has(target),
      cacheHit: arrow.dashed,
    };
    edges.set(id, edge);
    edge.labels.add(target === rest ? '' : arrow.label);
    if (nodes.has(target)) return;
    const text =
      'group' in arrow ? arrow.group : `${(model.states.length - MOST_STATES).toLocaleString('en')} more states`;
    const plain = {
      id: target,
      caption: '',
      shape: target === rest ? 'box' : 'group',
      lines: [{ text, mark: 'aside' }],
    } satisfies SceneNode;
    nodes.set(target, {
      ...('group' in arrow || target === rest ? plain : worldOf(problem, model, target)),
      parent: source,
    });
    if ('group' in arrow) for (const member of arrow.members) connect(target, member);
  };
  for (const [state, content] of model.states.slice(0, MOST_STATES).entries()) {
    // A state that only some `<*>` asks for has no arrow into it.
    if (!nodes.has(state)) nodes.set(state, { ...worldOf(problem, model, state), parent: model.initial });
    for (const [component, { logic }] of problem.components.entries()) {
      const structure = structureAt(problem, component, content);
      for (const arrow of structure ? arrowsOf(structure, LOGICS[logic].models.weights === 'count', antecedents) : [])
        connect(state, arrow);
    }
  }
  return {
    nodes: [...nodes.values()],
    edges: [...edges.values()].map(({ labels, ...edge }) => ({
      ...edge,
      label: [...labels].map((label) => label || (labels.size > 1 ? '◇' : '')).join(', '),
    })),
  };
}
