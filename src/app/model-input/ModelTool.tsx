import type { Remote } from 'comlink';
import { Tabs } from 'radix-ui';
import { useCallback, useMemo } from 'react';
import type { ModelsApi, Report, Subject } from '../../worker/models';
import { useAnswer } from '../solver/side-worker';
import { useProblem } from '../state/problem-store';
import { AnnouncementsView } from './AnnouncementsView';
import { ApproximantsView } from './ApproximantsView';
import { CheckView } from './CheckView';
import { GameView } from './GameView';
import { ModelVerdict } from './ModelVerdict';
import { changeWork, modelsWorker, useModelWork } from './model-store';
import { TextRemarks } from './TextRemarks';
import { Workbench } from './Workbench';
import './board.css';
import './model-tool.css';

const VIEWS = [
  ['check', 'Check'],
  ['announcements', 'Announcements'],
  ['approximants', 'Approximants'],
  ['game', 'Game'],
] as const;

function Views(props: { subject: Subject; report: Report; names: string[] }) {
  const { view = 'check' } = useModelWork();
  const waiting = props.report.findings.length === 0 && <p className="muted">First make the model fit the logic.</p>;
  const offered = VIEWS.filter(([name]) => name !== 'announcements' || name === view || props.report.hasAnnouncements);
  return (
    <Tabs.Root
      value={view}
      onValueChange={(value) => changeWork({ view: VIEWS.find(([name]) => name === value)?.[0] }, 'model view')}
    >
      <Tabs.List className="model-views" aria-label="What to do with the model">
        {offered.map(([name, title]) => (
          <Tabs.Trigger key={name} value={name}>
            {title}
          </Tabs.Trigger>
        ))}
      </Tabs.List>
      <Tabs.Content value="check">
        <CheckView {...props} />
      </Tabs.Content>
      <Tabs.Content value="announcements">{waiting || <AnnouncementsView subject={props.subject} />}</Tabs.Content>
      <Tabs.Content value="approximants">{waiting || <ApproximantsView {...props} />}</Tabs.Content>
      <Tabs.Content value="game">{waiting || <GameView {...props} />}</Tabs.Content>
    </Tabs.Root>
  );
}

export default function ModelTool() {
  const problem = useProblem(({ text }) => text);
  const { text: model, names = 'fixed' } = useModelWork();
  const subject = useMemo(() => ({ problem, model, names }), [problem, model, names]);
  const request = useCallback((api: Remote<ModelsApi>) => api.overview(subject), [subject]);
  const { value: overview, failure, isPending } = useAnswer(modelsWorker, request);
  const obstacle = overview?.refusal
    ? 'The model’s text cannot be read, so nothing is checked.'
    : overview &&
      'There is nothing to check until the problem is accepted. Type a formula, or see the message under it.';
  const remarks = overview && <TextRemarks overview={overview} isStale={isPending} />;
  return (
    <div className="model-tool">
      <Workbench overview={overview} />
      <div className="model-results" aria-busy={isPending}>
        {overview?.report ? (
          <ModelVerdict report={overview.report}>{remarks}</ModelVerdict>
        ) : (
          <>
            <p className="callout undecided" role="status" aria-label="Result">
              {failure ?? obstacle ?? 'Checking…'}
            </p>
            {remarks}
          </>
        )}
        {overview?.report && <Views subject={subject} report={overview.report} names={overview.names} />}
      </div>
    </div>
  );
}
