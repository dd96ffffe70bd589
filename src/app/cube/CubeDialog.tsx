import { useEffect, useState } from 'react';
import { isCubeLogic } from '../../core/frames';
import { editsToSetLogic } from '../../core/reader';
import type { Result } from '../../worker/protocol';
import { requestVerdict } from '../solver/controller';
import { setView } from '../state/view-store';
import { act } from '../timeline/actions';
import { Modal } from '../ui/Modal';
import { DRAWN_LOGICS, EDGES, PLACES } from './diagram';
import type { DrawnLogic } from './drawn-logics';

const ANSWERS = {
  valid: ['sat', '✓ valid'],
  sat: ['sat', '✓ sat'],
  invalid: ['unsat', '✗ not valid'],
  unsat: ['unsat', '✗ unsat'],
  unknown: ['undecided', '? open'],
  error: ['undecided', '? refused'],
};

const inLogic = (text: string, logic: DrawnLogic) =>
  editsToSetLogic(text, logic).reduce(
    (whole, { from, to, insert }) => whole.slice(0, from) + insert + whole.slice(to),
    text,
  );

interface Props {
  title: string;
  text: string;
  current: DrawnLogic;
  onChoose(logic: DrawnLogic): void;
  onClose(): void;
}

export default function CubeDialog({ title, text, current, onChoose, onClose }: Props) {
  const [results, setResults] = useState<Partial<Record<DrawnLogic, Result>>>({});
  useEffect(() => {
    let isOpen = true;
    void (async () => {
      for (const logic of DRAWN_LOGICS) {
        const result = isOpen ? await requestVerdict(inLogic(text, logic)) : undefined;
        setResults((known) => ({ ...known, [logic]: result }));
      }
    })();
    return () => {
      isOpen = false;
    };
  }, [text]);

  const open = (logic: DrawnLogic) => {
    onChoose(logic);
    setView({ tab: 'tableau' });
    act({ kind: 'solve' });
    onClose();
  };
  const reasons = new Set(Object.values(results).flatMap((result) => result?.message ?? result?.reason ?? []));
  return (
    <Modal
      title={title}
      description="Each line leads from a logic up, back or right to a stronger one. Those with round corners lie beyond the cube. Click a logic to open its tableau."
      onClose={onClose}
    >
      <div className="cube">
        <svg viewBox="0 0 100 100" preserveAspectRatio="none" aria-hidden="true">
          {EDGES.map(([a, b]) => (
            <line key={`${a} ${b}`} x1={PLACES[a][0]} y1={PLACES[a][1]} x2={PLACES[b][0]} y2={PLACES[b][1]} />
          ))}
        </svg>
        {DRAWN_LOGICS.map((logic) => {
          const verdict = results[logic]?.verdict;
          const [tone, answer] = verdict ? ANSWERS[verdict] : ['undecided', '…'];
          return (
            <button
              key={logic}
              type="button"
              className={`callout ${tone}${isCubeLogic(logic) ? '' : ' beyond'}`}
              aria-current={logic === current}
              style={{ left: `${PLACES[logic][0]}%`, top: `${PLACES[logic][1]}%` }}
              onClick={() => open(logic)}
            >
              <b>{logic}</b> <span>{answer}</span>
            </button>
          );
        })}
      </div>
      {reasons.size > 0 && <p className="muted">{[...reasons][0]}</p>}
    </Modal>
  );
}
