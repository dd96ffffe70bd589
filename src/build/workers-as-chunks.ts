import { dirname, resolve } from 'node:path';
import type { Plugin } from 'vite';

/** The way to name a worker's script that Vite's development server understands. */
const WORKER_ADDRESS = /(?<=new Worker\(\s*)new URL\(\s*['"]([^'"]+)['"],\s*import\.meta\.url\s*\)/g;

/** Vite's notices do not look into a worker that was bundled apart. */
const refuseSeparateBundle: Plugin = {
  name: 'refuse-separate-bundle',
  buildStart() {
    this.error('Start a worker by new Worker(new URL("…", import.meta.url)), so that it is built with the page.');
  },
};

/**
 * Vite bundles each worker apart, so each would bring its own copy of the reasoner. This makes the workers chunks of the
 * page's own build, where they share their modules with the page and with each other.
 */
export function workersAsChunks(): Plugin {
  const references = new Map<string, string>();
  const loadedByWorkers = new Set<string>();
  return {
    name: 'workers-as-chunks',
    apply: 'build',
    enforce: 'pre',
    // Vite preloads through the document, and reports a failed import to the window. A worker has neither.
    config: () => ({
      define: { 'window.dispatchEvent': 'globalThis.dispatchEvent' },
      build: {
        modulePreload: { resolveDependencies: (_, parts, { hostId }) => (loadedByWorkers.has(hostId) ? [] : parts) },
      },
      worker: { plugins: () => [refuseSeparateBundle] },
    }),
    transform: {
      filter: { id: /\/src\/app\//, code: 'new Worker(' },
      handler(code, importer) {
        return code.replace(WORKER_ADDRESS, (_, path: string) => {
          const id = resolve(dirname(importer), path);
          const name = `worker-${/(\w+)\.ts$/.exec(path)?.[1]}`;
          const reference = references.get(id) ?? this.emitFile({ type: 'chunk', id, name });
          references.set(id, reference);
          return `import.meta.ROLLUP_FILE_URL_${reference}`;
        });
      },
    },
    generateBundle: {
      order: 'pre',
      handler(_, bundle) {
        for (const reference of references.values()) loadedByWorkers.add(this.getFileName(reference));
        for (const file of loadedByWorkers) {
          const chunk = bundle[file];
          if (chunk?.type !== 'chunk') continue;
          for (const part of [...chunk.imports, ...chunk.dynamicImports]) loadedByWorkers.add(part);
        }
      },
    },
  };
}
