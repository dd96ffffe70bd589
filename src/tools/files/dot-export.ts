/** Reads back the drawing of a model that μscope exported. `views/model-scene.ts` and the model tool write its labels. */
import { joinedClasses } from '../../core/frames';
import { mistake, NOWHERE } from '../../core/syntax';
import type { GameMove, Statement } from '../models/text/statements';
import { type DotGraph, type DotNode, placeOf } from './dot-graph';
import { edgesOf, itemsOf } from './labels';
import { unquoted, type Vocabulary } from './vocabulary';

const STATE = /^("(?:[^"\\]|\\.)*"|[^\s"]+)( \(start\))?$/;
const WHOLE_MODEL = 'Take the whole model from “muscope check --certificate”, or from “Start from” in the model tool.';

/** What a drawing shows only in part. Reading on would give another model than the one that was drawn. */
const LOSSES: { inNode?: RegExp; inEdge?: RegExp; what: string }[] = [
  { inNode: /^[\d,]+ more states$/, what: 'some states' },
  { inNode: /^and [\d,]+ more$|…(?=,|$)/m, what: 'some atoms, or the ends of their names' },
  { inNode: /^s\d+ \((?!start\))/, what: 'which logic of the combination an arrow belongs to' },
  { inEdge: /^\d+ moves$/, what: 'which joint moves lead where' },
  { inEdge: /^f\(|^≠$/, what: 'the sets that the selection function selects from' },
  { inEdge: /≈\d/, what: 'the exact weights' },
];

const headingOf = ({ label }: DotNode) => STATE.exec(label.split('\n')[0]);
const isGroup = ({ label }: DotNode) => ['sets with', 'all sets', 'prefers'].includes(label);
const nameOf = (node: DotNode) => unquoted(headingOf(node)?.[1] ?? node.name);

/** A node that was added by hand is no part of the export, and the drawing is then read as any other. */
export const isExport = ({ name, nodes }: DotGraph): boolean =>
  name === 'muscope' && nodes.every(({ name }) => /^-?\d+$/.test(name));

function requireWhole(text: string, { nodes, edges }: DotGraph, isCombination: boolean): void {
  if (!nodes.some((node) => headingOf(node)?.[2]))
    throw mistake(NOWHERE, 'This is the drawing of a tableau or a refutation, not of a model.', 'Export the model.');
  for (const { inNode, inEdge, what } of LOSSES) {
    const found = (inNode ? nodes : edges).flatMap(({ label }) => (inNode ?? inEdge)?.exec(label) ?? []).at(0);
    if (found) throw mistake(placeOf(text, found), `This drawing does not show ${what}.`, WHOLE_MODEL);
  }
  if (isCombination)
    throw mistake(NOWHERE, 'A drawing does not show which logic of a combination an arrow belongs to.', WHOLE_MODEL);
}

function groupOf(state: string, group: DotNode, relation: string, arrows: DotGraph['edges']): Statement {
  if (group.label === 'prefers') {
    const ranked = arrows.flatMap(({ to, label }) => itemsOf(label).map((rank) => ({ to, rank: Number(rank) })));
    return { kind: 'prefers', state, chain: ranked.sort((a, b) => a.rank - b.rank).map(({ to }) => nameOf(to)) };
  }
  const named = (text: string) => arrows.filter(({ label }) => label === text).map(({ to }) => nameOf(to));
  const set = { members: named(''), open: true, without: named('but not') };
  return { kind: 'neighbourhoods', state, relation, sets: [set] };
}

/** In a partition model, the lines without an arrowhead join the members of a class. */
const isClassLine = ({ agents }: DotGraph, { dir }: DotGraph['edges'][number]) => agents !== '' && dir === 'none';

function partitionsOf(graph: DotGraph, { symbolOf }: Vocabulary): Statement[] {
  const relationOf = (label: string) => (label === '◇' ? '' : symbolOf(label));
  const lines = graph.edges.filter((edge) => isClassLine(graph, edge));
  const relations = new Set([...itemsOf(graph.agents), ...lines.map(({ label }) => label)].map(relationOf));
  return [...relations].map((relation) => {
    const pairs = lines.filter(({ label }) => relationOf(label) === relation).map(({ from, to }) => [from, to]);
    const classes = joinedClasses(graph.nodes, pairs).map((members) => members.map(nameOf));
    return { kind: 'partition', relation, classes };
  });
}

/** Throws a `Refusal` if the drawing is not the whole model. */
export function statementsOfExport(text: string, graph: DotGraph, vocabulary: Vocabulary): Statement[] {
  const { symbolOf, isCombination } = vocabulary;
  const moveOf = (item: string): GameMove => (/^\d+$/.test(item) ? Number(item) : symbolOf(item));
  requireWhole(text, graph, isCombination);
  const states = graph.nodes.filter((node) => !isGroup(node));
  const arrows = new Map(graph.nodes.map((node): [DotNode, DotGraph['edges']] => [node, []]));
  for (const edge of graph.edges) if (!isClassLine(graph, edge)) arrows.get(edge.from)?.push(edge);
  const initial = states.find((node) => headingOf(node)?.[2]) ?? states[0];
  return [
    { kind: 'initial', state: nameOf(initial) },
    ...states.map((node): Statement => {
      const atoms = itemsOf(node.label).slice(headingOf(node) ? 1 : 0);
      return { kind: 'state', state: nameOf(node), atoms: atoms.map(symbolOf).filter(Boolean) };
    }),
    ...partitionsOf(graph, vocabulary),
    ...states.flatMap((node) =>
      (arrows.get(node) ?? []).flatMap((edge): Statement[] => {
        const [state, to] = [nameOf(node), nameOf(edge.to)];
        if (isGroup(edge.to)) return [groupOf(state, edge.to, symbolOf(edge.label), arrows.get(edge.to) ?? [])];
        if (!/^\(.*\)$/.test(edge.label)) return edgesOf(state, to, edge.label, vocabulary);
        const profiles = edge.label.slice(1, -1).split(') (');
        return profiles.map((profile) => ({ kind: 'outcome', state, to, profile: itemsOf(profile).map(moveOf) }));
      }),
    ),
  ];
}
