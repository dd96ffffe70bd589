import { expose } from 'comlink';
import { highlight, parseProblem } from '../core/reader';
import { summarise } from '../tools/editing/summary';

/** The page has to place every token that it is sent, so of a very long text only the start is highlighted. */
const HIGHLIGHTED_LENGTH = 30_000;

const api = {
  read: (text: string) => ({
    parsed: summarise(parseProblem(text)),
    tokens: highlight(text.slice(0, HIGHLIGHTED_LENGTH)),
  }),
};

export type ReaderApi = typeof api;

expose(api);
