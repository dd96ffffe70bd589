import { create } from 'zustand';
import type { Mark, Scene } from '../../worker/protocol';

/** The student's latest mark for each node, while the list of marks is on show. */
export const useMarks = create<{ marks?: Map<number, { mark: Mark; isRight: boolean }> }>(() => ({}));

const WORDS: Record<Mark, string> = { sat: 'sat', unsat: 'unsat', undecided: 'open' };

/** A right mark colours its node. A wrong one is only written there, since the colour would tell a falsehood. */
export function withMarks(scene: Scene, marks: ReturnType<typeof useMarks.getState>['marks']): Scene {
  if (!marks?.size) return scene;
  const nodes = scene.nodes.map((node): Scene['nodes'][number] => {
    const own = marks.get(node.id);
    if (!own) return node;
    if (own.isRight && own.mark !== 'undecided') return { ...node, status: own.mark };
    const text = own.isRight ? 'stays open' : `not ${WORDS[own.mark]}`;
    return { ...node, lines: [...node.lines, { text, mark: 'aside' }] };
  });
  return { ...scene, nodes };
}
