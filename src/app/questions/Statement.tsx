import { useMemo } from 'react';
import { parseProblem } from '../../core/reader';
import {
  logicAsWritten,
  type Problem,
  printFormula,
  printLabel,
  printName,
  printQuestion,
  statedAssumptions,
} from '../../core/syntax';
import type { Form, Question } from '../../tools/sheets/format';
import { counted } from '../ui/counted';
import { keyed } from '../ui/keyed';

const within = (mostStates?: number) => (mostStates ? ` with at most ${counted(mostStates, 'state')}` : '');

/** It follows from the question alone, and is the same whatever the answer is. */
function taskOf(question: Question, { conclusion }: Problem): string {
  const property = conclusion ? 'valid' : 'satisfiable';
  switch (question.kind) {
    case 'valid':
      return `Valid or not? Prove it with a ${question.proof}, or give a countermodel${within(question.mostStates)}.`;
    case 'tableau':
    case 'tree':
      return `Decide with a ${question.kind} whether this is ${property}.`;
    case 'model':
      return `Give a ${conclusion ? 'countermodel' : 'model'}${within(question.mostStates)}.`;
    case 'formula':
      return question.isShown ? 'Write a formula that is equivalent to this one.' : 'Write the formula.';
    case 'states':
      return 'At which states of the model does this hold?';
    case 'traces':
      return 'Which of the traces satisfy this?';
    case 'logics':
      return 'In which of the logics is this valid?';
  }
}

const demandsOf = ({ nnf, operators, mostSymbols }: Form): string[] => [
  ...(nnf ? ['In negation normal form'] : []),
  ...(operators ? [`Only these operators: ${operators.join(' ')}`] : []),
  ...(mostSymbols ? [`At most ${counted(mostSymbols, 'symbol')}, not counting parentheses`] : []),
];

const contextOf = (question: Question, problem: Problem): string[] => [
  ...(question.kind === 'logics' ? [] : [`Logic: ${logicAsWritten(problem)}`]),
  ...(problem.hasAgents ? [`Agents: ${problem.agents.map(printLabel).join(', ')}`] : []),
  ...(problem.nominals.length > 0 ? [`Nominals: ${problem.nominals.map(printName).join(', ')}`] : []),
  ...problem.abbreviations.map(({ name, body }) => `${printName(name)} stands for ${printFormula(body)}`),
  ...statedAssumptions(problem).map((assumption) => `At every state: ${printFormula(assumption)}`),
  ...(question.kind === 'formula' ? demandsOf(question.form) : []),
];

/** What is asked, about which formula, and in which logic. */
export function Statement({ question }: { question: Question }) {
  const parsed = useMemo(() => parseProblem(question.problem), [question]);
  if (!parsed.ok) return <pre>{question.problem}</pre>;
  const isHidden = question.kind === 'formula' && !question.isShown;
  return (
    <div className="statement">
      <h2>{counted(question.points, 'point')}</h2>
      <p>{taskOf(question, parsed.problem)}</p>
      {!isHidden && <p className="statement-formula">{printQuestion(parsed.problem)}</p>}
      <ul className="muted">
        {keyed(contextOf(question, parsed.problem)).map(([key, line]) => (
          <li key={key}>{line}</li>
        ))}
      </ul>
    </div>
  );
}
