interface Props {
  /** How many layers of the hint for the step at hand have been shown, and how many there are. */
  shown: number;
  layers: number;
  onHint(): void;
}

/** Each press tells more. It says when the next layer is the answer, so that nobody sees that by accident. */
export function HintButton({ shown, layers, onHint }: Props) {
  const isSpent = shown >= layers;
  return (
    <button type="button" aria-disabled={isSpent} onClick={() => isSpent || onHint()}>
      {shown === 0 ? 'Hint' : shown < layers - 1 ? 'Another hint' : 'Show the answer'}
    </button>
  );
}
