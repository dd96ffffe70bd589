import '@fontsource/dejavu-sans/400.css';
import '@fontsource/dejavu-sans/700.css';
import '@fontsource/dejavu-mono/400.css';
import '@fontsource/dejavu-mono/700.css';
import './ui/theme.css';
import './ui/base.css';
import './ui/popups.css';
import { startTransition } from 'react';
import { createRoot } from 'react-dom/client';
import { FIRST_PROBLEM } from './gallery/first-problem';
import { keepOffline } from './offline/service-worker';
import { connectAddress } from './share/address';
import { connectDrop } from './share/files';
import { connectRecent } from './share/recent';
import { App } from './shell/App';
import { IS_EMBEDDED, MAY_BE_SANDBOXED } from './shell/embedding';
import { connectClicker } from './shell/presenting';
import { connectSolver } from './solver/controller';
import { connectGraphviz } from './solver/graphviz';
import { startTheme } from './state/theme-store';
import { connectPlayback } from './timeline/actions';

// This is reached only from a host that sends CORS headers. The message in index.html stays.
if (window.origin === 'null') throw new Error('No worker can start in a sandbox without allow-same-origin.');

if (MAY_BE_SANDBOXED) void import('./embedded/guest').then(({ behaveAsGuest }) => behaveAsGuest());
startTheme();
connectSolver();
connectGraphviz();
connectAddress(FIRST_PROBLEM);
connectPlayback();
connectClicker();
connectDrop();
if (!IS_EMBEDDED) connectRecent();

// Nodes are sized by measuring their text, so the fonts must be there first.
await Promise.allSettled(['400', '700'].map((weight) => document.fonts.load(`${weight} 16px "DejaVu Sans"`)));

const root = document.getElementById('root');
// As a transition, the first rendering is done in slices.
if (root) startTransition(() => createRoot(root).render(<App />));

if (import.meta.env.PROD) void keepOffline();
