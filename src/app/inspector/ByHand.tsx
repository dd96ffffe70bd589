import { useEffect } from 'react';
import type { Inspection } from '../../worker/protocol';
import { mayDrawAttention } from '../shell/embedding';
import { useRun } from '../state/run-store';
import { useView } from '../state/view-store';
import { useWork } from '../state/work-store';
import { actByHand } from '../timeline/actions';
import { keyed } from '../ui/keyed';
import { useIsNarrow } from '../ui/use-narrow';
import { pickFormula, usePickedIn } from './picked';
import { RuleFigure } from './RuleFigure';
import './inspector.css';

/** Pick a formula, see its rule, apply it. */
export function ByHand({ inspection: { node, label, options } }: { inspection: Inspection }) {
  const hinted = useRun(({ hint }) => (hint?.node === node ? hint.formula : undefined));
  // A new hint overrides an earlier pick, and a later pick overrides the hint.
  useEffect(() => {
    if (hinted !== undefined) pickFormula(node, hinted);
  }, [node, hinted]);
  const picked = usePickedIn(node);
  const rule = options.find(({ principal }) => principal?.formula === picked) ?? options[0];
  const byHand = useView((view) => view.byHand);
  const canSaturate = options.some(({ principal, figures }) => principal && figures[0].conclusions.length === 1);
  return (
    <div className="expand-by-hand">
      {options.length > 1 && (
        <fieldset className="rows choices">
          <legend className="visually-hidden">Formula to expand</legend>
          {keyed(options).map(([key, option]) => (
            <label key={key}>
              <input
                type="radio"
                name="principal"
                checked={option === rule}
                onChange={() => pickFormula(node, option.principal?.formula)}
              />
              <span>{label.find(({ formula }) => formula === option.principal?.formula)?.text}</span>
              <span className="row-aside">{option.figures[0].name}</span>
            </label>
          ))}
        </fieldset>
      )}
      <div className="buttons">
        <button
          type="button"
          className="primary"
          onClick={() => actByHand({ kind: 'expand', node, formula: rule.principal?.place })}
        >
          Apply the rule
        </button>
        {canSaturate && (
          <button type="button" onClick={() => actByHand({ kind: 'saturate', node })}>
            Apply all rules that do not branch
          </button>
        )}
      </div>
      <RuleFigure rule={rule} />
      <p className="muted expand-tip">
        {byHand
          ? 'A click on a formula in the graph applies its rule.'
          : 'In the graph, one click picks a formula, and a second applies its rule.'}
      </p>
    </div>
  );
}

/** On a phone the inspector is far below the graph, so the choices of a selected node stand right under the graph. */
export function useIsDocked(): boolean {
  const isNarrow = useIsNarrow();
  const isAtNode = useView(
    ({ tab, selected, presenting }) => tab === 'tableau' && selected !== undefined && !presenting,
  );
  const hasChoices = useRun(({ inspection, world }) => !world && Boolean(inspection?.options.length));
  const isMarking = useWork(({ work }) => work.exercise?.kind === 'statuses');
  return isNarrow && isAtNode && hasChoices && !isMarking;
}

function bringIntoView(dock: HTMLElement | null): void {
  if (mayDrawAttention()) dock?.closest('.stage')?.scrollIntoView({ block: 'start' });
}

export function HandDock() {
  const inspection = useRun((run) => run.inspection);
  const isDocked = useIsDocked();
  if (!isDocked || !inspection) return null;
  return (
    <section ref={bringIntoView} className="hand-dock" aria-label={`Expand node ${inspection.node + 1} by hand`}>
      <ByHand inspection={inspection} />
    </section>
  );
}
