/** Why a box or a diamond holds or fails, where it is written as knowledge or belief. */
import type { Model } from '../../../core/certificate';
import { type FormulaOf, type Problem, type Program, printLabel } from '../../../core/syntax';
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

/** The agents of `a + b + c`. Undefined for any other program. */
function agentsOf(program: Program): string[] | undefined {
  const agents = new Set<string>();
  const stack = [program];
  for (let part = stack.pop(); part; part = stack.pop()) {
    if (part.kind === 'relation') agents.add(part.name);
    else if (part.kind === 'choice') stack.push(part.right, part.left);
    else return undefined;
  }
  return [...agents];
}

/** One agent's step from a state to a state that it considers possible. */
interface Doubt {
  agent: string;
  from: number;
  to: number;
}

const nameOf = (agent: string) => (agent ? printLabel(agent) : 'the agent');

/** For each state that the agents' doubts lead to in one step, or in any number, the last step of a shortest way. */
function reachOf({ problem, model }: Setting, agents: string[], start: number, repeats: boolean) {
  const relations = agents.map((agent) => ({ agent, sees: successorsIn(problem, model, 0, agent) }));
  const reached = new Map<number, Doubt | undefined>(repeats ? [[start, undefined]] : []);
  for (const from of repeats ? reached.keys() : [start])
    for (const { agent, sees } of relations)
      for (const to of sees[from]) if (!reached.has(to)) reached.set(to, { agent, from, to });
  return reached;
}

function doubtInWords({ model, names }: Setting, { agent, from, to }: Doubt): string {
  const [here, there] = [printState(names[from]), printState(names[to])];
  const isMutual = model.states[to].edges.some(({ to: back, relation = '' }) => back === from && relation === agent);
  if (from === to) return `${nameOf(agent)} cannot rule out ${here} itself`;
  return isMutual
    ? `${nameOf(agent)} cannot tell ${here} from ${there}`
    : `at ${here}, ${nameOf(agent)} considers ${there} possible`;
}

/** Undefined if the formula is not about knowledge or belief. */
export function knowledgeStep(
  setting: Setting,
  { kind, program, operand: part }: FormulaOf<'box' | 'diamond'>,
  state: number,
  truth: boolean,
): Step | undefined {
  const { problem, names, holds } = setting;
  const repeats = program.kind === 'star';
  const agents = agentsOf(repeats ? program.body : program);
  if (!agents || !['K', 'B'].includes(problem.style?.letters?.box ?? '')) return undefined;
  const reached = reachOf(setting, agents, state, repeats);
  const [states, here] = [[...reached.keys()], printState(names[state])];
  if ((kind === 'diamond') !== truth) {
    const who = listOf(agents.map(nameOf));
    if (states.length === 0) return { words: `at ${here}, no state is possible for ${who}` };
    if (states.length === 1 && states[0] === state)
      return { words: `${who} can tell ${here} from every other state, and `, part };
    const which = repeats
      ? `a chain of doubts of ${who} leads to from ${here}`
      : `${agents.length > 1 ? 'one of ' : ''}${who} considers possible at ${here}`;
    const sorted = states.toSorted((a, b) => a - b);
    return {
      words: `${short(part)} ${truth ? 'holds' : 'fails'} at every state that ${which}: ${stateList(sorted, names)}`,
    };
  }
  const witness = [state, ...states].find((other) => reached.has(other) && holds(other) === truth) ?? state;
  if (witness === state && kind === 'box' && problem.axioms.includes('T'))
    return { words: 'only what is true can be known, and ', part };
  const chain: string[] = [];
  for (let doubt = reached.get(witness); doubt; doubt = repeats ? reached.get(doubt.from) : undefined)
    chain.push(doubtInWords(setting, doubt));
  if (chain.length > MOST_LISTED) chain.splice(3, chain.length - 6, '…');
  return { words: chain.length > 0 ? `${chain.reverse().join(', ')}, and ` : '', part, state: witness };
}
