import type { Status } from '../views';

export const STATUS_SYMBOLS: Record<Status, string> = { sat: '✓', unsat: '✗', undecided: '?', unexpanded: '+' };
