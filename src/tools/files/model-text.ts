import { readModel } from '../models/text/read';
import type { ModelFormat } from './format';

/** `s0 -> s1` alone is a formula too. A model is told by its initial state, or by a state's line beside an edge. */
const INITIAL = /^[ \t]*init(?:ial)?[ \t]*:/m;
const STATE = /^[ \t]*(?!(?:logic|agents|nominals|assume|sat|valid)\b|\d+[ \t]*:[ \t]*\S)[\p{L}\p{N}_]+[ \t]*:/imu;
const EDGE = /^[ \t]*[\p{L}\p{N}_]+[ \t]*(?:-\w*-?>|→)/mu;
const CERTIFICATE = /^\s*\{[^\n]*"(?:model|states)"\s*:|^\s*\{\s*"(?:model|initial|states)"|\n\{"model":/;

/** A model in μscope's own lines, or as the JSON of a certificate. */
export const MODEL_TEXT: ModelFormat = {
  kind: 'model',
  title: 'a model',
  recognises: (text) =>
    INITIAL.test(text) || (((STATE.test(text) && EDGE.test(text)) || CERTIFICATE.test(text)) && readModel(text).ok),
};
