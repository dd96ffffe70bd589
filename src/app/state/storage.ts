import * as v from 'valibot';
import { mention } from './notice-store';

let hasFailed = false;

/** Storage may be disabled, full or hold anything; none of that may stop the page. */
export function readStored<Schema extends v.GenericSchema>(
  key: string,
  schema: Schema,
): v.InferOutput<Schema> | undefined {
  try {
    return v.parse(schema, JSON.parse(localStorage.getItem(key) ?? ''));
  } catch {
    return undefined;
  }
}

export function storedKeys(): string[] {
  try {
    return Object.keys(localStorage);
  } catch {
    return [];
  }
}

export function removeStored(key: string): void {
  if (storedKeys().includes(key)) localStorage.removeItem(key);
}

/** For a caller that tells the user of a failure itself. */
export function tryToStore(key: string, value: unknown): boolean {
  try {
    localStorage.setItem(key, JSON.stringify(value));
    return true;
  } catch {
    return false;
  }
}

export function writeStored(key: string, value: unknown): boolean {
  if (tryToStore(key, value)) return true;
  if (!hasFailed)
    mention(
      'The browser’s storage is full or switched off, so the theme and the recent problems will not be remembered. Your work is safe in this tab: to keep it, use Share or File.',
    );
  hasFailed = true;
  return false;
}
