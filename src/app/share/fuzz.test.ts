import { readFileSync } from 'node:fs';
import fc from 'fast-check';
import { expect, test } from 'vitest';
import { decodeFile } from '../../core/syntax';
import { FUZZ_TIMEOUT, fuzz, mutantsOf } from '../../testing/fuzzing';
import { compress, decompress } from '../../tools/stored/compression';
import { problemFragment, readFragment, shareFragment } from './link';
import { readFileText, runFileText } from './run-file';

const LINKS = JSON.parse(readFileSync(new URL('../../testing/samples/links-v1.json', import.meta.url), 'utf8'));
const fragments = LINKS.map(({ fragment }) => fragment);
const snapshots = fragments.map((fragment) => readFragment(fragment).snapshot);
const mutants = (samples, pieces) => mutantsOf(fc.constantFrom(...samples), pieces);

/** Either a message, or a snapshot that can be stored again. */
function expectOutcome({ snapshot, damage }) {
  if (!snapshot) {
    expect(damage).toMatch(/\w/);
    return;
  }
  const again = readFragment(shareFragment(snapshot));
  if (again.damage) expect(again.damage).toContain('4 MB');
  // Through JSON, in which -0 is 0.
  else expect(again.snapshot).toEqual(JSON.parse(JSON.stringify(snapshot)));
}

test('any link opens, or gets a message', FUZZ_TIMEOUT, () => {
  const bodies = fragments.map((fragment) => decompress(fragment.slice('#v1='.length), Infinity));
  const links = fc.oneof(
    mutants([...fragments, ...snapshots.map(({ problem }) => problemFragment(problem))], ['%', '%E2', '=']),
    mutants(bodies).map((body) => `#v1=${compress(body)}`),
    fc.uint8Array({ size: 'medium' }).map((bytes) => `#v1=${Buffer.from(bytes).toString('base64url')}`),
  );
  fuzz(
    links.filter((link) => /^#[^=]/.test(link)),
    (link) => expectOutcome(readFragment(link)),
  );
});

test('any file opens, or gets a message', FUZZ_TIMEOUT, () => {
  const texts = mutants(snapshots.flatMap((snapshot) => [runFileText(snapshot), snapshot.problem]));
  const encoded = fc
    .tuple(texts, fc.constantFrom('utf8', 'utf16le', 'latin1'), fc.constantFrom(0, 0, 1, 5))
    .map(([text, encoding, cut]) => Buffer.from(text, encoding).subarray(cut));
  fuzz(fc.oneof(encoded, encoded, fc.uint8Array({ size: 'medium' })), (bytes) =>
    expectOutcome(readFileText(decodeFile(bytes))),
  );
});
