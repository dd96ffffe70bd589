import type { Component } from '../core/syntax';

interface ModelWords {
  /** What “Read as” calls the models. */
  kind: string;
  /** How to read their drawing. */
  key?: string;
}

const multigraphs = { kind: 'multigraphs', key: '×n stands for n such successors.' };
const neighbourhoods = {
  kind: 'neighbourhoods',
  key: 'A grey box is a group of neighbourhoods: all sets that fit its description.',
};
const monotone = { ...neighbourhoods, kind: 'monotone neighbourhoods' };
const selections = {
  kind: 'selection functions',
  key: 'f(φ) leads to the states that φ selects, and ≠ to one that only tells antecedents apart.',
};

export const MODEL_WORDS: Record<Component['logic'], ModelWords> = {
  K: { kind: 'dead ends allowed' },
  KD: { kind: 'serial models' },
  CTL: { kind: 'serial models' },
  LTL: { kind: 'infinite words' },
  graded: multigraphs,
  presburger: multigraphs,
  prob: { kind: 'Markov chains' },
  subprob: { kind: 'subdistributions' },
  coalition: {
    kind: 'concurrent games',
    key: 'An arrow lists the joint moves that lead along it; one with no label takes all.',
  },
  E: neighbourhoods,
  M: monotone,
  MD: monotone,
  CK: selections,
  CKID: selections,
  CKCEM: selections,
  CKCM: selections,
  SystemS: { kind: 'preferences', key: 'A grey box is a chain of preference, with 1. the most preferred.' },
  choice: { kind: 'two kinds of state' },
};
