import type { Axiom } from '../../syntax';
import { anyStructure, type CheckedLogic } from './logic';

export const kripke = (...axioms: Axiom[]): CheckedLogic => ({
  axioms,
  flawOf: anyStructure,
  oneStepFails: 'relational',
});

export const WORDS: CheckedLogic = {
  ...kripke('D'),
  isLinear: true,
  flawOf: ({ edges }) => edges.length !== 1 && 'has several successors, but a word has one',
};

export const FINITE_WORDS: CheckedLogic = {
  ...kripke(),
  isLinear: true,
  isFinite: true,
  flawOf: ({ edges }) => edges.length > 1 && 'has several successors, but a word has at most one',
};
