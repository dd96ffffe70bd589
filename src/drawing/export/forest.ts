import type { FigureLine, Statement, TreeFigure } from '../../views';
import { latexFormula, latexText } from './latex-text';

/** Indentation stops growing here, so that the lines of a deep tree stay short. */
const MOST_INDENT = 12;

function statement(says: Statement): string {
  if ('formula' in says) return `$${latexFormula(says.formula)},\\ w_{${says.world}}$`;
  const relation = says.relation ? `R_{${latexFormula(says.relation)}}` : 'R';
  return `$w_{${says.from}} \\mathrel{${relation}} w_{${says.to}}$`;
}

function reason({ reason: name, sources }: FigureLine): string {
  // In braces, a connective is set as a symbol, with no space for its operands.
  const rule = /^\w/.test(name)
    ? latexText(name)
    : `$${[...name].map((sign) => `{${latexFormula(sign).trim()}}`).join('')}$`;
  return sources.length > 0 ? `${rule} (${sources.join(', ')})` : rule;
}

function endRows({ end }: TreeFigure): string[] {
  if (!end) return [];
  if (end.kind === 'spare') return ['$\\vdots$'];
  if (end.kind === 'closed') return [`$\\times$ {\\footnotesize (${end.clash.join(', ')})}`];
  const notes = end.notes.map((note) => `\\footnotesize ${latexText(note).replace(/w(\d+)/g, '$w_{$1}$')}`);
  return ['$\\uparrow$ open', ...notes];
}

/** A node is a table in braces, so that forest does not read the brackets and commas of a formula as its own. */
function node(figure: TreeFigure, depth: number): string[] {
  const indent = '  '.repeat(Math.min(depth, MOST_INDENT));
  const rows = [
    ...figure.lines.map((line) => `${line.number}. & ${statement(line.says)} & \\footnotesize ${reason(line)}`),
    ...endRows(figure).map((row) => `\\multicolumn{3}{c}{${row}}`),
  ];
  return [
    `${indent}[{\\begin{tabular}[t]{@{}r@{\\ \\ }l@{\\quad}l@{}}`,
    ...rows.map((row) => `${indent}  ${row} \\\\`),
    `${indent}\\end{tabular}}`,
    ...figure.children.flatMap((child) => node(child, depth + 1)),
    `${indent}]`,
  ];
}

/** A document that pdfLaTeX compiles. Its `forest` environment can be pasted into another that loads the same packages. */
export const toForest = (figure: TreeFigure): string =>
  [
    '\\documentclass[border=6pt]{standalone}',
    '\\usepackage[T1]{fontenc}',
    '\\usepackage{amsmath, amssymb, forest}',
    '\\begin{document}',
    '\\begin{forest}',
    'for tree={parent anchor=south, child anchor=north, anchor=north, l sep=1.4em, s sep=1.5em, fit=band}',
    ...node(figure, 0),
    '\\end{forest}',
    '\\end{document}\n',
  ].join('\n');
