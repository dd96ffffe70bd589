import { type FormEvent, Fragment, useState } from 'react';
import type { Attempt, Tip, TreeView } from '../../worker/protocol';
import { ConclusionRow } from './ConclusionRow';
import { casesOf, FIRST_ROWS, lastSide, withChoice, withRow } from './draft';

interface Props {
  view: TreeView;
  tip: Tip;
  lines: number[];
  /** A text in place of a move says what is still to be filled in. */
  onMove(move: Attempt | string): void;
}

/** A step in strict work: the rule and its conclusions, or a claim about the branch. Nothing is filled in. */
export function StrictForm({ view: { rules, relations, assumptions, choices }, tip, lines, onMove }: Props) {
  const [rule, setRule] = useState('');
  const [rows, setRows] = useState(FIRST_ROWS);
  const branch = tip.id;
  const offered = [...new Set(rule === 'assume' ? assumptions : lines.flatMap((line) => choices[line - 1] ?? []))];
  const submit = (event: FormEvent) => {
    event.preventDefault();
    const cases = casesOf(rows, relations);
    if (!rule) onMove(lines.length > 0 ? 'Name the rule.' : 'Pick a line in the tree, and name the rule.');
    else onMove(typeof cases === 'string' ? cases : { kind: 'rule', branch, rule, lines, cases });
  };
  return (
    <form className="tree-form" aria-label="Your step" onSubmit={submit}>
      <div className="tree-row">
        <select aria-label="Rule" value={rule} onChange={({ target }) => setRule(target.value)}>
          <option value="" disabled>
            Rule?
          </option>
          {rules.map(({ name, title }) => (
            <option key={name} value={name}>
              {title}
            </option>
          ))}
        </select>
        {lines.length > 0 ? (
          <span>
            on {lines.length > 1 ? 'lines' : 'line'} <b>{lines.join(' and ')}</b> gives
          </span>
        ) : (
          <span className="muted">Pick lines in the tree.</span>
        )}
      </div>
      {rows.map((row, index) => (
        <Fragment key={row.id}>
          {index > 0 && row.side !== rows[index - 1].side && <p className="tree-or">or, on another branch</p>}
          <ConclusionRow
            row={row}
            newWorld={tip.newWorld}
            relations={relations}
            onChange={(changed) => setRows(rows.with(index, changed))}
            onRemove={() => setRows(rows.toSpliced(index, 1))}
          />
        </Fragment>
      ))}
      {offered.length > 0 && (
        <fieldset className="buttons tree-choices" aria-label="Formulas to choose from">
          {offered.map((formula) => (
            <button key={formula} type="button" onClick={() => setRows(withChoice(rows, formula))}>
              {formula}
            </button>
          ))}
        </fieldset>
      )}
      <div className="buttons tree-more">
        <button type="button" className="quiet" onClick={() => setRows(withRow(rows, 'formula'))}>
          + Formula
        </button>
        <button type="button" className="quiet" onClick={() => setRows(withRow(rows, 'access'))}>
          + Accessibility
        </button>
        <button type="button" className="quiet" onClick={() => setRows(withRow(rows, 'formula', lastSide(rows) + 1))}>
          + Branch
        </button>
      </div>
      <div className="buttons tree-claims">
        <button type="submit" className="primary">
          Write it
        </button>
        <button type="button" title="The picked lines clash" onClick={() => onMove({ kind: 'close', branch, lines })}>
          These clash
        </button>
        <button
          type="button"
          title="This branch is complete, and has no clash"
          onClick={() => onMove({ kind: 'open', branch })}
        >
          It is open
        </button>
      </div>
    </form>
  );
}
