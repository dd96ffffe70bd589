import type { ReactNode } from 'react';
import type { Edit, Report } from '../../worker/models';
import { StateTable } from '../model/StateTable';
import { counted } from '../ui/counted';
import { keyed } from '../ui/keyed';
import { changeWork, edit, useModelWork } from './model-store';
import '../model/model.css';

function NameSettings({ meanings = [] }: Report) {
  const { names = 'fixed' } = useModelWork();
  const table = {
    title: 'What the names mean',
    columns: ['at', 'agent', 'name', 'move'],
    rows: meanings.map(({ state, agent, name, move }) => [state, agent, name, move]),
  };
  return (
    <>
      <label className="setting-row">
        Names
        <select
          value={names}
          onChange={({ target }) => changeWork({ names: target.value === 'open' ? 'open' : 'fixed' })}
        >
          <option value="fixed">fixed: as the model says</option>
          <option value="open">open: any moves that work</option>
        </select>
      </label>
      {meanings.length > 0 && <StateTable table={table} open={meanings.length <= 6} />}
    </>
  );
}

/** The children stand right under the verdict. */
export function ModelVerdict({ report, children }: { report: Report; children: ReactNode }) {
  const { isModel, noun, why, notes, missingEdges, hasMoveNames, palette } = report;
  const [tone, heading] =
    isModel === undefined
      ? ['undecided', '? Unknown']
      : isModel
        ? ['sat', `✓ A ${noun}`]
        : ['unsat', `✗ Not a ${noun}`];
  const incomplete = [...new Set(missingEdges.map(({ relation }) => relation))];
  const close = () =>
    edit(
      palette.hasPartitions
        ? incomplete.map((relation): Edit => ({ kind: 'joinClasses', relation, states: [] }))
        : missingEdges.map((edge): Edit => ({ kind: 'setEdge', edge })),
    );
  return (
    <>
      <div className={`callout ${tone}`} role="status" aria-label="Result">
        <b>{heading}</b>
        <p>{why}</p>
      </div>
      {children}
      {missingEdges.length > 0 && (
        <div className="buttons">
          <button type="button" onClick={close}>
            Complete the frame: add {counted(missingEdges.length, 'edge')}
          </button>
        </div>
      )}
      {keyed(notes).map(([key, note]) => (
        <p key={key} className="callout undecided" role="note">
          {note}
        </p>
      ))}
      {hasMoveNames && <NameSettings {...report} />}
    </>
  );
}
