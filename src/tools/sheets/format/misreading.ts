/** Carries a fault out of the reader of sheets, with its line. */
export class Misreading extends Error {
  constructor(
    readonly line: number,
    message: string,
  ) {
    super(message);
  }
}

export const FENCE = '```';

export const quoted = (text: string): string => `“${text.trim().slice(0, 60)}”`;
