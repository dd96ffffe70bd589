const LINE_BREAK = /\r\n|[\n\r\u0085\u2028\u2029]/g;

export interface Position {
  line: number;
  column: number;
}

/** Counts as `positionOf` does, but reads the text only once: a file may have a mistake on each of 100,000 lines. */
export class LineIndex {
  private readonly starts = [0];

  constructor(private readonly text: string) {
    for (const { index, 0: found } of text.matchAll(LINE_BREAK)) this.starts.push(index + found.length);
  }

  lineOf(offset: number): number {
    let [low, high] = [1, this.starts.length];
    while (low < high) {
      const middle = Math.ceil((low + high) / 2);
      if (this.starts[middle - 1] <= offset) low = middle;
      else high = middle - 1;
    }
    return low;
  }

  positionOf(offset: number): Position {
    const line = this.lineOf(offset);
    return { line, column: Array.from(this.text.slice(this.starts[line - 1], offset)).length + 1 };
  }

  offsetOf({ line, column }: Position): number {
    const before = Array.from(this.textOf(line)).slice(0, column - 1);
    return (this.starts[line - 1] ?? this.text.length) + before.join('').length;
  }

  textOf(line: number): string {
    return this.text.slice(this.starts[line - 1] ?? this.text.length, this.starts[line]).replace(LINE_BREAK, '');
  }
}
