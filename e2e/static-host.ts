import { readFile } from 'node:fs/promises';
import { createServer } from 'node:http';
import { extname } from 'node:path';
import { test as base } from './explorer';

const FOLDER = '/course/logic/';
const TYPES = { '.html': 'text/html', '.js': 'text/javascript', '.css': 'text/css', '.svg': 'image/svg+xml' };

/** The built site in a subfolder, from a server that sends no special header and lets nothing be cached. */
export const test = base.extend({
  // biome-ignore lint/correctness/noEmptyPattern: Playwright reads a fixture's needs from this pattern
  host: async ({}, use) => {
    const host = { missing: undefined, isDown: false, replaced: {}, requested: [], headers: {} };
    const server = createServer(async ({ url, socket }, response) => {
      if (host.isDown) return socket.destroy();
      const [path] = url.split('?');
      const file = path.startsWith(FOLDER) ? path.slice(FOLDER.length) || 'index.html' : 'nothing';
      host.requested.push(file);
      const content = host.missing?.test(file)
        ? undefined
        : (host.replaced[file] ?? (await readFile(`dist/site/${file}`).catch(() => undefined)));
      const type = TYPES[extname(file)] ?? 'application/octet-stream';
      response
        .writeHead(content ? 200 : 404, { 'content-type': type, 'cache-control': 'no-store', ...host.headers })
        .end(content);
    });
    await new Promise((resolve) => server.listen(0, '127.0.0.1', resolve));
    host.address = `http://127.0.0.1:${server.address().port}${FOLDER}`;
    host.linkTo = (problem) => `${host.address}#problem=${encodeURIComponent(problem)}`;
    await use(host);
    server.closeAllConnections();
    server.close();
  },
});
