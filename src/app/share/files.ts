import { decodeFile, MAX_TEXT_LENGTH } from '../../core/syntax';
import type { SourceFile } from '../../worker/files';
import { clickDownload } from '../embedded/refusals';
import { setFile } from '../files/file-store';
import { takeDrop } from '../sheets/dropping';
import { notify } from '../state/notice-store';
import { open } from './address';
import { isRunOrLesson, readFileText } from './run-file';
import { keepingModel } from './snapshot-state';

/** UTF-16, or the escapes of a saved run, can double the size of a problem. */
const LARGEST_FILE = 2 * MAX_TEXT_LENGTH + 1024;

/** False if a sandbox may have blocked it, in which case the user has been told. */
export function download(name: string, content: Blob | string, type = 'text/plain'): boolean {
  const href = URL.createObjectURL(new Blob([content], { type }));
  setTimeout(() => URL.revokeObjectURL(href), 60_000);
  const link = Object.assign(document.createElement('a'), { href, download: name });
  return clickDownload(link, typeof content === 'string' ? content : undefined);
}

const tooLarge = (name: string) =>
  `“${name}” was not opened: a problem or a model may have 4 MB at most. Name a problem’s repeated parts with “let”.`;

async function withText(file: File, use: (source: SourceFile) => void): Promise<void> {
  if (file.size > LARGEST_FILE) return notify(tooLarge(file.name));
  const bytes = await file.arrayBuffer().catch(() => undefined);
  if (!bytes) return notify(`“${file.name}” could not be read. Is it a folder?`);
  use({ name: file.name, text: decodeFile(new Uint8Array(bytes)) });
}

async function openText({ name, text }: SourceFile): Promise<void> {
  const isOwn = isRunOrLesson(name, text);
  // A plain problem still opens if the other readers cannot be loaded.
  const formats = isOwn || text.includes('\0') ? undefined : await import('../files/opening').catch(() => undefined);
  if (await formats?.openByFormat({ name, text })) return;
  const { snapshot, damage } = readFileText(text);
  if (snapshot && snapshot.problem.length > MAX_TEXT_LENGTH) return notify(tooLarge(name));
  if (snapshot) setFile(undefined);
  open({ snapshot: isOwn ? snapshot : snapshot && keepingModel(snapshot), damage: damage && `${name}: ${damage}` });
}

export function chooseText(use: (source: SourceFile) => void): void {
  const input = Object.assign(document.createElement('input'), { type: 'file' });
  input.addEventListener('change', () => input.files?.length && withText(input.files[0], use));
  input.click();
}

export const chooseFile = (): void => chooseText(openText);

/** A file may be dropped anywhere. Capturing keeps the editor from pasting it at the cursor as well. */
export function connectDrop(): void {
  const onFiles = (type: 'dragover' | 'dragleave' | 'drop', handle: (data: DataTransfer) => void) => {
    const listener = (event: DragEvent) => {
      if (!event.dataTransfer?.types.includes('Files')) return;
      event.preventDefault();
      event.stopPropagation();
      document.body.classList.toggle('dropping', type === 'dragover');
      handle(event.dataTransfer);
    };
    window.addEventListener(type, listener, { capture: true });
  };
  onFiles('dragover', () => {});
  onFiles('dragleave', () => {});
  onFiles('drop', (data) => data.files.length > 0 && !takeDrop(data, withText) && withText(data.files[0], openText));
}
