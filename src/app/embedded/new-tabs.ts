import { useRefusal } from './refusals';

/** Without `allow-popups` a link to a new tab does nothing, in silence. Only `window.open` says whether it worked. */
export function watchNewTabs(): void {
  document.addEventListener('click', (event) => {
    const link = event.target instanceof Element ? event.target.closest('a') : null;
    if (link?.target !== '_blank' || event.defaultPrevented) return;
    event.preventDefault();
    const tab = window.open(link.href, '_blank');
    if (!tab) useRefusal.setState({ refusal: { kind: 'tab', address: link.href } });
    // Another site must not reach this page. Our own tab learns from its opener that it may be in a sandbox.
    else if (link.origin !== location.origin) tab.opener = null;
  });
}
