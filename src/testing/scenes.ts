import { expect } from 'vitest';
import { discoveryTree, inspect, Moment, modelViewOf, narrate, treeScene } from '../views';
import { started } from './problems';

export function momentAfter(text, steps, method) {
  const run = started(text, method);
  while (run.length < steps && run.step());
  return new Moment(run, run.length);
}

export const sceneOf = (moment, folding = {}) =>
  treeScene(moment, discoveryTree(moment), 'rules', { foldDecided: false, pinned: [], opened: [], ...folding });

/** Prose as a reader sees it. */
export const plain = (prose) =>
  prose
    .map((part) =>
      typeof part === 'string' ? part : (part.formula ?? (part.world === undefined ? part.node + 1 : `w${part.world}`)),
    )
    .join('');

/** The running text of a drawn node. */
export const textOf = ({ lines }) => lines.map(({ text, suffix = '' }) => text + suffix).join(' ');

/** Every step and node of a run has words, with no gap in them. */
export function expectViews(text) {
  const run = started(text);
  while (run.length < 150 && run.step());
  const moment = new Moment(run, run.length);
  const steps = Array.from({ length: run.length }, (_, step) => narrate(new Moment(run, step + 1)));
  const nodes = Array.from({ length: moment.nodeCount }, (_, node) => inspect(moment, node));
  expect(JSON.stringify([steps, nodes, sceneOf(moment), run.verdict === 'sat' && modelViewOf(run)])).not.toMatch(
    /undefined|NaN/,
  );
}
