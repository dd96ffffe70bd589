/** One piece of other people's work that a build contains. */
export interface Notice {
  name: string;
  version?: string;
  /** The licence's SPDX identifier. */
  identifier?: string;
  /** The copyright lines and the licence in full. */
  text?: string;
}

export const titleOf = ({ name, version, identifier }: Notice): string =>
  [name, version, identifier && `(${identifier})`].filter(Boolean).join(' ');
