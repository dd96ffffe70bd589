import { deflateSync, Inflate } from 'fflate';

/** Deflate expands at most 1,032 times, so this much input cannot overshoot the limit by more than a megabyte. */
const LARGEST_CHUNK = 1024;

export function compress(text: string): string {
  const bytes = deflateSync(new TextEncoder().encode(text), { level: 9 });
  const base64 = btoa(Array.from(bytes, (byte) => String.fromCharCode(byte)).join(''));
  return base64.replaceAll('+', '-').replaceAll('/', '_').replaceAll('=', '');
}

/** As much of the text as the data still holds; undefined if it inflates beyond `maxBytes`. */
export function decompress(data: string, maxBytes: number): string | undefined {
  const readable = /^[\w-]*/.exec(data)?.[0] ?? '';
  const base64 = readable.slice(0, readable.length % 4 === 1 ? -1 : undefined);
  const bytes = Uint8Array.from(atob(base64.replaceAll('-', '+').replaceAll('_', '/')), (character) =>
    character.charCodeAt(0),
  );
  const decoder = new TextDecoder();
  let [text, size] = ['', 0];
  const inflate = new Inflate((chunk) => {
    size += chunk.length;
    text += decoder.decode(chunk, { stream: true });
  });
  // Small chunks, because the output of the chunk that holds a fault is lost.
  const chunkSize = Math.min(LARGEST_CHUNK, 4 + (bytes.length >> 8));
  try {
    for (let at = 0; at < bytes.length && size <= maxBytes; at += chunkSize)
      inflate.push(bytes.subarray(at, at + chunkSize), at + chunkSize >= bytes.length);
  } catch {
    // What came out before the fault is the answer.
  }
  return size > maxBytes ? undefined : text;
}
