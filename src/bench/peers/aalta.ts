import { isFiniteTime, isLinearTime } from '../../core/logics';
import { NOWHERE } from '../../core/syntax';
import type { Peer } from './peer';
import { goalWith, propositional, temporal, write } from './writing';

const WORDS = { true: 'true', false: 'false', not: '!', and: '&', or: '|', implies: '->', iff: '<->' };

/** It reads one line into a buffer of this size, and drops the rest. */
const BUFFER_SIZE = 100_000;

/** Aalta, by Li and others: LTL. */
export const AALTA: Peer = {
  name: 'Aalta',
  binaries: ['aalta'],
  satisfiable: /^sat$/m,
  unsatisfiable: /^unsat$/m,
  query(problem) {
    if (!isLinearTime(problem) || isFiniteTime(problem)) return undefined;
    const goal = goalWith(problem, (operand) => ({ kind: 'temporal', operator: 'G', operand, span: NOWHERE }));
    const formula = write([goal], propositional(WORDS, temporal));
    return formula && formula.length + 1 < BUFFER_SIZE ? { input: `${formula}\n`, configurations: [[]] } : undefined;
  },
};
