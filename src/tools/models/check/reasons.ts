import { isLinearTime, LOGICS } from '../../../core/logics';
import { type Formula, type FormulaOf, type Problem, printLabel, UNNAMED_RELATION } from '../../../core/syntax';
import { scopeOf, structureAt } from '../../../core/verify';
import { printSet, printState } from '../text/statements';
import { totalOf } from '../text/weights';
import { forcingStep } from './forcing-reasons';
import { knowledgeStep } from './knowledge-reasons';
import { pastStep } from './past';
import { successorsIn } from './relations';
import { decisiveRound, type Values } from './rounds';
import type { Stage } from './stage';
import { MOST_LISTED, type Step, short, stateList } from './words';

const MOST_STEPS = 8;

const quantity = (isSome: boolean, truth: boolean) =>
  isSome ? (truth ? 'some' : 'no') : truth ? 'every' : 'not every';

/** Goes down into a formula, to say why it holds or fails at a state. */
export class Reasons {
  /** The fixpoint in whose rounds the explanation has got to, and the values there. */
  private inside?: { fixpoint: FormulaOf<'mu' | 'nu'>; values: Values };
  /** The model as the announcements that the explanation has passed leave it. */
  private stage: Stage;

  constructor(
    private readonly problem: Problem,
    private readonly names: string[],
    private readonly firstStage: Stage,
  ) {
    this.stage = firstStage;
  }

  private get values(): Values {
    return this.inside?.values ?? this.stage.values;
  }

  private name = (state: number) => printState(this.names[state]);
  private holds = (formula: Formula, state: number) => this.values.get(formula)?.[state] === 1;
  private claim = (formula: Formula, state: number) =>
    `${short(formula)} ${this.holds(formula, state) ? 'holds' : 'fails'} at ${this.name(state)}`;

  /** Sentences that start with “φ holds at s” or “φ fails at s”. */
  explain(root: Formula, start: number): string {
    this.inside = undefined;
    this.stage = this.firstStage;
    const opening = this.claim(root, start);
    const sentences: string[] = [];
    for (let [formula, state] = [root, start]; sentences.length < MOST_STEPS; ) {
      const { words, part, state: next = state } = this.step(formula, state);
      const reason = part && this.values.has(part) ? `${words ?? ''}${this.claim(part, next)}` : words;
      if (sentences.length === 0) sentences.push(`${opening}${reason ? `, because ${reason}` : ''}.`);
      else if (reason) sentences.push(`That is because ${reason}.`);
      if (!part || !this.values.has(part)) break;
      [formula, state] = [part, next];
    }
    return sentences.join(' ');
  }

  private step(formula: Formula, state: number): Step {
    const truth = this.holds(formula, state);
    const agrees = (part: Formula, at = state) => this.holds(part, at) === truth;
    if (formula.isStrict)
      return forcingStep(formula, state, { model: this.stage.model, names: this.names }, this.holds, short);
    const { states } = this.stage.model;
    switch (formula.kind) {
      case 'abbreviation':
        return { part: formula.body };
      case 'not':
        return { part: formula.operand };
      case 'and':
      case 'or':
        return truth === (formula.kind === 'or')
          ? { part: formula.operands.find((part) => agrees(part)) }
          : { words: truth ? 'each conjunct holds there' : 'each disjunct fails there' };
      case 'implies':
        if (truth) return { part: agrees(formula.right) ? formula.right : formula.left };
        return { words: `${this.claim(formula.left, state)}, but `, part: formula.right };
      case 'iff':
        return { words: `${this.claim(formula.left, state)}, ${truth ? 'and' : 'but'} `, part: formula.right };
      case 'announcement':
        return this.announcement(formula, state);
      case 'at':
        return { part: formula.operand, state: states.findIndex(({ atoms }) => atoms.includes(formula.nominal)) };
      case 'everywhere':
      case 'somewhere':
        return truth === (formula.kind === 'somewhere')
          ? { part: formula.operand, state: states.findIndex(({ sort }, at) => !sort && agrees(formula.operand, at)) }
          : { words: `${short(formula.operand)} holds at ${truth ? 'every' : 'no'} state` };
      case 'mu':
      case 'nu':
        return this.fixpoint(formula, state, truth);
      case 'variable': {
        const fixpoint = this.inside?.fixpoint;
        const isSettled = fixpoint?.binding === formula.binding && truth === (fixpoint.kind === 'mu');
        return isSettled ? this.fixpoint(fixpoint, state, truth) : {};
      }
      case 'box':
      case 'diamond': {
        const { program, operand, component = 0 } = formula;
        const isSome = formula.kind === 'diamond';
        const { problem, names, stage } = this;
        const holds = (at: number) => this.holds(operand, at);
        const known = knowledgeStep({ problem, names, model: stage.model, holds }, formula, state, truth);
        if (known) return known;
        if (program.kind === 'relation') return this.modal(isSome, truth, operand, state, component, program.name);
        if (program.kind === 'converse')
          return this.modal(isSome, truth, operand, state, component, program.body.name, true);
        if (LOGICS[this.problem.components[component].logic].models.field !== 'edges')
          return {
            words: `the ${isSome ? 'first' : 'second'} player ${truth ? 'can' : 'cannot'} force the game to end in ${this.where(operand)}, where ${short(operand)} holds`,
          };
        return {
          words: `${quantity(isSome, truth)} run of the program from ${this.name(state)} ends in ${this.where(operand)}, where ${short(operand)} holds`,
        };
      }
      case 'operator':
        return { words: this.operator(formula, state) };
      case 'quantified':
        if (formula.shape === 'state') return { part: formula.operand };
        return formula.shape === 'path' || formula.coalition
          ? {}
          : this.temporal(formula.operand, formula.quantifier === 'E', truth, state, formula.component ?? 0);
      case 'past':
        return pastStep(formula, state, { model: this.stage.model, names: this.names }, this.holds);
      case 'temporal':
      case 'until':
        // A word has one path, so that path is the witness either way.
        return this.temporal(formula, truth, truth, state, 0);
      default:
        return {};
    }
  }

  private announcement({ announced, operand, isDual }: FormulaOf<'announcement'>, state: number): Step {
    if (!this.holds(announced, state)) {
      const words = isDual
        ? 'only what is true can be announced'
        : 'nothing is claimed where the announcement is false';
      return { words: `${words}, and `, part: announced };
    }
    const before = this.stage;
    this.inside = undefined;
    this.stage = before.after(announced);
    this.stage.where(operand);
    const left = new Set(this.stage.states);
    const gone = before.states.filter((other) => !left.has(other));
    const effect = gone.length > 0 ? stateList(gone, this.names) : 'no state';
    return { words: `announcing “${short(announced)}” removes ${effect}, and then `, part: operand };
  }

  private fixpoint(fixpoint: FormulaOf<'mu' | 'nu'>, state: number, truth: boolean): Step {
    const [isLeast, { name }] = [fixpoint.kind === 'mu', fixpoint.binding];
    if (truth !== isLeast) {
      const course = isLeast ? 'start from no state and stop at' : 'start from all states and stop at';
      return { words: `the approximants of ${name} ${course} ${this.where(fixpoint)}` };
    }
    // One inside another may have free variables, and cannot be iterated on its own.
    if (this.inside && this.inside.fixpoint !== fixpoint) return {};
    const found = decisiveRound(this.problem, this.stage.model, fixpoint, state);
    if (!found) return {};
    this.inside = { fixpoint, values: found.values };
    return {
      words: `${this.name(state)} ${isLeast ? 'joins' : 'leaves'} ${name} in round ${found.round}, when `,
      part: fixpoint.body,
    };
  }

  private where(formula: Formula, among = this.stage.states): string {
    const members = among.filter((state) => this.holds(formula, state)).map((state) => this.names[state]);
    return members.length > MOST_LISTED ? `a set of ${members.length} states` : printSet(members);
  }

  private modal(
    isSome: boolean,
    truth: boolean,
    part: Formula,
    state: number,
    component: number,
    along: string,
    isBackwards = false,
  ): Step {
    const [here, prefix] = [this.name(state), along ? `${printLabel(along)}-` : ''];
    if (LOGICS[this.problem.components[component].logic].models.field !== 'edges') {
      return {
        words: `${short(part)} holds in ${this.where(part)}, and ${quantity(isSome, truth)} ${prefix}neighbourhood of ${here} ${isSome ? 'lies inside' : 'meets'} that set`,
      };
    }
    const sees = successorsIn(this.problem, this.stage.model, component, along);
    const successors = isBackwards ? [...sees.keys()].filter((from) => sees[from].has(state)) : [...sees[state]];
    const noun = prefix + (isBackwards ? 'predecessor' : 'successor');
    if (successors.length === 0) return { words: `${here} has no ${noun}` };
    const witness = successors.find((successor) => this.holds(part, successor) === truth) ?? state;
    if (isSome === truth) return { words: `${here} has the ${noun} ${this.name(witness)}, and `, part, state: witness };
    if (successors.length === 1)
      return { words: `the only ${noun} of ${here} is ${this.name(witness)}, and `, part, state: witness };
    return { words: `${short(part)} holds at ${truth ? 'every' : 'no'} ${noun} of ${here}` };
  }

  private operator({ operator, operands, component = 0 }: FormulaOf<'operator'>, state: number): string | undefined {
    const structure = structureAt(this.problem, component, this.stage.model.states[state]);
    const { models } = LOGICS[this.problem.components[component].logic];
    if (!structure || operands.length === 0) return undefined;
    const facts = operands.map((operand, index) => {
      if (!('relations' in operator && models.weights))
        return `${short(operand)} holds in ${this.where(operand, scopeOf(structure))}`;
      const weights = structure.edges
        .filter(
          ({ to, relation = UNNAMED_RELATION }) => relation === operator.relations[index] && this.holds(operand, to),
        )
        .map(({ weight = '1' }) => weight);
      const total = totalOf(weights) ?? weights.join(' + ');
      return `the ${models.weights === 'count' ? 'number' : 'probability'} of successors with ${short(operand)} is ${total}`;
    });
    return `${'relations' in operator ? '' : `among the states that ${this.name(state)} looks at, `}${facts.join(', and ')}`;
  }

  private temporal(path: Formula, isSome: boolean, truth: boolean, state: number, component: number): Step {
    if (LOGICS[this.problem.components[component].logic].models.field !== 'edges') return {};
    if (path.kind === 'temporal' && path.operator === 'X')
      return this.modal(isSome, truth, path.operand, state, component, UNNAMED_RELATION);
    if (path.kind !== 'temporal' && !(path.kind === 'until' && path.operator === 'U')) return {};
    const [guard, part] = path.kind === 'until' ? [path.left, path.right] : [undefined, path.operand];
    const paths = `${isSome === truth ? 'some' : 'every'} path from ${this.name(state)}`;
    const isEventually = path.operator !== 'G';
    if (isEventually !== truth) {
      const course = guard
        ? `fails to keep ${short(guard)} until it reaches ${short(part)}`
        : `${truth ? 'keeps' : 'avoids'} ${short(part)} throughout`;
      return { words: `${isLinearTime(this.problem) ? `the word from ${this.name(state)}` : paths} ${course}` };
    }
    if (this.holds(part, state) === truth) return { part };
    if (isSome !== truth)
      return { words: `${paths} comes to a state where ${short(part)} ${truth ? 'holds' : 'fails'}` };
    const sees = successorsIn(this.problem, this.stage.model, component, UNNAMED_RELATION);
    const cameFrom = new Map<number, number | undefined>([[state, undefined]]);
    for (const at of cameFrom.keys()) {
      if (this.holds(part, at) === truth) {
        const route: string[] = [];
        for (let back: number | undefined = at; back !== undefined; back = cameFrom.get(back))
          route.push(this.name(back));
        if (route.length > MOST_LISTED) route.splice(3, route.length - 6, '…');
        return { words: `there is the path ${route.reverse().join(' → ')}, and `, part, state: at };
      }
      if (!guard || this.holds(guard, at)) for (const next of sees[at]) if (!cameFrom.has(next)) cameFrom.set(next, at);
    }
    return {};
  }
}
