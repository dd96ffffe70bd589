import { readdirSync, readFileSync } from 'node:fs';
import type { Plugin } from 'vite';
import { defineConfig } from 'vitest/config';

const files = readdirSync('src', { recursive: true, encoding: 'utf8' })
  .filter((file) => file.endsWith('.test.ts'))
  .map((file) => `src/${file.replaceAll('\\', '/')}`);
/** A file that mocks needs modules of its own. So does one that names Z3, which once loaded stays loaded. */
const solitary = files.filter((file) => /\bvi\.\w|\bZ3\b/.test(readFileSync(file, 'utf8')));

/**
 * Vitest reads an import through a getter at each use, which slows the solver's inner loops. This reads it once. That is
 * the same as long as modules form no cycle, which the import rules forbid, and no export is assigned again or spied on.
 */
const importsAsConstants: Plugin = {
  name: 'imports-as-constants',
  enforce: 'post',
  transform: {
    filter: { id: /\/src\/.*(?<!\.test)\.ts$/ },
    handler: (code) => ({
      code: code.replace(
        /^import \{([^}\n]*)\} from ("\.[^"]*");$/gm,
        (_, names, source, at) =>
          `import * as $${at} from ${source}; const {${names.replaceAll(' as ', ': ')}} = $${at};`,
      ),
      map: null,
    }),
  },
};

const test = {
  setupFiles: ['src/testing/setup.ts'],
  testTimeout: 120_000,
  hookTimeout: 120_000,
  maxWorkers: '100%',
  // The solver makes much short-lived garbage, which a larger young generation collects less often.
  execArgv: ['--min-semi-space-size=64', '--max-semi-space-size=128'],
};

/** The files of this project share a worker's modules, which are then loaded and optimised once. */
const shared = (exclude: string[], env = {}) => ({
  extends: './vite.config.ts',
  plugins: [importsAsConstants],
  test: { ...test, name: 'shared', include: ['src/**/*.test.ts'], exclude, env, isolate: false },
});

const isolated = { extends: './vite.config.ts', test: { ...test, name: 'isolated', include: solitary } };

/** What stays slow however few runs a property gets. */
const SLOW = [
  '**/fuzz.test.ts',
  'src/{bench,drawing}/**',
  'src/app/{gallery,share}/**',
  'src/core/laws/**',
  'src/core/reader/notations/{meaning,round-trip}.test.ts',
  'src/core/run/{converse,extremes,fast-search,intuitionistic,temporal}.test.ts',
  'src/core/verify/{model,refutation}-checker.test.ts',
  'src/tools/{practice,models/game}/**',
  'src/tools/{exercises/strict/soundness,models/text/text}.test.ts',
  'src/views/worlds/**',
];

export default defineConfig(({ mode }) => ({
  test: {
    projects: mode === 'quick' ? [shared([...solitary, ...SLOW], { RUNS: '15' })] : [shared(solitary), isolated],
  },
}));
