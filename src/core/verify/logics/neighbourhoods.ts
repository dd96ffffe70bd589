import { UNNAMED_RELATION } from '../../syntax';
import { anyStructure, type CheckedLogic, lacksRelation } from './logic';
import type { State } from './state';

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

export const NEIGHBOURHOODS: CheckedLogic = {
  flawOf: anyStructure,
  satisfies: ({ neighbourhoods = [] }, operator, [operand]) =>
    operator.family === 'neighbourhood'
      ? neighbourhoods.some(
          ({ relation = UNNAMED_RELATION, states, without = [] }) =>
            relation === operator.relation && states.every(operand) && !without.some(operand),
        )
      : undefined,
  oneStepFails: neighbourhoodFails,
};

export const MONOTONE: CheckedLogic = {
  playsGames: true,
  flawOf: anyStructure,
  oneStepFails: (state, _, { relations }) => monotoneFails(state, false, relations),
};

export const SERIAL_MONOTONE: CheckedLogic = {
  playsGames: true,
  flawOf: ({ neighbourhoods = [] }, problem) =>
    (lacksRelation(neighbourhoods, problem) || neighbourhoods.some(({ states }) => states.length === 0)) &&
    'has no neighbourhood, or an empty one',
  oneStepFails: (state, _, { relations }) => monotoneFails(state, true, relations),
};
