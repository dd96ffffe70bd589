/** For each distinct item, in the order of first appearance: the overlays that have it, counted from 1. */
export function overlaysOfEach(overlays: string[][]): Map<string, number[]> {
  const numbers = new Map<string, number[]>();
  for (const [index, items] of overlays.entries())
    for (const item of new Set(items)) numbers.set(item, [...(numbers.get(item) ?? []), index + 1]);
  return numbers;
}

/** Rising numbers as Beamer writes them, such as `2,4-6,9-`. A range that reaches the `last` overlay is left open. */
export function rangesOf(numbers: number[], last: number): string {
  const starts = numbers.filter((number, index) => numbers[index - 1] !== number - 1);
  const ends = numbers.filter((number, index) => numbers[index + 1] !== number + 1);
  return starts
    .map((start, index) =>
      ends[index] === last ? `${start}-` : ends[index] > start ? `${start}-${ends[index]}` : start,
    )
    .join(',');
}

/** An overlay specification. What the last overlay lacks is kept off handouts, which would otherwise show all at once. */
export function specOf(numbers: number[], last: number): string {
  if (numbers.length === last) return '';
  return `<${rangesOf(numbers, last)}${numbers.includes(last) ? '' : '|handout:0'}>`;
}
