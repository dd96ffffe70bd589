import type { Certificate } from '../certificate';
import type { TrackerName } from '../trackers';
import type { Verdict } from './run';

/** A result line of `muscope check`; docs/reference/command-line.md describes the fields. */
export interface Result {
  verdict: Verdict | 'unknown' | 'error';
  reason?: string;
  message?: string;
  line?: number;
  column?: number;
  logic: string | null;
  tracker?: TrackerName;
  nodes: number;
  ms: number;
  verified: boolean;
  warnings?: { message: string; line: number; column: number }[];
  /** The whole problem, rewritten to say what the warnings take to be meant. */
  suggestion?: string;
  certificate?: Certificate;
}

export const errorResult = (message: string, line = 1, column = 1): Result => ({
  verdict: 'error',
  message,
  line,
  column,
  logic: null,
  nodes: 0,
  ms: 0,
  verified: false,
});

export const timeLimitReason = (seconds: number): string => `The time limit of ${seconds} s was reached.`;

export const checkLimitReason = (seconds: number): string => `The check did not finish within ${seconds} s.`;
