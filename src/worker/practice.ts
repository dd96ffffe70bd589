import { expose } from 'comlink';
import { practiceSheet } from '../tools/practice';

export type { PracticeRequest } from '../tools/practice';

const api = { practiceSheet };

export type PracticeApi = typeof api;

expose(api);
