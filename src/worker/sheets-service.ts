import { wrap } from 'comlink';
import {
  type Collected,
  checkAnswer,
  csvOf,
  type MarkedClass,
  type Marker,
  type MarkingThread,
  markAnswer,
  markClass,
  readSheet,
  type SheetWarning,
  vetSheet,
  watched,
} from '../tools/sheets';

export type { Collected };

/** Another worker like this one, which can be ended without losing the marks so far. */
function startThread(): MarkingThread {
  const worker = new Worker(self.location.href, { type: 'module' });
  const api = wrap<{ markAnswer: Marker }>(worker);
  return {
    mark: (question, answer) =>
      new Promise((resolve, reject) => {
        worker.onerror = (event) => {
          event.preventDefault();
          reject(new Error(event.message ?? 'Its worker did not start.'));
        };
        api.markAnswer(question, answer).then(resolve, reject);
      }),
    end: () => worker.terminate(),
  };
}

/** What sheets ask of the reasoner. A text in place of a result says why there is none. */
export const sheetsService = {
  checkAnswer,
  markAnswer,
  csvOf,

  async vet(text: string): Promise<SheetWarning[] | string> {
    const sheet = readSheet(text);
    return typeof sheet === 'string' ? sheet : vetSheet(sheet);
  },

  /** Each answer has a time limit of its own, so the call needs none. `onProgress` must be a Comlink proxy. */
  async markClass(
    text: string,
    files: Collected[],
    onProgress?: (done: number) => void,
  ): Promise<MarkedClass | string> {
    const sheet = readSheet(text);
    if (typeof sheet === 'string') return sheet;
    const { mark, end } = watched(startThread);
    return markClass(sheet, files, mark, onProgress).finally(end);
  },
};

export type SheetsApi = typeof sheetsService;
