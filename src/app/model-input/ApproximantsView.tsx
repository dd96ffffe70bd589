import type { Remote } from 'comlink';
import { useCallback, useMemo } from 'react';
import type { Approximants, ModelsApi, Subject } from '../../worker/models';
import { useClicker } from '../shell/presenting';
import { useAnswer } from '../solver/side-worker';
import { keyed } from '../ui/keyed';
import { changeWork, modelsWorker, useMarks, useModelWork } from './model-store';
import { stateSet } from './state-set';

const MOST_ROWS = 30;

const raised = (number: number) => [...String(number)].map((digit) => '⁰¹²³⁴⁵⁶⁷⁸⁹'[Number(digit)]).join('');

function Stages({
  chosen,
  wanted,
  names,
}: {
  chosen: NonNullable<Approximants['chosen']>;
  wanted: number;
  names: string[];
}) {
  const { index: fixpoint, isLeast, variable, body, definitions, isNested, stages, removed } = chosen;
  const last = stages.length - 1;
  const stage = Math.min(wanted, last);
  const changed = useMemo(() => {
    const [now, before] = [stages[stage], stages[Math.max(0, stage - 1)]];
    const smaller = new Set(isLeast ? before : now);
    return (isLeast ? now : before).filter((state) => !smaller.has(state));
  }, [stages, stage, isLeast]);
  const nameOf = (number: number) => variable + raised(number);
  const legend = `✓ marks the states in ${nameOf(stage)}.${changed.length > 0 ? ` Those with a ring have just ${isLeast ? 'joined' : 'left'}.` : ''}`;
  useMarks(
    useMemo(
      () => ({ holdsAt: stages[stage], ringed: changed, removed, legend }),
      [stages, stage, changed, removed, legend],
    ),
  );
  const goTo = (to: number) =>
    to !== stage && to >= 0 && to <= last && changeWork({ approximant: { fixpoint, stage: to } }, 'approximant');
  useClicker(stage, last, goTo);
  const narration =
    stage === 0
      ? `A ${isLeast ? 'least fixpoint starts from no state' : 'greatest fixpoint starts from all states'}.`
      : stage === last
        ? `Nothing changes, so ${nameOf(stage - 1)} is the ${isLeast ? 'least' : 'greatest'} fixpoint.`
        : `${stateSet(changed, names)} ${isLeast ? 'joins' : 'leaves'}: with ${variable} = ${nameOf(stage - 1)}, the body ${isLeast ? 'holds' : 'fails'} there.`;
  return (
    <>
      <p>
        Each approximant is where the body <span className="formula">{body}</span> holds, if {variable} stands for the
        one before. {definitions.map((definition) => `${definition}. `)}
        {isNested && 'The fixpoints around this one stand at their final values. '}
        {removed && 'The grey states are removed by the announcements before it.'}
      </p>
      <div className="buttons">
        <button type="button" aria-disabled={stage === 0} onClick={() => goTo(stage - 1)}>
          Previous
        </button>
        <button type="button" className="primary" aria-disabled={stage === last} onClick={() => goTo(stage + 1)}>
          Next
        </button>
        <button type="button" aria-disabled={stage === last} onClick={() => goTo(last)}>
          To the fixpoint
        </button>
      </div>
      <ol className="approximant-rows" aria-label="Approximants">
        {keyed(stages.slice(0, stage + 1))
          .slice(-MOST_ROWS)
          .map(([number, states]) => (
            <li key={number} aria-current={number === stage}>
              {nameOf(number)} = {stateSet(states, names)}
            </li>
          ))}
      </ol>
      <p aria-live="polite">{narration}</p>
    </>
  );
}

export function ApproximantsView({ subject, names }: { subject: Subject; names: string[] }) {
  const { fixpoint, stage } = useModelWork().approximant ?? { fixpoint: 0, stage: 0 };
  const request = useCallback(
    async (api: Remote<ModelsApi>) => api.approximants(subject, fixpoint),
    [subject, fixpoint],
  );
  const { value, failure } = useAnswer(modelsWorker, request);
  if (typeof value !== 'object') return <p className="muted">{failure ?? value}</p>;
  if (!value.chosen)
    return (
      <p className="muted">
        The problem has no fixpoint to approximate. Try <code>mu X. p | &lt;&gt;X</code>, an operator of CTL such as{' '}
        <code>AG p</code>, or a program with a star.
      </p>
    );
  return (
    <>
      <label className="setting-row">
        Fixpoint
        <select
          value={value.chosen.index}
          onChange={({ target }) => changeWork({ approximant: { fixpoint: Number(target.value), stage: 0 } })}
        >
          {keyed(value.fixpoints).map(([index, text]) => (
            <option key={index} value={index}>
              {text}
            </option>
          ))}
        </select>
      </label>
      <Stages chosen={value.chosen} wanted={stage} names={names} />
    </>
  );
}
