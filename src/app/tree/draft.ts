import type { Statement } from '../../worker/protocol';

/** A conclusion as it is being written. `side` is its branch, from 0. No world is chosen for the student. */
export type Row = { id: number; side: number } & (
  | { kind: 'formula'; formula: string; world?: number }
  | { kind: 'access'; from?: number; relation?: string; to?: number }
);

export const FIRST_ROWS: Row[] = [{ id: 0, side: 0, kind: 'formula', formula: '' }];

export const lastSide = (rows: Row[]): number => Math.max(0, ...rows.map(({ side }) => side));

const isBlank = (row: Row) =>
  row.kind === 'formula' ? row.formula.trim() === '' : row.from === undefined && row.to === undefined;

export function withRow(rows: Row[], kind: Row['kind'], side = lastSide(rows), formula = ''): Row[] {
  const id = Math.max(-1, ...rows.map((row) => row.id)) + 1;
  return [...rows, kind === 'formula' ? { id, side, kind, formula } : { id, side, kind }];
}

/** Puts a chosen formula into the first empty row, or else into a new one. */
export function withChoice(rows: Row[], formula: string): Row[] {
  const empty = rows.find((row) => row.kind === 'formula' && isBlank(row));
  if (!empty) return withRow(rows, 'formula', lastSide(rows), formula);
  return rows.map((row) => (row === empty ? { ...row, formula } : row));
}

/** The conclusions by branch, without blank rows; or what is still to be filled in. */
export function casesOf(rows: Row[], relations: string[]): Statement[][] | string {
  const cases: Statement[][] = Array.from({ length: lastSide(rows) + 1 }, () => []);
  for (const row of rows.filter((own) => !isBlank(own))) {
    if (row.kind === 'formula') {
      if (row.world === undefined) return `Say at which world ${row.formula.slice(0, 60)} holds.`;
      cases[row.side].push({ formula: row.formula, world: row.world });
    } else {
      const { from, to, relation = relations.length === 1 ? relations[0] : undefined } = row;
      if (from === undefined || to === undefined) return 'Give both worlds of the accessibility line.';
      if (relation === undefined) return 'Say which relation the accessibility line speaks of.';
      cases[row.side].push({ from, to, relation });
    }
  }
  return cases.filter((statements) => statements.length > 0);
}
