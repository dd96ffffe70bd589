import { lazy, type ReactNode, useEffect } from 'react';
import type { Question } from '../../tools/sheets/format';
import { changeWork } from '../model-input/model-store';
import { stopPresenting } from '../shell/presenting';
import { useWork } from '../state/work-store';
import { keyed } from '../ui/keyed';
import { OnDemand } from '../ui/OnDemand';
import { AnswerForm } from './AnswerForm';
import { Choices, Claim } from './Choices';
import { useEntered } from './entering';
import { FormulaField } from './FormulaField';
import { GivenMark } from './GivenMark';
import { Statement } from './Statement';
import './questions.css';

const GivenModel = lazy(() => import('./GivenModel'));
const ModelAnswer = lazy(() => import('./ModelAnswer'));
const TreeAnswer = lazy(() => import('./TreeAnswer'));
const StrictWork = lazy(() => import('../strict/StrictWork'));

function Proof({ kind, problem }: { kind: 'tree' | 'tableau'; problem: string }) {
  const strict = useWork(({ work }) => work.strict);
  return kind === 'tree' ? <TreeAnswer problem={problem} /> : strict && <StrictWork task={strict} />;
}

function ProofOrCountermodel({ proof, problem }: { proof: 'tree' | 'tableau'; problem: string }) {
  const { claim } = useEntered();
  if (claim) return claim === 'valid' ? <Proof kind={proof} problem={problem} /> : <ModelAnswer problem={problem} />;
  return (
    <p className="empty-tab">
      Choose “Valid” to start a {proof}, or “Not valid” to draw a countermodel. If you change your mind, both are kept.
    </p>
  );
}

/** The board starts with one state, which may be the answer, but is none until the student says so. */
function TakeFirstModel() {
  const isUntouched = useWork(({ work }) => work.model === undefined);
  return (
    isUntouched && (
      <button type="button" className="link" onClick={() => changeWork({})}>
        Answer with the one state as it is
      </button>
    )
  );
}

const named = (names: string[]) => names.map((name) => ({ value: name, label: name }));

/** The `fields` stand under the statement, and the `board` beside both. */
function partsOf(question: Question): { fields?: ReactNode; board?: ReactNode; hasCheckButton?: boolean } {
  const { problem } = question;
  switch (question.kind) {
    case 'valid':
      return { fields: <Claim />, board: <ProofOrCountermodel proof={question.proof} problem={problem} /> };
    case 'tableau':
    case 'tree':
      return { board: <Proof kind={question.kind} problem={problem} /> };
    case 'model':
      return { fields: <TakeFirstModel />, board: <ModelAnswer problem={problem} /> };
    case 'formula':
      return { fields: <FormulaField />, hasCheckButton: true };
    case 'states':
      return {
        fields: <Choices legend="States" choices={named(question.states)} />,
        board: <GivenModel problem={problem} model={question.model} states={question.states} />,
        hasCheckButton: true,
      };
    case 'traces': {
      const choices = keyed(question.traces).map(([index, { text }]) => ({
        value: String(index),
        label: (
          <span>
            {text.replace(/\^ω$/, '')}
            <sup>ω</sup>
          </span>
        ),
      }));
      const fields = (
        <>
          <Choices legend="Traces" choices={choices} isList />
          <p className="muted">Each set holds the true atoms of a moment. The part in parentheses repeats for ever.</p>
        </>
      );
      return { fields, hasCheckButton: true };
    }
    case 'logics':
      return { fields: <Choices legend="Logics" choices={named(question.logics)} />, hasCheckButton: true };
  }
}

/** It takes the place of the whole explorer, whose verdict, cube and checker would each give the answer away. */
export default function QuestionPage({ question }: { question: Question }) {
  const { fields, board, hasCheckButton } = partsOf(question);
  useEffect(stopPresenting, []);
  return (
    <section className={`question ${board ? '' : 'alone'}`} aria-label="Question" data-kind={question.kind}>
      <div className="question-panel">
        <Statement question={question} />
        <GivenMark outOf={question.points} />
        <AnswerForm question={question} hasCheckButton={hasCheckButton}>
          {fields}
        </AnswerForm>
      </div>
      {board && (
        <div className="question-board">
          <OnDemand>{board}</OnDemand>
        </div>
      )}
    </section>
  );
}
