import { HandDock } from '../inspector/ByHand';
import { useView } from '../state/view-store';
import { GraphBar } from './GraphBar';
import { RunGraph } from './RunGraph';

export function TableauTab() {
  const presenting = useView((view) => view.presenting);
  return (
    <>
      {!presenting && <GraphBar />}
      <RunGraph name="Tableau" />
      <HandDock />
    </>
  );
}
