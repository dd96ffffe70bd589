import { hasPartitions } from '../../core/frames';
import { loadNonlinear } from '../../core/numbers';
import { parseProblem } from '../../core/reader';
import { loadAndDecide } from '../../core/run/decide';
import { type AnyModel, readAnyModel } from '../files/any-model';
import { ModelInquiry, type Subject } from './model-inquiry';
import { printPartitionModel } from './text/print';
import { hasIrrationalWeights } from './text/read';

const MOST_SECONDS = 10;

function readFor(problem: string, model: string): Promise<AnyModel> {
  const parsed = parseProblem(problem);
  return readAnyModel(model, parsed.ok ? parsed.problem : undefined);
}

/** The model in μscope's lines if it is in another tool's format, and otherwise as it is. */
export const ownTextOf = async (problem: string, model: string): Promise<string> =>
  (await readFor(problem, model)).imported?.text ?? model;

/** Loads Z3 first if the model has irrational weights, since nothing else can compare them. */
export async function openInquiry(subject: Subject): Promise<ModelInquiry> {
  const source = await readFor(subject.problem, subject.model);
  if (hasIrrationalWeights(source.read)) await loadNonlinear();
  return new ModelInquiry(subject, source);
}

/** The model or countermodel that the solver finds, as text; or why there is none. */
export async function solversModel(problem: string): Promise<{ text: string } | { objection: string }> {
  const options = { engine: 'fast', certificate: true, verify: false, timeoutSeconds: MOST_SECONDS } as const;
  const { verdict, certificate, reason, message } = (await loadAndDecide(problem, options)).result;
  const parsed = parseProblem(problem);
  const agents = parsed.ok && hasPartitions(parsed.problem) ? parsed.problem.relations : [];
  if (certificate && 'model' in certificate) return { text: printPartitionModel(certificate.model, agents) };
  if (verdict === 'unsat') return { objection: 'The solver finds the problem unsatisfiable, so it has no model.' };
  if (verdict === 'valid') return { objection: 'The solver finds the problem valid, so it has no countermodel.' };
  return { objection: `The solver found no model. ${reason ?? message}` };
}
