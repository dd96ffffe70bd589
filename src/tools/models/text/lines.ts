import { mistake, type Span } from '../../../core/syntax';
import { LineScanner } from './line-scanner';
import { type GameMove, type SetPattern, SIDES, type Statement, type Target } from './statements';
import { weightOf } from './weights';

/** A line keeps its text, so that an edit to the drawing leaves the others as they were typed. */
export interface Line {
  text: string;
  span: Span;
  statements: Statement[];
  comment: string;
}

const ARROW = /--?>|→/y;
/** No line about a state named `agent` starts like this. */
const PARTITION = /agent(?=\s*:\s*[{∅]|\s+(?:[\p{L}\p{M}\p{N}_']+|"(?:[^"\\]|\\.)*")\s*:)/uy;
const MOST_PARTS = 99;

const EXAMPLES = {
  line: 'Write a state with its true atoms, as in “s0: p, q”, or an edge, as in “s0 -> s1”, one on each line.',
  edges: 'Write edges as “s0 -> s1, s2”, along a relation as “s0 -a-> s1”, or with a weight as “s0 -> s1 (1/2)”.',
  set: 'Write a set as “{s1, s2}”, or it and all larger sets as “{s1, s2, ...}”.',
  selects: 'Write, for example, “s0 selects {s1} from {s1, s2}”.',
  prefers: 'Write the most preferred first, as in “s0 prefers s1 < s2”.',
  moves: 'Write a set of moves for each agent, as in “s0 moves {wait, go}, {1, 2}”.',
  outcome: 'Write a move for each agent, or * for any, as in “s0 (go, *) -> s1”.',
  partition: 'Write the classes of states that an agent cannot tell apart, as in “agent a: {s0, s1} {s2}”.',
  side: 'Write, for example, “s0 left -> s1”.',
  number: 'Write, for example, “s1 sort 1” or “s0 part 2 -> s1”.',
};

const keyword = (word: string) => new RegExp(`(?:${word})(?![\\p{L}\\p{N}_])`, 'uy');
const KEYWORDS = {
  part: keyword('part'),
  sort: keyword('sort'),
  neighbourhoods: keyword('neighbou?rhoods?'),
  selects: keyword('selects'),
  from: keyword('from'),
  without: keyword('without'),
  prefers: keyword('prefers'),
  moves: keyword('moves'),
  side: keyword('left|right'),
  number: keyword('\\d{1,9}'),
};

function setOf(scanner: LineScanner, mayBeOpen: boolean, example = EXAMPLES.set): SetPattern {
  const set: SetPattern = { members: [], open: false, without: [] };
  if (scanner.take(/∅/y)) return set;
  scanner.expect(/\{/y, 'a set of states', example);
  if (scanner.take(/\}/y)) return set;
  do {
    set.open = mayBeOpen && scanner.take(/\.\.\.|…/y) !== undefined;
    if (!set.open) set.members.push(scanner.name('a state', example));
  } while (!set.open && scanner.take(/,/y));
  scanner.expect(/\}/y, '“}”', example);
  if (set.open && scanner.take(KEYWORDS.without)) set.without = setOf(scanner, false).members;
  return set;
}

function targetOf(scanner: LineScanner): Target {
  const to = scanner.name('a state', EXAMPLES.edges);
  if (!scanner.take(/\(/y)) return { to };
  const weight = scanner.expect(/root\([^)]*\)|[^()]+/y, 'a weight', EXAMPLES.edges).trim();
  if (!weightOf(weight))
    throw mistake(
      scanner.lastSpan(),
      `The weight “${weight}” is no positive number.`,
      'Write it like 2, 1/3 or 0.25. For weight 0, leave the edge out.',
    );
  scanner.expect(/\)/y, '“)”', EXAMPLES.edges);
  return { to, weight };
}

/** `s0 -> s1 -> s2` is a path, and so several statements. */
function edgesOf(scanner: LineScanner, first: string, part?: number): Statement[] {
  const statements: Statement[] = [];
  for (let sources = [first]; scanner.sees(/[-→]/y); ) {
    let relation: string | undefined;
    if (!scanner.take(ARROW)) {
      scanner.take(/-+/y);
      relation = scanner.symbol('“>” or a relation', EXAMPLES.edges);
      scanner.expect(ARROW, '“->”', EXAMPLES.edges);
    }
    const targets = scanner.list(() => targetOf(scanner));
    for (const state of sources) statements.push({ kind: 'edges', state, part, relation, targets });
    sources = targets.map(({ to }) => to);
  }
  return statements;
}

function moveOf(scanner: LineScanner, example: string): GameMove {
  const number = scanner.take(KEYWORDS.number);
  return number ? Number(number) : scanner.symbol('a move', example);
}

function movesOf(scanner: LineScanner): GameMove[] {
  scanner.expect(/\{/y, 'a set of moves', EXAMPLES.moves);
  const moves = scanner.list(() => moveOf(scanner, EXAMPLES.moves));
  scanner.expect(/\}/y, '“}”', EXAMPLES.moves);
  return [...new Set(moves)];
}

function structureOf(scanner: LineScanner, state: string, part?: number): Statement {
  if (scanner.take(KEYWORDS.neighbourhoods)) {
    const relation = scanner.sees(/[{∅]/y) ? undefined : scanner.symbol('a set of states', EXAMPLES.set);
    return { kind: 'neighbourhoods', state, part, relation, sets: scanner.list(() => setOf(scanner, true)) };
  }
  if (scanner.take(KEYWORDS.selects)) {
    const selected = setOf(scanner, false).members;
    scanner.expect(KEYWORDS.from, '“from”', EXAMPLES.selects);
    return { kind: 'selects', state, part, selected, from: setOf(scanner, true) };
  }
  if (scanner.take(KEYWORDS.prefers))
    return { kind: 'prefers', state, part, chain: scanner.list(() => scanner.name('a state', EXAMPLES.prefers), /</y) };
  if (scanner.take(KEYWORDS.moves)) return { kind: 'moves', state, part, moves: scanner.list(() => movesOf(scanner)) };
  const side = scanner.take(KEYWORDS.side);
  if (side) {
    scanner.expect(ARROW, '“->”', EXAMPLES.side);
    return { kind: 'side', state, part, side: SIDES.indexOf(side), to: scanner.name('a state', EXAMPLES.side) };
  }
  scanner.expect(/\(/y, '“:” or “->”', state === 'agent' ? EXAMPLES.partition : EXAMPLES.line);
  const profile = scanner.list(() => (scanner.take(/\*/y) ? undefined : moveOf(scanner, EXAMPLES.outcome)));
  scanner.expect(/\)/y, '“)”', EXAMPLES.outcome);
  scanner.expect(ARROW, '“->”', EXAMPLES.outcome);
  return { kind: 'outcome', state, part, profile, to: scanner.name('a state', EXAMPLES.outcome) };
}

function partitionOf(scanner: LineScanner): Statement {
  const relation = scanner.sees(/:/y) ? '' : scanner.symbol('an agent', EXAMPLES.partition);
  scanner.expect(/:/y, '“:”', EXAMPLES.partition);
  const classes: string[][] = [];
  while (!scanner.isAtEnd()) {
    if (!scanner.sees(/[{∅]/y)) throw scanner.missing('a class in braces', EXAMPLES.partition);
    classes.push([...new Set(setOf(scanner, false, EXAMPLES.partition).members)]);
    scanner.take(/[,|]/y);
  }
  return { kind: 'partition', relation, classes: classes.filter(({ length }) => length > 0) };
}

function atomsOf(scanner: LineScanner): string[] {
  const atoms = new Set<string>();
  while (!scanner.isAtEnd()) {
    if (scanner.take(/[~¬!]/y))
      throw mistake(scanner.lastSpan(), 'A state lists only its true atoms.', 'Leave out those that are false.');
    atoms.add(scanner.symbol('an atom', EXAMPLES.line));
    scanner.take(/,/y);
  }
  return [...atoms];
}

function statementsOf(scanner: LineScanner): Statement[] {
  if (scanner.isAtEnd()) return [];
  if (scanner.take(/initial\s*:/y))
    return [{ kind: 'initial', state: scanner.name('a state', 'Write, for example, “initial: s0”.') }];
  if (scanner.take(PARTITION)) return [partitionOf(scanner)];
  const state = scanner.name('the name of a state', EXAMPLES.line);
  if (scanner.isAtEnd() || scanner.take(/:/y)) return [{ kind: 'state', state, atoms: atomsOf(scanner) }];
  const number = () => Number(scanner.expect(KEYWORDS.number, 'a number', EXAMPLES.number));
  if (scanner.take(KEYWORDS.sort)) return [{ kind: 'sort', state, sort: number() }];
  const place = scanner.take(KEYWORDS.part) ? number() : 1;
  if (place < 1 || place > MOST_PARTS)
    throw mistake(scanner.lastSpan(), `Parts are counted from 1 to ${MOST_PARTS}.`, EXAMPLES.number);
  const part = place > 1 ? place - 1 : undefined;
  return scanner.sees(/[-→]/y) ? edgesOf(scanner, state, part) : [structureOf(scanner, state, part)];
}

/** Throws a `Refusal` at the first line that cannot be read. */
export function linesOf(whole: string): Line[] {
  let from = 0;
  return whole.split(/(?<=\n|\r(?!\n))/).map((ended) => {
    const text = ended.replace(/\r?\n?$/, '');
    const scanner = new LineScanner(text, from);
    const span = { from, to: from + text.length };
    from += ended.length;
    const statements = statementsOf(scanner);
    if (!scanner.isAtEnd())
      throw scanner.missing(
        'the end of the line',
        statements[0].kind === 'edges' ? EXAMPLES.edges : 'Put each fact on a line of its own.',
      );
    return { text, span, statements, comment: scanner.rest() };
  });
}
