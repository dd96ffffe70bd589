import type { Game, Model, Structure } from '../../../core/certificate';
import { goalOf, type Problem, printLabel } from '../../../core/syntax';
import { structureAt } from '../../../core/verify';
import { assess } from '../check/assess';
import type { Fitted } from '../check/fit';
import { moveNamesOf } from '../check/move-names';
import { productOf, sizeOfProduct } from '../text/game-table';
import { printMove, printState } from '../text/statements';
import { Arena, isTooLarge, plainClosure, unsignedArgs } from './arena';

/** In entries of games' tables, so that the search gives up at the same point on every machine. */
const MOST_WORK = 4e6;

/** What a name means at a state: an agent's move. */
export interface Meaning {
  state: string;
  agent: string;
  name: string;
  move: string;
}

interface Name {
  agent: number;
  name: string;
}

/** A game at which the names' meaning matters, with each way to give them one. */
interface Site {
  state: number;
  component: number;
  variants: { structure: Structure; meanings: Meaning[] }[];
}

export type NameSearch = { fitted: Fitted; meanings: Meaning[] } | 'none' | 'unknown';

/** The game with a copy of the chosen move for each name, so that two names can mean one move. */
function withNames({ moves, outcomes }: Game, names: Name[], chosen: number[]): Game {
  const copies = moves.map((own, agent) => [
    ...own.map((_, index) => ({ label: index + 1, index })),
    ...names.flatMap((one, place) => (one.agent === agent ? [{ label: one.name, index: chosen[place] }] : [])),
  ]);
  const row = (joint: { index: number }[]) =>
    joint.reduce((sum, { index }, agent) => sum * moves[agent].length + index, 0);
  return {
    moves: copies.map((own) => own.map(({ label }) => label)),
    outcomes: productOf(copies).map((joint) => outcomes[row(joint)]),
  };
}

/** Undefined if there are too many meanings to list. */
function sitesOf(problem: Problem, { model, names: stateNames }: Fitted): Site[] | undefined {
  const sites: Site[] = [];
  let work = 0;
  for (const component of problem.components.keys()) {
    const perAgent = moveNamesOf(problem, component);
    const names = perAgent.flatMap((own, agent) => own.map((name) => ({ agent, name })));
    for (const [state, own] of model.states.entries()) {
      const game = structureAt(problem, component, own)?.game;
      if (!game || names.length === 0 || new Set(game.outcomes).size === 1) continue;
      // The meaning that the model gives is tried first.
      const candidates = names.map(({ agent, name }) => {
        const written = Math.max(0, game.moves[agent].indexOf(name));
        return [...new Set([written, ...game.moves[agent].keys()])];
      });
      work +=
        sizeOfProduct(candidates) * sizeOfProduct(game.moves.map((moves, agent) => [...moves, ...perAgent[agent]]));
      if (work > MOST_WORK) return undefined;
      const variants = productOf(candidates).map((chosen) => ({
        structure: { edges: [], game: withNames(game, names, chosen) },
        meanings: names.map(({ agent, name }, place) => ({
          state: printState(stateNames[state]),
          agent: printLabel(problem.agents[agent]),
          name: printLabel(name),
          move: printMove(game.moves[agent][chosen[place]]),
        })),
      }));
      sites.push({ state, component, variants });
    }
  }
  return sites;
}

function withChoices(problem: Problem, model: Model, sites: Site[], choices: number[]): Model {
  const states = [...model.states];
  for (const [place, choice] of choices.entries()) {
    const { state, component, variants } = sites[place];
    const [own, { structure }] = [states[state], variants[choice]];
    const old = structureAt(problem, component, own);
    states[state] = own.parts
      ? { ...own, parts: own.parts.map((part) => (part === old ? structure : part)) }
      : { ...own, ...structure };
  }
  return { ...model, states };
}

/**
 * Looks for a meaning of the names, state by state, under which this is a model. A branch is cut if the verifier loses
 * even when she may pick the remaining meanings anew at each visit. The model must have the shape of its logic.
 */
export function searchNames(problem: Problem, fitted: Fitted): NameSearch {
  const sites = sitesOf(problem, fitted);
  if (!sites) return 'unknown';
  const goal = goalOf(problem);
  const closure = plainClosure(problem, [...goal, ...problem.assumptions]);
  const canPrune =
    !isTooLarge(closure, fitted.model) && closure.formulas.every((_, id) => unsignedArgs(closure, id).length === 0);
  const sizeOf = ({ variants }: Site) => variants[0].structure.game?.outcomes.length ?? 0;
  let work = 0;

  function isHopeful(model: Model, open: Site[]): boolean {
    const variantsAt = (state: number, component: number) =>
      open
        .find((site) => site.state === state && site.component === component)
        ?.variants.map(({ structure }) => structure);
    const arena = new Arena(problem, model, closure, variantsAt);
    return closure.goal.every((formula, index) =>
      index < goal.length
        ? arena.holds({ formula, state: model.initial })
        : model.states.every(({ sort }, state) => sort || arena.holds({ formula, state })),
    );
  }

  for (const pending: number[][] = [[]]; pending.length > 0; ) {
    const choices = pending.pop() ?? [];
    const model = withChoices(problem, fitted.model, sites, choices);
    const open = sites.slice(choices.length);
    work += closure.formulas.length * sites.reduce((sum, site) => sum + sizeOf(site), model.states.length);
    if (work > MOST_WORK) return 'unknown';
    if (open.length === 0) {
      const { isModel } = assess(problem, { ...fitted, model });
      if (isModel === undefined) return 'unknown';
      const meanings = choices.flatMap((choice, place) => sites[place].variants[choice].meanings);
      if (isModel) return { fitted: { ...fitted, model }, meanings };
    } else if (!canPrune || isHopeful(model, open)) {
      for (let choice = open[0].variants.length - 1; choice >= 0; choice--) pending.push([...choices, choice]);
    }
  }
  return 'none';
}
