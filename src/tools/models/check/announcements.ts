/** The announcements of a problem, made one at a time in a model. */
import {
  type Formula,
  type FormulaOf,
  formulasOf,
  type Problem,
  partsOf,
  printShort,
  type Term,
} from '../../../core/syntax';
import type { NamedModel } from '../text/assemble';
import { printState } from '../text/statements';
import { Reasons } from './reasons';
import type { Stage } from './stage';
import { short, stateList } from './words';

const MOST_SEQUENCES = 30;

type Announcement = FormulaOf<'announcement'>;

/** Announcements in a row, from the last one back. */
interface Sequence {
  last: Announcement;
  earlier?: Sequence;
  isContinued?: boolean;
}

export interface AnnouncementStep {
  sentence: string;
  /** All states that are gone by now. */
  removed: number[];
  /** What is asked of the states that are left: the next announcement, or after the last one what follows it. */
  asked: string;
  holdsAt: number[];
  /** Why that holds or fails at the initial state, unless that is gone. */
  why?: string;
}

export interface Announcements {
  /** Each way down the problem through announcements. */
  sequences: string[];
  index: number;
  /** The chosen sequence: the model as it is, and then a step for each announcement. Empty if there is none. */
  steps: AnnouncementStep[];
}

function inOrder(sequence: Sequence): Announcement[] {
  const announcements: Announcement[] = [];
  for (let rest: Sequence | undefined = sequence; rest; rest = rest.earlier) announcements.push(rest.last);
  return announcements.reverse();
}

/** The sequences that no other continues, in reading order. One within an announced formula comes after its host's. */
export function sequencesIn(problem: Problem): Announcement[][] {
  const found: Sequence[] = [];
  const seenFirst = new Set<Term>();
  const stack = formulasOf(problem).map((term): [Term, Set<Term>, Sequence?] => [term, seenFirst]);
  stack.reverse();
  for (let next = stack.pop(); next; next = stack.pop()) {
    const [term, seen, earlier] = next;
    if (seen.has(term)) continue;
    seen.add(term);
    if (term.kind === 'announcement') {
      const sequence = { last: term, earlier };
      if (earlier) earlier.isContinued = true;
      found.push(sequence);
      stack.push([term.announced, seen, earlier], [term.operand, new Set(), sequence]);
    } else {
      const parts = term.kind === 'abbreviation' ? [term.body] : partsOf(term);
      for (const part of parts.toReversed()) stack.push([part, seen, earlier]);
    }
  }
  return found
    .filter(({ isContinued }) => !isContinued)
    .slice(0, MOST_SEQUENCES)
    .map(inOrder);
}

const titleOf = (sequence: Announcement[]): string =>
  printShort(
    sequence.reduceRight((operand: Formula, outer) => ({ ...outer, operand }), sequence[sequence.length - 1].operand),
    70,
  );

function sentenceOf({ model: { initial }, names }: NamedModel, before: Stage, announced: Formula): string {
  const after = before.after(announced);
  const [left, stillTrue] = [new Set(after.states), new Set(after.where(announced))];
  const gone = before.states.filter((state) => !left.has(state));
  const lead = `Announcing “${short(announced)}” removes`;
  if (before.states.length === 0) return `${lead} nothing, since no state is left.`;
  if (gone.length === 0) return `${lead} nothing, since it holds at every state that is left.`;
  const removal = `${lead} ${stateList(gone, names)}, where it fails`;
  if (gone.includes(initial))
    return `${removal}, so at the initial state ${printState(names[initial])} it cannot be truthfully announced.`;
  const spoilt = after.states.filter((state) => !stillTrue.has(state));
  const rest =
    left.size > 2 ? `${left.size} states` : left.size > 0 ? `only ${stateList(after.states, names)}` : 'none';
  return `${removal}, and leaves ${rest}${spoilt.length > 0 ? `; now it fails at ${stateList(spoilt, names)}` : ''}.`;
}

export function announcementsOf(problem: Problem, named: NamedModel, start: Stage, wanted: number): Announcements {
  const sequences = sequencesIn(problem);
  const index = wanted in sequences ? wanted : 0;
  const sequence = sequences.at(index) ?? [];
  const questions = [
    ...sequence.map(({ announced }) => announced),
    ...sequence.slice(-1).map(({ operand }) => operand),
  ];
  const { initial, states } = named.model;
  let stage = start;
  let sentence = `Before any announcement, the model has ${states.length === 1 ? 'one state' : `all its ${states.length} states`}.`;
  const steps = questions.map((asked, place): AnnouncementStep => {
    if (place > 0) {
      sentence = sentenceOf(named, stage, questions[place - 1]);
      stage = stage.after(questions[place - 1]);
    }
    const holdsAt = stage.where(asked);
    const why = stage.states.includes(initial)
      ? new Reasons(problem, named.names, stage).explain(asked, initial)
      : undefined;
    return { sentence, removed: stage.removed, asked: printShort(asked, 70), holdsAt, why };
  });
  return { sequences: sequences.map(titleOf), index, steps };
}
