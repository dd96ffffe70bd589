/** For each kind of question, how to find one that is neither trivial nor long. */
import { parseProblem } from '../../core/reader';
import { decide } from '../../core/run';
import { printProblem } from '../../core/syntax';
import { judgeModel } from '../models';
import type { QuestionKind } from '../sheets/format';
import { solvedView } from '../tree';
import { claimText, denialText, isContingent, isValid, SELECTING, tryClaim } from './claims';
import type { Dice } from './dice';
import { dressed, isModal, literalsFrom, partsOf, type Shape, shapeOver, textOf } from './shapes';
import { modelOfTrace, modelsOfOneState, randomModel, randomTrace, reportOn, traceText } from './structures';
import { type PracticeLogic, TOPICS, type Topic } from './topics';

/** A question, with the lines of a sheet that follow its problem. */
export interface Drill {
  problem: string;
  commands: string[];
}

/** One try, which mostly fails. `wantsValid` is fixed beforehand, or the answer that is easier to hit would prevail. */
type Attempt = (dice: Dice, logic: PracticeLogic, wantsValid: boolean) => Drill | undefined;

const TABLEAU_NODES = { least: 4, most: 16 };
const TREE_LINES = { least: 7, most: 18 };
const MODEL_STATES = { least: 2, most: 4 };
const EXTENSIONS_OF_K = ['KD', 'KT', 'KB', 'K4', 'S4', 'S5'] as const;

const isWithin = (count: number, { least, most }: typeof TABLEAU_NODES) => count >= least && count <= most;

export const fenced = (text: string): string => `\`\`\`\n${text}\n\`\`\``;

/** The problem as the page prints it, without needless brackets. */
function posed(logic: string, question: 'valid' | 'sat', text: string): string {
  const parsed = parseProblem(`logic: ${logic}\n${question}: ${text}`);
  if (!parsed.ok) throw new Error(`The generated formula ${text} cannot be read. ${parsed.refusal.cause}`);
  return printProblem(parsed.problem);
}

const hasShortTableau = (problem: string) =>
  isWithin(
    decide(problem, { engine: 'textbook', budget: { nodes: 2 * TABLEAU_NODES.most }, verify: false }).nodes,
    TABLEAU_NODES,
  );

function hasShortTree(problem: string): boolean {
  const parsed = parseProblem(problem);
  const view = parsed.ok && solvedView(parsed.problem, () => decide(problem));
  if (typeof view !== 'object') return false;
  const linesIn = ({ lines, children }: typeof view.figure): number =>
    children.reduce((sum, child) => sum + linesIn(child), lines.length);
  return isWithin(linesIn(view.figure), TREE_LINES);
}

function tryFormula(dice: Dice, logic: PracticeLogic, atoms: number): Shape | undefined {
  const shape = shapeOver(dice, TOPICS[logic].operators, literalsFrom(dice, atoms), dice.between(2, 3));
  return isContingent(logic, shape) ? shape : undefined;
}

/** Is it some of them, but not all? */
const isMixed = (answers: boolean[]) => answers.includes(true) && answers.includes(false);

const ATTEMPTS: Record<QuestionKind, Attempt> = {
  valid(dice, logic, wantsValid) {
    const claim = tryClaim(dice, logic, wantsValid);
    const problem = claim && posed(logic, 'valid', claimText(dice, claim));
    const { kinds }: Topic = TOPICS[logic];
    const proof = kinds.includes('tree') ? 'tree' : 'tableau';
    if (!problem || !(proof === 'tree' ? hasShortTree : hasShortTableau)(problem)) return undefined;
    const commands = [proof === 'tree' ? '! question valid tree' : '! question valid tableau routine'];
    return { problem, commands };
  },

  tableau(dice, logic, wantsValid) {
    const claim = tryClaim(dice, logic, wantsValid);
    const problem = claim && posed(logic, 'sat', denialText(dice, claim));
    if (!problem || !hasShortTableau(problem)) return undefined;
    return { problem, commands: ['! question tableau routine'] };
  },

  tree(dice, logic, wantsValid) {
    const claim = tryClaim(dice, logic, wantsValid);
    const problem = claim && posed(logic, 'valid', claimText(dice, claim));
    if (!problem || !hasShortTree(problem)) return undefined;
    return { problem, commands: ['! question tree'] };
  },

  model(dice, logic) {
    const claim = tryClaim(dice, logic, false);
    if (!claim) return undefined;
    const problem = posed(logic, 'sat', denialText(dice, claim));
    const { certificate } = decide(problem, { ...SELECTING, certificate: true });
    const states = certificate && 'model' in certificate ? certificate.model.states.length : 0;
    if (!isWithin(states, MODEL_STATES)) return undefined;
    if (modelsOfOneState(logic).some((model) => judgeModel(problem, model).isModel)) return undefined;
    return { problem, commands: ['! question model', `! at most ${states} states`] };
  },

  formula(dice, logic) {
    const shape = tryFormula(dice, logic, dice.between(2, 3));
    if (!shape) return undefined;
    const problem = posed(logic, 'sat', `~${dressed(dice, shape)}`);
    return { problem, commands: ['! question formula shown', '! form nnf'] };
  },

  states(dice, logic) {
    const shape = tryFormula(dice, logic, 2);
    if (!shape) return undefined;
    const problem = posed(logic, 'sat', dressed(dice, shape));
    const model = randomModel(dice, logic, problem);
    const report = reportOn(problem, model);
    if (!report || report.notes.length > 0 || report.conditions.some(({ flaw }) => flaw)) return undefined;
    const { holdsAt } = report.findings[0];
    if (!isMixed(report.properStates.map((state) => holdsAt.includes(state)))) return undefined;
    const givesAnswer = (part: Shape) =>
      String(reportOn(`logic: ${logic}\n${textOf(part)}`, model)?.findings.at(0)?.holdsAt) === String(holdsAt);
    // The answer must not be one that can be read off the atoms.
    if (partsOf(shape).some((part) => !partsOf(part).some(isModal) && givesAnswer(part))) return undefined;
    const commands = ['! question states', '! model', fenced(model)];
    return { problem, commands };
  },

  traces(dice, logic) {
    const shape = tryFormula(dice, logic, 2);
    if (!shape) return undefined;
    const problem = posed(logic, 'sat', dressed(dice, shape));
    const traces = Array.from({ length: 4 }, () => randomTrace(dice));
    const lines = traces.map(traceText);
    if (new Set(lines).size < lines.length) return undefined;
    if (!isMixed(traces.map((trace) => judgeModel(problem, modelOfTrace(trace)).isModel))) return undefined;
    const commands = ['! question traces', '! traces', fenced(lines.join('\n'))];
    return { problem, commands };
  },

  logics(dice) {
    const claim = tryClaim(dice, dice.pick(EXTENSIONS_OF_K), true);
    if (!claim || isValid('K', claim)) return undefined;
    const commands = [`! question logics ${EXTENSIONS_OF_K.join(' ')}`];
    return { problem: posed('K', 'valid', claimText(dice, claim)), commands };
  },
};

const MOST_TRIES = 200_000;

/** That many different questions. */
export function drillsFor(dice: Dice, logic: PracticeLogic, kind: QuestionKind, count: number): Drill[] {
  const drills = new Map<string, Drill>();
  let wantsValid = dice.chance(0.5);
  for (let tries = 0; drills.size < count; tries++) {
    if (tries === MOST_TRIES) throw new Error(`No question of the kind “${kind}” was found in ${logic}.`);
    const drill = ATTEMPTS[kind](dice, logic, wantsValid);
    if (!drill || drills.has(drill.problem)) continue;
    drills.set(drill.problem, drill);
    wantsValid = dice.chance(0.5);
  }
  return [...drills.values()];
}
