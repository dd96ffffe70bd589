/** Why a box or a diamond holds or fails, where it is written as knowledge or belief. */
import type { Model } from '../../../core/certificate';
import { agentsOf, type FormulaOf, type Problem, type Program, printLabel } from '../../../core/syntax';
import { printState } from '../text/statements';
import { successorsIn } from './relations';
import { listOf, MOST_LISTED, type Step, short, stateList } from './words';

/** What the explanation knows at the point that it has reached. */
export interface Setting {
  problem: Problem;
  model: Model;
  names: string[];
  /** Does the modality's operand hold at the state? */
  holds(state: number): boolean;
}

/** The states that a modality ranges over: by one step of any agent (E), of all together (D), or by chains of steps. */
interface Range {
  agents: string[];
  knowledge: 'E' | 'D' | 'C' | 'star';
}

/** A step from a state to one that an agent, or a group that pools its knowledge, considers possible there. */
interface Doubt {
  who: string;
  sees: Set<number>[];
  from: number;
  to: number;
}

/** Undefined for a program that is no group, no `a + b + c` and no star of that. */
function rangeOf(program: Program): Range | undefined {
  if (program.kind === 'group') return { agents: agentsOf(program), knowledge: program.knowledge };
  const agents = new Set<string>();
  const stack = [program.kind === 'star' ? program.body : program];
  for (let part = stack.pop(); part; part = stack.pop()) {
    if (part.kind === 'relation') agents.add(part.name);
    else if (part.kind === 'choice') stack.push(part.right, part.left);
    else return undefined;
  }
  return { agents: [...agents], knowledge: program.kind === 'star' ? 'star' : 'E' };
}

const nameOf = (agent: string) => (agent ? printLabel(agent) : 'the agent');
const isChained = ({ knowledge }: Range) => knowledge === 'C' || knowledge === 'star';

function groupOf({ agents, knowledge }: Range): string {
  return `${listOf(agents.map(nameOf))}${knowledge === 'D' && agents.length > 1 ? ' together' : ''}`;
}

/** Each state in the range, with the last step of a shortest way there. A star has its start without a step. */
function reachOf({ problem, model }: Setting, range: Range, start: number): Map<number, Doubt | undefined> {
  const own = range.agents.map((agent) => ({ who: nameOf(agent), sees: successorsIn(problem, model, 0, agent) }));
  const shared = (state: number) =>
    [...own[0].sees[state]].filter((to) => own.every(({ sees }) => sees[state].has(to)));
  const relations =
    range.knowledge === 'D' ? [{ who: groupOf(range), sees: model.states.map((_, at) => new Set(shared(at))) }] : own;
  const reached = new Map<number, Doubt | undefined>(range.knowledge === 'star' ? [[start, undefined]] : []);
  const stepFrom = (from: number) => {
    for (const relation of relations)
      for (const to of relation.sees[from]) if (!reached.has(to)) reached.set(to, { ...relation, from, to });
  };
  stepFrom(start);
  if (isChained(range)) for (const from of reached.keys()) stepFrom(from);
  return reached;
}

function doubtInWords(names: string[], { who, sees, from, to }: Doubt): string {
  const [here, there] = [printState(names[from]), printState(names[to])];
  if (from === to) return `${who} cannot rule out ${here} itself`;
  return sees[to].has(from)
    ? `${who} cannot tell ${here} from ${there}`
    : `at ${here}, ${there} is possible for ${who}`;
}

function rangeInWords(range: Range, here: string): string {
  if (isChained(range)) return `a chain of doubts of ${groupOf(range)} leads to from ${here}`;
  if (range.agents.length === 1) return `${groupOf(range)} considers possible at ${here}`;
  return `${range.knowledge === 'D' ? 'each' : 'one'} of ${listOf(range.agents.map(nameOf))} considers possible at ${here}`;
}

/** Undefined if the formula is not about knowledge or belief. */
export function knowledgeStep(
  setting: Setting,
  { kind, program, operand: part }: FormulaOf<'box' | 'diamond'>,
  state: number,
  truth: boolean,
): Step | undefined {
  const { problem, names, holds } = setting;
  const isAboutAgents = program.kind === 'group' || ['K', 'B'].includes(problem.style?.letters?.box ?? '');
  const range = isAboutAgents ? rangeOf(program) : undefined;
  if (!range) return undefined;
  const reached = reachOf(setting, range, state);
  const [states, here] = [[...reached.keys()].sort((a, b) => a - b), printState(names[state])];
  if ((kind === 'diamond') !== truth) {
    if (states.length === 0) return { words: `at ${here}, no state is possible for ${groupOf(range)}` };
    if (states.length === 1 && states[0] === state)
      return { words: `${groupOf(range)} can tell ${here} from every other state, and `, part };
    const claim = `${short(part)} ${truth ? 'holds' : 'fails'}`;
    return { words: `${claim} at every state that ${rangeInWords(range, here)}, namely ${stateList(states, names)}` };
  }
  const witness = [state, ...reached.keys()].find((other) => reached.has(other) && holds(other) === truth) ?? state;
  if (witness === state && kind === 'box' && problem.axioms.includes('T'))
    return { words: 'only what is true can be known, and ', part };
  const chain: string[] = [];
  for (let doubt = reached.get(witness); doubt; doubt = doubt.from === state ? undefined : reached.get(doubt.from))
    chain.push(doubtInWords(names, doubt));
  if (chain.length > MOST_LISTED) chain.splice(3, chain.length - 6, '…');
  return { words: chain.length > 0 ? `${chain.reverse().join(', ')}, and ` : '', part, state: witness };
}
