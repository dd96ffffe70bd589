export interface Segment<Value> {
  value: Value;
  title: string;
  meaning: string;
}

interface Props<Value> {
  name: string;
  segments: readonly Segment<Value>[];
  chosen?: Value;
  onChoose(value: Value): void;
}

/** Buttons in one strip, of which one is pressed. */
export function Segments<Value>({ name, segments, chosen, onChoose }: Props<Value>) {
  return (
    <fieldset className="segments" aria-label={name}>
      {segments.map(({ value, title, meaning }) => (
        <button
          key={title}
          type="button"
          title={meaning}
          aria-pressed={value === chosen}
          onClick={() => onChoose(value)}
        >
          {title}
        </button>
      ))}
    </fieldset>
  );
}
