import { discoveryTree, Moment, treeScene } from '../views';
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
