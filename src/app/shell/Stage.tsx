import { Tabs } from 'radix-ui';
import { lazy, type ReactNode } from 'react';
import { GraphBar } from '../graph/GraphBar';
import { RunGraph } from '../graph/RunGraph';
import { ViewOptions } from '../graph/ViewOptions';
import { ModelTab } from '../model/ModelTab';
import { RefutationTab } from '../model/RefutationTab';
import { useRun } from '../state/run-store';
import { setView, type Tab, useView } from '../state/view-store';
import { OnDemand } from '../ui/OnDemand';

const Outline = lazy(() => import('../outline/Outline'));
const GameTab = lazy(() => import('../game/GameTab'));

function TableauTab() {
  const presenting = useView((view) => view.presenting);
  return (
    <>
      {!presenting && <GraphBar />}
      <RunGraph name="Tableau" />
    </>
  );
}

function ArgumentToggle() {
  const hasArgument = useRun((run) => run.argument !== undefined);
  const isShown = useView((view) => view.showsArgument);
  if (!hasArgument) return null;
  return (
    <button
      type="button"
      className="argument-toggle"
      aria-pressed={isShown}
      onClick={() => setView({ showsArgument: !isShown })}
    >
      Argument
    </button>
  );
}

const TABS: { tab: Tab; title: string; content: ReactNode }[] = [
  {
    tab: 'tableau',
    title: 'Tableau',
    content: <TableauTab />,
  },
  {
    tab: 'outline',
    title: 'Outline',
    content: (
      <OnDemand>
        <Outline />
      </OnDemand>
    ),
  },
  { tab: 'model', title: 'Model', content: <ModelTab /> },
  { tab: 'refutation', title: 'Refutation', content: <RefutationTab /> },
  {
    tab: 'game',
    title: 'Game',
    content: (
      <OnDemand>
        <GameTab />
      </OnDemand>
    ),
  },
];

/** The middle of the page. */
export function Stage() {
  const current = useView((view) => view.tab);
  const presenting = useView((view) => view.presenting);
  const showsGraph = current === 'tableau' || current === 'refutation';
  return (
    <Tabs.Root
      className="stage"
      value={current}
      onValueChange={(value) => setView({ tab: TABS.find(({ tab }) => tab === value)?.tab ?? current })}
    >
      <div className="stage-bar">
        <Tabs.List aria-label="Views">
          {TABS.filter(({ tab }) => !presenting || tab !== 'outline').map(({ tab, title }) => (
            <Tabs.Trigger key={tab} value={tab}>
              {title}
            </Tabs.Trigger>
          ))}
        </Tabs.List>
        {presenting && <ArgumentToggle />}
        {presenting && showsGraph && <GraphBar />}
        {!presenting && (showsGraph || current === 'outline') && <ViewOptions />}
      </div>
      {TABS.map(({ tab, content }) => (
        <Tabs.Content key={tab} value={tab} className="stage-content" tabIndex={-1}>
          {content}
        </Tabs.Content>
      ))}
    </Tabs.Root>
  );
}
