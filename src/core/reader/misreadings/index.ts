/** Warnings for a text that is probably not read as its author meant, and the problem that was probably meant. */

import type { Diagnostic, Reading, TextEdit } from '../../syntax';
import { logicSpelled } from '../logic-expressions';
import type { Parsed } from '../parsed';
import { announcementAsAgent } from './announcements';
import type { Doubt, Evidence } from './doubt';
import { gluedTemporalOperators, halfGluedUntils, letterModalities } from './glued-names';
import {
  asciiTurnstile,
  diamondAsRelease,
  equivalenceAsFormula,
  indexAsGrade,
  latexTie,
  nameAsBinder,
  owlClasses,
  superscripts,
  tenseAsReflexive,
  truthInModel,
} from './symbols';
import { gluedTenses, oneStepAsAlways, pastAsPermission } from './tenses';

const DOUBTS: Doubt[] = [
  latexTie,
  asciiTurnstile,
  superscripts,
  gluedTenses,
  pastAsPermission,
  oneStepAsAlways,
  gluedTemporalOperators,
  halfGluedUntils,
  letterModalities,
  announcementAsAgent,
  diamondAsRelease,
  indexAsGrade,
  owlClasses,
  equivalenceAsFormula,
  nameAsBinder,
  truthInModel,
  tenseAsReflexive,
];

const MOST_OF_A_KIND = 5;

function evidenceOf(text: string, parsed: Parsed, reading: Reading): Evidence {
  const { tokens, declared } = reading;
  const problem = parsed.ok ? parsed.problem : undefined;
  const logicAt = tokens.findIndex((token) => token.kind === 'directive' && token.text === 'logic');
  const logicWord = logicAt < 0 ? undefined : tokens[logicAt + 1];
  const names = problem && new Set(problem.atoms);
  // Only a longer name with a capital can hide an operator, and a large problem seldom has one.
  const mayHideOperators = problem?.atoms.some((name) => name.length > 1 && /\p{Lu}/u.test(name)) ?? true;
  const atoms = (mayHideOperators ? tokens : []).filter(
    (token) =>
      token !== logicWord &&
      (token.kind === 'glued' ||
        (token.kind === 'name' && !declared.has(token.text) && (names?.has(token.text) ?? true))),
  );
  const logic = problem?.inferred ? undefined : logicSpelled(problem?.logic ?? logicWord?.text ?? '');
  return { ...reading, text, problem, logicWord, logic, atoms };
}

/** Undefined if two of the edits overlap. */
function edited(text: string, edits: TextEdit[]): string | undefined {
  let [result, end] = ['', 0];
  for (const { from, to, insert } of edits.toSorted((a, b) => a.from - b.from || a.to - b.to)) {
    if (from < end) return undefined;
    result += text.slice(end, from) + insert;
    end = to;
  }
  return result + text.slice(end);
}

const editsOf = (warnings: Diagnostic[]) => warnings.flatMap(({ edits = [] }) => edits);

/**
 * A guess is kept only if the rewritten text can be read, or is refused as a logic that is not built. That silences
 * `pUq` in S5, which has no until.
 */
export function withMisreadings(
  text: string,
  parsed: Parsed,
  reading: Reading,
  parse: (text: string) => Parsed,
): Parsed {
  if (!parsed.ok && parsed.refusal.isLimit) return parsed;
  const evidence = evidenceOf(text, parsed, reading);
  const warnings = [...parsed.warnings];
  let [edits, suggestion]: [TextEdit[], string?] = [[]];
  for (const found of [parsed.warnings, ...DOUBTS.map((doubt) => doubt(evidence))]) {
    const more = editsOf(found);
    const rewritten = more.length > 0 ? edited(text, [...edits, ...more]) : undefined;
    const outcome = rewritten === undefined ? undefined : parse(rewritten);
    const isSensible = outcome && (outcome.ok || (outcome.refusal.severity === 'unbuilt' && parsed.ok));
    if (isSensible) [edits, suggestion] = [[...edits, ...more], rewritten];
    if (found !== parsed.warnings && (isSensible || more.length === 0))
      warnings.push(...found.slice(0, MOST_OF_A_KIND));
  }
  return { ...parsed, warnings, ...(suggestion !== undefined && { suggestion }) };
}
