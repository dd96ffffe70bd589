import { countBound, type Formula, NOWHERE, type Problem, printLabel } from '../../syntax';

/** In ALCQ a relation is a set of pairs, so a named individual is a successor at most once. */
export const countingOnce = ({ nominals, relations }: Problem): Formula[] =>
  nominals.flatMap((name) =>
    relations.map(
      (relation): Formula => ({
        kind: 'operator',
        operator: countBound('≤', '1', relation),
        operands: [{ kind: 'atom', name, span: NOWHERE }],
        template: [`{≤1${relation && ` ${printLabel(relation)}`}}`, ''],
        span: NOWHERE,
      }),
    ),
  );
