/** The commands that say how a question is asked and marked. */
import { Misreading, quoted } from './misreading';
import { operatorSpelled } from './operators';
import type { Command, Question } from './sheet';

export interface Settings {
  points?: number;
  partial?: boolean;
  feedback?: Question['feedback'];
  nnf?: boolean;
  operators?: string[];
  mostSymbols?: number;
  mostStates?: number;
}

export const wordsOf = ({ text }: Command): string[] => text.split(/[\s,]+/).filter(Boolean);

const USAGE: Record<string, string> = {
  points: '“! points 3” or “! points 1.5”, with at most 1000',
  partial: '“! partial”, with nothing after it',
  feedback: '“! feedback held” or “! feedback immediate”',
  form: '“! form nnf”',
  only: '“! only ~ & <>”, with a space between the operators',
  at: '“! at most 3 states” or “! at most 7 symbols”',
};

export const isSetting = (command: Command): boolean => Object.hasOwn(USAGE, wordsOf(command)[0] ?? '');

function operatorOf(word: string, line: number): string {
  const operator = operatorSpelled(word);
  if (operator) return operator;
  throw new Misreading(
    line,
    `${quoted(word)} is no operator. Write some of ~ & | -> <-> [] <> true false X F G U EX AU.`,
  );
}

export function settingOf(command: Command): Settings {
  const [name, ...words] = wordsOf(command);
  const rest = words.join(' ');
  const [, bound, unit] = /^most ([1-9]\d{0,3}) (state|symbol)s?$/.exec(rest) ?? [];
  if (name === 'points' && /^\d+(\.\d\d?)?$/.test(rest) && Number(rest) <= 1000) return { points: Number(rest) };
  if (name === 'partial' && rest === '') return { partial: true };
  if (name === 'feedback' && (rest === 'held' || rest === 'immediate')) return { feedback: rest };
  if (name === 'form' && rest.toLowerCase() === 'nnf') return { nnf: true };
  if (name === 'only' && rest) return { operators: [...new Set(words.map((word) => operatorOf(word, command.line)))] };
  if (name === 'at' && bound) return unit === 'state' ? { mostStates: Number(bound) } : { mostSymbols: Number(bound) };
  throw new Misreading(command.line, `${quoted(command.text)} cannot be read. Write ${USAGE[name]}.`);
}
