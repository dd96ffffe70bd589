/** From a page's commands to its question. */
import { soleLogicOf } from '../../../core/logics';
import { editsToSetLogic, parseProblem } from '../../../core/reader';
import { type Problem, positionOf, statedAssumptions } from '../../../core/syntax';
import { readModel } from '../../models/text/read';
import { refusalOf } from '../../tree/calculus/coverage';
import { withoutFormula, writeNamesOut } from './hidden';
import { FENCE, Misreading, quoted } from './misreading';
import { isSetting, type Settings, settingOf, wordsOf } from './settings';
import { type Command, QUESTION_KINDS, type Question, type QuestionKind, type SheetPage, type Task } from './sheet';
import { readTrace } from './traces';

const MOST_CHOICES = 50;

/** For each kind, the words that may follow it, and the commands that it takes beside those of every question. */
const GRAMMAR: Record<QuestionKind, { options?: string[]; takes: string[] }> = {
  valid: { options: ['tree', 'tableau', 'routine'], takes: ['mostStates'] },
  tableau: { options: ['strict', 'routine'], takes: [] },
  tree: { options: ['strict'], takes: [] },
  model: { options: [], takes: ['mostStates'] },
  formula: { options: ['shown', 'withheld'], takes: ['nnf', 'operators', 'mostSymbols'] },
  states: { options: [], takes: ['model'] },
  traces: { options: [], takes: ['traces'] },
  logics: { takes: [] },
};
const OF_EVERY_QUESTION = ['points', 'partial', 'feedback'];

/** The problem with another `logic:` line. */
export const inLogic = (problem: string, logic: string): string =>
  editsToSetLogic(problem, logic).reduceRight(
    (text, { from, to, insert }) => text.slice(0, from) + insert + text.slice(to),
    problem,
  );

interface Asking {
  page: SheetPage;
  problem: Problem;
  options: string[];
  settings: Settings;
  fault(message: string): Misreading;
}

function blockOf({ page, fault }: Asking, name: string): Required<Command> {
  const command = page.commands.find(({ text }) => text === name);
  if (command?.block === undefined)
    throw fault(`This question needs a line “! ${name}”, and then the ${name} between two lines of ${FENCE}.`);
  return { ...command, block: command.block };
}

function requireOneFormula({ problem, fault }: Asking): void {
  if (problem.premises.length + (problem.conclusion ? 1 : 0) > 1 || statedAssumptions(problem).length > 0)
    throw fault('This question is about one formula. Join the formulas with &, and leave out “assume:” and “|=”.');
}

function requireClaim({ problem, fault }: Asking): void {
  if (!problem.conclusion)
    throw fault('This question is about validity. Start its formula with “valid:”, or use “|=”.');
}

function fewEnough<Choice>(choices: Choice[], noun: string, { fault }: Asking): Choice[] {
  if (choices.length === 0 || choices.length > MOST_CHOICES)
    throw fault(`This question has ${choices.length} ${noun}. Give it between 1 and ${MOST_CHOICES}.`);
  return choices;
}

const TASKS: Record<QuestionKind, (asking: Asking) => Task> = {
  valid(asking) {
    requireClaim(asking);
    const { options, problem, settings, fault } = asking;
    const refusal = refusalOf(problem);
    if (refusal && options.includes('tree')) throw fault(`${refusal} Write “tableau” in place of “tree”.`);
    const proof = refusal || options.includes('tableau') ? 'tableau' : 'tree';
    return { kind: 'valid', proof, routine: options.includes('routine'), mostStates: settings.mostStates };
  },
  tableau: ({ options }) => ({ kind: 'tableau', routine: options.includes('routine') }),
  tree({ problem, fault }) {
    const refusal = refusalOf(problem);
    if (refusal) throw fault(`${refusal} Try “! question tableau”.`);
    return { kind: 'tree' };
  },
  model: ({ settings }) => ({ kind: 'model', mostStates: settings.mostStates }),
  formula({ page, problem, options, settings: { nnf = false, operators, mostSymbols }, fault }) {
    const isShown = options.includes('shown');
    if (!isShown && !page.fences)
      throw fault('A hidden formula cannot be that of an earlier page. Give this page its own, or add “shown”.');
    if (!isShown && !writeNamesOut(problem))
      throw fault('This formula is too long to hide, once its names are written out. Take a shorter one.');
    const target = options.includes('withheld') ? undefined : page.problem;
    return { kind: 'formula', isShown, target, form: { nnf, operators, mostSymbols } };
  },
  states(asking) {
    requireOneFormula(asking);
    const { block, line } = blockOf(asking, 'model');
    const read = readModel(block);
    if (!read.ok) {
      const { span, cause, suggestion } = read.refusal;
      throw new Misreading(line, `In line ${positionOf(block, span.from).line} of this model: ${cause} ${suggestion}`);
    }
    const states = read.names.filter((_, state) => !read.model.states[state].sort);
    return { kind: 'states', model: block, states: fewEnough(states, 'states', asking) };
  },
  traces(asking) {
    requireOneFormula(asking);
    if (!soleLogicOf(asking.problem)?.paths)
      throw asking.fault('Traces are for formulas of time. Start the problem with the line “logic: LTL”.');
    const { block, line } = blockOf(asking, 'traces');
    const traces = block.split('\n').flatMap((text) => (text.trim() ? [readTrace(text, line)] : []));
    return { kind: 'traces', traces: fewEnough(traces, 'traces', asking) };
  },
  logics(asking) {
    requireClaim(asking);
    const { options, page, fault } = asking;
    if (options.length === 0) throw fault('Name the logics to choose from, as in “! question logics K KT S4 S5”.');
    const logics = fewEnough([...new Set(options)], 'logics', asking);
    for (const logic of logics) {
      const parsed = parseProblem(inLogic(page.problem, logic));
      if (!parsed.ok) throw fault(`In ${quoted(logic)}: ${parsed.refusal.cause} ${parsed.refusal.suggestion}`);
    }
    return { kind: 'logics', logics };
  },
};

function settingsOf(commands: Command[], kind: QuestionKind): Settings {
  const given = new Set<string>();
  const settings: Settings = {};
  for (const command of commands) {
    const setting = isSetting(command) ? settingOf(command) : {};
    const [name = command.text] = Object.keys(setting);
    const said = quoted(`! ${command.text}`);
    if (![...OF_EVERY_QUESTION, ...GRAMMAR[kind].takes].includes(name))
      throw new Misreading(
        command.line,
        `${said} does not go with a question of the kind “${kind}”. Leave it out, or move it to a page of its own.`,
      );
    if (given.has(name)) throw new Misreading(command.line, `${said} repeats a command of this page. Keep one.`);
    given.add(name);
    Object.assign(settings, setting);
  }
  return settings;
}

/** The question that a page asks, if any. `defaults` are the sheet's own settings. */
export function questionOn(page: SheetPage, defaults: Settings): Question | undefined {
  const asked = page.commands.find((command) => wordsOf(command)[0] === 'question');
  if (!asked) {
    const stray = page.commands.find((command) => isSetting(command) || command.text === 'traces');
    if (!stray) return undefined;
    throw new Misreading(stray.line, `${quoted(stray.text)} needs a question. Add a line such as “! question valid”.`);
  }
  const fault = (message: string) => new Misreading(asked.line, message);
  const [, word = '', ...options] = wordsOf(asked);
  const kind = QUESTION_KINDS.find((name) => name === word);
  if (!kind) throw fault(`${quoted(word)} is no kind of question. Write one of ${QUESTION_KINDS.join(', ')}.`);
  const allowed = GRAMMAR[kind].options ?? options;
  const odd = options.find((option) => !allowed.includes(option));
  if (odd) throw fault(`${quoted(odd)} is no option of this question. Write ${[...allowed, 'nothing'].join(' or ')}.`);
  const parsed = parseProblem(page.problem);
  if (!parsed.ok) throw fault(`This question has no problem. Put one between two lines of ${FENCE}.`);
  const others = page.commands.filter((command) => command !== asked);
  const settings = { ...defaults, ...settingsOf(others, kind) };
  const task = TASKS[kind]({ page, problem: parsed.problem, options, settings, fault });
  const { points = 1, partial = false, feedback = 'immediate' } = settings;
  return {
    ...task,
    problem: task.kind === 'formula' && !task.isShown ? withoutFormula(parsed.problem) : page.problem,
    points,
    partial,
    feedback: options.includes('withheld') ? 'held' : feedback,
  };
}
