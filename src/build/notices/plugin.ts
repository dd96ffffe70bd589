import { existsSync, readFileSync } from 'node:fs';
import { join, resolve } from 'node:path';
import type { Plugin, ResolvedConfig, Rolldown } from 'vite';
import type { Notice } from './notice.ts';
import { installed, legalCommentsIn, packageOf, withDependencies } from './packages.ts';
import { completed } from './unlisted.ts';
import { noticesAsPage, noticesAsText } from './writing.ts';

const VITES_LIST = 'licences.json';
/** They write helpers of their own into the chunks. */
const BUNDLERS = ['vite', 'rolldown'];
/** Workbox bundles the service worker later, from these and their dependencies. */
const SERVICE_WORKER = ['workbox-precaching', 'workbox-expiration'];

/** Vite lists the packages of the scripts. A font or a style sheet may come from yet another. */
function packagesIn(bundle: Rolldown.OutputBundle, root: string): Notice[] {
  const list = bundle[VITES_LIST];
  if (list?.type !== 'asset') throw new Error('Vite has not listed the bundled packages.');
  const ofScripts: Notice[] = JSON.parse(String(list.source));
  const others = Object.values(bundle)
    .flatMap((file) => (file.type === 'asset' ? file.originalFileNames : []))
    .flatMap((path) => packageOf(path) ?? [])
    .filter((name) => !ofScripts.some((notice) => notice.name === name));
  return [...ofScripts, ...[...new Set([...others, ...BUNDLERS])].map((name) => installed(name, root))];
}

function withLegalComments(notice: Notice, modules: string[]): Notice {
  const comments = modules
    .filter((path) => packageOf(path) === notice.name && /\.[cm]?js$/.test(path) && existsSync(path))
    .flatMap((path) => legalCommentsIn(readFileSync(path, 'utf8')));
  if (comments.length === 0) return notice;
  return { ...notice, text: [notice.text, 'Its source also says:', ...new Set(comments)].join('\n\n') };
}

/** Writes the notices of everything in a build: a page for the site, and a text for the command and the library. */
export function thirdPartyNotices(): Plugin {
  let config: ResolvedConfig;
  let notices: Notice[] = [];
  const hasServiceWorker = () => config.plugins.some(({ name }) => name === 'vite-plugin-pwa');
  return {
    name: 'third-party-notices',
    apply: 'build',
    config: () => ({ build: { license: { fileName: VITES_LIST } } }),
    configResolved(resolved) {
      config = resolved;
    },
    generateBundle: {
      order: 'post',
      handler(_, bundle) {
        const { root, build } = config;
        const modules = Object.values(bundle).flatMap((file) => (file.type === 'chunk' ? file.moduleIds : []));
        const ofServiceWorker = hasServiceWorker()
          ? SERVICE_WORKER.flatMap((name) => withDependencies(name, root))
          : [];
        notices = [...packagesIn(bundle, root), ...ofServiceWorker]
          .flatMap(completed)
          .map((notice) => withLegalComments(notice, modules));
        delete bundle[VITES_LIST];
        const [fileName, source] = build.ssr
          ? ['THIRD-PARTY-NOTICES.txt', noticesAsText(notices)]
          : ['notices.html', noticesAsPage(notices, readFileSync(join(root, 'LICENSE'), 'utf8'))];
        this.emitFile({ type: 'asset', fileName, source });
      },
    },
    // The notices must exist before the service worker, which stores them. So its parts are checked afterwards.
    closeBundle: {
      order: 'post',
      sequential: true,
      handler(error) {
        if (error || notices.length === 0 || !hasServiceWorker()) return;
        const script = readFileSync(resolve(config.root, config.build.outDir, 'sw.js'), 'utf8');
        for (const [, part] of script.matchAll(/workbox:([a-z-]+):\d/g))
          if (!notices.some(({ name }) => name === `workbox-${part}`))
            this.error(`workbox-${part} is bundled. Add it to SERVICE_WORKER in src/build/notices/plugin.ts.`);
      },
    },
  };
}
