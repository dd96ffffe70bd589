import type { CaseRow, WorldInspection } from '../../worker/protocol';
import { selectWorld, toggleWorld, useView } from '../state/view-store';
import { counted } from '../ui/counted';
import { keyed } from '../ui/keyed';
import { Paragraphs, Prose } from '../ui/Prose';
import { STATUS } from '../ui/status';

function Cases({ rows }: { rows: CaseRow[] }) {
  return (
    <table className="cases" aria-label="Cases">
      <thead>
        <tr>
          <th>now</th>
          <th>then</th>
          <th>outcome</th>
        </tr>
      </thead>
      <tbody>
        {keyed(rows).map(([key, { now, next, status, waiting }]) => (
          <tr key={key}>
            <td>{now.map((literals) => literals || '–').join('; or ')}</td>
            <td>
              <Prose text={next} />
            </td>
            <td>
              <b className={status} role="img" aria-label={STATUS[status].word}>
                {STATUS[status].symbol}
              </b>
              {waiting.length > 0 && (
                <span className="muted">
                  {' '}
                  {waiting.join(', ')} {waiting.length === 1 ? 'waits' : 'wait'}
                </span>
              )}
            </td>
          </tr>
        ))}
      </tbody>
    </table>
  );
}

export default function WorldDetails({
  inspection: { world, status, label, cases, notes, nodeCount },
}: {
  inspection: WorldInspection;
}) {
  const isOpen = useView((view) => view.openWorld === world);
  const toggle = () => {
    selectWorld(world);
    toggleWorld(world);
  };
  return (
    <section aria-label={`World w${world}`}>
      <h2>
        World <span className="own-case">w{world}</span>
      </h2>
      <p className={`inspector-status ${status}`}>
        {STATUS[status].symbol} {STATUS[status].word}
      </p>
      <h3>Must hold here</h3>
      <p className="world-label">
        {keyed(label.length > 0 ? label : ['⊤']).map(([key, formula]) => (
          <span key={key} className="formula">
            {formula}
          </span>
        ))}
      </p>
      <h3>Cases</h3>
      {cases.length > 0 && <Cases rows={cases} />}
      <Paragraphs paragraphs={notes} />
      <div className="buttons">
        <button type="button" aria-expanded={isOpen} onClick={toggle}>
          {isOpen ? 'Hide its rules' : `Show its rules (${counted(nodeCount, 'node')})`}
        </button>
      </div>
    </section>
  );
}
