import { useMemo } from 'react';
import { layOut } from '../../drawing/layout';
import type { StrictView } from '../../worker/protocol';
import type { Emphasis } from '../graph/emphasis';
import { GraphCanvas } from '../graph/GraphCanvas';
import { measureText } from '../graph/measure';

interface Props {
  view: StrictView;
  selected?: number;
  /** The formula that the student has picked in the selected node. */
  picked?: number;
  onPoint(node?: number, formula?: number): void;
}

/** What the latest entry was about, with the nodes where the work is likely to go on. The foremost comes last. */
function surroundings({ nodes, subject, judgement }: StrictView): number[] {
  const { parent, status } = nodes[subject];
  // A node that is linked to may be far away, and showing both would make the text too small to tap.
  const children = nodes[subject].children.filter((child) => nodes[child].parent === subject);
  if (judgement?.kind === 'machine') return [nodes.length - 1];
  if (status === 'sat' || status === 'unsat') return [subject, parent ?? subject];
  return judgement?.kind === 'step' ? [subject, ...children.toReversed()] : [...children, subject];
}

export function StrictGraph({ view, selected, picked, onPoint }: Props) {
  const { scene, question, nodes } = view;
  const drawing = useMemo(() => layOut(scene, measureText), [scene]);
  const focus = useMemo(() => surroundings(view), [view]);
  const emphasis = useMemo((): Emphasis => {
    const marked = question ?? { node: selected, formula: picked };
    return {
      selected: selected ?? question?.node,
      active: question?.node,
      marks: (node, formula) => node === marked.node && 'formula' in marked && formula === marked.formula,
      takesFormulas: (node) => (question ? question.kind === 'partner' : nodes[node]?.takesRules),
    };
  }, [selected, picked, question, nodes]);
  return (
    <div className="strict-graph">
      <GraphCanvas
        name="Your tableau"
        drawing={drawing}
        keyEntries={scene.key}
        emphasis={emphasis}
        focus={focus}
        onActivate={onPoint}
      />
    </div>
  );
}
