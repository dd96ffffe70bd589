import { type ReactNode, useState } from 'react';
import type { Question, StrictNode } from '../../worker/protocol';
import { keyed } from '../ui/keyed';
import { Prose } from '../ui/Prose';
import { Choices } from './Choices';
import { enter } from './entering';
import { labelOf } from './NodeWork';

const LONGEST_OPTION = 60;

/** A conclusion while the student puts it together. */
interface Draft {
  chosen: string[];
  typed: string;
  link?: number;
}

const EMPTY: Draft = { chosen: [], typed: '' };

const shortened = (text: string) => (text.length > LONGEST_OPTION ? `${text.slice(0, LONGEST_OPTION)}…` : text);

interface BranchProps {
  name: string;
  draft: Draft;
  nodes: StrictNode[];
  mayType: boolean;
  /** Do the choices go here? */
  isCurrent: boolean;
  onEnter(): void;
  onChange(draft: Draft): void;
  onRemove?(): void;
}

function BranchFields({ name, draft, nodes, mayType, isCurrent, onEnter, onChange, onRemove }: BranchProps) {
  const { chosen, typed, link } = draft;
  return (
    <fieldset className={`strict-branch ${isCurrent ? 'current' : ''}`} aria-label={name} onFocus={onEnter}>
      <div className="branch-formulas">
        {chosen.map((text) => (
          <button
            key={text}
            type="button"
            aria-label={`Take out ${text}`}
            onClick={() => onChange({ ...draft, chosen: chosen.filter((other) => other !== text) })}
          >
            {text} <span className="muted">×</span>
          </button>
        ))}
        <input
          aria-label={`Formulas of ${name.toLowerCase()}`}
          placeholder={chosen.length > 0 ? '' : mayType ? 'choose, or type: ~p, <>q' : 'choose above'}
          readOnly={!mayType}
          value={typed}
          autoCapitalize="off"
          autoComplete="off"
          autoCorrect="off"
          spellCheck={false}
          onChange={({ target }) => onChange({ ...draft, typed: target.value })}
        />
      </div>
      <select
        aria-label={`Node of ${name.toLowerCase()}`}
        value={link ?? ''}
        onChange={({ target }) => onChange({ ...draft, link: target.value ? Number(target.value) : undefined })}
      >
        <option value="">new node</option>
        {keyed(nodes).map(([id, node]) => (
          <option key={id} value={id}>
            node {id + 1}: {shortened(labelOf(node))}
          </option>
        ))}
      </select>
      {onRemove && (
        <button type="button" className="quiet" aria-label={`Remove ${name.toLowerCase()}`} onClick={onRemove}>
          ×
        </button>
      )}
    </fieldset>
  );
}

interface Props {
  question: Question & { kind: 'conclusions' };
  nodes: StrictNode[];
  /** A node that the student has clicked since, perhaps to link to it. */
  pointed?: number;
  cancel: ReactNode;
}

/** The form in which a student gives the conclusions of a rule. */
export function Conclusions({ question: { text, choices, mayBranch, mayType }, nodes, pointed, cancel }: Props) {
  const [drafts, setDrafts] = useState([EMPTY]);
  const [wanted, setCurrent] = useState(0);
  const current = Math.min(wanted, drafts.length - 1);
  const draft = drafts[current];
  const change = (changed: Draft, index = current) => setDrafts(drafts.with(index, changed));
  const toggle = (choice: string) =>
    change({
      ...draft,
      chosen: draft.chosen.includes(choice)
        ? draft.chosen.filter((other) => other !== choice)
        : [...draft.chosen, choice],
    });
  const addBranch = () => {
    setDrafts([...drafts, EMPTY]);
    setCurrent(drafts.length);
  };
  const check = () =>
    enter({
      kind: 'conclusions',
      branches: drafts.map(({ chosen, typed, link }) => ({
        formulas: typed.trim() ? [...chosen, typed] : chosen,
        link,
      })),
    });
  return (
    <form
      onSubmit={(event) => {
        event.preventDefault();
        check();
      }}
    >
      <Choices
        legend={<Prose text={text} />}
        options={choices}
        textOf={(choice) => choice}
        isChosen={(choice) => draft.chosen.includes(choice)}
        onChoose={toggle}
      />
      {keyed(drafts).map(([index, own]) => (
        <BranchFields
          key={index}
          name={drafts.length > 1 ? `Branch ${index + 1}` : 'The conclusion'}
          draft={own}
          nodes={nodes}
          mayType={mayType}
          isCurrent={index === current}
          onEnter={() => setCurrent(index)}
          onChange={(changed) => change(changed, index)}
          onRemove={drafts.length > 1 ? () => setDrafts(drafts.toSpliced(index, 1)) : undefined}
        />
      ))}
      <div className="buttons strict-submit">
        <button type="submit" className="primary">
          Check
        </button>
        {mayBranch && (
          <button type="button" onClick={addBranch}>
            Add a branch
          </button>
        )}
        {pointed !== undefined && pointed !== draft.link && (
          <button type="button" onClick={() => change({ ...draft, link: pointed })}>
            Link to node {pointed + 1}
          </button>
        )}
        {cancel}
      </div>
    </form>
  );
}
