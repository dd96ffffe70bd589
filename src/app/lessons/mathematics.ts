import imported from '@vscode/markdown-it-katex';
import 'katex/dist/katex.min.css';
import { commonMark } from './commonmark';

/** The plug-in is CommonJS: the build hands over all its exports, and the tests only the default one. */
const unwrapped = (plugin: typeof imported | { default: typeof imported }) =>
  'default' in plugin ? plugin.default : plugin;

/** `maxSize` is in ems, and keeps a `\rule` from covering the page. */
const OPTIONS = { throwOnError: false, strict: 'ignore', maxSize: 10, errorColor: 'var(--unsat)' };

/** CommonMark with `$…$` and `$$…$$`. */
export const withMathematics = commonMark().use(unwrapped(imported), OPTIONS);
