import { errorResult } from '../core/run';
import { type AutomatonResult, decideAutomaton, type LocatedDiagnostic } from '../tools/automata';
import { isJsonLines } from '../tools/files';
import { type Input, inputsOf, sourceOf } from './inputs';
import { excerpt, nameOf } from './report';

const EXIT_STATUS = { empty: 0, nonempty: 0, unknown: 1, error: 2 };

const located = ({ line, column, cause, suggestion }: LocatedDiagnostic) => ({
  line,
  column,
  message: `${cause} ${suggestion}`,
});

function jsonOf(result: AutomatonResult): object {
  if (result.verdict === 'error') return { verdict: 'error', ...located(result.diagnostics[0]) };
  const { verdict, automaton, diagnostics } = result;
  const common = { verdict, acceptance: automaton.acceptance, warnings: diagnostics.map(located) };
  if (result.verdict === 'unknown') return { ...common, reason: result.reason };
  const { check, evidence } = result;
  return {
    ...common,
    verified: check.outcome === 'passed',
    reason: check.outcome === 'passed' ? undefined : check.reason,
    explanation: evidence && [evidence.summary, ...evidence.reasons.map(({ text }) => text)],
    witness: evidence?.nodes.map(({ state, moves }) => ({
      state: automaton.states[state],
      moves: moves.map((move) => ({ letter: automaton.transitions[move.transition].letter, ...move })),
    })),
  };
}

function reportOf(file: string, text: string, result: AutomatonResult): string[] {
  const notes = result.diagnostics.flatMap((diagnostic) => {
    const { line, column, message } = located(diagnostic);
    return [`${file}:${line}:${column}: ${diagnostic.severity}: ${message}`, ...excerpt(text, line, column)];
  });
  if (result.verdict === 'error') return notes;
  if (result.verdict === 'unknown') return [...notes, `${file}: unknown: ${result.reason}`];
  const { verdict, automaton, check, evidence } = result;
  const details = [
    ...(check.outcome === 'passed' ? [] : [check.reason]),
    ...(evidence
      ? [
          evidence.summary,
          ...evidence.reasons.map((reason) => `- ${reason.text}`),
          verdict === 'nonempty' ? 'The tree, with its run:' : 'The pathfinder picks the successor in brackets:',
          ...evidence.lines.map((line) => `  ${line}`),
        ]
      : []),
  ];
  return [
    ...notes,
    `${file}: ${verdict} (${automaton.acceptance}, ${check.outcome === 'passed' ? 'verified' : 'unchecked'})`,
    ...details.map((line) => `  ${line}`),
  ];
}

export interface AutomatonFlags {
  json?: boolean;
  maxSteps: number;
}

/** No other format holds automata. */
async function automataIn(file: string): Promise<Input[]> {
  if (isJsonLines(file)) return inputsOf(file);
  const source = await sourceOf(file);
  return ['fault' in source ? { id: file, fault: errorResult(source.fault) } : { id: file, problem: source.text }];
}

export async function decideFile(file: string, { json, maxSteps }: AutomatonFlags): Promise<void> {
  const print = (status: number, fields: object, lines: string[]) => {
    process.stdout.write(`${json ? JSON.stringify({ id: file, ...fields }) : lines.join('\n')}\n`);
    process.exitCode = Math.max(status, Number(process.exitCode ?? 0));
  };
  for (const input of await automataIn(file)) {
    if ('fault' in input) {
      const { message } = input.fault;
      print(EXIT_STATUS.error, { verdict: 'error', message }, [`${file}: error: ${message}`]);
      continue;
    }
    const result = decideAutomaton(input.problem, maxSteps);
    const name = nameOf(input.id);
    print(EXIT_STATUS[result.verdict], { id: input.id, ...jsonOf(result) }, reportOf(name, input.problem, result));
  }
}
