import type { FigureLine, Statement, TreeFigure, TreeStoryboard } from '../../views';
import { latexFormula, latexText, latexWords } from './latex-text';
import { rangesOf } from './overlays';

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
  const notes = end.notes.map((note) => `\\footnotesize ${latexWords(note)}`);
  return ['$\\uparrow$ open', ...notes];
}

type Shots = TreeStoryboard['shots'];

/** Lines that are still to come are hidden and not left out, so that they keep their room and nothing moves. */
const from = (overlay: number, text: string) => (overlay > 1 ? `\\visible<${overlay}->{${text}}` : text);

const overlayOfLine = (shots: Shots, number: number) => 1 + shots.findIndex(({ lines }) => lines >= number);

function lineRow(line: FigureLine, shots: Shots): string {
  const used = shots.flatMap(({ sources }, index) => (sources.includes(line.number) ? [index + 1] : []));
  const says =
    used.length > 0 ? `\\muused{${rangesOf(used, Infinity)}}{${statement(line.says)}}` : statement(line.says);
  const overlay = overlayOfLine(shots, line.number);
  return [`${line.number}.`, says, `\\footnotesize ${reason(line)}`].map((cell) => from(overlay, cell)).join(' & ');
}

/** A node is a table in braces, so that forest does not read the brackets and commas of a formula as its own. */
function node(figure: TreeFigure, shots: Shots, depth: number): string[] {
  const indent = '  '.repeat(Math.min(depth, MOST_INDENT));
  const ending = 1 + shots.findIndex(({ ended }) => ended.includes(figure.id)) || shots.length;
  const rows = [
    ...figure.lines.map((line) => lineRow(line, shots)),
    ...endRows(figure).map((row) => `\\multicolumn{3}{c}{${from(ending, row)}}`),
  ];
  const start = overlayOfLine(shots, figure.lines.at(0)?.number ?? 0);
  return [
    `${indent}[{\\begin{tabular}[t]{@{}r@{\\ \\ }l@{\\quad}l@{}}`,
    ...rows.map((row) => `${indent}  ${row} \\\\`),
    `${indent}\\end{tabular}}${start > 1 ? `, edge={mu during={1-${start - 1}}{draw=none}}` : ''}`,
    ...figure.children.flatMap((child) => node(child, shots, depth + 1)),
    `${indent}]`,
  ];
}

/** A `forest` environment. With shots, it needs Beamer and `FOREST_PREAMBLE`. */
export const forestOf = (figure: TreeFigure, shots: Shots = []): string[] => [
  '\\begin{forest}',
  `for tree={parent anchor=south, child anchor=north, anchor=north, l sep=1.4em, s sep=1.5em, fit=band${shots.length > 0 ? ', mu lines' : ''}}`,
  ...node(figure, shots, 0),
  '\\end{forest}',
];

export const FOREST_PREAMBLE = [
  '% A labelled tree needs these lines too. \\muused marks a line on the overlays whose step uses it.',
  '\\usepackage{forest}',
  '\\forestset{mu lines/.style={font=\\fontsize{10}{12}\\selectfont, inner sep=1.5pt, l sep=10pt, l=0pt, s sep=10pt}}',
  '\\providecommand{\\muused}[2]{{\\only<#1|handout:0>{\\color{muaccent}}#2}}',
];

/** A document that pdfLaTeX compiles. Its `forest` environment can be pasted into another that loads the same packages. */
export const toForest = (figure: TreeFigure): string =>
  [
    '\\documentclass[border=6pt]{standalone}',
    '\\usepackage[T1]{fontenc}',
    '\\usepackage{amsmath, amssymb, forest}',
    '\\begin{document}',
    ...forestOf(figure),
    '\\end{document}\n',
  ].join('\n');
