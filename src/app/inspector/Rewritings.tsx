import type { Rewriting } from '../../worker/protocol';
import { Prose } from '../ui/Prose';

/** The step to negation normal form, which has no node of its own. */
export function Rewritings({ rewritings }: { rewritings: Rewriting[] }) {
  if (rewritings.length === 0) return null;
  return (
    <div className="rewritings" role="note" aria-label="Negation normal form">
      <p className="muted">Negations are pushed inwards at once, to negation normal form:</p>
      {rewritings.map(({ from, to, laws }) => (
        <p key={from}>
          <Prose text={[{ formula: from }, ' becomes ', { formula: to }]} />
          <span className="muted">
            , since{' '}
            {laws.map((law, index) => (
              <span key={law}>
                {index > 0 && (index === laws.length - 1 ? ' and ' : ', ')}
                <span className="law">{law}</span>
              </span>
            ))}
            .
          </span>
        </p>
      ))}
    </div>
  );
}
