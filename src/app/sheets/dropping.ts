/** Which drops are for the tools of homework. They take many files and folders, where the explorer takes one file. */
import type { SourceFile } from '../../worker/files';
import { notify } from '../state/notice-store';
import { useWork } from '../state/work-store';
import { type Dropped, isFolder } from './dropped';
import { openHomework } from './entering';

const isCollection = (dropped: Dropped[]) =>
  dropped.some(
    (item) =>
      !(item instanceof File) || /\.zip$/i.test(item.name) || (dropped.length > 1 && /\.handin\b/i.test(item.name)),
  );

/** False if the drop is none of theirs. It must be called within the event, after which the items are gone. */
export function takeDrop(
  { items }: DataTransfer,
  withText: (file: File, use: (source: SourceFile) => void) => unknown,
): boolean {
  const dropped = [...items].flatMap((item): Dropped | [] => {
    const entry = item.webkitGetAsEntry();
    return isFolder(entry) ? entry : (item.getAsFile() ?? []);
  });
  const { tool } = useWork.getState().work;
  const [first] = dropped;
  const failed = () => notify('The files could not be opened. Check your connection, reload, and drop them again.');
  if (tool === 'marking' || isCollection(dropped)) {
    if (tool !== 'marking') openHomework('marking');
    import('./class-store').then(({ addDropped }) => addDropped(dropped), failed);
  } else if (tool === 'sheet' && first instanceof File && /\.(md|markdown)$/i.test(first.name))
    import('./draft').then(({ takeAsDraft }) => withText(first, takeAsDraft), failed);
  else return false;
  return true;
}
