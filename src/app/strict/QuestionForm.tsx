import type { Question, StrictNode } from '../../worker/protocol';
import { Prose } from '../ui/Prose';
import { Choices } from './Choices';
import { Conclusions } from './Conclusions';
import { enter } from './entering';
import { formulasOf, textOf } from './NodeWork';

const CANCEL = (
  <button type="button" className="quiet" onClick={() => enter({ kind: 'cancel' })}>
    Cancel
  </button>
);

interface Props {
  question: Question;
  nodes: StrictNode[];
  selected?: number;
}

function Answers({ question, nodes, selected }: Props) {
  const { node, text } = question;
  if (question.kind === 'conclusions')
    return (
      <Conclusions
        question={question}
        nodes={nodes}
        pointed={selected === node ? undefined : selected}
        cancel={CANCEL}
      />
    );
  const legend = <Prose text={text} />;
  return (
    <>
      {question.kind === 'partner' ? (
        <Choices
          legend={legend}
          options={formulasOf(nodes[node]).filter(({ formula }) => formula !== question.formula)}
          textOf={(line) => textOf(line)}
          onChoose={({ formula }) => enter({ kind: 'partner', node, formula })}
        />
      ) : (
        <Choices
          legend={legend}
          options={question.choices}
          textOf={(choice) => choice}
          onChoose={(formula) => enter({ kind: 'eventuality', formula })}
        />
      )}
      {question.kind === 'partner' && <p className="muted">Or pick it anywhere in the graph.</p>}
      <div className="buttons">{CANCEL}</div>
    </>
  );
}

/** The question that a rule or a claim has raised. */
export function QuestionForm(props: Props) {
  return (
    <>
      <h2 tabIndex={-1}>Node {props.question.node + 1}</h2>
      <Answers {...props} />
    </>
  );
}
