import { lazy, useState } from 'react';
import { ExportMenu } from '../export/ExportMenu';
import { LessonsMenu } from '../lessons/LessonsMenu';
import { FileMenu } from '../share/FileMenu';
import { ShareButton } from '../share/ShareButton';
import { toggleTheme, useTheme } from '../state/theme-store';
import { useIsQuestion } from '../state/work-store';
import { OnDemand } from '../ui/OnDemand';
import { startPresenting } from './presenting';
import { ToolsMenu } from './ToolsMenu';

const DIALOGS = {
  examples: lazy(() => import('../gallery/Gallery')),
  help: lazy(() => import('../help/Help')),
  exercise: lazy(() => import('../exercises/ExerciseDialog')),
};

export function Header() {
  const [dialog, setDialog] = useState<keyof typeof DIALOGS>();
  const other = useTheme(({ theme }) => (theme === 'dark' ? 'Light' : 'Dark'));
  const isQuestion = useIsQuestion();
  const Dialog = dialog && DIALOGS[dialog];
  return (
    <header className="header">
      <h1>μscope</h1>
      <div className="header-menus">
        <button type="button" className="quiet" aria-haspopup="dialog" onClick={() => setDialog('examples')}>
          Examples
        </button>
        <LessonsMenu />
        {!isQuestion && <ToolsMenu onMakeExercise={() => setDialog('exercise')} />}
        <FileMenu />
        <span className="spacer" />
        {!isQuestion && (
          <button type="button" className="quiet" onClick={startPresenting}>
            Present
          </button>
        )}
      </div>
      <button type="button" className="quiet" aria-haspopup="dialog" onClick={() => setDialog('help')}>
        Help
      </button>
      <button type="button" className="quiet" aria-label={`${other} theme`} onClick={toggleTheme}>
        {other}
      </button>
      {!isQuestion && <ExportMenu />}
      <ShareButton />
      {Dialog && (
        <OnDemand onFailure={() => setDialog(undefined)}>
          <Dialog onClose={() => setDialog(undefined)} />
        </OnDemand>
      )}
    </header>
  );
}
