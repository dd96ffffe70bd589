import type { Model } from '../core/certificate';
import { withoutImpliedEdges } from '../core/frames';
import { isLinearTime, LOGICS, printWeight } from '../core/logics';
import type { Run } from '../core/run/run';
import { type Formula, NOWHERE, type Problem, printLabel, printShort, type Term, toEnd } from '../core/syntax';
import { checkModel } from '../core/verify';
import { partsIn } from '../tools/models/check/parts';
import { Stage } from '../tools/models/check/stage';
import { type Antecedent, jointMoves, MOST_STATES, modelScene } from './model-scene';
import { partitionScene } from './partition-scene';
import { modelToShow } from './past';
import type { Scene } from './scene';

/** What a drawing cannot show: a state's moves and outcomes, or the exact values of its irrational weights. */
export interface ModelTable {
  title: string;
  columns: string[];
  rows: string[][];
}

export interface Word {
  /** The position that follows the last one. Missing if the word ends there. */
  loopStart?: number;
  /** For each atom, whether it holds at each drawn position. */
  signals: { atom: string; values: boolean[] }[];
}

export interface ModelView {
  scene: Scene;
  /** The same without the edges that the frame implies, if there are such. Equivalences are then partitions. */
  leanScene?: Scene;
  stateCount: number;
  /** For each drawn state, a tableau node that it came from. */
  origins: number[];
  /** The parts of the problem as typed, in reading order, each with the drawn states at which it holds. */
  subformulas: { text: string; depth: number; holdsAt: number[] }[];
  tables: ModelTable[];
  /** In LTL and LTLf. The states are the positions of the word, in order. */
  word?: Word;
  /** How to read the drawing, beyond atoms and arrows. */
  key: string;
}

type Values = Map<Term, { formula: Formula; holds: Uint8Array }>;

const MOST_SUBFORMULAS = 120;
const MOST_TABLES = 24;
const MOST_ROWS = 64;
const EVALUATION_BUDGET = 2e8;

function valuesIn(problem: Problem, model: Model): Values {
  const values: Values = new Map();
  const observe = (formula: Formula, holds: Uint8Array) => values.set(formula, { formula, holds });
  return toEnd(checkModel(problem, model, { observe, budget: EVALUATION_BUDGET })).outcome === 'passed'
    ? values
    : new Map();
}

function subformulasOf(problem: Problem, model: Model, values: Values): ModelView['subformulas'] {
  const stage = new Stage(problem, model, new Map([...values.values()].map(({ formula, holds }) => [formula, holds])));
  return partsIn(problem, stage, MOST_SUBFORMULAS).map(({ text, depth, holdsAt }) => ({
    text,
    depth,
    holdsAt: holdsAt.filter((state) => state < MOST_STATES),
  }));
}

function antecedentsOf(values: Values): Antecedent[] {
  return [...values.values()].flatMap(({ formula }) => {
    const value =
      formula.kind === 'operator' && formula.operator.family === 'conditional'
        ? values.get(formula.operands[0])
        : undefined;
    return value ? [{ text: printShort(value.formula, 18), holds: value.holds }] : [];
  });
}

function tablesOf({ agents }: Problem, { states }: Model): ModelTable[] {
  const tables = states.slice(0, MOST_STATES).flatMap((state, index) =>
    (state.parts ?? [state]).flatMap(({ game, edges }): ModelTable[] => {
      const irrational = edges.flatMap(({ to, weight = '' }) =>
        printWeight(weight) === weight ? [] : [[`s${to}`, weight]],
      );
      if (irrational.length > 0)
        return [{ title: `Exact weights at s${index}`, columns: ['to', 'root(polynomial, nth)'], rows: irrational }];
      if (!game || new Set(game.outcomes).size === 1) return [];
      const rows = jointMoves(game, MOST_ROWS).map((profile, row) => [...profile, `s${game.outcomes[row]}`]);
      const extent = rows.length < game.outcomes.length ? `, the first ${rows.length} of ${game.outcomes.length}` : '';
      return [
        {
          title: `Moves at s${index}${extent}`,
          columns: [...agents.map((agent) => (/^\d/.test(agent) ? `agent ${agent}` : printLabel(agent))), 'to'],
          rows,
        },
      ];
    }),
  );
  return tables.slice(0, MOST_TABLES);
}

function wordOf({ atoms, style }: Problem, { states }: Model): Word {
  const drawn = states.slice(0, MOST_STATES);
  return {
    loopStart: states[states.length - 1].edges.at(0)?.to,
    signals: atoms.slice(0, MOST_ROWS).map((atom) => ({
      atom: printShort({ kind: 'atom', name: atom, span: NOWHERE, style }, 16),
      values: drawn.map((state) => state.atoms.includes(atom)),
    })),
  };
}

export function modelViewOf(run: Run): ModelView {
  const { problem } = run.setup;
  const { model, origins } = modelToShow(run);
  const values = valuesIn(problem, model);
  return {
    scene: modelScene(problem, model, antecedentsOf(values)),
    leanScene:
      problem.axioms.length > 0
        ? (partitionScene(problem, model) ??
          modelScene(problem, withoutImpliedEdges(model, problem.axioms, problem.relations), []))
        : undefined,
    stateCount: model.states.length,
    origins: origins.slice(0, MOST_STATES).map(([first]) => first),
    subformulas: subformulasOf(problem, model, values),
    tables: tablesOf(problem, model),
    word: isLinearTime(problem) ? wordOf(problem, model) : undefined,
    key: [...new Set(problem.components.flatMap(({ logic }) => LOGICS[logic].models.key ?? []))].join(' '),
  };
}
