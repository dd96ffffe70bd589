import { useEffect, useRef, useState } from 'react';
import type { StrictTask, StrictView } from '../../worker/protocol';
import { useDone } from '../lessons/use-done';
import { open } from '../share/address';
import { currentSnapshot } from '../share/snapshot-state';
import { mayDrawAttention } from '../shell/embedding';
import { useClicker } from '../shell/presenting';
import { select, useView } from '../state/view-store';
import { useIsQuestion, useWork } from '../state/work-store';
import { HintButton } from '../ui/HintButton';
import { Prose } from '../ui/Prose';
import { useIsNarrow } from '../ui/use-narrow';
import { WorkRecord } from '../ui/WorkRecord';
import { enter } from './entering';
import { NodeWork, OpenNodes } from './NodeWork';
import { QuestionForm } from './QuestionForm';
import { Response } from './Response';
import { StrictBar } from './StrictBar';
import { StrictGraph } from './StrictGraph';
import { switchToGuided } from './switching';
import { type Replay, useStrictView } from './use-strict-view';
import './strict.css';

/** Drops all but the first `kept` entries. The browser's Back button returns to them. */
function cutBack(task: StrictTask, kept: number): void {
  const { view, work, ...run } = currentSnapshot();
  const strict = { ...task, entries: task.entries.slice(0, kept) };
  open({ snapshot: { ...run, view: { ...view, selected: undefined }, work: { ...work, strict } } });
}

function Helps({ view: { hint, routine, question }, selected }: { view: StrictView; selected?: number }) {
  const isQuestion = useIsQuestion();
  return (
    <div className="strict-helps">
      {!isQuestion && <HintButton {...hint} onHint={() => enter({ kind: 'hint', node: selected })} />}
      {routine.length > 0 && !question && (
        <button
          type="button"
          title={`You have shown these, so the machine may do them: ${routine.join(', ')}`}
          onClick={() => enter({ kind: 'routine' })}
        >
          Do routine steps
        </button>
      )}
    </div>
  );
}

/** In place of the form, while an earlier entry is replayed. */
function Past({ record, replay: { position, seek } }: { record: StrictView['record']; replay: Replay }) {
  return (
    <div className="strict-past">
      <div className="strict-heading">
        <h2 tabIndex={-1}>{position > 0 ? `Entry ${position} of ${record.length}` : 'The start'}</h2>
        <button type="button" className="link" onClick={() => seek(record.length)}>
          Go to the last
        </button>
      </div>
      <p>{position > 0 && <Prose text={record[position - 1].text} links={false} />}</p>
    </div>
  );
}

interface Props {
  task: StrictTask;
  /** The work at the place in its record that is on show. */
  view: StrictView;
  record: StrictView['record'];
  replay: Replay;
  isPending: boolean;
}

function Workplace({ task, view, record, replay, isPending }: Props) {
  const { nodes, question, ending, askedAt } = view;
  const selected = useView((own) =>
    own.selected !== undefined && own.selected < nodes.length ? own.selected : undefined,
  );
  const [pick, setPick] = useState<{ node?: number; formula?: number }>({});
  const picked = pick.node === selected ? pick.formula : undefined;
  const isQuestion = useIsQuestion();
  const isLive = !replay.isInPast && !ending;
  useClicker(replay.position, record.length, replay.seek);

  // After a step nothing is chosen for the student. A node that they have turned to meanwhile stays.
  useEffect(() => {
    const kind = view.judgement?.kind;
    if (kind !== 'step' && kind !== 'machine') return;
    setPick((own) => (own.node === view.subject ? {} : own));
    if (useView.getState().selected === view.subject) select(undefined);
  }, [view]);

  const board = useRef<HTMLDivElement>(null);
  const panel = useRef<HTMLElement>(null);
  const isNarrow = useIsNarrow();
  const stage = `${askedAt} ${selected}`;
  const lastStage = useRef(stage);
  useEffect(() => {
    if (lastStage.current === stage) return;
    lastStage.current = stage;
    if (!mayDrawAttention()) return;
    // The button that was pressed has gone with its form, so the focus moves on to the next.
    if (document.activeElement === document.body) panel.current?.querySelector('h2')?.focus({ preventScroll: true });
    if (!replay.isInPast) panel.current?.scrollTo({ top: 0 });
    if (isNarrow) board.current?.scrollIntoView({ block: 'start' });
  }, [stage, isNarrow, replay.isInPast]);

  const point = (node?: number, formula?: number) => {
    if (isLive && question?.kind === 'partner' && node !== undefined && formula !== undefined)
      return enter({ kind: 'partner', node, formula });
    select(node);
    setPick({ node, formula: node !== undefined && nodes[node].takesRules ? formula : undefined });
  };
  const form = () => {
    if (replay.isInPast) return <Past record={record} replay={replay} />;
    if (ending)
      return (
        <p>The work is done. {!isQuestion && 'Share gives a link that replays it, with its mistakes and hints.'}</p>
      );
    if (question) return <QuestionForm key={askedAt} question={question} nodes={nodes} selected={selected} />;
    if (selected === undefined) return <OpenNodes nodes={nodes} />;
    return (
      <NodeWork view={view} id={selected} picked={picked} onPick={(formula) => setPick({ node: selected, formula })} />
    );
  };
  return (
    <section className="strict" aria-label="Strict mode" aria-busy={isPending}>
      <StrictBar view={view} />
      <div ref={board} className="strict-board">
        <StrictGraph view={view} selected={replay.isInPast ? view.subject : selected} picked={picked} onPoint={point} />
        <div className="strict-response">
          <Response view={view} goal={task.goal} />
          {isLive && <Helps view={view} selected={selected} />}
        </div>
        <aside ref={panel} className="strict-panel" aria-label="Your move">
          <div className="strict-form">{form()}</div>
          <WorkRecord
            entries={record.map(({ kind, text }) => ({ kind, content: <Prose text={text} links={false} /> }))}
            position={replay.position}
            onSeek={replay.seek}
          />
          {task.entries.length > 0 && (
            <button type="button" className="link start-again" onClick={() => cutBack(task, 0)}>
              Start again
            </button>
          )}
        </aside>
      </div>
    </section>
  );
}

/** A tableau in which the student gives each rule, conclusion and status. It stands in place of the explorer. */
export default function StrictWork({ task }: { task: StrictTask }) {
  const { latest, shown, replay, failure, isPending } = useStrictView(task);
  const isExercise = useWork(({ work }) => work.exercise !== undefined);
  const isQuestion = useIsQuestion();
  useDone(isExercise && !isPending ? latest?.ending !== undefined : undefined);
  if (latest && shown)
    return <Workplace task={task} view={shown} record={latest.record} replay={replay} isPending={isPending} />;
  return (
    <p className="empty-tab" role={failure ? 'alert' : undefined}>
      {failure ?? 'Getting the graph ready…'}{' '}
      {failure && task.entries.length > 0 && (
        <button type="button" className="link" onClick={() => cutBack(task, task.entries.length - 1)}>
          Take back the last entry
        </button>
      )}{' '}
      {failure && !isExercise && !isQuestion && (
        <button type="button" className="link" onClick={switchToGuided}>
          Leave strict mode
        </button>
      )}
    </p>
  );
}
