import { type ReactNode, useMemo, useRef, useState } from 'react';
import type { Overview } from '../../worker/models';
import { chooseText } from '../share/files';
import { useWork } from '../state/work-store';
import { counted } from '../ui/counted';
import { Menu, MenuItem } from '../ui/Menu';
import { Board } from './Board';
import { DrawingActions, PLAIN_PALETTE } from './drawing-actions';
import { ModelText } from './ModelText';
import { changeWork, startFrom, startFromSolver, useBoard, useModelWork } from './model-store';
import { placesOf } from './placement';
import { StateEditor } from './StateEditor';
import { FIRST_MODEL } from './stored';

/** The model: drawn, by state, and as text. The children are further buttons. */
export function Workbench({ overview, children }: { overview?: Overview; children?: ReactNode }) {
  const { text, positions } = useModelWork();
  const { selected, objection } = useBoard();
  const isExercise = useWork(({ work }) => work.exercise?.kind === 'model' || work.question !== undefined);
  const nameField = useRef<HTMLInputElement>(null);
  const [isSolving, setSolving] = useState(false);
  const [chosenRelation, setRelation] = useState<string>();
  // While the text is being typed it is often unreadable, and the last drawing stays.
  const [readable, setReadable] = useState<Overview>();
  if (overview && !overview.refusal && overview !== readable) setReadable(overview);

  const sketch = readable?.sketch;
  const palette = readable?.report?.palette ?? PLAIN_PALETTE;
  const drawn = sketch ? [...sketch.partitions, ...sketch.edges] : [];
  const relations = [...new Set([...palette.relations, ...drawn.map(({ relation }) => relation)])];
  const relation = relations.find((one) => one === chosenRelation) ?? relations[0];
  const places = useMemo(() => sketch && placesOf(sketch, positions), [sketch, positions]);
  const actions = sketch && places && new DrawingActions(sketch, places, palette, relation);
  const state = sketch && (sketch.states.find(({ name }) => name === selected) ?? sketch.states[sketch.initial]);
  const solve = () => {
    setSolving(true);
    void startFromSolver().finally(() => setSolving(false));
  };
  return (
    <div className="workbench" data-unreadable={overview?.refusal ? true : undefined}>
      <div className="buttons board-tools">
        <button type="button" aria-disabled={!actions} onClick={() => actions?.addState()}>
          Add a state
        </button>
        <button type="button" onClick={() => changeWork({ positions: undefined })}>
          Arrange
        </button>
        <Menu label={isSolving ? 'Solving…' : 'Start from'}>
          <MenuItem disabled={isSolving || isExercise} onSelect={solve}>
            The solver’s {readable?.report?.noun ?? 'model'}
          </MenuItem>
          <MenuItem onSelect={() => startFrom(FIRST_MODEL)}>One state</MenuItem>
          <MenuItem onSelect={() => chooseText(({ text }) => startFrom(text))}>A file: text, DOT or .aut…</MenuItem>
        </Menu>
        {children}
        {palette.hasEdges && relations.length > 1 && (
          <label>
            {actions?.joinsClasses ? 'Drag → to join classes of' : 'New edges'}{' '}
            <select value={relation} onChange={({ target }) => setRelation(target.value)}>
              {relations.map((name) => (
                <option key={name} value={name}>
                  {name || 'unnamed'}
                </option>
              ))}
            </select>
          </label>
        )}
        {palette.hasEdges && relations.length === 1 && (
          <span className="muted">
            Drag → to a state to {actions?.joinsClasses ? 'join their classes' : 'add an edge'}.
          </span>
        )}
      </div>
      <div className="model-board">
        {actions && state ? (
          <Board actions={actions} selected={state.name} onRename={() => nameField.current?.focus()} />
        ) : (
          <p className="muted no-drawing">
            {readable &&
              `With ${counted(readable.names.length, 'state')}, the model is too large to draw. It is checked all the same.`}
          </p>
        )}
        {objection && (
          <p className="callout undecided board-objection" role="alert">
            {objection}{' '}
            <button type="button" className="link" onClick={() => useBoard.setState({ objection: undefined })}>
              Dismiss
            </button>
          </p>
        )}
      </div>
      <div className="model-editors">
        {actions && state && <StateEditor actions={actions} state={state} nameField={nameField} />}
        <ModelText text={text} refusal={overview?.refusal} />
      </div>
    </div>
  );
}
