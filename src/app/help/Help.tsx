import { useTopic } from '../editor/topics';
import { openProblem } from '../share/address';
import { Modal } from '../ui/Modal';
import { KEYS, REFERENCE, type Section } from './reference';
import './help.css';

export default function Help({ onClose }: { onClose(): void }) {
  const topic = useTopic();
  const rankOf = ({ topics }: Section) => (topics?.includes(topic) ? 0 : topics ? 2 : 1);
  const choose = (problem: string) => {
    openProblem(problem);
    onClose();
  };
  return (
    <Modal
      title="Syntax"
      description="The operators of your problem’s logic come first. Click an example to open it. Prefix operators bind tightest, and a fixpoint’s body runs as far right as it can."
      wide
      onClose={onClose}
    >
      <div className="help">
        {REFERENCE.toSorted((a, b) => rankOf(a) - rankOf(b)).map(({ heading, rows }) => (
          <section key={heading}>
            <h3>{heading}</h3>
            <ul>
              {rows.map(([meaning, written, example]) => (
                <li key={meaning}>
                  <span>{meaning}</span>
                  <code>{written}</code>
                  <button type="button" className="link" onClick={() => choose(example)}>
                    <code>{example}</code>
                  </button>
                </li>
              ))}
            </ul>
          </section>
        ))}
      </div>
      <h3>By hand</h3>
      <p className="help-keys">
        Click a formula in a node to expand it. In Tools ▸ Practise in strict mode you choose each rule and write its
        conclusions. The Tree tab has the numbered lines of a textbook, guided or strict.
      </p>
      <h3>Keys</h3>
      <p className="help-keys">{KEYS.map(([keys, effect]) => `${keys}: ${effect}.`).join(' ')}</p>
      <h3>Licences</h3>
      <p className="help-keys">
        μscope is under the MIT licence. The libraries and fonts in it have their own:{' '}
        <a href="notices.html" target="_blank" rel="noreferrer">
          third-party notices
        </a>
        .
      </p>
    </Modal>
  );
}
