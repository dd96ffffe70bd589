import type { Attempt, Tip } from '../../worker/protocol';
import { keyed } from '../ui/keyed';
import { Prose } from '../ui/Prose';

const MOST_SHOWN = 6;

/** The right moves on a branch: those that use the picked line, or with none picked the first few. */
export function GuidedOffers({ tip, line, onMove }: { tip: Tip; line?: number; onMove(move: Attempt): void }) {
  const own = tip.offers.filter(({ lines }) => line !== undefined && lines.includes(line));
  const offers = own.length > 0 ? own : tip.offers.slice(0, MOST_SHOWN);
  const legend =
    line === undefined
      ? 'Pick a marked line, or take one of these steps.'
      : own.length > 0
        ? `What line ${line} gives:`
        : `Line ${line} adds nothing to this branch now. These steps do:`;
  return (
    <fieldset className="tree-offers">
      <legend>{legend}</legend>
      {keyed(offers).map(([key, { text, move }]) => (
        <button key={key} type="button" onClick={() => onMove(move)}>
          <Prose text={text} />
        </button>
      ))}
    </fieldset>
  );
}
