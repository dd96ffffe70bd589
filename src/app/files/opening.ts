import { MAX_TEXT_LENGTH, positionOf } from '../../core/syntax';
import type { FilesApi, SourceFile } from '../../worker/files';
import { open } from '../share/address';
import { snapshotOfProblem } from '../share/snapshot';
import { currentSnapshot, keepingModel } from '../share/snapshot-state';
import { SideWorker } from '../solver/side-worker';
import { notify } from '../state/notice-store';
import { whenRead } from '../state/problem-store';
import { type OpenFile, setFile, useFile } from './file-store';

export const filesWorker = new SideWorker<FilesApi>(
  () => new Worker(new URL('../../worker/files.ts', import.meta.url), { type: 'module' }),
);

export function openEntry({ entries }: OpenFile, index: number): void {
  const entry = entries[index];
  if (!('problem' in entry)) return;
  open({ snapshot: keepingModel(snapshotOfProblem(entry.problem)) });
  useFile.setState({ chosen: index, showsResults: false });
}

/** The problem and its run stay, and Back returns to the model that was there. */
function openModel({ name, text }: SourceFile): void {
  if (text.length > MAX_TEXT_LENGTH) {
    notify(`“${name}” was not opened: a model may have 4 MB at most. Minimise it first.`);
    return;
  }
  const snapshot = currentSnapshot();
  open({ snapshot: { ...snapshot, work: { ...snapshot.work, tool: 'model', model: { text } } } });
}

async function openProblems(file: OpenFile): Promise<void> {
  notify(undefined);
  setFile(file);
  const isSingle = file.entries.length === 1 && 'problem' in file.entries[0];
  if (isSingle) openEntry(file, 0);
  // The editor counts the lines of the problem, and the results those of the file.
  if (!isSingle || (await whenRead())?.ok === false) useFile.setState({ showsResults: true });
}

/** Opens a file in any of the formats of docs/reference/files.md, or says why not. False if it has none of them. */
export async function openByFormat(file: SourceFile): Promise<boolean> {
  // The results of an earlier file would keep the worker busy, and hide what this one brings.
  useFile.setState({ showsResults: false });
  const { value: contents } = await filesWorker.ask(async (api) => api.contentsOf(file));
  if (!contents || contents.kind === 'problem') return false;
  if (contents.kind === 'model') openModel(file);
  else if (contents.kind === 'problems') await openProblems({ ...file, ...contents });
  else {
    const { span, cause, suggestion } = contents.refusal;
    const place = span.to > 0 ? `, line ${positionOf(file.text, span.from).line}` : '';
    notify(`${file.name}${place}: ${cause} ${suggestion}`);
  }
  return true;
}
