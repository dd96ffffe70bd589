import type { Prose as Text } from '../../worker/protocol';
import { keyed } from '../ui/keyed';
import { Prose } from '../ui/Prose';

/** The proof, or why the model is one, with links into the graph. */
export function Argument({ sentences }: { sentences: Text[] }) {
  return (
    // biome-ignore lint/a11y/noNoninteractiveTabindex: a region that scrolls must be reachable by keyboard
    <section className="argument" aria-label="The whole argument" tabIndex={0}>
      <h2>The whole argument</h2>
      <ol>
        {keyed(sentences).map(([key, text]) => (
          <li key={key}>
            <Prose text={text} />
          </li>
        ))}
      </ol>
    </section>
  );
}
