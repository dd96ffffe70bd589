import { compared, constant, variable } from './arithmetic-parser';
import { type Formula, NOWHERE } from './formula';
import { printLabel } from './printer';
import type { Problem } from './problem';

/** In ALCQ a relation is a set of pairs, so a named individual is a successor at most once. */
export const countingOnce = ({ nominals, relations }: Problem): Formula[] =>
  nominals.flatMap((name) =>
    relations.map(
      (relation): Formula => ({
        kind: 'operator',
        operator: { family: 'count', relations: [relation], ...compared(variable(0), '≤', constant(1n)) },
        operands: [{ kind: 'atom', name, span: NOWHERE }],
        template: [`{≤1${relation && ` ${printLabel(relation)}`}}`, ''],
        span: NOWHERE,
      }),
    ),
  );
