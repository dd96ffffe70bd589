import * as v from 'valibot';
import type { Model } from '../../../core/certificate';
import { mistake } from '../../../core/syntax';
import { sizeOfProduct } from './game-table';
import { weightOf } from './weights';

const ADVICE =
  'Paste what “muscope check --certificate” prints for a satisfiable problem, or write lines like “s0: p”.';

function schemaFor(stateCount: number) {
  const natural = v.pipe(v.number(), v.integer(), v.minValue(0), v.maxValue(1e8));
  const state = v.pipe(natural, v.maxValue(stateCount - 1, 'There is no such state'));
  const states = v.array(state);
  const name = v.pipe(v.string(), v.nonEmpty('A name cannot be empty'));
  const relation = v.optional(v.string());
  const weight = v.pipe(
    v.string(),
    v.check((text) => weightOf(text) !== undefined, 'A weight must be a positive number'),
  );
  const ownMoves = v.pipe(
    v.array(v.union([name, natural])),
    v.check((moves) => moves.length > 0 && new Set(moves).size === moves.length, 'An agent needs distinct moves'),
  );
  const structure = {
    edges: v.optional(v.array(v.strictObject({ to: state, relation, weight: v.optional(weight) })), []),
    neighbourhoods: v.optional(v.array(v.strictObject({ relation, states, without: v.optional(states) }))),
    selections: v.optional(v.array(v.strictObject({ when: states, unless: states, selected: states }))),
    chains: v.optional(v.array(states)),
    game: v.optional(
      v.pipe(
        v.strictObject({ moves: v.pipe(v.array(ownMoves), v.nonEmpty()), outcomes: states }),
        v.check(({ moves, outcomes }) => sizeOfProduct(moves) === outcomes.length, 'Each joint move needs one outcome'),
      ),
    ),
    side: v.optional(v.picklist([0, 1])),
  };
  return v.object({
    initial: v.optional(state, 0),
    states: v.array(
      v.strictObject({
        ...structure,
        atoms: v.optional(v.array(name), []),
        sort: v.optional(natural),
        parts: v.optional(v.array(v.strictObject(structure))),
      }),
    ),
  });
}

const field = (value: unknown, key: string): unknown =>
  v.is(v.record(v.string(), v.unknown()), value) ? value[key] : undefined;

/** Where JSON starts: at once, or under the lines of a report of `muscope check`. */
export const startOfJson = (text: string): number =>
  /^\s*\{/.test(text) ? text.indexOf('{') : text.search(/^\{"(?:model|refutation)":/m);

/** Reads a result line, a certificate or a bare model. Throws a `Refusal`. */
export function modelInJson(text: string, start: number): Model {
  const at = (offset: number) => ({ from: start + offset, to: Math.min(text.length, start + offset + 1) });
  let json: unknown;
  try {
    json = JSON.parse(text.slice(start));
  } catch (error) {
    const offset = Number(/position (\d+)/.exec(String(error))?.[1] ?? 0);
    throw mistake(at(offset), 'This starts like JSON, but is not well formed.', ADVICE);
  }
  const certificate = field(json, 'certificate') ?? json;
  if (field(certificate, 'refutation')) throw mistake(at(0), 'This is a refutation, not a model.', ADVICE);
  const model = field(certificate, 'model') ?? certificate;
  const states = field(model, 'states');
  if (!Array.isArray(states) || states.length === 0) throw mistake(at(0), 'This JSON lists no states.', ADVICE);
  const result = v.safeParse(schemaFor(states.length), model, { abortEarly: true });
  if (result.success) return result.output;
  const [issue] = result.issues;
  throw mistake(at(0), `The JSON is no model at ${v.getDotPath(issue)}. ${issue.message}.`, ADVICE);
}
