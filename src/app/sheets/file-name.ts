/** A file name made of the words of a title. */
export const fileNameOf = (title: string, ending: string): string =>
  `${
    title
      .match(/[\p{L}\p{M}\p{N}]+/gu)
      ?.join('-')
      .slice(0, 80) ?? 'sheet'
  }${ending}`;
