import { expose } from 'comlink';
import { decideAutomaton } from '../tools/automata';

const api = { decide: (text: string) => decideAutomaton(text) };

export type AutomataApi = typeof api;

expose(api);
