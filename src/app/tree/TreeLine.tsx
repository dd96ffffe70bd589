import { type Block, type PlacedLine, reasonText, worldSuffix } from '../../drawing/tree-layout';
import type { Statement } from '../../worker/protocol';

export function RelationName({ relation }: { relation: string }) {
  return <>R{relation && <sub>{relation}</sub>}</>;
}

function Says({ says, rows }: { says: Statement; rows: string[] }) {
  if ('formula' in says)
    return (
      <>
        {rows.join('\n')}
        <span className="tree-world">{worldSuffix(says.world)}</span>
      </>
    );
  return (
    <span className="tree-world">
      w{says.from} <RelationName relation={says.relation} /> w{says.to}
    </span>
  );
}

interface Props {
  placed: PlacedLine;
  columns: Block['columns'];
  /** `due` lines can still add something, `source` and `written` belong to the last step, and `off` is off the open branch. */
  marks: Partial<Record<'due' | 'source' | 'written' | 'off', boolean>>;
  isPicked: boolean;
  /** Missing where lines cannot be picked. */
  onPick?(): void;
}

export function TreeLine({ placed: { line, height, rows }, columns, marks, isPicked, onPick }: Props) {
  const names = Object.entries({ ...marks, unused: line.isUnused }).flatMap(([name, isSet]) => (isSet ? [name] : []));
  const gridTemplateColumns = `${columns.number}px ${columns.reason - columns.number}px auto`;
  const shared = { className: ['tree-line', ...names].join(' '), style: { height, gridTemplateColumns } };
  const content = (
    <>
      <span className="tree-number">{line.number}.</span>{' '}
      <span className="tree-says" style={{ paddingLeft: columns.statement - columns.number }}>
        <Says says={line.says} rows={rows} />
      </span>{' '}
      <span className="tree-reason">{reasonText(line)}</span>
    </>
  );
  return (
    <li data-line={line.number}>
      {onPick ? (
        <button type="button" {...shared} aria-pressed={isPicked} onClick={onPick}>
          {content}
        </button>
      ) : (
        <div {...shared}>{content}</div>
      )}
    </li>
  );
}
