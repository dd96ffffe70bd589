import { readHandIn } from '../../tools/sheets/format/hand-in';
import { type Recovered, snapshotOfProblem } from './snapshot';

export const isHandIn = (text: string): boolean => /^\s*\{\s*"/.test(text) && text.includes('"muscopeHandIn"');

/** A hand-in's file or link, as its sheet with the answers on it. */
export function openedHandIn(text: string): Recovered {
  const handIn = readHandIn(text);
  if (typeof handIn === 'string') return { damage: handIn };
  const { name, sheet, answers, damagedPages } = handIn;
  if (sheet.text === undefined)
    return { damage: 'This hand-in does not hold its sheet. To see it, mark it together with that sheet.' };
  const lesson = { source: { text: sheet.text }, student: name, handedIn: { answers } };
  return {
    snapshot: { ...snapshotOfProblem(''), work: { lesson } },
    damage:
      damagedPages.length > 0
        ? `This hand-in is damaged. These pages have lost their answers: ${damagedPages
            .slice(0, 50)
            .map((page) => page + 1)
            .join(', ')}.`
        : undefined,
  };
}
