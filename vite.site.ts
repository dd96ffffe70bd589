import type { Plugin } from 'vite';
import { VitePWA } from 'vite-plugin-pwa';
import { compressedZ3 } from './src/build/compressed-z3.ts';
import { workersAsChunks } from './src/build/workers-as-chunks.ts';

const POLICY = [
  "default-src 'self'",
  // Graphviz is WebAssembly.
  "script-src 'self' 'wasm-unsafe-eval'",
  // CodeMirror, Cytoscape and Radix write style elements, and a static host cannot give them a nonce.
  "style-src 'self' 'unsafe-inline'",
  // A PNG is drawn from an SVG in a data address, with its fonts inside.
  "img-src 'self' data:",
  "font-src 'self' data:",
  "object-src 'none'",
  "base-uri 'none'",
  "form-action 'none'",
].join('; ');

/** Only in the build: the development server needs an inline script and a worker from a blob. */
const contentSecurityPolicy: Plugin = {
  name: 'content-security-policy',
  apply: 'build',
  transformIndexHtml: () => [{ tag: 'meta', attrs: { 'http-equiv': 'Content-Security-Policy', content: POLICY } }],
};

const serviceWorker = () =>
  VitePWA({
    // src/app/offline registers it. The plug-in's own script can reload the page.
    injectRegister: false,
    manifest: false,
    workbox: {
      globPatterns: ['**/*.{html,js,css,svg,woff2}'],
      // One file, and no module loader beside Workbox.
      inlineWorkboxRuntime: true,
      // A new version waits until no page of the old one is open, so an open page keeps finding its chunks.
      skipWaiting: false,
      clientsClaim: true,
      // `?embed` is the same page, but a course's other pages in the same folder are not.
      ignoreURLParametersMatching: [/./],
      navigateFallback: null,
      runtimeCaching: [
        {
          // Z3 has 8 MB, and few problems need it.
          urlPattern: /\/assets\/z3-[^/]*\.bin$/,
          handler: 'CacheFirst',
          options: {
            cacheName: 'muscope-z3',
            expiration: { maxEntries: 2, purgeOnQuotaError: true },
            // Some hosts answer a request for a missing file with a page and status 200.
            plugins: [
              {
                cacheWillUpdate: async ({ response }) =>
                  response.ok && !response.headers.get('content-type')?.includes('html') ? response : null,
              },
            ],
          },
        },
      ],
    },
  });

/** What makes the built page fit for a static host. docs/reference/site.md describes it. */
export const sitePlugins = () => [workersAsChunks(), compressedZ3, contentSecurityPolicy, serviceWorker()];
