import type { RuleInstance, RuleSchema } from '../../worker/protocol';
import { useIsPlainTree } from '../state/problem-store';
import { keyed } from '../ui/keyed';
import { NodeLink } from '../ui/Prose';
import { Rewritings } from './Rewritings';

function Figure({ schema }: { schema: RuleSchema }) {
  return (
    <div
      className="rule"
      role="img"
      aria-label={`Rule ${schema.name}: from ${schema.premise} to ${schema.conclusions.join(', or ') || 'no conclusion'}`}
    >
      <div className="rule-fraction">
        <div>{schema.premise}</div>
        <div className="rule-conclusions">
          {keyed(schema.conclusions).map(([key, conclusion]) => (
            <span key={key}>{conclusion}</span>
          ))}
        </div>
      </div>
      <span className="muted">({schema.name})</span>
    </div>
  );
}

/** A rule in schematic form, and under it the conclusions that it has at this node. */
export function RuleFigure({ rule: { figures, rewritings, conclusions, moreConclusions } }: { rule: RuleInstance }) {
  const hit = useIsPlainTree() ? 'ancestor' : 'cached';
  return (
    <>
      {keyed(figures).map(([key, schema]) => (
        <Figure key={key} schema={schema} />
      ))}
      <ul className="rows">
        {keyed(conclusions).map(([key, { lines, node, cacheHit }]) => (
          <li key={key}>
            <span>
              {lines
                .filter(({ mark }) => mark !== 'done')
                .map(({ text }) => text)
                .join(', ') || '⊤'}
            </span>
            <span className="row-aside">
              {node === undefined ? (
                'a new node'
              ) : (
                <>
                  {cacheHit ? hit : 'node'} <NodeLink node={node} />
                </>
              )}
            </span>
          </li>
        ))}
        {moreConclusions > 0 && <li className="muted">and {moreConclusions} more</li>}
      </ul>
      <Rewritings rewritings={rewritings} />
    </>
  );
}
