import type { Certificate, Check } from '../certificate';
import { type Checking, checkModel, checkRefutation } from '../verify';
import { extractModel, extractRefutation } from '../witness';
import type { Run } from './run';

/** The model or the refutation of a decided run. */
export function certificateOf({ verdict, tableau, setup }: Run): Certificate {
  if (verdict !== 'unsat' && verdict !== 'valid') return { model: extractModel(tableau, setup.problem).model };
  return { refutation: { ...setup.rewriting?.account, ...extractRefutation(tableau) } };
}

export function* checkCertificate({ setup }: Run, certificate: Certificate): Checking<Check> {
  if ('model' in certificate) return yield* checkModel(setup.problem, certificate.model);
  const check = yield* checkRefutation(setup.guarded ?? setup.problem, certificate.refutation);
  if (!setup.guarded || check.outcome !== 'passed') return check;
  return {
    outcome: 'unchecked',
    reason: 'The refutation passed its check against the guarded form, but the transformation itself is not checked.',
  };
}

export const failedCheckMessage = (reason: string): string =>
  `Internal error: the solver’s answer failed its check, so it is withheld. ${reason} Please report this problem.`;
