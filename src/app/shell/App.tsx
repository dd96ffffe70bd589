import { lazy } from 'react';
import { Refused } from '../embedded/Refused';
import { useFile } from '../files/file-store';
import { traitsOf } from '../registry/tabs';
import { notify, useNotice } from '../state/notice-store';
import { useView } from '../state/view-store';
import { useWork } from '../state/work-store';
import { Controls } from '../timeline/Controls';
import { OnDemand } from '../ui/OnDemand';
import { BareHeader } from './BareHeader';
import { IS_EMBEDDED } from './embedding';
import { Hall } from './Hall';
import { Header } from './Header';
import { Stage } from './Stage';
import { Workspace } from './Workspace';
import './shell.css';

const Guide = lazy(() => import('../lessons/Guide'));
const FileBar = lazy(() => import('../files/FileBar'));
const StrictWork = lazy(() => import('../strict/StrictWork'));

function Notice() {
  const { message } = useNotice();
  if (!message) return null;
  return (
    <div className="notice">
      <p role="alert">{message}</p>
      <button type="button" onClick={() => notify(undefined)}>
        Dismiss
      </button>
    </div>
  );
}

export function App() {
  const presenting = useView((view) => view.presenting);
  const hasTool = useWork(({ work }) => work.tool !== undefined || work.exercise?.kind === 'formula');
  const isMarking = useWork(({ work }) => work.exercise?.kind === 'statuses');
  const isGuided = useWork(({ work }) => Boolean(work.lesson ?? work.exercise));
  const isAnswering = useWork(({ work }) => work.exercise?.kind === 'formula' && !work.tool);
  const file = useFile((state) => state.file);
  const { hasOwnButtons, hidesRun } = useView(({ tab }) => traitsOf(tab));
  const strict = useWork(({ work }) => (work.tool ? undefined : work.strict));
  const page = useWork(({ work }) => work.lesson?.page);
  // The guide brings a question's page, or a sheet that is still being opened.
  const isAllGuide = useWork(({ work: { lesson, question } }) => lesson && (question ?? lesson.handedIn) !== undefined);
  const inHall = presenting && !isAnswering && !isAllGuide;
  const bare = inHall || (IS_EMBEDDED && !isGuided && !hasTool && !strict);
  const isEmbeddedLesson = IS_EMBEDDED && isGuided && !inHall;
  const frame = bare ? 'bare' : isEmbeddedLesson ? 'embedded-lesson' : '';
  return (
    <div className={`app ${frame} ${inHall ? 'presenting' : ''} ${hidesRun ? 'hides-run' : ''}`}>
      {bare ? <BareHeader /> : !isEmbeddedLesson && <Header />}
      <main>
        <Notice />
        {file && !inHall && !isAllGuide && (
          <OnDemand>
            <FileBar file={file} />
          </OnDemand>
        )}
        {isGuided && (
          <OnDemand>
            <Guide />
          </OnDemand>
        )}
        {isAllGuide ? null : strict ? (
          <OnDemand>
            <StrictWork key={`${page} ${strict.problem}`} task={strict} />
          </OnDemand>
        ) : inHall ? (
          <Hall />
        ) : bare ? (
          <Stage />
        ) : (
          <Workspace />
        )}
        {!isAllGuide && !hasTool && !strict && !isMarking && !hidesRun && !(inHall && hasOwnButtons) && <Controls />}
      </main>
      <Refused />
    </div>
  );
}
