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
  const fitting = [...components.keys()].filter(
    (index) => components[index].sort === sort && has(components[index].logic, what),
  );
  if (fitting.length === 0) {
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
  if (fitting.length > 1)
    throw mistake(
      term.span,
      `In ${logic}, this operator could belong to either part.`,
      'Fuse logics whose operators differ. Within one logic, name relations instead.',
    );
  if (iterates(term) && components[fitting[0]].targets[0] !== sort) {
    throw mistake(
      term.span,
      `In ${logic}, this operator cannot follow itself, so it cannot be repeated.`,
      'Write the fixpoint out, with every layer of the logic in it.',
    );
  }
  return fitting[0];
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

/**
 * Gives each modal operator its component of the logic, and refuses those that have none where they stand. Lists the
 * universal ones.
 */
export function assignComponents(problem: Problem): void {
  const sorts = new Map<Binding | Formula, number>();
  const visited = new Set<string>();
  const stack = [...problem.assumptions, ...goalOf(problem)]
    .map((term): [Term, number, Sign] => [term, 0, 1])
    .reverse();
  for (let next = stack.pop(); next; next = stack.pop()) {
    const [term, sort, sign] = next;
    const named = term.kind === 'abbreviation' ? term.body : 'binding' in term ? term.binding : undefined;
    if (named && (sorts.get(named) ?? sort) !== sort) {
      throw mistake(
        term.span,
        `In ${problem.logic}, this name stands at another layer than where it is bound or first used.`,
        'Put the operators of every layer between the two.',
      );
    }
    if (named) sorts.set(named, sort);
    if (term.kind === 'abbreviation' && !visited.has(`${sign} ${term.name}`)) {
      visited.add(`${sign} ${term.name}`);
      stack.push([term.body, sort, sign]);
    }
    let targets = [sort];
    if (term.kind === 'everywhere' || term.kind === 'somewhere') {
      problem.universals.push(term);
      targets = [0];
    }
    if (
      term.kind === 'box' ||
      term.kind === 'diamond' ||
      term.kind === 'delta' ||
      term.kind === 'quantified' ||
      term.kind === 'operator'
    ) {
      term.component = componentFor(term, sort, problem);
      targets = problem.components[term.component].targets;
      const coalition =
        term.kind === 'quantified' ? term.coalition : term.kind === 'operator' ? term.operator : undefined;
      const isDual = term.kind === 'quantified' ? term.quantifier === 'E' : term.kind === 'operator' && term.dual;
      if (coalition?.family === 'coalition' && sign !== (isDual ? -1 : 1)) refuseGrandChoice(term, coalition, problem);
      if (
        (term.kind === 'box' || term.kind === 'diamond') &&
        LOGICS[problem.components[term.component].logic].models.hasExactSets
      )
        asNeighbourhoodOperator(term);
    }
    const parts = partsOf(term);
    for (let index = parts.length - 1; index >= 0; index--) {
      const [inner] = signWithin(term, index);
      stack.push([parts[index], targets[index] ?? targets[0], inner === 0 || sign === 0 ? 0 : inner === sign ? 1 : -1]);
    }
  }
}
