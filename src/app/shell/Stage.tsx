import { Tabs } from 'radix-ui';
import { GraphBar } from '../graph/GraphBar';
import { ViewOptions } from '../graph/ViewOptions';
import { TAB_CONTENTS } from '../registry/contents';
import { isTab, TAB_NAMES, TABS, traitsOf } from '../registry/tabs';
import { useRun } from '../state/run-store';
import { setView, useView } from '../state/view-store';
import { OnDemand } from '../ui/OnDemand';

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

/** The middle of the page. */
export function Stage() {
  const current = useView((view) => view.tab);
  const presenting = useView((view) => view.presenting);
  const { nodes, isGraph } = traitsOf(current);
  return (
    <Tabs.Root className="stage" value={current} onValueChange={(tab) => isTab(tab) && setView({ tab })}>
      <div className="stage-bar">
        <Tabs.List aria-label="Views">
          {TAB_NAMES.filter((tab) => !(presenting && traitsOf(tab).isHiddenInPresent)).map((tab) => (
            <Tabs.Trigger key={tab} value={tab}>
              {TABS[tab].title}
            </Tabs.Trigger>
          ))}
        </Tabs.List>
        {presenting && <ArgumentToggle />}
        {presenting && isGraph && <GraphBar />}
        {!presenting && nodes && <ViewOptions />}
      </div>
      {TAB_NAMES.map((tab) => {
        const Content = TAB_CONTENTS[tab];
        return (
          <Tabs.Content key={tab} value={tab} className="stage-content" tabIndex={-1}>
            <OnDemand>
              <Content />
            </OnDemand>
          </Tabs.Content>
        );
      })}
    </Tabs.Root>
  );
}
