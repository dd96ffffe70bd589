import type { Game } from '../../../core/certificate';
import { mistake, type Span } from '../../../core/syntax';
import { type GameMove, printMove, printState, type StatementOf } from './statements';

const MOST_JOINT_MOVES = 100_000;

export type GameLine = StatementOf<'moves' | 'outcome'> & { span: Span };

/** Every way to take one item of each list, the last varying fastest. */
export const productOf = <T>(lists: readonly (readonly T[])[]): T[][] =>
  lists.reduce<T[][]>((rows, list) => rows.flatMap((row) => list.map((item) => [...row, item])), [[]]);

export const sizeOfProduct = (lists: readonly (readonly unknown[])[]): number =>
  lists.reduce((count, { length }) => count * length, 1);

/** The game at one state. Without a line of `moves`, an agent has those that the outcomes mention. */
export function gameOf(lines: GameLine[], indexOf: (state: string) => number): Game {
  const state = printState(lines[0].state);
  const [declared, again] = lines.filter((line) => line.kind === 'moves');
  if (again) throw mistake(again.span, `The moves at ${state} are listed twice.`, 'Delete one of the lines.');
  const rows = lines.filter((line) => line.kind === 'outcome');
  const mentioned = (agent: number): GameMove[] => [...new Set(rows.flatMap(({ profile }) => profile[agent] ?? []))];
  const moves =
    declared?.moves ?? rows[0].profile.map((_, agent) => (mentioned(agent).length > 0 ? mentioned(agent) : [1]));
  if (sizeOfProduct(moves) > MOST_JOINT_MOVES)
    throw mistake(lines[0].span, `${state} has more than 100,000 joint moves.`, 'Give the agents fewer moves.');
  const outcomes = new Map<string, number>();
  for (const { profile, to, span } of rows) {
    if (profile.length !== moves.length)
      throw mistake(
        span,
        `The game at ${state} is for ${moves.length} agent(s), but this line is for ${profile.length}.`,
        'Give one move for each agent, or * for any.',
      );
    const stray = profile.findIndex((move, agent) => move !== undefined && !moves[agent].includes(move));
    if (stray >= 0)
      throw mistake(
        span,
        `${printMove(profile[stray])} is not among the moves in place ${stray + 1} at ${state}.`,
        `Add it to the line “${state} moves …”.`,
      );
    const keys = productOf(profile.map((move, agent) => (move === undefined ? moves[agent] : [move]))).map((joint) =>
      JSON.stringify(joint),
    );
    if (!profile.includes(undefined) && outcomes.has(keys[0]))
      throw mistake(
        span,
        'An earlier line already gives this joint move its one outcome.',
        'Delete one of the two, or put lines with * last.',
      );
    for (const key of keys) if (!outcomes.has(key)) outcomes.set(key, indexOf(to));
  }
  return {
    moves,
    outcomes: productOf(moves).map((joint) => {
      const outcome = outcomes.get(JSON.stringify(joint));
      if (outcome !== undefined) return outcome;
      const written = `(${joint.map(printMove).join(', ')})`;
      throw mistake(
        lines[0].span,
        `The joint move ${written} at ${state} has no outcome.`,
        `Add a line such as “${state} ${written} -> ${state}”.`,
      );
    }),
  };
}
