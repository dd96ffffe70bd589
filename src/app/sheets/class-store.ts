/** The class that is being marked. It outlasts a look at one student's work, but is stored nowhere. */
import { proxy } from 'comlink';
import { create } from 'zustand';
import { decodeFile, MAX_TEXT_LENGTH } from '../../core/syntax';
import type { MarkedClass } from '../../tools/sheets/format';
import type { SourceFile } from '../../worker/files';
import type { Collected, SheetsApi } from '../../worker/sheets-service';
import { WatchedWorker } from '../solver/watched-worker';
import { notify } from '../state/notice-store';
import { collect } from './collecting';
import type { Dropped } from './dropped';

interface ClassState {
  sheet?: SourceFile;
  files: Collected[];
  /** While marking: how many hand-ins have been read. */
  progress?: number;
  /** Of this sheet and these files. */
  result?: { marked: MarkedClass; csv: string };
  failure?: string;
  /** The cell whose work was last opened, which gets the focus back. */
  opened?: { row: number; column: number };
}

export const useClass = create<ClassState>(() => ({ files: [] }));

/** Not a `SideWorker`, whose time limit a large class may pass. Each answer has a limit of its own. */
let worker: WatchedWorker<SheetsApi> | undefined;

async function change(inputs: Partial<Pick<ClassState, 'sheet' | 'files'>>): Promise<void> {
  worker?.stop();
  useClass.setState({ ...inputs, progress: undefined, result: undefined, failure: undefined, opened: undefined });
  const { sheet, files } = useClass.getState();
  if (!sheet) return;
  const fail = (failure: string) => useClass.setState({ failure, progress: undefined });
  const own = new WatchedWorker<SheetsApi>(
    new Worker(new URL('../../worker/sheets.ts', import.meta.url), { type: 'module' }),
    (reason) => fail(`The marking stopped (${reason}). Choose the sheet again to try once more.`),
  );
  worker = own;
  useClass.setState({ progress: 0 });
  // Progress comes by a channel of its own, so it may arrive after the result.
  const onProgress = (progress: number) =>
    worker === own && useClass.getState().progress !== undefined && useClass.setState({ progress });
  const result = await own.call(async (api) => {
    const marked = await api.markClass(sheet.text, files, proxy(onProgress));
    return typeof marked === 'string' ? marked : { marked, csv: await api.csvOf(marked) };
  });
  own.stop();
  if (typeof result === 'string') fail(`${sheet.name}: ${result}`);
  else if (result) useClass.setState({ result, progress: undefined });
}

export const setSheet = (sheet: SourceFile): Promise<void> => change({ sheet });

export const clearHandIns = (): Promise<void> => change({ files: [] });

const isSame = (a: Collected, b: Collected) =>
  'bytes' in a &&
  'bytes' in b &&
  a.bytes.length === b.bytes.length &&
  a.bytes.every((byte, at) => byte === b.bytes[at]);

/** A file that is added twice counts once. Different files of one name, such as two attachments, are both kept. */
function withMore(added: Collected[]): Collected[] {
  const files = new Map(useClass.getState().files.map((file) => [file.name, file]));
  for (const file of added) {
    let name = file.name;
    for (let count = 2, other = files.get(name); other && 'bytes' in other && !isSame(other, file); count++) {
      name = file.name.replace(/(\.[^./]*)?$/, ` (${count})$1`);
      other = files.get(name);
    }
    files.set(name, { ...file, name });
  }
  return [...files.values()];
}

export const addLinks = (text: string): Promise<void> =>
  change({ files: withMore([{ name: 'pasted', bytes: new TextEncoder().encode(text) }]) });

export async function addHandIns(dropped: Dropped[]): Promise<void> {
  const added = await collect(dropped);
  if (typeof added === 'string') notify(added);
  else await change({ files: withMore(added) });
}

function asSheet(file: Collected): SourceFile[] {
  if (!('bytes' in file) || file.name.includes('/') || file.bytes.length > 2 * MAX_TEXT_LENGTH) return [];
  const text = decodeFile(file.bytes);
  return /^!\s*question\b/m.test(text) && !text.includes('\0') ? [{ name: file.name, text }] : [];
}

/**
 * Tells the sheet from the hand-ins. A student may hand in a sheet, which must not pass for the lecturer's. So one in a
 * folder or a zip is never taken, and one takes the place of another only if it is dropped alone.
 */
export async function addDropped(dropped: Dropped[]): Promise<void> {
  const added = await collect(dropped);
  if (typeof added === 'string') return notify(added);
  const sheets = added.flatMap(asSheet);
  const isClear = sheets.length === 1 && (added.length === 1 || !useClass.getState().sheet);
  const sheet = isClear ? sheets[0] : undefined;
  const doubt = sheets.length > 0 && !isClear;
  notify(
    doubt ? 'A sheet among these files was not taken, since it may be a student’s. Drop your own alone.' : undefined,
  );
  await change({ ...(sheet && { sheet }), files: withMore(added.filter(({ name }) => name !== sheet?.name)) });
}
