import type { Command } from 'commander';

const HELP = `
Quoting on Windows:
  cmd.exe      takes double quotes:  -e "p & <>q -> r"
  PowerShell   takes single quotes:  -e 'p & <>q -> r'
  In either, put a problem that itself has a " in a file.`;

export const KEPT_QUOTE = `error: the problem after -e begins with ', so the shell has not taken that as a quote.
cmd.exe needs double quotes, as in: -e "valid: AG p -> EF p"
Without them it splits the problem at spaces, & and |, and takes the word after > as a file to write.`;

/** The help on quotes, for the program and for each command that takes a problem inline. */
export const quotingHelp = ({ command }: { command: Command }): string =>
  !command.parent || command.options.some(({ long }) => long === '--expression') ? HELP : '';

/**
 * Whether a problem arrived with its opening single quote, which no problem begins with. The closing one is no sign: it
 * may be a prime, or be lost after a & or |. This looks at the raw arguments, since the pieces may look like options.
 */
export function hasKeptQuote(args: string[]): boolean {
  const options = args.includes('--') ? args.slice(0, args.indexOf('--')) : args;
  return options.some(
    (arg, at) =>
      /^(-e|--expression=)'/.test(arg) || (/^(-e|--expression)$/.test(arg) && options[at + 1]?.startsWith("'")),
  );
}
