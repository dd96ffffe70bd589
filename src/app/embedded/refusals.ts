import { create } from 'zustand';
import { MAY_BE_SANDBOXED } from '../shell/embedding';

/** Something that a sandbox forbade. The browser tells only its console. */
export type Refusal =
  | { kind: 'tab'; address: string }
  | { kind: 'print' }
  | { kind: 'download'; name: string; text?: string; isCertain: boolean };

export const useRefusal = create<{ refusal?: Refusal }>(() => ({}));

/**
 * Clicks a link that downloads, and says whether that is known to have worked. A browser with the Navigation API
 * announces each download that the sandbox lets pass. In another there is no way to tell.
 */
export function clickDownload(link: HTMLAnchorElement, text?: string): boolean {
  const isCertain = 'navigation' in window;
  let isAllowed = !MAY_BE_SANDBOXED;
  const allow = () => {
    isAllowed = true;
  };
  if (isCertain) navigation.addEventListener('navigate', allow);
  link.click();
  if (isCertain) navigation.removeEventListener('navigate', allow);
  if (!isAllowed) useRefusal.setState({ refusal: { kind: 'download', name: link.download, text, isCertain } });
  return isAllowed;
}
