import { useMemo, useState } from 'react';
import type { Report } from '../../worker/models';
import { keyed } from '../ui/keyed';
import { useMarks } from './model-store';
import { stateSet } from './state-set';

const MOST_INDENT = 8;

const Mark = ({ holds }: { holds: boolean }) => <b className={holds ? 'sat' : 'unsat'}>{holds ? '✓' : '✗'}</b>;

/** Where each formula holds, and whether the frame is right. */
export function CheckView({ report, names }: { report: Report; names: string[] }) {
  const { findings, parts, logic, why } = report;
  const areEquivalences = report.palette.hasPartitions && report.conditions.every(({ flaw }) => !flaw);
  const conditions = areEquivalences ? [{ name: 'each agent’s relation is an equivalence' }] : report.conditions;
  const [pointedAt, setPointedAt] = useState<number>();
  const [pinned, setPinned] = useState(0);
  const shown = parts.at(pointedAt ?? pinned) ?? parts.at(0);
  useMarks(
    useMemo(
      () =>
        shown
          ? {
              holdsAt: shown.holdsAt,
              sort: shown.sort,
              removed: shown.removed,
              legend: `✓ marks where ${shown.text} holds.`,
            }
          : {},
      [shown],
    ),
  );
  const where = (states: number[]) =>
    states.length === 0
      ? 'nowhere'
      : states.length === report.properStates.length
        ? 'everywhere'
        : `in ${stateSet(states, names)}`;
  return (
    <>
      <h3>Frame</h3>
      {conditions.length === 0 && <p className="muted">The model has all that {logic} asks for.</p>}
      <ul className="findings">
        {keyed(conditions).map(([key, { name, flaw }]) => (
          <li key={key}>
            <Mark holds={!flaw} /> {name}
            {flaw && !why.includes(flaw) && <p className="muted">{flaw}</p>}
          </li>
        ))}
      </ul>
      <h3>Formulas</h3>
      {findings.length === 0 && <p className="muted">They are evaluated once the model fits the logic.</p>}
      <ul className="findings">
        {keyed(findings).map(([key, { role, text, holds, holdsAt, why: reason }]) => (
          <li key={key}>
            <Mark holds={holds} /> {role !== 'formula' && <span className="muted">{role} </span>}
            <span className="formula">{text}</span> holds {where(holdsAt)}
            {!(role === 'assumption' && holds) && !why.includes(reason) && <p className="muted">{reason}</p>}
          </li>
        ))}
      </ul>
      {parts.length > 0 && <h3>Where each part holds</h3>}
      <ul className="part-rows" onPointerLeave={() => setPointedAt(undefined)}>
        {keyed(parts).map(([key, { text, depth, holdsAt }]) => (
          <li key={key} style={{ marginLeft: 10 * Math.min(depth, MOST_INDENT) }}>
            <button
              type="button"
              className="quiet"
              aria-pressed={key === pinned}
              onPointerEnter={() => setPointedAt(key)}
              onClick={() => setPinned(key)}
            >
              <span>{text}</span> <span className="muted">{stateSet(holdsAt, names)}</span>
            </button>
          </li>
        ))}
      </ul>
    </>
  );
}
