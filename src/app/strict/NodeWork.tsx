import type { Claim, Line, StrictNode, StrictView } from '../../worker/protocol';
import { Rewritings } from '../inspector/Rewritings';
import { select } from '../state/view-store';
import { keyed } from '../ui/keyed';
import { STATUS } from '../ui/status';
import { Choices } from './Choices';
import { enter } from './entering';

const CLAIMS: Claim[] = ['sat', 'unsat'];

/** The lines of a node that a rule can be named for, each with its place in the label. */
export const formulasOf = ({ lines }: StrictNode): (Line & { formula: number })[] =>
  lines.flatMap(({ formula, ...line }) => (formula === undefined ? [] : { ...line, formula }));

/** Under T a node may have a box twice: before and after its rule. */
export const textOf = ({ text, note }: Line): string => (note ? `${text} ᵀ` : text);

export const labelOf = ({ lines }: StrictNode): string =>
  lines.flatMap((line) => (line.mark === 'done' ? [] : textOf(line))).join(', ') || '⊤';

const hasStatus = ({ status }: StrictNode) => status === 'sat' || status === 'unsat';

/** In place of the graph, for the keyboard, and for nodes that are out of sight. */
export function OpenNodes({ nodes }: { nodes: StrictNode[] }) {
  const open = keyed(nodes).filter(([, node]) => !hasStatus(node));
  return (
    <>
      <h2 tabIndex={-1}>Nodes without a status</h2>
      <p className="muted">Pick a formula in the graph, or a node here.</p>
      <ul className="open-nodes" aria-label="Nodes without a status">
        {open.toReversed().map(([id, node]) => (
          <li key={id}>
            <button type="button" onClick={() => select(id)}>
              <b>Node {id + 1}</b> <span>{labelOf(node)}</span>
            </button>
          </li>
        ))}
      </ul>
    </>
  );
}

interface Props {
  view: StrictView;
  id: number;
  picked?: number;
  onPick(formula?: number): void;
}

/** All that can be done at a node: name a rule for one of its formulas, or claim its status. */
export function NodeWork({ view: { nodes, rules, rootRewritings }, id, picked, onPick }: Props) {
  const node = nodes[id];
  const { status, takesRules, oneStep } = node;
  return (
    <>
      <div className="strict-heading">
        <h2 tabIndex={-1}>Node {id + 1}</h2>
        <button type="button" className="link" onClick={() => select(undefined)}>
          Other nodes
        </button>
      </div>
      {takesRules ? (
        <>
          <Choices
            legend="Formula"
            options={formulasOf(node)}
            textOf={textOf}
            isChosen={({ formula }) => formula === picked}
            onChoose={({ formula }) => onPick(formula === picked ? undefined : formula)}
          />
          <Choices
            legend="Rule"
            options={rules}
            textOf={(rule) => rule}
            onChoose={(rule) => enter({ kind: 'rule', node: id, formula: picked, rule })}
          />
        </>
      ) : (
        <p className="strict-label">{labelOf(node)}</p>
      )}
      {hasStatus(node) ? (
        <p className={`inspector-status ${status}`}>
          {STATUS[status].symbol} {STATUS[status].word}
        </p>
      ) : (
        <Choices
          legend={takesRules ? 'Or claim its status' : 'Claim its status'}
          options={CLAIMS}
          textOf={(claim) => STATUS[claim].word}
          onChoose={(claim) => enter({ kind: 'status', node: id, status: claim })}
        />
      )}
      {oneStep.length > 0 && (
        <ul className="one-step" aria-label="One-step problem">
          {keyed(oneStep).map(([key, line]) => (
            <li key={key}>{line}</li>
          ))}
        </ul>
      )}
      {id === 0 && <Rewritings rewritings={rootRewritings} />}
    </>
  );
}
