/** A model file does not say what its labels are, or spell them as formulas do. The problem beside it helps. */
import { LOGICS } from '../../core/logics';
import type { Problem } from '../../core/syntax';
import { asInFormulas, isWord } from '../models/text/statements';

const ACTION = /^\w+ ?\([\w(), ]+\)$/;

const QUOTED = /^".*"$/s;

export const unquoted = (label: string): string =>
  QUOTED.test(label) ? label.slice(1, -1).replace(/\\(.)/gs, '$1') : label;

/** As a formula has it: `p_1` is `p1`, `put(a,b)` is `put(a, b)`, and `x=1` is `x = 1`. */
function spelled(label: string): string {
  if (isWord(label)) return asInFormulas(label);
  if (ACTION.test(label)) return label.replace(/\w+/g, asInFormulas).replaceAll(' ', '').replaceAll(',', ', ');
  const [, left, sign, right] = /^([\w.[\]]+) ?(==?|[<>]=?) ?(-?[\w.]+)$/.exec(label) ?? [];
  return sign ? `${asInFormulas(left)} ${sign === '==' ? '=' : sign} ${asInFormulas(right)}` : label;
}

export class Vocabulary {
  readonly hasWeights: boolean;
  readonly isCombination: boolean;
  private readonly names: Set<string>;
  private readonly bySpelling: Map<string, string>;

  constructor(problem?: Problem) {
    const components = problem?.components ?? [];
    this.hasWeights = components.some(({ logic }) => LOGICS[logic].models.weights);
    this.isCombination = components.length > 1;
    this.names = new Set(problem ? [...problem.atoms, ...problem.nominals, ...problem.relations] : []);
    this.bySpelling = new Map(Array.from(this.names, (name) => [spelled(name), name]));
  }

  /** The atom, relation or move that a label stands for. A problem may also quote the label just as the file has it. */
  symbolOf = (label: string): string => {
    if (QUOTED.test(label)) return unquoted(label);
    return this.names.has(label) ? label : (this.bySpelling.get(spelled(label)) ?? spelled(label));
  };
}
