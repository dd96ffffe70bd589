import type { Component, Problem } from '../../syntax';
import { noSuchCase } from '../checking';
import { arithmeticFails } from './arithmetic';
import { coalitionFails } from './coalition';
import { cautiousFails, preferenceFails, selectionFails } from './conditionals';
import type { State } from './state';

export { type Literal, State } from './state';

function monotoneFails(state: State, serial: boolean, relations: readonly string[]): boolean {
  return relations.some((name) => {
    const all = (kind: string) => [
      ...state.literals
        .filter((literal) => literal.kind !== 'other' && literal.kind === kind && literal.relation === name)
        .map(({ facts }) => facts),
      ...(serial ? [[]] : []),
    ];
    return all('diamond').some((diamond) => all('box').some((box) => state.rulesOut([...diamond, ...box])));
  });
}

function neighbourhoodFails(state: State): boolean {
  const literals = state.literals.flatMap((literal) =>
    literal.kind === 'other' && literal.operator.family === 'neighbourhood'
      ? [{ ...literal, name: literal.operator.relation }]
      : [],
  );
  return literals.some((a) =>
    literals.some(
      (b) =>
        a.positive &&
        !b.positive &&
        a.name === b.name &&
        state.rulesOut([a.facts[0], b.facts[1]]) &&
        state.rulesOut([a.facts[1], b.facts[0]]),
    ),
  );
}

/** Is it impossible to meet a state's literals without a successor that is ruled out? */
export function oneStepFails(state: State, component: Component, { relations, agents }: Problem): boolean {
  switch (component.logic) {
    case 'graded':
    case 'presburger':
    case 'prob':
    case 'subprob':
      return arithmeticFails(state, component, relations);
    case 'coalition':
      return coalitionFails(state, agents);
    case 'E':
      return neighbourhoodFails(state);
    case 'M':
    case 'MD':
      return monotoneFails(state, component.logic === 'MD', relations);
    case 'CK':
    case 'CKID':
    case 'CKCEM':
      return selectionFails(state, component.logic);
    case 'CKCM':
      return cautiousFails(state);
    case 'SystemS':
      return preferenceFails(state);
    case 'choice':
      return [0, 1].every((side) =>
        state.rulesOut(
          state.literals.map(({ facts }) => facts[side]),
          side,
        ),
      );
    case 'K':
    case 'KD':
    case 'CTL':
    case 'LTL':
      // These have rules of their own.
      return false;
    default:
      return noSuchCase(component.logic, `the modal rule of ${component.logic}`);
  }
}
