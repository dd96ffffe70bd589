import { useEffect, useState } from 'react';
import { CUBE, CUBE_LOGICS, type CubeLogic, hasAxioms } from '../../core/frames';
import { editsToSetLogic } from '../../core/reader';
import type { Result } from '../../worker/protocol';
import { requestVerdict } from '../solver/controller';
import { setView } from '../state/view-store';
import { act } from '../timeline/actions';
import { Modal } from '../ui/Modal';

/** The usual drawing, in per cent: D and then T go up, 4 goes back, and B to the right. */
const PLACES: Record<CubeLogic, [x: number, y: number]> = {
  K: [9, 94],
  KB: [78, 94],
  K4: [24, 72],
  K5: [36, 84],
  K45: [47, 72],
  KB4: [92, 72],
  KD: [9, 60],
  KDB: [78, 60],
  KD4: [24, 38],
  KD5: [36, 50],
  KD45: [47, 38],
  KT: [9, 26],
  KTB: [78, 26],
  S4: [24, 6],
  S5: [92, 6],
};

const isBelow = (a: CubeLogic, b: CubeLogic) => a !== b && hasAxioms(b, CUBE[a]);

const EDGES = CUBE_LOGICS.flatMap((a) =>
  CUBE_LOGICS.filter(
    (b) => isBelow(a, b) && !CUBE_LOGICS.some((between) => isBelow(a, between) && isBelow(between, b)),
  ).map((b) => [a, b]),
);

const ANSWERS = {
  valid: ['sat', '✓ valid'],
  sat: ['sat', '✓ sat'],
  invalid: ['unsat', '✗ not valid'],
  unsat: ['unsat', '✗ unsat'],
  unknown: ['undecided', '? open'],
  error: ['undecided', '? refused'],
};

const inLogic = (text: string, logic: CubeLogic) =>
  editsToSetLogic(text, logic).reduce(
    (whole, { from, to, insert }) => whole.slice(0, from) + insert + whole.slice(to),
    text,
  );

interface Props {
  title: string;
  text: string;
  current: CubeLogic;
  onChoose(logic: CubeLogic): void;
  onClose(): void;
}

export default function CubeDialog({ title, text, current, onChoose, onClose }: Props) {
  const [results, setResults] = useState<Partial<Record<CubeLogic, Result>>>({});
  useEffect(() => {
    let isOpen = true;
    void (async () => {
      for (const logic of CUBE_LOGICS) {
        const result = isOpen ? await requestVerdict(inLogic(text, logic)) : undefined;
        setResults((known) => ({ ...known, [logic]: result }));
      }
    })();
    return () => {
      isOpen = false;
    };
  }, [text]);

  const open = (logic: CubeLogic) => {
    onChoose(logic);
    setView({ tab: 'tableau' });
    act({ kind: 'solve' });
    onClose();
  };
  const reasons = new Set(Object.values(results).flatMap((result) => result?.message ?? result?.reason ?? []));
  return (
    <Modal
      title={title}
      description="Each line leads from a logic up, back or right to a stronger one. Click a logic to open its tableau."
      onClose={onClose}
    >
      <div className="cube">
        <svg viewBox="0 0 100 100" preserveAspectRatio="none" aria-hidden="true">
          {EDGES.map(([a, b]) => (
            <line key={`${a} ${b}`} x1={PLACES[a][0]} y1={PLACES[a][1]} x2={PLACES[b][0]} y2={PLACES[b][1]} />
          ))}
        </svg>
        {CUBE_LOGICS.map((logic) => {
          const verdict = results[logic]?.verdict;
          const [tone, answer] = verdict ? ANSWERS[verdict] : ['undecided', '…'];
          return (
            <button
              key={logic}
              type="button"
              className={`callout ${tone}`}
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
