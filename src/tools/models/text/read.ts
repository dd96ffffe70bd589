import { type Diagnostic, MAX_TEXT_LENGTH, mistake, NOWHERE, Refusal } from '../../../core/syntax';
import { assemble, type NamedModel } from './assemble';
import { modelInJson, startOfJson } from './json';
import { type Line, linesOf } from './lines';
import { printModel } from './print';
import { totalOf } from './weights';

export type ReadModel = ({ ok: true; lines: Line[] } & NamedModel) | { ok: false; refusal: Diagnostic };

/** Reads a model as text, or as the JSON of a certificate, whose states are then named s0, s1 and so on. */
export function readModel(text: string): ReadModel {
  try {
    if (text.length > MAX_TEXT_LENGTH)
      throw mistake(
        NOWHERE,
        `The model is longer than ${MAX_TEXT_LENGTH.toLocaleString('en')} characters.`,
        'Try a smaller one.',
      );
    const start = startOfJson(text);
    const lines = linesOf(start < 0 ? text : printModel(modelInJson(text, start)));
    return { ok: true, lines, ...assemble(lines) };
  } catch (error) {
    if (error instanceof Refusal) return { ok: false, refusal: error.diagnostic };
    throw error;
  }
}

export function hasIrrationalWeights(read: ReadModel): boolean {
  const structures = read.ok ? read.model.states.flatMap((state) => [state, ...(state.parts ?? [])]) : [];
  return structures.some(({ edges }) => totalOf(edges.flatMap(({ weight }) => weight ?? [])) === undefined);
}
