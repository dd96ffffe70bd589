import { Misreading, quoted } from './misreading';
import type { Trace } from './sheet';

const MOST_MOMENTS = 100;
const SHAPE = /^([^()]*)\(([^()]*)\)\s*(?:\^?\s*(?:ω|w|\\?omega))?$/;
const MOMENT = /\{([^{}]*)\}|∅/g;

function momentsIn(text: string): string[][] | undefined {
  if (/[^\s,;]/.test(text.replace(MOMENT, ''))) return undefined;
  return [...text.matchAll(MOMENT)].map(([, atoms = '']) => [...new Set(atoms.match(/[^\s,]+/g))]);
}

const printMoments = (moments: string[][]): string[] => moments.map((atoms) => `{${atoms.join(', ')}}`);

/** Reads a line such as `{p} {} ({q} {p, q})`. */
export function readTrace(text: string, line: number): Trace {
  const [, before = '', repeated = ''] = SHAPE.exec(text.trim()) ?? [];
  const [stem, loop] = [momentsIn(before), momentsIn(repeated)];
  if (!stem || !loop?.length)
    throw new Misreading(
      line,
      `${quoted(text)} is no trace. Give the true atoms of each moment, and put what repeats for ever in parentheses: {p} {} ({q} {p, q}).`,
    );
  if (stem.length + loop.length > MOST_MOMENTS)
    throw new Misreading(line, `This trace has more than ${MOST_MOMENTS} moments. Take a shorter one.`);
  const odd = [...stem, ...loop].flat().find((atom) => !/^[\p{L}_][\p{L}\p{N}_']*$/u.test(atom));
  if (odd) throw new Misreading(line, `${quoted(odd)} is no atom. List only the atoms that are true, as in {p, q}.`);
  return { text: [...printMoments(stem), `(${printMoments(loop).join(' ')})^ω`].join(' '), stem, loop };
}
