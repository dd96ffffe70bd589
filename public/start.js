// Tells index.html why the page has not started. It is a classic script, since no module loads in a sandbox without an
// origin, or from a disk.
{
  const say = (reason) => document.documentElement.setAttribute('data-unstarted', reason);
  if (location.protocol === 'file:') say('file');
  else if (window.origin === 'null') say('sandbox');
  else {
    say('loading');
    addEventListener('error', () => say('failure'), { capture: true });
  }
  addEventListener('DOMContentLoaded', () => {
    const address = location.href.replace(/^([^?#]*)\?[^#]*/, '$1');
    document.querySelector('.unstarted a')?.setAttribute('href', address);
    document.querySelector('.unstarted input')?.setAttribute('value', address);
  });
}
