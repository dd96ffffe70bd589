import { useClicker } from '../shell/presenting';

interface Props {
  noun: 'Step' | 'Round';
  /** Missing means the last. */
  value?: number;
  last: number;
  onChange(value: number | undefined): void;
}

export function StepSlider({ noun, value = Infinity, last, onChange }: Props) {
  const position = Math.min(value, last);
  const seek = (wanted: number) => {
    if (wanted >= 0 && wanted <= last) onChange(wanted === last ? undefined : wanted);
  };
  useClicker(position, last, seek);
  return (
    <div className="compare-slider">
      <button type="button" aria-disabled={position === 0} onClick={() => seek(position - 1)}>
        <span aria-hidden>◂ </span>Back
      </button>
      <button type="button" aria-disabled={position === last} onClick={() => seek(position + 1)}>
        Next<span aria-hidden> ▸</span>
      </button>
      <input
        type="range"
        aria-label={noun}
        aria-valuetext={`${noun} ${position} of ${last}`}
        min={0}
        max={last}
        value={position}
        disabled={last === 0}
        onChange={({ target }) => seek(target.valueAsNumber)}
      />
      <span className="muted">
        {noun} {position.toLocaleString('en')} / {last.toLocaleString('en')}
      </span>
    </div>
  );
}
