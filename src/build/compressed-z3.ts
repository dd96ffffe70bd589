import { readFile } from 'node:fs/promises';
import { promisify } from 'node:util';
import { gzip } from 'node:zlib';
import type { Plugin } from 'vite';

/**
 * Z3's binary has 35 MB, and Cloudflare Pages takes no file over 25 MiB. So it ships gzipped, and the page inflates it.
 * The name does not end in `.gz`, to which some hosts add headers of their own.
 */
export const compressedZ3: Plugin = {
  name: 'compressed-z3',
  apply: 'build',
  enforce: 'pre',
  load: {
    filter: { id: /z3-built\.wasm\?url$/ },
    async handler(id) {
      const source = await promisify(gzip)(await readFile(id.replace(/\?url$/, '')));
      return `export default import.meta.ROLLUP_FILE_URL_${this.emitFile({ type: 'asset', name: 'z3.bin', source })};`;
    },
  },
};
