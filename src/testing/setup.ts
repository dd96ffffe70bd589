import fc from 'fast-check';
import { afterEach } from 'vitest';
import { expectFewUnknown } from './unknown-runs';

// SEED and RUNS let a longer search run outside CI.
fc.configureGlobal({ seed: Number(process.env.SEED ?? 20_160_823), numRuns: Number(process.env.RUNS ?? 300) });

// Hooks belong here: only this file runs anew for each file of tests.
afterEach(expectFewUnknown);
