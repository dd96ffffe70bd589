import { existsSync, readdirSync, readFileSync } from 'node:fs';
import { createRequire } from 'node:module';
import { join } from 'node:path';
import type { Notice } from './notice.ts';

interface Manifest {
  name: string;
  version: string;
  license?: string;
  dependencies?: Record<string, string>;
}

export const packageOf = (path: string): string | undefined =>
  /.*node_modules\/((?:@[^/]+\/)?[^/]+)/.exec(path.replaceAll('\\', '/'))?.[1];

function folderOf(name: string, from: string): string {
  const folders = createRequire(join(from, 'package.json')).resolve.paths(name) ?? [];
  const found = folders.map((folder) => join(folder, name)).find(existsSync);
  if (!found) throw new Error(`${name} is bundled, but its package was not found from ${from}.`);
  return found;
}

const manifestIn = (folder: string): Manifest => JSON.parse(readFileSync(join(folder, 'package.json'), 'utf8'));

function noticeIn(folder: string): Notice {
  const { name, version, license } = manifestIn(folder);
  const text = readdirSync(folder)
    .filter((file) => /licen[cs]e|^copying|^notice/i.test(file))
    .map((file) => readFileSync(join(folder, file), 'utf8'))
    // Vite's goes on with what its own command is made of, and none of that is in our build.
    .map((licence) => licence.split('# Licenses of bundled dependencies')[0].trim())
    .join('\n\n');
  return { name, version, identifier: license, text };
}

/** The notice of a package that is installed for the project in the folder `from`. */
export const installed = (name: string, from: string): Notice => noticeIn(folderOf(name, from));

export function withDependencies(name: string, from: string): Notice[] {
  const folder = folderOf(name, from);
  const dependencies = Object.keys(manifestIn(folder).dependencies ?? {});
  return [noticeIn(folder), ...dependencies.flatMap((dependency) => withDependencies(dependency, folder))];
}

/** The comments that a script asks to have kept. They often credit code that its package took from elsewhere. */
export const legalCommentsIn = (script: string): string[] =>
  [...script.matchAll(/^[ \t]*\/\*(?:!|\*?\s*\*? ?@license)(.*?)\*\//gms)]
    .map(([, comment]) => comment.replace(/^[ \t]*\*+ ?/gm, '').trim())
    .filter((comment) => /copyright|licen[cs]e/i.test(comment));
