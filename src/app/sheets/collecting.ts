/** Reads the files and folders that a lecturer has dropped or chosen. One that cannot be read harms no other. */
import type { Collected } from '../../worker/sheets-service';
import { type Dropped, isFolder } from './dropped';

const LARGEST_MEGABYTES = 200;
const MOST_FILES = 5_000;
const UNREADABLE = 'The browser could not read this. Check that it is still there, and add it again.';

async function contentsOf(file: File, name: string): Promise<Collected> {
  if (file.size > LARGEST_MEGABYTES * 2 ** 20)
    return { name, fault: `This has more than ${LARGEST_MEGABYTES} MB. If it is a zip, unpack it and add the folder.` };
  const bytes = await file.arrayBuffer().catch(() => undefined);
  return bytes ? { name, bytes: new Uint8Array(bytes) } : { name, fault: UNREADABLE };
}

const isFile = (entry: FileSystemEntry): entry is FileSystemFileEntry => entry.isFile;

async function* filesUnder(entry: FileSystemEntry): AsyncGenerator<Collected> {
  const name = entry.fullPath.slice(1);
  try {
    if (isFile(entry)) yield await contentsOf(await new Promise(entry.file.bind(entry)), name);
    if (!isFolder(entry) || entry.name.startsWith('.')) return;
    const reader = entry.createReader();
    const nextBatch = () => new Promise<FileSystemEntry[]>(reader.readEntries.bind(reader));
    // A browser hands out a folder's entries a hundred at a time.
    for (let batch = await nextBatch(); batch.length > 0; batch = await nextBatch())
      for (const inner of batch) yield* filesUnder(inner);
  } catch {
    yield { name, fault: UNREADABLE };
  }
}

/** Or else why not. */
export async function collect(dropped: Dropped[]): Promise<Collected[] | string> {
  const files: Collected[] = [];
  for (const item of dropped) {
    const inside = item instanceof File ? [contentsOf(item, item.webkitRelativePath || item.name)] : filesUnder(item);
    for await (const file of inside)
      if (files.push(file) > MOST_FILES)
        return `Nothing was added, since that is more than ${MOST_FILES} files. Take a folder that has only the hand-ins.`;
  }
  return files;
}

export function chooseFiles(what: 'files' | 'folder', use: (files: File[]) => void): void {
  const input = Object.assign(document.createElement('input'), {
    type: 'file',
    multiple: true,
    webkitdirectory: what === 'folder',
  });
  input.addEventListener('change', () => use([...(input.files ?? [])]));
  input.click();
}
