/** Small random models and traces, as text. */
import { ModelInquiry, type Report } from '../models';
import type { Dice } from './dice';
import { type PracticeLogic, TOPICS, type Topic } from './topics';

const ATOMS = ['p', 'q'];
const STATES = ['s0', 's1', 's2', 's3'];

const valuation = (dice: Dice) => ATOMS.filter(() => dice.chance(0.5));
const stateLine = (state: string, atoms: string[]) => `${state}: ${atoms.join(', ')}`.trimEnd();
const edgeLine = (from: string, relation: string, to: string) => `${from} ${relation && `-${relation}`}-> ${to}`;

export const reportOn = (problem: string, model: string): Report | undefined =>
  new ModelInquiry({ problem, model, names: 'fixed' }).overview().report;

function partitionLine(dice: Dice, agent: string): string {
  const blocks = STATES.map(() => dice.between(0, 2));
  const classes = [...new Set(blocks)].map((block) => STATES.filter((_, state) => blocks[state] === block));
  return `agent ${agent}: ${classes.map((members) => `{${members.join(', ')}}`).join(' ')}`;
}

function edgeLines(dice: Dice, relation: string, { frame, relations }: Topic): string[] {
  return STATES.flatMap((from, index) => {
    const targets = dice.shuffled(frame === 'acyclic' ? STATES.slice(index + 1) : STATES);
    const count = dice.pick(frame === 'serial' ? [1, 1, 2] : relations.length > 1 ? [0, 1, 1] : [0, 1, 1, 2]);
    return targets.slice(0, count).map((to) => edgeLine(from, relation, to));
  });
}

/** A model of four states, on a frame of the logic that the problem is in. */
export function randomModel(dice: Dice, logic: PracticeLogic, problem: string): string {
  const topic: Topic = TOPICS[logic];
  const states = STATES.map((state) => stateLine(state, valuation(dice)));
  if (topic.frame === 'partitions')
    return [...states, ...topic.relations.map((agent) => partitionLine(dice, agent))].join('\n');
  const edges = topic.relations.flatMap((relation) => edgeLines(dice, relation, topic));
  const missing = reportOn(problem, [...states, ...edges].join('\n'))?.missingEdges ?? [];
  const implied = missing.map(({ from, relation, to }) => edgeLine(from, relation, to));
  return [...states, ...[...edges, ...implied].sort()].join('\n');
}

/** The atoms at each moment. After the last one it goes on at `loop`. */
export interface Trace {
  moments: string[][];
  loop: number;
}

export function randomTrace(dice: Dice): Trace {
  const loop = dice.between(0, 2);
  return { moments: Array.from({ length: loop + dice.between(1, 2) }, () => valuation(dice)), loop };
}

export function traceText({ moments, loop }: Trace): string {
  const sets = moments.map((atoms) => `{${atoms.join(', ')}}`);
  return [...sets.slice(0, loop), `(${sets.slice(loop).join(' ')})`].join(' ');
}

export const modelOfTrace = ({ moments, loop }: Trace): string =>
  [
    ...moments.map((atoms, index) => stateLine(`s${index}`, atoms)),
    ...moments.map((_, index) => edgeLine(`s${index}`, '', `s${index + 1 < moments.length ? index + 1 : loop}`)),
  ].join('\n');

const subsetsOf = <T>(items: readonly T[]): T[][] =>
  items.reduce<T[][]>((sets, item) => sets.flatMap((set) => [set, [...set, item]]), [[]]);

export const modelsOfOneState = (logic: PracticeLogic): string[] =>
  subsetsOf(['p', 'q', 'r']).flatMap((atoms) =>
    subsetsOf(TOPICS[logic].relations).map((loops) =>
      [stateLine('s', atoms), ...loops.map((relation) => edgeLine('s', relation, 's'))].join('\n'),
    ),
  );
