import { useEffect, useRef, useState } from 'react';
import type { Prose as ProseData, Tip, TreeMove, TreeView } from '../../worker/protocol';
import { useIsQuestion } from '../state/work-store';
import { Feedback } from '../ui/Feedback';
import { HintButton } from '../ui/HintButton';
import { Prose } from '../ui/Prose';
import { WorkRecord } from '../ui/WorkRecord';
import { changeWork, makeMove, type Shown } from './actions';
import { GuidedOffers } from './GuidedOffers';
import { RuleList } from './RuleList';
import { StrictForm } from './StrictForm';
import { type Picking, TreeCanvas } from './TreeCanvas';
import { TreeVerdict } from './TreeVerdict';

/** Of the branches with most of the picked lines: the chosen one, else the first that the last step wrote on, else the leftmost. */
function tipFor({ tips, latest }: TreeView, lines: number[], chosen?: number): Tip | undefined {
  const score = (tip: Tip) =>
    4 * lines.filter((line) => tip.lines.includes(line)).length +
    2 * Number(tip.id === chosen) +
    Number(tip.lines.includes(latest.written[0]));
  return tips.toSorted((a, b) => score(b) - score(a)).at(0);
}

/** Changes when the tree does, and not with a mistake or a hint, after which the student's draft should stay. */
const versionOf = ({ record, position }: TreeView): number =>
  record.slice(0, position).filter(({ kind }) => kind !== 'mistake' && kind !== 'hint').length;

function TreeRecord({ view: { record, position } }: { view: TreeView }) {
  const entries = record.map(({ kind, text }) => ({
    kind: kind === 'undo' ? ('machine' as const) : kind,
    content: <Prose text={text} />,
  }));
  return <WorkRecord entries={entries} position={position} onSeek={(to) => changeWork({ position: to })} />;
}

/** The tree with lines to pick, and beside it the panel in which a step is made. */
export function ByHand(shown: Shown) {
  const { view, work } = shown;
  const isStrict = work.byHand === 'strict';
  const isQuestion = useIsQuestion();
  const isReplaying = view.position < view.record.length;
  const version = versionOf(view);
  const [picks, setPicks] = useState<{ version: number; lines: number[] }>();
  const [chosen, setChosen] = useState<number>();
  const [objection, setObjection] = useState<{ to: TreeView; text: ProseData }>();
  const lines = picks?.version === version ? picks.lines : [];
  const tip = isReplaying ? undefined : tipFor(view, lines, chosen);

  const side = useRef<HTMLElement>(null);
  // Each answer is scrolled into sight.
  useEffect(() => {
    if (!isReplaying) side.current?.scrollTo({ top: 0 });
  }, [view.record.length, objection]);

  const move = async (wanted: TreeMove | string) => {
    setChosen(tip?.id);
    const text = typeof wanted === 'string' ? [wanted] : await makeMove(shown, wanted);
    setObjection(text && { to: view, text });
  };
  const picking: Picking | undefined = tip && {
    lines,
    branch: tip.id,
    hasChoice: view.tips.length > 1,
    due: new Set(tip.offers.flatMap((offer) => offer.lines)),
    // No rule takes more than two lines, so a third starts afresh.
    onLine: (line) =>
      setPicks({
        version,
        lines: lines.includes(line)
          ? lines.filter((own) => own !== line)
          : isStrict && lines.length < 2
            ? [...lines, line]
            : [line],
      }),
    onBranch: (branch) => {
      setChosen(branch);
      setPicks({
        version,
        lines: lines.filter((line) => view.tips.some((own) => own.id === branch && own.lines.includes(line))),
      });
    },
  };
  const remark =
    objection?.to === view ? { tone: 'open' as const, headline: undefined, text: objection.text } : view.remark;
  return (
    <div className="tree-body">
      <TreeCanvas view={view} picking={picking} />
      <aside ref={side} className="tree-side" aria-label="Work on the tree">
        {!view.outcome && (
          <Feedback tone={remark.tone} headline={remark.headline}>
            <Prose text={remark.text} />
          </Feedback>
        )}
        <TreeVerdict {...shown} />
        {tip && isStrict && <StrictForm key={version} view={view} tip={tip} lines={lines} onMove={move} />}
        {tip && !isStrict && <GuidedOffers tip={tip} line={lines.at(-1)} onMove={move} />}
        {!isReplaying && (
          <div className="buttons">
            {tip && !isQuestion && (
              <HintButton
                shown={tip.hintsShown}
                layers={view.hintLayers}
                onHint={() => move({ kind: 'hint', branch: tip.id })}
              />
            )}
            <button type="button" aria-disabled={!view.canUndo} onClick={() => view.canUndo && move({ kind: 'undo' })}>
              Take back
            </button>
          </div>
        )}
        <TreeRecord view={view} />
        {isReplaying && (
          <button type="button" onClick={() => changeWork({ position: view.record.length })}>
            End the replay, and go on
          </button>
        )}
        <RuleList rules={view.rules} isOpen={false} />
      </aside>
    </div>
  );
}
