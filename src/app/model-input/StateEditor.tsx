import type { Ref } from 'react';
import type { Edit, Sketch, SketchEdge } from '../../worker/models';
import { keyed } from '../ui/keyed';
import { Menu, MenuItem } from '../ui/Menu';
import type { DrawingActions } from './drawing-actions';
import { Field } from './Field';
import { useBoard } from './model-store';
import { stateSet } from './state-set';

const MOST_ATOMS = 40;
const MOST_FACTS = 20;

function EdgeRow({ actions, edge }: { actions: DrawingActions; edge: SketchEdge }) {
  const { palette, sketch, apply } = actions;
  const { to, relation, weight, part } = edge;
  const name = `the ${relation ? `${relation}-` : ''}edge to ${to}`;
  const showsRelation = palette.relations.some(Boolean) || sketch.edges.some((other) => other.relation);
  const setRelation = (text: string) => {
    const changed = { ...edge, relation: text };
    if (actions.hasEdge(changed)) useBoard.setState({ objection: 'That edge is there already.' });
    else void apply({ kind: 'setEdge', edge: changed, weight }, { kind: 'removeEdge', edge });
  };
  return (
    <li>
      <span>
        → {to} {part && <span className="muted">part {part + 1}</span>}
      </span>
      {showsRelation && (
        <Field aria-label={`Relation of ${name}`} placeholder="relation" value={relation} onCommit={setRelation} />
      )}
      {(actions.weightsOf(edge) || weight) && (
        <Field
          aria-label={`Weight of ${name}`}
          placeholder={actions.weightsOf(edge) === 'count' ? '1' : 'weight'}
          value={weight ?? ''}
          onCommit={(text) => apply({ kind: 'setEdge', edge, weight: text })}
        />
      )}
      <button
        type="button"
        className="quiet"
        aria-label={`Remove ${name}`}
        onClick={() => apply({ kind: 'removeEdge', edge })}
      >
        ✕
      </button>
    </li>
  );
}

/** The state's class for each agent. */
function ClassRows({ actions: { sketch, apply }, state }: { actions: DrawingActions; state: string }) {
  const names = sketch.states.map(({ name }) => name);
  return sketch.partitions.map(({ relation, classes }) => {
    const members = classes.find((own) => own.includes(names.indexOf(state))) ?? [];
    return (
      <li key={relation}>
        <span>
          {relation && `${relation}: `}
          {stateSet(members, names)}
        </span>
        {members.length > 1 && (
          <button
            type="button"
            className="quiet"
            aria-label={`Take ${state} out of its class${relation && ` for ${relation}`}`}
            onClick={() => apply({ kind: 'leaveClass', relation, state })}
          >
            ✕
          </button>
        )}
      </li>
    );
  });
}

interface Props {
  actions: DrawingActions;
  state: Sketch['states'][number];
  nameField: Ref<HTMLInputElement>;
}

/** All that can be done to the selected state, by controls that need no pointer. */
export function StateEditor({ actions, state: { name: state, atoms, facts }, nameField }: Props) {
  const { sketch, palette, apply } = actions;
  const offered = [...new Set([...palette.atoms, ...sketch.states.flatMap((other) => other.atoms).sort()])];
  const edges = sketch.edges.filter(({ from }) => from === state);
  const isInitial = sketch.states[sketch.initial].name === state;
  const addAtoms = (text: string) =>
    apply(
      ...(text.match(/[^,\s]+/g) ?? []).map(
        (atom): Edit => ({ kind: 'setAtom', state, atom, value: true, isTyped: true }),
      ),
    );
  const chances = edges.filter((edge) => actions.weightsOf(edge) === 'probability');
  const shareEqually = () =>
    apply(...chances.map((edge): Edit => ({ kind: 'setEdge', edge, weight: `1/${chances.length}` })));
  return (
    <section className="state-editor" aria-label="Selected state">
      <h3>Selected state</h3>
      <div className="buttons">
        <Field
          ref={nameField}
          aria-label="Name of the state"
          value={state}
          onCommit={(name) => actions.rename(state, name)}
        />
        <button
          type="button"
          aria-pressed={isInitial}
          onClick={() => isInitial || apply({ kind: 'setInitial', state })}
        >
          Initial
        </button>
        <button type="button" onClick={() => apply({ kind: 'deleteState', state })}>
          Delete
        </button>
      </div>
      <h3>True here</h3>
      <div className="buttons">
        {offered.slice(0, MOST_ATOMS).map((atom) => (
          <button
            key={atom}
            type="button"
            aria-pressed={atoms.includes(atom)}
            onClick={() => apply({ kind: 'setAtom', state, atom, value: !atoms.includes(atom) })}
          >
            <span aria-hidden>{atoms.includes(atom) ? '☑' : '☐'}</span> {atom}
          </button>
        ))}
        <Field aria-label="Another atom" placeholder="other…" value="" onCommit={addAtoms} />
      </div>
      <h3>{actions.joinsClasses ? 'Classes' : palette.hasEdges ? 'Edges' : 'Structure'}</h3>
      <ul className="edge-rows">
        <ClassRows actions={actions} state={state} />
        {edges.map((edge) => (
          <EdgeRow key={JSON.stringify([edge.to, edge.relation, edge.part])} actions={actions} edge={edge} />
        ))}
        {keyed(facts.slice(0, MOST_FACTS)).map(([key, fact]) => (
          <li key={key}>
            <code>{fact}</code>
          </li>
        ))}
      </ul>
      {palette.hasEdges ? (
        <div className="buttons">
          <Menu label={actions.joinsClasses ? 'Join the class of' : 'Add an edge to'}>
            {sketch.states.map(({ name }) => (
              <MenuItem key={name} onSelect={() => actions.connect(state, name)}>
                {name}
              </MenuItem>
            ))}
          </Menu>
          {chances.length > 1 && chances.every(({ part }) => part === chances[0].part) && (
            <button type="button" onClick={shareEqually}>
              Share equally
            </button>
          )}
        </div>
      ) : (
        <p className="muted">
          Write it in the text, in lines like <code>{palette.sample}</code>
        </p>
      )}
    </section>
  );
}
