import type { Scene } from '../../worker/protocol';
import { keyed } from '../ui/keyed';

/** What all worlds share, and what each name in the drawing stands for. */
export function Key({ entries }: { entries: Scene['key'] }) {
  if (!entries?.length) return null;
  return (
    // biome-ignore lint/a11y/noNoninteractiveTabindex: a long key scrolls, so it must be reachable by keyboard
    <ul className="key" aria-label="Key" tabIndex={0}>
      {keyed(entries).map(([index, words]) => (
        <li key={index}>
          {keyed(words).map(([place, { text, mark, suffix }]) => (
            <span key={place} className={mark === 'aside' ? 'muted' : undefined}>
              {place > 0 && ' '}
              {text}
              {suffix}
            </span>
          ))}
        </li>
      ))}
    </ul>
  );
}
