import { useRefusal } from './refusals';

/** On a phone, `print` returns before the printing begins. */
const LONGEST_WAIT_MS = 1000;

/** Without `allow-modals`, `print` does nothing. The only sign is that `beforeprint` never comes. */
export function watchPrinting(): void {
  const print = window.print.bind(window);
  let timer: number | undefined;
  window.addEventListener('beforeprint', () => window.clearTimeout(timer));
  window.print = () => {
    window.clearTimeout(timer);
    timer = window.setTimeout(() => useRefusal.setState({ refusal: { kind: 'print' } }), LONGEST_WAIT_MS);
    print();
  };
}
