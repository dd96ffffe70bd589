import { type Fragment, fragmentOf, isFixpoint } from '../core/closure';
import { FRAME_CONDITIONS } from '../core/frames';
import { isBranchingTime, isIntuitionistic, LOGICS } from '../core/logics';
import type { Setup } from '../core/run/setup';
import {
  type Formula,
  goalOf,
  NOWHERE,
  type Problem,
  printLabel,
  printName,
  printQuestion,
  printShort,
  statedAssumptions,
} from '../core/syntax';
import { TRACKER_NAMES, TRACKERS, type TrackerName } from '../core/trackers';
import { closureOf } from '../core/translation';
import { definingSign } from './key';
import { knowledgeRule } from './knowledge-rules';
import { settingOf } from './logic-title';
import { wordConventions } from './past';

/** How a problem was read, and what follows for the method. */
export interface Reading {
  question: string;
  /** The logic and the number of assumptions, as they read after a verdict. */
  setting: string;
  /** What the tableau of a claim starts from. In intuitionistic logic that is not its negation. */
  opposite: 'negation' | 'denial';
  assumptions: string[];
  /** Abbreviations, assumptions and the guarded form. */
  context: string[];
  /** What each fixpoint in the tableau unfolds to. */
  unfoldings: string[];
  tags: string[];
  /** Can the operators of CTL be decided by blocks? */
  hasBlockRoute: boolean;
  tracker: TrackerName;
  trackers: { name: TrackerName; title: string; objection?: string }[];
  objection?: string;
}

const MOST_LINES = 12;

const BLOCK_KEY = ['E(φ, ψ): some path has φ and ψ', 'A(φ, ψ): each path has φ or ψ', '‹φ›: the thread under watch'];

function modelsOf({ logic: name, axioms, components }: Problem): string[] {
  if (axioms.length > 0 && !isIntuitionistic({ logic: name }))
    return [`${axioms.map((axiom) => FRAME_CONDITIONS[axiom].adjective).join(', ')} frames`];
  // A temporal operator makes an inferred counting logic serial, which its own words do not say.
  const words = components.map(({ logic, serial }) =>
    serial && !LOGICS[logic].serial ? 'serial models' : LOGICS[logic].models.words,
  );
  return [...new Set(words)];
}

const show = (formula: Formula) => printShort(formula, 400);

const atMost = (count: number, line: (index: number) => string): string[] => [
  ...Array.from({ length: Math.min(count, MOST_LINES) }, (_, index) => line(index)),
  ...(count > MOST_LINES ? [`and ${count - MOST_LINES} more`] : []),
];

function tagsOf({ alternationDepth, guarded, aconjunctive, weaklyAconjunctive }: Fragment): string[] {
  if (alternationDepth === 0) return ['no fixpoints'];
  const conjunctions = aconjunctive ? ['aconjunctive'] : weaklyAconjunctive ? ['weakly aconjunctive'] : [];
  const alternation =
    alternationDepth === 1 ? ['alternation-free'] : [`alternation depth ${alternationDepth}`, ...conjunctions];
  return [...alternation, guarded ? 'guarded' : 'unguarded'];
}

/** The unfolding of a CTL or PDL operator, with `variable` where the operator comes back. That is always rightmost. */
function withVariable(unfolding: Formula, operator: Formula, variable: Formula): Formula {
  const inside = (part: Formula) => withVariable(part, operator, variable);
  if (unfolding === operator) return variable;
  if ('operands' in unfolding)
    return {
      ...unfolding,
      operands: unfolding.operands.with(-1, inside(unfolding.operands[unfolding.operands.length - 1])),
    };
  return 'operand' in unfolding ? { ...unfolding, operand: inside(unfolding.operand) } : unfolding;
}

function unfoldingsOf({ closure, problem }: Setup): string[] {
  const { formulas, names, unnamedSurface } = closure;
  const fixpoints = [...formulas.keys()].filter(
    (id) => isFixpoint(formulas[id]) && formulas[id].notation !== 'connected',
  );
  const taken = new Set([...problem.atoms, ...problem.abbreviations.map(({ name }) => name), ...names.values()]);
  // Beside the past, Z would be read as the weak yesterday.
  const binding = { name: closure.memories.length > 0 ? 'V' : 'Z' };
  while (taken.has(binding.name)) binding.name += "'";
  return atMost(fixpoints.length, (index) => {
    const id = fixpoints[index];
    const [name, self, unfolding] = [names.get(id), unnamedSurface[id], unnamedSurface[formulas[id].args[0]]];
    if (name !== undefined) return `${printName(name)} ${definingSign(problem)} ${printShort(self, 120)}`;
    if (formulas[id].notation === 'plain' || knowledgeRule(closure, id))
      return `${printShort(self, 60)} unfolds to ${printShort(unfolding, 120)}`;
    const body = withVariable(unfolding, self, { kind: 'variable', binding, span: NOWHERE });
    return `${printShort(self, 60)} ${definingSign(problem)} ${printShort({ kind: formulas[id].kind === 'mu' ? 'mu' : 'nu', binding, body, span: NOWHERE }, 120)}`;
  });
}

const PATHS_AS = {
  'one word': 'one path is enough here, so A and E are dropped',
  marks: 'the path of the n-th E has the atom ‹starts n› at its second state, and ‹goes on› after that',
};

/** What the fast engine has made of the problem before its search. */
function simplifiedLines({ rewriting, closure }: Setup): string[] {
  if (!rewriting?.changesFormulas) return [];
  const { problem, account } = rewriting;
  const lines = (title: string, ids: number[], { length }: Formula[]) =>
    atMost(length, (index) => `${title}: ${show(closure.surface[ids[index]])}`);
  return [
    ...(account.pathsAs ? [PATHS_AS[account.pathsAs]] : []),
    ...lines('simplified', closure.goal, goalOf(problem)),
    ...lines('simplified, everywhere', closure.assumptions, problem.assumptions),
  ];
}

export function readingOf(setup: Setup): Reading {
  const { problem, guarded, fragment, trackedFragment, tracking, objection } = setup;
  const { abbreviations, premises, conventions, otherActions } = problem;
  const assumptions = statedAssumptions(problem);
  const granted = [
    ...(conventions?.words ?? []),
    ...(otherActions ? [`“${otherActions}” stands for each action that the problem does not name`] : []),
  ];
  const searched = setup.rewriting?.problem ?? problem;
  const hasBlocks = setup.closure.paths.length > 0;
  const question = printQuestion({ ...problem, premises: premises.slice(0, MOST_LINES) }, show);
  return {
    question:
      premises.length > MOST_LINES ? `${question} (and ${premises.length - MOST_LINES} more premises)` : question,
    setting: settingOf(problem),
    opposite: isIntuitionistic(problem) ? 'denial' : 'negation',
    assumptions: atMost(assumptions.length, (index) => show(assumptions[index])),
    context: [
      ...(problem.hasAgents ? [`agents: ${problem.agents.map(printLabel).join(', ')}`] : []),
      ...atMost(
        abbreviations.length,
        (index) =>
          `${printName(abbreviations[index].name)} ${definingSign(problem)} ${show(abbreviations[index].body)}`,
      ),
      ...atMost(assumptions.length, (index) => `everywhere: ${show(assumptions[index])}`),
      ...atMost(granted.length, (index) => granted[index]),
      ...wordConventions(setup.closure, goalOf(searched).length + searched.universals.length),
      ...simplifiedLines(setup),
      ...(guarded ? atMost(guarded.premises.length, (index) => `guarded: ${show(guarded.premises[index])}`) : []),
    ],
    unfoldings: [
      ...unfoldingsOf(setup),
      ...problem.axioms.flatMap((axiom) => FRAME_CONDITIONS[axiom].key ?? []),
      ...(hasBlocks ? BLOCK_KEY : []),
    ],
    tags: [
      ...(hasBlocks
        ? ['E- and A-blocks']
        : tagsOf(problem.axioms.length > 0 ? fragmentOf(closureOf({ ...problem, axioms: [] })) : fragment)),
      ...(setup.closure.linear ? ['one E-block'] : []),
      ...modelsOf(problem),
    ],
    hasBlockRoute: isBranchingTime(problem),
    tracker: tracking.name,
    trackers: TRACKER_NAMES.map((name) => ({
      name,
      title: TRACKERS[name].title,
      objection: TRACKERS[name].objection(trackedFragment),
    })),
    objection,
  };
}
