import react from '@vitejs/plugin-react';
import { defineConfig } from 'vite';
import { thirdPartyNotices } from './src/build/notices/plugin.ts';
import { sitePlugins } from './vite.site.ts';

/**
 * Left alone, the first load comes in a hundred small chunks, which compress badly. `$initial` leaves out what loads on
 * demand. A group takes its imports along, so none may hold both a worker's code and the page's.
 */
const groups = [
  { name: 'reader', test: /\/src\/core\/(syntax|reader)\// },
  { name: 'reasoner', test: /\/src\/core\/run\// },
  { name: 'widgets', test: /\/node_modules\/(react|@radix-ui|@floating-ui|zustand)/ },
].map((group) => ({ ...group, tags: ['$initial' as const] }));

// `vite build` writes the site to dist/site; `vite build --ssr` writes the command line and the library to dist.
// With `--mode bench` it writes dist/bench.js instead: built together, the two would be split into shared chunks.
export default defineConfig(({ isSsrBuild, mode }) => ({
  base: './',
  plugins: [react(), !isSsrBuild && sitePlugins(), mode !== 'bench' && thirdPartyNotices()],
  // The plug-in for mathematics would bring an older KaTeX than the one whose style sheet is loaded.
  resolve: { dedupe: ['katex'] },
  worker: { format: 'es' },
  // Z3 looks for its binary beside its own script, so the command line leaves it in node_modules.
  ssr: { noExternal: isSsrBuild ? true : [], external: ['z3-solver'] },
  build: isSsrBuild
    ? {
        outDir: 'dist',
        emptyOutDir: false,
        copyPublicDir: false,
        rolldownOptions:
          mode === 'bench'
            ? { input: { bench: 'src/bench/main.ts' } }
            : {
                input: {
                  cli: 'src/cli/main.ts',
                  'cli-thread': 'src/cli/thread.ts',
                  'cli-marking-thread': 'src/library/marking-thread.ts',
                  library: 'src/library/index.ts',
                },
                // The main thread then loads only what it uses of the core, not all that an index names.
                treeshake: { moduleSideEffects: false },
                // With no hash in their names, old chunks do not pile up in the package.
                output: { chunkFileNames: 'chunks/[name].js' },
              },
      }
    : { outDir: 'dist/site', chunkSizeWarningLimit: 1500, rolldownOptions: { output: { codeSplitting: { groups } } } },
}));
