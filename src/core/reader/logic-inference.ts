import { LOGICS, otherRelation } from '../logics';
import {
  agentsOf,
  type Formula,
  isGame,
  isTemporal,
  type LogicName,
  mistake,
  type Operator,
  type Problem,
  pooledRelation,
  type Style,
  type Term,
  UNNAMED_RELATION,
  unbuilt,
  visitTerms,
} from '../syntax';
import { componentsOf, hasAgents, type LogicExpression, nameOf } from './logic-expressions';

/** What the formulas of a problem are made of. */
export interface Usage {
  kinds: Set<Term['kind']>;
  atoms: Set<string>;
  relations: Set<string>;
  pools?: Map<string, string[]>;
  converses: Set<string>;
  agents: Map<string, Term>;
  features: Set<Operator['family'] | 'box' | 'program' | 'game' | 'ctl' | 'presburger' | 'complement'>;
  /** The first temporal operator and quantifier that do not come as a pair, with what is above it. */
  unpaired?: { term: Term; parent?: Term };
}

export function usageOf(formulas: Formula[]): Usage {
  const usage: Usage = {
    kinds: new Set(),
    atoms: new Set(),
    relations: new Set(),
    converses: new Set(),
    agents: new Map(),
    features: new Set(),
  };
  const { kinds, atoms, relations, agents, features } = usage;
  const noteOperator = (operator: Operator, term: Term) => {
    features.add(operator.family === 'count' && operator.general ? 'presburger' : operator.family);
    if (operator.family === 'count') for (const relation of operator.relations) relations.add(relation);
    if (operator.family === 'coalition')
      for (const agent of [...operator.agents, ...operator.committed]) agents.set(agent, agents.get(agent) ?? term);
  };
  visitTerms(formulas, (term, parent) => {
    kinds.add(term.kind);
    switch (term.kind) {
      case 'atom':
        atoms.add(term.name);
        break;
      case 'relation':
        relations.add(term.name);
        break;
      case 'box':
      case 'diamond':
      case 'delta':
        features.add(term.program.kind === 'relation' && term.program.name === UNNAMED_RELATION ? 'box' : 'program');
        break;
      case 'operator':
        noteOperator(term.operator, term);
        break;
      case 'converse':
        usage.converses.add(term.body.name);
        break;
      case 'anyRelation':
        if (term.except) features.add('complement');
        for (const name of term.except ?? []) relations.add(name);
        break;
      case 'group':
        if (term.knowledge === 'D' && agentsOf(term).length > 1)
          usage.pools = (usage.pools ?? new Map()).set(pooledRelation(agentsOf(term)), agentsOf(term));
        break;
      case 'quantified':
        if (term.coalition) noteOperator(term.coalition, term);
        else {
          features.add('ctl');
          relations.add(UNNAMED_RELATION);
        }
        if (!isTemporal(term.operand)) usage.unpaired ??= { term, parent };
        break;
      case 'temporal':
      case 'until':
      case 'past':
        if (term.kind === 'past' || parent?.kind !== 'quantified') usage.unpaired ??= { term, parent };
        break;
      default:
        if (isGame(term)) features.add('game');
    }
  });
  return usage;
}

/** The logic of a problem whose temporal operators are not all CTL's. Throws unless it has path formulas. */
function logicOfPaths(
  { term, parent }: { term: Term; parent?: Term },
  { features }: Usage,
  logic?: LogicExpression,
): LogicExpression {
  if (typeof logic === 'string' && (LOGICS[logic].paths ?? 'paired') !== 'paired') return logic;
  if (parent?.kind === 'operator' && parent.operator.family === 'probability') {
    throw mistake(
      term.span,
      'P speaks of the next state only. Over a path formula it would be PCTL, whose satisfiability is undecidable.',
      'Use a fixpoint, such as “nu X. p & P>=1/2 X”.',
    );
  }
  if (features.has('coalition') || (typeof logic === 'string' && hasAgents(logic))) {
    throw mistake(
      term.span,
      'In ATL, coalitions and temporal operators come in pairs.',
      'Write it like “<<1>>G <<1>>F p” or “<<1>>(p U q)”.',
    );
  }
  const pairs = 'In CTL, each of X, F, G, U, R and W stands directly under A or E, as in “AF AG p” or “E[p U q]”.';
  const suggestion = `${pairs} For more, write “logic: CTL*” or “logic: LTL”. An atom with such a name goes in double quotes.`;
  if (!logic && [...features].every((feature) => feature === 'ctl' || feature === 'box'))
    return features.has('ctl') ? 'CTL*' : 'LTL';
  if (!logic)
    throw unbuilt(
      term.span,
      'path formulas together with programs, or with the modalities of other logics',
      suggestion,
    );
  const lack =
    term.kind === 'quantified'
      ? `This ${term.quantifier} is not followed by a temporal operator`
      : 'This temporal operator has no A or E of its own';
  throw mistake(term.span, `${lack}, which ${nameOf(logic)} requires.`, suggestion);
}

/** The weakest logic for each family of operators that is used, and their fusion if there are several. */
function infer({ features }: Usage, style?: Style): LogicExpression {
  const relational: [boolean, LogicName][] = [
    [features.has('presburger'), 'presburger'],
    [features.has('count'), style?.description ? 'ALCQ' : 'graded'],
    [features.has('game'), features.has('ctl') ? 'MD' : 'M'],
    [features.has('ctl'), features.has('program') ? 'KD' : 'CTL'],
    [features.has('box') || features.has('program'), 'K'],
  ];
  const others: [boolean, LogicName][] = [
    [features.has('probability'), 'prob'],
    [features.has('coalition'), 'coalition'],
    [features.has('conditional'), 'CK'],
  ];
  const used = (options: [boolean, LogicName][]): LogicExpression[] =>
    options.filter(([isUsed]) => isUsed).map(([, logic]) => logic);
  const logics = [...used(relational).slice(0, 1), ...used(others)];
  return logics.length === 0 ? 'K' : logics.reduce((left, right) => ({ combinator: '*', left, right }));
}

type Settled = Pick<
  Problem,
  | 'logic'
  | 'axioms'
  | 'components'
  | 'inferred'
  | 'relations'
  | 'converses'
  | 'otherActions'
  | 'pools'
  | 'atoms'
  | 'hasAgents'
  | 'agents'
>;

/** Infers the logic if none is named, and collects the names that the problem uses. */
export function settleLogic(
  usage: Usage,
  named: LogicExpression | undefined,
  declaredAgents: string[] | undefined,
  style?: Style,
): { logic: LogicExpression; fields: Settled } {
  const { atoms, relations, agents, features, unpaired } = usage;
  if (declaredAgents) features.add('coalition');
  const logic = unpaired ? logicOfPaths(unpaired, usage, named) : (named ?? infer(usage, style));
  for (const [agent, term] of agents) {
    if (declaredAgents && !declaredAgents.includes(agent))
      throw mistake(
        term.span,
        `The agent “${agent}” is not on the “agents:” line.`,
        'Add it there, or check its spelling.',
      );
  }
  // A temporal operator makes an inferred logic serial, a counting one too.
  const components = componentsOf(logic).map((component) =>
    !named && features.has('ctl') && LOGICS[component.logic].models.weights === 'count'
      ? { ...component, serial: true }
      : component,
  );
  const otherActions = features.has('complement') ? otherRelation({ relations: [...relations] }) : undefined;
  if (otherActions) relations.add(otherActions);
  const fields: Settled = {
    ...(otherActions && { otherActions }),
    ...(usage.pools && { pools: [...usage.pools.values()] }),
    ...(usage.converses.size > 0 && { converses: [...usage.converses] }),
    logic: nameOf(logic),
    axioms: (typeof logic === 'string' && LOGICS[logic].axioms) || [],
    components,
    inferred: !named,
    relations: relations.size > 0 ? [...relations] : [UNNAMED_RELATION],
    atoms: [...atoms],
    hasAgents: hasAgents(logic),
    agents:
      declaredAgents ??
      (agents.size > 0 ? [...agents.keys()].sort((a, b) => a.length - b.length || (a < b ? -1 : 1)) : ['1']),
  };
  return { logic, fields };
}
