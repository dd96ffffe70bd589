import { MAY_BE_SANDBOXED } from '../shell/embedding';
import { notify } from '../state/notice-store';

/** A sandbox ignores the call without a word, and the only sign is that no event comes. */
export function printSheet(): void {
  let hasBegun = false;
  const begin = () => {
    hasBegun = true;
  };
  window.addEventListener('beforeprint', begin);
  window.print();
  window.removeEventListener('beforeprint', begin);
  if (!hasBegun && MAY_BE_SANDBOXED)
    notify('The page around μscope does not allow printing. Open μscope in a tab of its own, and print from there.');
}
