import type { DecideOptions } from '../../../core/run';

/** What one answer may ask of the marker. docs/reference/sheets.md lists these. */
export const MOST = { steps: 2_000, formulaCharacters: 2_000, symbols: 2_000, modelCharacters: 50_000, states: 200 };

export const SOLVING: DecideOptions = { engine: 'fast', timeoutSeconds: 5, budget: { nodes: 100_000, megabytes: 200 } };

/** The solver looks at the clock only between steps. After this long, the thread that marks an answer is ended. */
export const MOST_SECONDS = 20;
