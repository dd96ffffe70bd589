import { printStatement, type Statement } from '../models/text/statements';
import { statementsOfDrawing } from './dot-drawing';
import { isExport, statementsOfExport } from './dot-export';
import { dotGraphOf } from './dot-graph';
import type { ModelFormat } from './format';
import { blanked } from './pieces';

const COMMENT = /\/\*[\s\S]*?(?:\*\/|$)|(?:\/\/|#)[^\n]*/g;
const OPENING = /^\s*(?:strict\s+)?(?:di)?graph\b\s*(?:(?:"[^"]*"|[\p{L}\p{N}_.]+)\s*)?\{/iu;

const textOf = (statements: Statement[]) => `${statements.map(printStatement).join('\n')}\n`;

export const DOT: ModelFormat = {
  kind: 'model',
  title: 'a graph in DOT',
  recognises: (text) => /graph/i.test(text) && OPENING.test(blanked(text, COMMENT)),
  async read(text, vocabulary) {
    const graph = await dotGraphOf(text);
    if (isExport(graph)) return { text: textOf(statementsOfExport(text, graph, vocabulary)), notes: [] };
    const { statements, note } = statementsOfDrawing(graph, vocabulary);
    return { text: textOf(statements), notes: [note] };
  },
};
