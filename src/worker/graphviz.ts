import { expose } from 'comlink';
import { runGraphviz } from '../drawing/graphviz-engine';

const api = { runGraphviz };

export type GraphvizApi = typeof api;

expose(api);
