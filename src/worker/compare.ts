import { expose } from 'comlink';
import { parseProblem } from '../core/reader';
import { DEFAULT_METHOD, loadWhatItNeeds, type Method, type Run, type Setup, setUp } from '../core/run';
import {
  type ClosureView,
  closureViewOf,
  type Trial,
  type TypeTables,
  tryElimination,
  tryTableau,
} from '../tools/compare';
import type { Reading } from '../views';
import { discoveryTree, Moment, narrate, type Prose, readingOf, type Scene, treeScene, withKey } from '../views';

export type * from '../tools/compare';

/** A problem under a method, in one column of the page. */
export interface Subject {
  column: string;
  text: string;
  method: Method;
}

export interface TableauReport extends Trial {
  reading: Reading;
  nodes: number;
  edges: number;
  steps: number;
  cacheHits: number;
}

export type EliminationReport = Trial & { types?: TypeTables };

/** A tableau after some step. */
export interface Frame {
  /** Equal for the frames of one run. */
  key: string;
  scene: Scene;
  narration: Prose;
  position: number;
  /** The node that the step expanded, unless the run ended with it. */
  active?: number;
}

function setUpText(text: string, method: Method): Setup {
  const parsed = parseProblem(text);
  if (!parsed.ok) throw new Error(parsed.refusal.cause);
  return setUp(parsed.problem, method);
}

const kept = new Map<string, { key: string; trial: Trial & { run: Run } }>();

/** Keeps each column's latest run. Every request names its subject, so a worker that has been replaced can answer it too. */
async function trialOf({ column, text, method }: Subject): Promise<{ key: string; trial: Trial & { run: Run } }> {
  const key = JSON.stringify([text, method]);
  if (kept.get(column)?.key !== key) await loadWhatItNeeds(text);
  const known = kept.get(column);
  const entry = known?.key === key ? known : { key, trial: tryTableau(setUpText(text, method)) };
  kept.set(column, entry);
  return entry;
}

const api = {
  async tableau(subject: Subject): Promise<TableauReport> {
    const { run, ...trial } = (await trialOf(subject)).trial;
    const { nodeCount: nodes, edgeCount: edges } = run.tableau.graph;
    return { ...trial, reading: readingOf(run.setup), nodes, edges, steps: run.length, cacheHits: edges - (nodes - 1) };
  },

  async frame(subject: Subject, step: number, opened: number[]): Promise<Frame> {
    const { key, trial } = await trialOf(subject);
    const { run } = trial;
    const moment = new Moment(run, Math.min(step, run.length));
    const active = moment.position < run.length ? moment.expandedNode : undefined;
    const pinned = active === undefined ? [] : [active];
    const scene = withKey(
      moment.run.setup,
      treeScene(moment, discoveryTree(moment), 'rules', { foldDecided: false, pinned, opened }),
    );
    return { key, scene, narration: narrate(moment), position: moment.position, active };
  },

  async elimination(text: string): Promise<EliminationReport> {
    await loadWhatItNeeds(text);
    return tryElimination(setUpText(text, DEFAULT_METHOD));
  },

  closure: (text: string): ClosureView | string => closureViewOf(setUpText(text, DEFAULT_METHOD)),
};

export type CompareApi = typeof api;

expose(api);
