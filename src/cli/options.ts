import { type Command, InvalidArgumentError, Option } from 'commander';
import {
  DEFAULT_BUDGET,
  DEFAULT_METHOD,
  type DecideOptions,
  METHOD_CHOICES,
  type Method,
  type MethodSettings,
} from '../core/run';

export function positiveNumber(text: string): number {
  if (!(Number(text) > 0)) throw new InvalidArgumentError('Give a number above 0.');
  return Number(text);
}

export function portNumber(text: string): number {
  if (!/^\d+$/.test(text) || Number(text) > 65_535) throw new InvalidArgumentError('Give a number from 0 to 65535.');
  return Number(text);
}

const methodOption = (setting: keyof MethodSettings, meaning: string) =>
  new Option(`--${setting.replace(/[A-Z]/g, (letter) => `-${letter.toLowerCase()}`)} <choice>`, meaning)
    .choices(METHOD_CHOICES[setting])
    .default(DEFAULT_METHOD[setting]);

export interface SolvingFlags extends MethodSettings {
  timeout?: number;
  verify: boolean;
  maxNodes: number;
  maxMemory: number;
}

/** Adds the options of every command that solves a problem. */
export const withSolvingOptions = (command: Command, engine: Method['engine']): Command =>
  command
    .option('--timeout <seconds>', 'the time limit for each problem', positiveNumber)
    .addOption(methodOption('engine', 'a SAT solver, or one textbook rule a step').default(engine))
    .option('--no-verify', 'skip the check of the certificate')
    .option('--max-nodes <count>', 'the node budget', positiveNumber, DEFAULT_BUDGET.nodes)
    .option('--max-memory <megabytes>', 'the memory budget', positiveNumber, DEFAULT_BUDGET.megabytes)
    .optionsGroup('The method, which changes no verdict:')
    .addOption(methodOption('tracker', 'how least fixpoints are tracked'))
    .addOption(methodOption('order', 'the order of expansion'))
    .addOption(methodOption('propagation', 'how often statuses are propagated'))
    .addOption(methodOption('unguarded', 'decide unguarded formulas directly, or make them guarded first'))
    .addOption(methodOption('ctl', 'decide the operators of CTL as fixpoints, or by the blocks of CTL*'))
    .addOption(methodOption('caching', 'textbook engine: share equal nodes; off makes a plain tree'))
    .addOption(methodOption('simplification', 'textbook engine: let the label settle disjuncts'))
    .addOption(methodOption('semanticBranching', 'textbook engine: a later branch denies the earlier ones'))
    .addOption(methodOption('backjumping', 'textbook engine: skip the branches of a choice that is not to blame'))
    .addOption(methodOption('subsetCaching', 'textbook engine: share statuses with larger and smaller labels'))
    .addOption(methodOption('worklist', 'textbook engine: pass statuses up after each expansion'));

export const decideOptionsOf = ({ timeout, verify, maxNodes, maxMemory, ...method }: SolvingFlags): DecideOptions => ({
  method,
  budget: { nodes: maxNodes, megabytes: maxMemory },
  timeoutSeconds: timeout,
  verify,
});
