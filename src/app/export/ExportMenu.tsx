import type { Drawing } from '../../drawing/geometry';
import { withKeyDrawn } from '../../drawing/key';
import { measureText } from '../graph/measure';
import { roomOf } from '../graph/use-room';
import { drawRun } from '../graph/use-run-drawing';
import { nearestGraph, TABS } from '../registry/tabs';
import { download } from '../share/files';
import { requestGame, requestModel } from '../solver/controller';
import { type OnShow, useDrawings } from '../state/drawings-store';
import { useRun } from '../state/run-store';
import { useView } from '../state/view-store';
import { useWork } from '../state/work-store';
import { Menu, MenuGroup, MenuItem, MenuToggle } from '../ui/Menu';
import { setAspect, useAspect } from './aspect-store';
import { Formats } from './Formats';
import { TreeExports } from './TreeExports';

async function drawnRun(name: string): Promise<Drawing> {
  const { scene, plan } = useRun.getState();
  const onShow = plan && useDrawings.getState().onShow.find((entry) => entry.name === name)?.drawing;
  const drawing = onShow ?? (await drawRun(useView.getState().room ?? roomOf(window.screen, false)));
  return withKeyDrawn(drawing, scene.key, measureText);
}

async function drawnModel(): Promise<Drawing | undefined> {
  const model = await requestModel();
  if (typeof model === 'string') throw new Error(model);
  const { layOutModel, withOutlinesExplained } = await import('../../drawing/model-layout');
  return (
    model && withOutlinesExplained(await layOutModel(model, useView.getState().impliedEdges, measureText), measureText)
  );
}

async function explained({ drawing, key }: OnShow): Promise<Drawing> {
  const { withOutlinesExplained } = await import('../../drawing/model-layout');
  return withOutlinesExplained(withKeyDrawn(drawing, key, measureText), measureText);
}

function RunExports() {
  const hasGraph = useRun(({ scene }) => scene.nodes.length > 0);
  const hasRun = useRun(({ progress }) => progress !== undefined);
  const hasModel = useRun(
    ({ progress }) =>
      progress?.outcome !== undefined &&
      'verdict' in progress.outcome &&
      ['sat', 'invalid'].includes(progress.outcome.verdict),
  );
  const graph = useView(({ tab }) => TABS[nearestGraph(tab)].title);
  const saveGame = async () => {
    const game = await requestGame();
    if (game) download('game.gm', game);
  };
  return (
    <>
      <MenuGroup label="The graph, as it is drawn">
        <Formats
          subject={graph}
          available={hasGraph}
          getDrawing={() => drawnRun(graph)}
          getSlide={({ slideOfRun }) => slideOfRun()}
        />
      </MenuGroup>
      <MenuGroup label={hasModel ? 'The model' : 'The model, once there is one'}>
        <Formats
          subject="Model"
          available={hasModel}
          getDrawing={drawnModel}
          getSlide={({ slideOfModel }) => slideOfModel()}
        />
      </MenuGroup>
      <MenuGroup label="The whole game">
        <MenuItem disabled={!hasRun} onSelect={saveGame}>
          Game for PGSolver
        </MenuItem>
      </MenuGroup>
    </>
  );
}

/** A tool and strict work hide the run, so their own drawings take its place. */
function Exports() {
  const hasTool = useWork(({ work }) => (work.tool ?? work.strict) !== undefined);
  const drawings = useDrawings(({ onShow }) => onShow);
  const tab = useView((view) => view.tab);
  if (!hasTool && tab === 'tree') return <TreeExports />;
  if (!hasTool || drawings.length === 0) return <RunExports />;
  return drawings.map((entry) => (
    <MenuGroup key={entry.name} label={entry.name}>
      <Formats
        subject={entry.name}
        available={entry.drawing.nodes.length > 0}
        lacksDot={entry.lacksDot}
        getDrawing={() => explained(entry)}
        getSlide={({ slideOfDrawing }) => slideOfDrawing(entry)}
      />
    </MenuGroup>
  ));
}

function AspectToggle() {
  const { aspect } = useAspect();
  return (
    <MenuToggle staysOpen checked={aspect === '4:3'} onChange={(checked) => setAspect(checked ? '4:3' : '16:9')}>
      Slides in 4:3, not 16:9
    </MenuToggle>
  );
}

export function ExportMenu() {
  return (
    <Menu label="Export">
      <Exports />
      <AspectToggle />
    </Menu>
  );
}
