interface Props {
  position: number;
  last: number;
  /** Where the thumb stands, if it is ahead of the step on show. */
  thumb?: number;
  onSeek(position: number): void;
}

/** The slider through the steps of a run or a tree. */
export function Scrubber({ position, last, thumb = position, onSeek }: Props) {
  return (
    <div className="scrubber">
      <input
        type="range"
        aria-label="Timeline"
        aria-valuetext={`step ${position} of ${last}`}
        min={0}
        max={last}
        value={thumb}
        disabled={last === 0}
        onChange={({ target }) => onSeek(target.valueAsNumber)}
      />
      <span className="muted" aria-hidden>
        {position.toLocaleString('en')} / {last.toLocaleString('en')}
      </span>
    </div>
  );
}
