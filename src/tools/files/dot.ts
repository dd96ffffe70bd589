import { LOGICS } from '../../core/logics';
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
  async read(text, problem) {
    const graph = await dotGraphOf(text);
    const components = problem?.components ?? [];
    const hasWeights = components.some(({ logic }) => LOGICS[logic].models.weights);
    if (isExport(graph)) {
      const statements = statementsOfExport(text, graph, { hasWeights, isCombination: components.length > 1 });
      return { text: textOf(statements), notes: [] };
    }
    const { statements, note } = statementsOfDrawing(graph, hasWeights);
    return { text: textOf(statements), notes: [note] };
  },
};
