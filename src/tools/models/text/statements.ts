import { normalName } from '../../../core/syntax';

/** One set of states, or if `open` all that hold the members and none of those `without`. */
export interface SetPattern {
  members: string[];
  open: boolean;
  without: string[];
}

/** Text is a name that formulas can use. */
export type GameMove = string | number;

export interface Target {
  to: string;
  /** As typed. */
  weight?: string;
}

/** One fact about a state. docs/reference/models.md describes how each is written. */
export type StateStatement = {
  state: string;
  /** Counted from 0. */
  part?: number;
} & (
  | { kind: 'initial' }
  | { kind: 'state'; atoms: string[] }
  | { kind: 'sort'; sort: number }
  | { kind: 'edges'; relation?: string; targets: Target[] }
  | { kind: 'neighbourhoods'; relation?: string; sets: SetPattern[] }
  | { kind: 'selects'; selected: string[]; from: SetPattern }
  | { kind: 'prefers'; chain: string[] }
  | { kind: 'moves'; moves: GameMove[][] }
  /** A missing move stands for any. */
  | { kind: 'outcome'; profile: (GameMove | undefined)[]; to: string }
  | { kind: 'side'; side: number; to: string }
);

/** A relation as the classes of an equivalence. A state that none of its lines lists is alone in its class. */
export interface Partition {
  kind: 'partition';
  /** Empty for the unnamed relation. */
  relation: string;
  classes: string[][];
}

export type Statement = StateStatement | Partition;

export type StatementOf<Kind extends Statement['kind']> = Statement & { kind: Kind };

export const WORD = /[\p{L}\p{N}_][\p{L}\p{M}\p{N}_]*'*/uy;
export const SIDES = ['left', 'right'];

/** Atoms, relations and moves are spelled as in formulas, where `p_1` and `p₁` are `p1`. */
export const asInFormulas = (word: string): string => normalName(word.normalize('NFKC'));

const quote = (name: string) => JSON.stringify(name);

export function isWord(name: string): boolean {
  WORD.lastIndex = 0;
  return WORD.exec(name)?.[0] === name;
}

export const printState = (name: string): string => (isWord(name) && name !== 'initial' ? name : quote(name));
const printSymbol = (name: string) => (isWord(name) && asInFormulas(name) === name ? name : quote(name));

export const printMove = (move?: GameMove): string =>
  typeof move !== 'string' ? String(move ?? '*') : /^\d+$/.test(move) ? quote(move) : printSymbol(move);

const braced = (items: string[]) => `{${items.join(', ')}}`;
export const printSet = (names: string[]): string => braced(names.map(printState));

export const printPattern = ({ members, open, without }: SetPattern): string =>
  braced([...members.map(printState), ...(open ? ['...'] : [])]) +
  (without.length > 0 ? ` without ${printSet(without)}` : '');

/** What follows the state's name. */
function printPredicate(statement: StateStatement): string {
  switch (statement.kind) {
    case 'initial':
      return '';
    case 'state':
      return statement.atoms.map(printSymbol).join(', ');
    case 'sort':
      return `sort ${statement.sort}`;
    case 'edges': {
      const targets = statement.targets.map(({ to, weight }) => printState(to) + (weight ? ` (${weight})` : ''));
      return `${statement.relation ? `-${printSymbol(statement.relation)}->` : '->'} ${targets.join(', ')}`;
    }
    case 'neighbourhoods':
      return `neighbourhoods ${statement.relation ? `${printSymbol(statement.relation)} ` : ''}${statement.sets.map(printPattern).join(', ')}`;
    case 'selects':
      return `selects ${printSet(statement.selected)} from ${printPattern(statement.from)}`;
    case 'prefers':
      return `prefers ${statement.chain.map(printState).join(' < ')}`;
    case 'moves':
      return `moves ${statement.moves.map((own) => braced(own.map(printMove))).join(', ')}`;
    case 'outcome':
      return `(${statement.profile.map(printMove).join(', ')}) -> ${printState(statement.to)}`;
    case 'side':
      return `${SIDES[statement.side]} -> ${printState(statement.to)}`;
  }
}

function printPartition({ relation, classes }: Partition): string {
  const sets = classes.map(printSet).join(' ');
  // A bare `agent:` would be a state of that name.
  return relation ? `agent ${printSymbol(relation)}: ${sets}`.trimEnd() : `agent: ${sets || '{}'}`;
}

export function printStatement(statement: Statement): string {
  if (statement.kind === 'partition') return printPartition(statement);
  const [state, predicate] = [printState(statement.state), printPredicate(statement)];
  if (statement.kind === 'initial') return `initial: ${state}`;
  if (statement.kind === 'state') return `${state}: ${predicate}`.trimEnd();
  return `${state} ${statement.part ? `part ${statement.part + 1} ` : ''}${predicate}`;
}

/** Every state that a statement speaks of, its own first. */
export function statesIn(statement: Statement): string[] {
  if (statement.kind === 'partition') return statement.classes.flat();
  const inPattern = ({ members, without }: SetPattern) => [...members, ...without];
  const { state } = statement;
  switch (statement.kind) {
    case 'edges':
      return [state, ...statement.targets.map(({ to }) => to)];
    case 'neighbourhoods':
      return [state, ...statement.sets.flatMap(inPattern)];
    case 'selects':
      return [state, ...statement.selected, ...inPattern(statement.from)];
    case 'prefers':
      return [state, ...statement.chain];
    case 'outcome':
    case 'side':
      return [state, statement.to];
    default:
      return [state];
  }
}
