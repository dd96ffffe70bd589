import { unlessInconclusive } from '../core/run/inconclusive';
import { modelArgument } from './model-argument';
import type { Moment } from './moment';
import { capitalised, type Prose } from './prose';
import { refutationArgument } from './worlds/refutation-argument';
import { refutedWorlds, worldsAt } from './worlds/world-graph';

/** Reading a model off a larger graph would hold up the page. */
const MOST_NODES = 20_000;

/** The whole proof, or why the model is one, as a few sentences. Missing for a run that is too large to tell. */
export function argumentFor(moment: Moment): Prose[] | undefined {
  if (moment.nodeCount > MOST_NODES) return undefined;
  if (moment.status(0) === 'sat') {
    const sentences = unlessInconclusive(() => modelArgument(moment.run));
    return typeof sentences === 'string' ? undefined : sentences;
  }
  const graph = worldsAt(moment);
  return moment.status(0) === 'unsat' && graph.atlas.isWhole ? refutationArgument(refutedWorlds(graph)) : undefined;
}

/** A sentence with its links in the terms of a level: `place` says what a node, or a world that starts there, is called. */
export const withPlaces = (text: Prose, place: (node: number) => Prose): Prose =>
  text
    .filter((piece) => piece !== '')
    .flatMap((piece, index) => {
      if (typeof piece === 'string' || 'formula' in piece) return [piece];
      return index === 0 ? capitalised(place(piece.node)) : place(piece.node);
    });
