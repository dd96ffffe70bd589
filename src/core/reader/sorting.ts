import { LOGIC_NAMES, LOGICS, type OperatorKind } from '../logics';
import {
  type Binding,
  type Coalition,
  type Component,
  type Formula,
  type FormulaOf,
  goalOf,
  isGame,
  logicAsWritten,
  mistake,
  type Problem,
  partsOf,
  type Sign,
  signWithin,
  type Term,
  UNNAMED_RELATION,
} from '../syntax';

type Modal = FormulaOf<'box' | 'diamond' | 'delta' | 'quantified' | 'operator'>;

/** No logic has these. */
const GAMES_OVER_ANY = 'games over “any relation”';

type Kind = OperatorKind | typeof GAMES_OVER_ANY;

function kindOf(term: Modal): Kind {
  const operator = term.kind === 'operator' ? term.operator : term.kind === 'quantified' ? term.coalition : undefined;
  switch (operator?.family) {
    case 'count':
      return operator.general ? 'constraints on counts' : 'graded modalities';
    case 'probability':
      return 'probabilistic modalities';
    case 'coalition':
      return 'coalition modalities';
    case 'conditional':
      return 'conditionals';
    case 'choice':
      return 'choice operator';
    case 'neighbourhood':
      return 'boxes or diamonds';
  }
  if (!('program' in term)) return 'CTL operators';
  const { program } = term;
  if (program.kind === 'relation' && term.kind !== 'delta')
    return program.name === UNNAMED_RELATION ? 'boxes or diamonds' : 'named relations';
  const steps: Term[] = [program];
  for (const step of steps) if (step.kind !== 'test') steps.push(...partsOf(step));
  const [game, any] = [steps.some(isGame), steps.some(({ kind }) => kind === 'anyRelation')];
  if (game) return any ? GAMES_OVER_ANY : 'game operators';
  return any ? 'modality for any relation' : 'programs';
}

const has = (logic: Component['logic'], kind: Kind): boolean =>
  kind !== GAMES_OVER_ANY && LOGICS[logic].operators.includes(kind);

/**
 * A logic to suggest for an operator that the problem's logic lacks. From a temporal logic, a serial one is nearest.
 */
function homeFor(kind: Kind, components: Component[]): string | undefined {
  if (kind === 'choice operator') return 'K + prob';
  const homes = LOGIC_NAMES.filter((name) => has(name, kind));
  const isTemporal = components.some(({ logic }) => LOGICS[logic].paths);
  return homes.find((name) => isTemporal && LOGICS[name].serial) ?? homes.at(0);
}

/** Does the operator take more than one step? Then it must end at the sort where it starts. */
function iterates(term: Modal): boolean {
  if (term.kind === 'quantified') return !(term.operand.kind === 'temporal' && term.operand.operator === 'X');
  return (
    term.kind === 'delta' ||
    ('program' in term && term.program.kind !== 'relation' && term.program.kind !== 'anyRelation')
  );
}

function componentFor(term: Modal, sort: number, problem: Problem): number {
  const { logic, components, style } = problem;
  const what = kindOf(term);
  const fits = (component: Component) => component.sort === sort && has(component.logic, what);
  const fitting = components.findIndex(fits);
  if (fitting < 0) {
    const here = components
      .filter((component) => component.sort === sort)
      .map((component) => component.logic)
      .join(' and ');
    if (components.some((component) => has(component.logic, what))) {
      throw mistake(
        term.span,
        `In ${logic}, the operators of ${here} come at this depth, not ${what}.`,
        'Nest the operators in the order of the “logic:” line.',
      );
    }
    if (style?.description && what === 'graded modalities')
      throw mistake(term.span, `${logicAsWritten(problem)} has no number restrictions.`, 'Write “logic: ALCQ”.');
    const elsewhere = homeFor(what, components);
    throw mistake(
      term.span,
      `${logic} has no ${what}.`,
      elsewhere ? `Remove this operator, or write “logic: ${elsewhere}”.` : 'Name the relations instead.',
    );
  }
  if (components.findLastIndex(fits) !== fitting)
    throw mistake(
      term.span,
      `In ${logic}, this operator could belong to either part.`,
      'Fuse logics whose operators differ. Within one logic, name relations instead.',
    );
  if (iterates(term) && components[fitting].targets[0] !== sort) {
    throw mistake(
      term.span,
      `In ${logic}, this operator cannot follow itself, so it cannot be repeated.`,
      'Write the fixpoint out, with every layer of the logic in it.',
    );
  }
  return fitting;
}

/** Where neighbourhoods are exact a box is not monotone, so it becomes an operator like those of the other logics. */
function asNeighbourhoodOperator(term: FormulaOf<'box' | 'diamond'>): void {
  const relation = term.program.kind === 'relation' ? term.program.name : UNNAMED_RELATION;
  const [template, dualTemplate] = (relation ? [`[${relation}]`, `⟨${relation}⟩`] : ['□', '◇']).map((prefix) => [
    prefix,
    '',
  ]);
  const operator: FormulaOf<'operator'> = {
    kind: 'operator',
    operator: { family: 'neighbourhood', relation },
    operands: [term.operand],
    template,
    dualTemplate,
    dual: term.kind === 'diamond',
    span: term.span,
  };
  for (const field of ['program', 'operand']) Reflect.deleteProperty(term, field);
  Object.assign(term, operator);
}

/** “The Alternating-Time μ-Calculus With Disjunctive Explicit Strategies” leaves this case open (Remark 2.8). */
function refuseGrandChoice(term: Modal, { agents, committed, strategies }: Coalition, problem: Problem): void {
  if (strategies.length === 1 || agents.length + committed.length < problem.agents.length) return;
  const cause =
    'No procedure is known for denying a modality that has a choice of strategies and leaves no agent free.';
  throw mistake(term.span, cause, 'Add an agent to the “agents:” line, or give a single strategy.');
}

function assignComponent(term: Modal, sort: number, sign: Sign, problem: Problem): Component {
  term.component = componentFor(term, sort, problem);
  const component = problem.components[term.component];
  if (term.kind === 'box' || term.kind === 'diamond') {
    if (LOGICS[component.logic].models.hasExactSets) asNeighbourhoodOperator(term);
    return component;
  }
  const coalition = term.kind === 'quantified' ? term.coalition : term.kind === 'operator' ? term.operator : undefined;
  const isDual = term.kind === 'quantified' ? term.quantifier === 'E' : term.kind === 'operator' && term.dual;
  if (coalition?.family === 'coalition' && sign !== (isDual ? -1 : 1)) refuseGrandChoice(term, coalition, problem);
  return component;
}

/** A term, with the sort of the states that it speaks of and its sign in the problem. */
interface Place {
  term: Term;
  sort: number;
  sign: Sign;
}

/**
 * Gives each modal operator its component of the logic, and refuses those that have none where they stand. Lists the
 * universal ones.
 */
export function assignComponents(problem: Problem): void {
  const sorts = new Map<Binding | Formula, number>();
  const visited = new Set<string>();
  const stack = [...problem.assumptions, ...goalOf(problem)]
    .map((term): Place => ({ term, sort: 0, sign: 1 }))
    .reverse();
  const requireOneSort = (named: Binding | Formula, { term, sort }: Place) => {
    if ((sorts.get(named) ?? sort) !== sort)
      throw mistake(
        term.span,
        `In ${problem.logic}, this name stands at another layer than where it is bound or first used.`,
        'Put the operators of every layer between the two.',
      );
    sorts.set(named, sort);
  };
  for (let place = stack.pop(); place; place = stack.pop()) {
    const { term, sort, sign } = place;
    let targets: number[] | undefined;
    switch (term.kind) {
      case 'atom':
      case 'relation':
        continue;
      case 'box':
      case 'diamond':
      case 'delta':
      case 'quantified':
      case 'operator':
        targets = assignComponent(term, sort, sign, problem).targets;
        break;
      case 'mu':
      case 'nu':
      case 'variable':
        requireOneSort(term.binding, place);
        break;
      case 'abbreviation':
        requireOneSort(term.body, place);
        if (!visited.has(`${sign} ${term.name}`)) stack.push({ term: term.body, sort, sign });
        visited.add(`${sign} ${term.name}`);
        break;
      case 'everywhere':
      case 'somewhere':
        problem.universals.push(term);
        targets = [0];
    }
    const parts = partsOf(term);
    for (let index = parts.length - 1; index >= 0; index--) {
      const inner = signWithin(term, index)[0];
      stack.push({
        term: parts[index],
        sort: targets ? (targets[index] ?? targets[0]) : sort,
        sign: inner === 0 || sign === 0 ? 0 : inner === sign ? 1 : -1,
      });
    }
  }
}
