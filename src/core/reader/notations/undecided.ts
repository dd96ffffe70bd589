/** Names the cause where a text fails at something that other tools have and μscope does not decide. */
import { type Cursor, type Diagnostic, endsExtendedOperand, startsExtendedOperand, type Token } from '../../syntax';
import { touches, wordOf } from './notation';

/** The tokens from one place on, and the one before. */
interface Place {
  at(ahead: number): Token;
  typed(ahead: number): string;
  /** How far ahead the reading failed. */
  failure: number;
}

interface Construct {
  standsAt(place: Place): boolean;
  cause: string;
  suggestion: string;
  /** Set if it is a logic, rather than a feature of some tool. */
  isUnbuilt?: boolean;
}

const isPrefix =
  (spelling: RegExp) =>
  ({ at, typed }: Place) =>
    spelling.test(typed(0)) && at(0).kind !== 'quoted' && startsExtendedOperand(at(1)) && !at(1).opensLine;
const isCall = ({ at }: Place, ahead = 0) =>
  at(ahead).kind === 'name' && at(ahead + 1).kind === '(' && touches(at(ahead), at(ahead + 1));

const CONSTRUCTS: Construct[] = [
  {
    standsAt: ({ typed }) => typed(0) === '⁻',
    cause: 'A converse belongs to the relation of a modality, or to the role of a restriction.',
    suggestion: 'Write it like <a^->p, ∃r⁻.C or “inverse r some C”. For the unnamed relation, write H and P.',
  },
  {
    standsAt: ({ at, typed }) =>
      /^(forall|exists|∀|∃|\\forall|\\exists)$/.test(typed(0)) &&
      at(1).kind === 'name' &&
      !at(2).opensLine &&
      ([':', ',', '.'].includes(at(2).kind) || startsExtendedOperand(at(2)) || /^(in|∈|\\in)$/.test(typed(2))),
    cause: 'μscope does not decide quantifiers over individuals or data.',
    suggestion: 'Write out a finite range with & or |. A role takes a dot, as in ∃owns.Cat.',
  },
  {
    standsAt: (place) =>
      (/^[mn]u$/.test(place.at(0).kind) && isCall(place, 1)) || (place.typed(0) === 'val' && isCall(place)),
    cause: 'μscope does not decide data, such as the parameters of a fixpoint and val(…).',
    suggestion: 'Write a formula for each value.',
  },
  {
    standsAt: ({ at, typed }) =>
      /^(MODULE|I?VAR|ASSIGN|DEFINE|TRANS|FAIRNESS|JUSTICE|proctype|mtype)$/.test(typed(0)) && at(0).kind === 'name',
    cause: 'This describes a system, and a problem is a formula.',
    suggestion: 'Keep one specification, or open the whole as a file to get a result for each.',
  },
  {
    standsAt: ({ at, typed }) => /^[ECD]_$/.test(typed(0)) && at(1).kind === '{',
    cause: 'This group of agents cannot be read here.',
    suggestion: 'Under “logic: epistemic”, list the agents with commas between them, as in C_{a,b} p.',
  },
  {
    standsAt: ({ typed }) => /^(PSLSPEC|COMPUTE)$/.test(typed(0)),
    cause: 'μscope does not decide PSL, or compute the lengths of paths.',
    suggestion: 'It reads SPEC, CTLSPEC, LTLSPEC and INVARSPEC.',
  },
  {
    standsAt: ({ at, typed }) =>
      typed(0) === 'case' ||
      (at(0).kind === '?' && endsExtendedOperand(at(-1)) && startsExtendedOperand(at(1)) && at(2).kind === ':'),
    cause: 'μscope does not decide conditional expressions over data.',
    suggestion: 'Write the cases with -> and &.',
  },
  {
    standsAt: ({ at, typed }) =>
      /^(B?U|[RWV])$/.test(typed(0)) &&
      endsExtendedOperand(at(-1)) &&
      (typed(0) === 'BU' || (['[', 'comparison'].includes(at(1).kind) && at(2).kind === 'number')),
    cause: 'μscope does not read a bound on an until.',
    suggestion: 'Write “p U<=3 q” as “(p U q) & F<=3 q”.',
  },
  {
    standsAt: isPrefix(/^[HO]$/),
    cause: 'What this letter means depends on the logic.',
    suggestion: 'For “so far” and “once”, write “logic: LTL”. For “ought”, write “logic: deontic”.',
  },
  {
    standsAt: ({ at, typed }) =>
      /X$/.test(typed(0)) && at(1).kind === '[' && at(2).kind === 'not' && at(3).kind === ']',
    cause: 'The strong next belongs to finite words.',
    suggestion: 'Write “logic: LTLf”, or use X.',
  },
  {
    standsAt: ({ at, typed }) =>
      /^(⊭|⊬|\\nvdash|\\nvDash|\\nmodels)$/.test(typed(0)) || (typed(0) === '\\not' && at(1).kind === 'entails'),
    cause: 'A question cannot be negated.',
    suggestion: 'Ask it with “|=”. The answer “Not valid” comes with a countermodel.',
  },
  {
    standsAt: ({ typed }) => /^(⊒|\\sqsupseteq)$/.test(typed(0)),
    cause: 'An axiom is read from left to right.',
    suggestion: 'Swap its sides, and write ⊑.',
  },
  {
    standsAt: (place) =>
      place.failure === 1 &&
      isCall(place) &&
      ['name', 'number'].includes(place.at(2).kind) &&
      [')', ','].includes(place.at(3).kind),
    cause: 'This is a predicate with arguments, and μscope does not decide first-order logic.',
    suggestion: 'Put it in double quotes to make it one atom. If these are two formulas, join them with &, | or ->.',
  },
];

/** How far before the place of failure a construct may start. */
const LONGEST_REACH = 3;

export function withCauseNamed(refusal: Diagnostic, cursor: Cursor): Diagnostic {
  const { tokens } = cursor;
  const failed = tokens.findIndex(({ to }) => to > refusal.span.from);
  for (let index = Math.max(0, failed - LONGEST_REACH); index <= failed; index++) {
    const at = (ahead: number) => tokens[index + ahead] ?? tokens[tokens.length - 1];
    const typed = (ahead: number) => wordOf(cursor, at(ahead)) ?? cursor.typed(at(ahead));
    const construct = CONSTRUCTS.find(({ standsAt }) => standsAt({ at, typed, failure: failed - index }));
    if (!construct) continue;
    const { cause, suggestion, isUnbuilt } = construct;
    return {
      severity: isUnbuilt ? 'unbuilt' : 'error',
      span: { from: at(0).from, to: Math.max(at(0).to, refusal.span.to) },
      cause,
      suggestion,
    };
  }
  return refusal;
}
