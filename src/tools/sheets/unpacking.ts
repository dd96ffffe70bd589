/** From the files that a lecturer has collected to the hand-ins in them. */
import { unzipSync } from 'fflate';
import { decodeFile, MAX_TEXT_LENGTH } from '../../core/syntax';
import { HAND_IN_FRAGMENT, type HandInFile } from './format';

/** A file that could not be fetched has a `fault` in place of its bytes. */
export type Collected = HandInFile | { name: string; fault: string };

export type Unpacked = { name: string; text: string } | { name: string; fault: string };

/** Course systems pack each student's upload, which may itself be a zip. */
const DEEPEST_ZIP = 2;
const MOST_ENTRIES = 5_000;
const TOO_LARGE = 'This file holds more than 4 MB, which is the limit for a hand-in. Ask the student to hand in again.';
const LINKS = new RegExp(`${HAND_IN_FRAGMENT}[\\w-]*`, 'g');

/** Folders, and what file managers leave in them. */
const isClutter = (name: string): boolean => /\/$|(^|\/)(__MACOSX\/|(\.[^/]*|Thumbs\.db|desktop\.ini)$)/.test(name);

const isZip = ({ name, bytes }: HandInFile): boolean =>
  /\.zip$/i.test(name) ||
  (bytes[0] === 0x50 && bytes[1] === 0x4b && bytes[2] === 3 && !/\.(docx|xlsx|od[ts])$/i.test(name));

/** One entry at a time, so that a damaged one harms no other. fflate writes no more than the size that is declared. */
function* entriesOf({ name: zip, bytes }: HandInFile): Generator<Collected> {
  const listed: { name: string; size: number }[] = [];
  try {
    unzipSync(bytes, {
      filter({ name, size, originalSize }) {
        if (listed.push({ name, size: Math.max(size, originalSize) }) > MOST_ENTRIES) throw new RangeError();
        return false;
      },
    });
  } catch {
    const fault = listed.length > MOST_ENTRIES ? `has more than ${MOST_ENTRIES} files` : 'is damaged or cut off';
    return yield { name: zip, fault: `This zip ${fault}. Unpack it, and mark the folder.` };
  }
  for (const [wanted, entry] of listed.entries()) {
    const name = `${zip}/${entry.name}`;
    if (isClutter(name)) continue;
    let index = 0;
    try {
      yield entry.size > MAX_TEXT_LENGTH
        ? { name, fault: TOO_LARGE }
        : { name, bytes: unzipSync(bytes, { filter: () => index++ === wanted })[entry.name] };
    } catch {
      yield {
        name,
        fault: 'This file is damaged inside its zip, or needs a password. Unpack it, and mark it by itself.',
      };
    }
  }
}

/** The text of each hand-in. A text with several links gives each of them. */
export function* unpacked(files: Iterable<Collected>, depth = 0): Generator<Unpacked> {
  for (const file of files) {
    const { name } = file;
    if (isClutter(name)) continue;
    if ('fault' in file) yield file;
    else if (isZip(file) && depth < DEEPEST_ZIP) yield* unpacked(entriesOf(file), depth + 1);
    else if (file.bytes.length > MAX_TEXT_LENGTH) yield { name, fault: TOO_LARGE };
    else {
      const text = decodeFile(file.bytes);
      // A web page has each link twice: as its address, and as its text.
      const links = text.trimStart().startsWith('{') ? [] : [...new Set(text.match(LINKS))];
      if (links.length < 2) yield { name, text };
      else for (const [index, link] of links.entries()) yield { name: `${name}, link ${index + 1}`, text: link };
    }
  }
}
