import { joinedClasses } from '../../../core/frames';
import { assemble } from './assemble';
import { type Line, linesOf } from './lines';
import { readModel } from './read';
import { asInFormulas, printState, printStatement, type SetPattern, type Statement, statesIn } from './statements';
import { weightOf } from './weights';

export interface EdgeName {
  from: string;
  to: string;
  /** Empty for the unnamed relation. */
  relation: string;
  part?: number;
}

/** What drawing can do to a model. */
export type Edit =
  | { kind: 'addState' | 'deleteState' | 'setInitial'; state: string }
  | { kind: 'renameState'; state: string; name: string }
  | {
      kind: 'setAtom';
      state: string;
      atom: string;
      value: boolean;
      /** Spelled as in a formula. */
      isTyped?: boolean;
    }
  /** Adds the edge, or gives it this weight. */
  | { kind: 'setEdge'; edge: EdgeName; weight?: string }
  | { kind: 'removeEdge'; edge: EdgeName }
  /** Makes the relation the least equivalence that holds it and has these states in one class. */
  | { kind: 'joinClasses'; relation: string; states: string[] }
  /** The same, but with this state in a class of its own. */
  | { kind: 'leaveClass'; relation: string; state: string };

type Row = Pick<Line, 'text' | 'statements' | 'comment'>;

const rowOf = (statement: Statement): Row => ({
  text: printStatement(statement),
  statements: [statement],
  comment: '',
});

/** Only lines whose meaning changes are written again, and they keep their comments. */
function rewritten(rows: Row[], change: (statement: Statement) => Statement[]): Row[] {
  return rows.flatMap((row) => {
    const statements = row.statements.flatMap(change);
    if (statements.map(printStatement).join('\n') === row.statements.map(printStatement).join('\n')) return [row];
    const { comment } = row;
    const text = [statements.map(printStatement).join('\n'), comment].filter(Boolean).join(' ');
    return text ? [{ text, statements, comment }] : [];
  });
}

/** A statement goes after the last of its kind; failing that, states go after the initial one, and edges last. */
function inserted(rows: Row[], statement: Statement): Row[] {
  const after = (kind: Statement['kind']) => rows.findLastIndex((row) => row.statements.at(0)?.kind === kind) + 1;
  const top = rows.findIndex((row) => row.statements.length > 0);
  const place = { initial: top, state: after('state') || after('initial') || top };
  return rows.toSpliced(
    statement.kind === 'initial' || statement.kind === 'state' ? Math.max(0, place[statement.kind]) : rows.length,
    0,
    rowOf(statement),
  );
}

/** The statement with each state renamed, or dropped where `rename` gives nothing. */
function withStates(statement: Statement, rename: (name: string) => string[]): Statement[] {
  if (statement.kind === 'partition') {
    const classes = statement.classes.map((members) => members.flatMap(rename));
    return [{ ...statement, classes: classes.filter(({ length }) => length > 0) }];
  }
  const pattern = (set: SetPattern) => ({
    ...set,
    members: set.members.flatMap(rename),
    without: set.without.flatMap(rename),
  });
  return rename(statement.state).flatMap((state): Statement[] => {
    switch (statement.kind) {
      case 'edges': {
        const targets = statement.targets.flatMap((target) => rename(target.to).map((to) => ({ ...target, to })));
        return targets.length > 0 ? [{ ...statement, state, targets }] : [];
      }
      case 'neighbourhoods':
        return [{ ...statement, state, sets: statement.sets.map(pattern) }];
      case 'selects':
        return [{ ...statement, state, selected: statement.selected.flatMap(rename), from: pattern(statement.from) }];
      case 'prefers': {
        const chain = statement.chain.flatMap(rename);
        return chain.length > 0 ? [{ ...statement, state, chain }] : [];
      }
      case 'outcome':
        // A joint move needs an outcome, so one that led to a deleted state stays put.
        return [{ ...statement, state, to: rename(statement.to).at(0) ?? state }];
      case 'side':
        return rename(statement.to).map((to) => ({ ...statement, state, to }));
      default:
        return [{ ...statement, state }];
    }
  });
}

function withEdge(rows: Row[], { from, to, relation, part }: EdgeName, weight?: string, isRemoved = false): Row[] {
  const isHome = (statement: Statement) =>
    statement.kind === 'edges' &&
    statement.state === from &&
    statement.part === part &&
    (statement.relation ?? '') === relation;
  const homes = rows.flatMap(({ statements }) => statements.filter(isHome));
  const home = homes.find((statement) => statesIn(statement).includes(to, 1)) ?? homes.at(-1);
  if (!home && !isRemoved)
    return inserted(rows, {
      kind: 'edges',
      state: from,
      part,
      relation: relation || undefined,
      targets: [{ to, weight }],
    });
  return rewritten(rows, (statement) => {
    if (statement.kind !== 'edges' || !isHome(statement)) return [statement];
    const place = statement.targets.findIndex((target) => target.to === to);
    const targets = statement.targets.filter((target) => target.to !== to);
    if (statement === home && !isRemoved) targets.splice(place < 0 ? targets.length : place, 0, { to, weight });
    return targets.length > 0 ? [{ ...statement, targets }] : [];
  });
}

/** One line of classes takes the place of all that was said of the relation. */
function withClasses(rows: Row[], names: string[], relation: string, joined: string[], leaving?: string): Row[] {
  const isAbout = (statement: Statement) =>
    (statement.kind === 'partition' || (statement.kind === 'edges' && !statement.part)) &&
    (statement.relation ?? '') === relation;
  const old = rows.flatMap(({ statements }) => statements.filter(isAbout));
  const groups = old.flatMap((statement) =>
    statement.kind === 'partition' ? statement.classes : [statesIn(statement)],
  );
  const classes = joinedClasses(names, [...groups, joined]).flatMap((members) =>
    leaving !== undefined && members.length > 1 && members.includes(leaving)
      ? [members.filter((state) => state !== leaving), [leaving]]
      : [members],
  );
  const partition: Statement = { kind: 'partition', relation, classes };
  if (old.length === 0) return inserted(rows, partition);
  return rewritten(rows, (statement) => (statement === old[0] ? [partition] : isAbout(statement) ? [] : [statement]));
}

function withAtom(rows: Row[], state: string, atom: string, value: boolean): Row[] {
  const home = rows.flatMap(({ statements }) => statements).find((one) => one.kind === 'state' && one.state === state);
  if (!home) return value ? inserted(rows, { kind: 'state', state, atoms: [atom] }) : rows;
  return rewritten(rows, (statement) => {
    if (statement.kind !== 'state' || statement.state !== state) return [statement];
    const atoms = statement.atoms.filter((other) => other !== atom);
    return [{ ...statement, atoms: value && statement === home ? [...atoms, atom] : atoms }];
  });
}

/** The lines after the edit, or why it cannot be made. */
function applied(rows: Row[], names: string[], edit: Edit): Row[] | string {
  switch (edit.kind) {
    case 'addState': {
      let { state } = edit;
      for (let number = names.length; names.includes(state); number++) state = `s${number}`;
      return inserted(rows, { kind: 'state', state, atoms: [] });
    }
    case 'deleteState':
      if (names.length === 1) return 'A model needs at least one state.';
      return rewritten(rows, (statement) => withStates(statement, (name) => (name === edit.state ? [] : [name])));
    case 'renameState':
      if (!edit.name) return 'A state needs a name.';
      if (edit.name !== edit.state && names.includes(edit.name))
        return `There is a state named ${printState(edit.name)} already. Choose another name.`;
      return rewritten(rows, (statement) => withStates(statement, (name) => [name === edit.state ? edit.name : name]));
    case 'setInitial':
      return rows.some(({ statements }) => statements.at(0)?.kind === 'initial')
        ? rewritten(rows, (statement) => [
            statement.kind === 'initial' ? { ...statement, state: edit.state } : statement,
          ])
        : inserted(rows, { kind: 'initial', state: edit.state });
    case 'setAtom':
      return withAtom(rows, edit.state, edit.isTyped ? asInFormulas(edit.atom) : edit.atom, edit.value);
    case 'setEdge':
      if (edit.weight && !weightOf(edit.weight))
        return `The weight “${edit.weight}” is no positive number. Write it like 2, 1/3 or 0.25.`;
      return withEdge(rows, edit.edge, edit.weight || undefined);
    case 'removeEdge':
      return withEdge(rows, edit.edge, undefined, true);
    case 'joinClasses':
      return withClasses(rows, names, edit.relation, edit.states);
    case 'leaveClass':
      return withClasses(rows, names, edit.relation, [], edit.state);
  }
}

const namesIn = (rows: Row[]) => [...new Set(rows.flatMap(({ statements }) => statements.flatMap(statesIn)))];
const textOf = (rows: Row[]) => `${rows.map(({ text }) => text).join('\n')}\n`;

/** The text after some edits, or why they cannot be made. */
export function editModel(text: string, edits: Edit[]): { text: string } | { objection: string } {
  const read = readModel(text);
  if (!read.ok) return { objection: 'Mend the text first: it cannot be read.' };
  let rows: Row[] = read.lines;
  let initial = read.names[read.model.initial];
  for (const edit of edits) {
    const before = namesIn(rows);
    const after = applied(rows, before, edit);
    if (typeof after === 'string') return { objection: after };
    rows = after;
    const gone = edit.kind === 'deleteState' || edit.kind === 'renameState' ? edit.state : undefined;
    if (edit.kind === 'setInitial') initial = edit.state;
    if (edit.kind === 'renameState' && initial === gone) initial = edit.name;
    // A state that only an edge mentioned outlives that edge.
    const left = new Set(namesIn(rows));
    for (const state of before)
      if (state !== gone && !left.has(state)) rows = inserted(rows, { kind: 'state', state, atoms: [] });
  }
  const { model, names } = assemble(linesOf(textOf(rows)));
  const hasMoved = names.includes(initial) && names[model.initial] !== initial;
  return { text: textOf(hasMoved ? inserted(rows, { kind: 'initial', state: initial }) : rows) };
}
