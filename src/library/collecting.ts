import { readdirSync, readFileSync, statSync } from 'node:fs';
import { join } from 'node:path';
import { type Collected, HAND_IN_FRAGMENT, type HandInFile } from '../tools/sheets';

/** For a zip. The limit of one hand-in is much lower, and is checked when it is unpacked. */
const MOST_MEGABYTES = 500;

/** The same for every path to one file. Undefined if there is no such file. */
export function identityOf(path: string): string | undefined {
  try {
    const { dev, ino } = statSync(path, { bigint: true });
    return `${dev} ${ino}`;
  } catch {
    return undefined;
  }
}

/** `seen` keeps a file that is named twice from being marked twice, and a link to a folder above from leading in a circle. */
function* filesAt(path: string, seen: Set<string | undefined>, isNamed: boolean): Generator<Collected> {
  const name = path.replaceAll('\\', '/');
  try {
    const stats = statSync(path);
    if (seen.has(identityOf(path))) return;
    seen.add(identityOf(path));
    if (stats.isDirectory()) {
      const entries = readdirSync(path).filter((entry) => !entry.startsWith('.'));
      for (const entry of entries.sort()) yield* filesAt(join(path, entry), seen, false);
    } else if (stats.size > MOST_MEGABYTES * 2 ** 20)
      yield {
        name,
        fault: `This file has more than ${MOST_MEGABYTES} MB. If it is a zip, unpack it and mark the folder.`,
      };
    // Reading a pipe that happens to lie in a folder would wait for ever.
    else if (stats.isFile() || isNamed) yield { name, bytes: readFileSync(path) };
  } catch (error) {
    yield { name, fault: `Cannot read the file (${error instanceof Error ? error.message : error}). Check its name.` };
  }
}

/** The files and links that the arguments name, one at a time. `others` may lie among them, and are no hand-ins. */
export function* collected(args: (string | HandInFile)[], others: string[]): Generator<Collected> {
  const seen = new Set(others.map(identityOf));
  for (const [index, arg] of args.entries()) {
    if (typeof arg !== 'string') yield arg;
    else if (arg.includes(HAND_IN_FRAGMENT)) yield { name: `link ${index + 1}`, bytes: Buffer.from(arg) };
    else yield* filesAt(arg, seen, true);
  }
}
