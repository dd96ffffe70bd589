import { goalOf } from '../../core/syntax';
import type { Peer } from './peer';
import { conjunction, numbering, prefix, propositional, write } from './writing';

const WORDS = { true: '$true', false: '$false', not: '~', and: '&', or: '|', implies: '=>', iff: '<=>' };

const FRAME_FLAGS = new Map([
  ['K', []],
  ['KT', ['--reflexive']],
  ['KB', ['--symmetric']],
  ['K5', ['--euclidean']],
  ['S5', ['--reflexive', '--euclidean']],
  ['S4', ['--reflexive', '--transitive']],
]);

/** CEGARBox++, by McArthur and Kikkert: K, KT, KB, K5, S4 and S5, without assumptions. */
export const CEGARBOX: Peer = {
  name: 'CEGARBox++',
  binaries: ['kaleidoscope', 'cegarbox'],
  satisfiable: /^Satisfiable$/m,
  unsatisfiable: /^Unsatisfiable$/m,
  query(problem) {
    const flags = FRAME_FLAGS.get(problem.logic);
    if (!flags || problem.assumptions.length > 0) return undefined;
    // Its support for frames is documented as untested, so it gets no more than the one relation of the usual benchmarks.
    if (problem.axioms.length > 0 && problem.relations.length > 1) return undefined;
    const relationNumber = numbering<string>();
    const spell = propositional(WORDS, (term) => {
      if ((term.kind !== 'box' && term.kind !== 'diamond') || term.program.kind !== 'relation') return undefined;
      const relation = relationNumber(term.program.name);
      return prefix(term.kind === 'box' ? `[${relation}]` : `<${relation}>`, term.operand);
    });
    const formula = write([conjunction(goalOf(problem))], spell);
    return formula ? { input: `${formula}\n`, configurations: [['--file', '/dev/stdin', ...flags]] } : undefined;
  },
};
