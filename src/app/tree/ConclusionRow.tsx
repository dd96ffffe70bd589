import type { Row } from './draft';
import { RelationName } from './TreeLine';

interface WorldProps {
  name: string;
  value?: number;
  newWorld: number;
  onChange(world: number): void;
}

/** The branch's worlds, and one more. */
function WorldSelect({ name, value, newWorld, onChange }: WorldProps) {
  return (
    <select aria-label={name} value={value ?? ''} onChange={({ target }) => onChange(Number(target.value))}>
      <option value="" disabled>
        w?
      </option>
      {[...Array(newWorld + 1).keys()].map((world) => (
        <option key={world} value={world}>
          w{world}
        </option>
      ))}
    </select>
  );
}

interface Props {
  row: Row;
  newWorld: number;
  relations: string[];
  onChange(row: Row): void;
  onRemove(): void;
}

export function ConclusionRow({ row, newWorld, relations, onChange, onRemove }: Props) {
  return (
    <div className="tree-row">
      {row.kind === 'formula' ? (
        <>
          <input
            aria-label="Formula"
            placeholder="a formula, as ~[]p"
            autoCapitalize="off"
            autoComplete="off"
            autoCorrect="off"
            spellCheck={false}
            value={row.formula}
            onChange={({ target }) => onChange({ ...row, formula: target.value })}
          />
          at
          <WorldSelect
            name="World"
            value={row.world}
            newWorld={newWorld}
            onChange={(world) => onChange({ ...row, world })}
          />
        </>
      ) : (
        <>
          <WorldSelect
            name="World that sees"
            value={row.from}
            newWorld={newWorld}
            onChange={(from) => onChange({ ...row, from })}
          />
          {relations.length === 1 ? (
            <span>
              <RelationName relation={relations[0]} />
            </span>
          ) : (
            <select
              aria-label="Relation"
              value={row.relation === undefined ? '' : relations.indexOf(row.relation)}
              onChange={({ target }) => onChange({ ...row, relation: relations[Number(target.value)] })}
            >
              <option value="" disabled>
                R?
              </option>
              {relations.map((relation, index) => (
                <option key={relation} value={index}>
                  {relation ? `R_${relation}` : 'R'}
                </option>
              ))}
            </select>
          )}
          <WorldSelect
            name="World that is seen"
            value={row.to}
            newWorld={newWorld}
            onChange={(to) => onChange({ ...row, to })}
          />
        </>
      )}
      <button type="button" className="quiet" aria-label="Remove this conclusion" onClick={onRemove}>
        ×
      </button>
    </div>
  );
}
