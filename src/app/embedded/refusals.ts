import { create } from 'zustand';
import { MAY_BE_SANDBOXED } from '../shell/embedding';

/** Something that a sandbox forbade. The browser tells only its console. */
export type Refusal =
  | { kind: 'tab'; address: string }
  | { kind: 'print' }
  | { kind: 'download'; name: string; text?: string; isCertain: boolean };

export const useRefusal = create<{ refusal?: Refusal }>(() => ({}));

/** Every sandbox forbids setting the domain. A course page on our own origin would lose its access by that, so it is asked. */
function isSandboxed(): boolean {
  if (window.frameElement) return window.frameElement.hasAttribute('sandbox');
  try {
    document.domain = location.hostname;
    return false;
  } catch {
    return true;
  }
}

/**
 * Clicks a link that downloads, and says whether that is known to have worked. Chromium announces a download only if the
 * sandbox lets it pass. Firefox announces a blocked one too, so in other browsers any sandbox leaves a doubt.
 */
export function clickDownload(link: HTMLAnchorElement, text?: string): boolean {
  const isCertain = 'navigation' in window && navigator.userAgent.includes('Chrome/');
  let isAnnounced = false;
  const hear = () => {
    isAnnounced = true;
  };
  if (isCertain) navigation.addEventListener('navigate', hear);
  link.click();
  if (isCertain) navigation.removeEventListener('navigate', hear);
  if (!MAY_BE_SANDBOXED || isAnnounced || (!isCertain && !isSandboxed())) return true;
  useRefusal.setState({ refusal: { kind: 'download', name: link.download, text, isCertain } });
  return false;
}
