import type { Check } from '../core/certificate';
import { certificateOf, checkCertificate, failedCheckMessage } from '../core/run/certify';
import { unlessInconclusive } from '../core/run/inconclusive';
import type { Run } from '../core/run/run';
import { toEnd } from '../core/syntax';
import { deliberateMoves, forecast } from './forecast';

/** A run with its end, as far as that is quick to find; or why it is withheld. `own` is left as it is. */
export function finishedRun(own: Run, ownCheck?: Check): Run | string {
  const ahead = own.verdict ? undefined : forecast(own.setup, deliberateMoves(own.moves))?.run;
  const run = ahead && ahead.length > own.length ? ahead : own;
  if (!run.verdict) return run;
  const check = ownCheck ?? unlessInconclusive(() => toEnd(checkCertificate(run, certificateOf(run))));
  return typeof check === 'object' && check.outcome === 'failed' ? failedCheckMessage(check.reason) : run;
}
