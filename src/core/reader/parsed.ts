import type { Diagnostic, Problem } from '../syntax';
import type { Landmarks } from './problem-parser';

export type Parsed = ({ ok: true; problem: Problem; landmarks: Landmarks } | { ok: false; refusal: Diagnostic }) & {
  warnings: Diagnostic[];
  /** The whole problem, rewritten to say what the warnings take to be meant. */
  suggestion?: string;
};
