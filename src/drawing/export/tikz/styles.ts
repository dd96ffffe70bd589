import { LOOKS, lookIndexOf, TINT_OPACITY } from '../../partitions/looks';
import { POINTS_PER_PIXEL } from '../latex-width';
import { INK, NODE_COLOURS } from '../print-colours';

/** An agent's style, counted from 1. */
export const agentStyle = (agent: number): string => `mu agent ${lookIndexOf(agent) + 1}`;

const { sat, unsat, undecided, loop } = NODE_COLOURS;

const COLOURS = [
  ...Object.entries(INK),
  ...Object.entries({ sat, unsat, undecided, loop }).flatMap(([name, { stroke, fill }]) => [
    [name, stroke],
    [`${name}fill`, fill],
  ]),
  ...LOOKS.map(({ colour }, agent) => [`agent${agent + 1}`, colour]),
].map(([name, colour]) => `\\definecolor{mu${name}}{HTML}{${colour.slice(1).toUpperCase()}}`);

const AGENTS = LOOKS.map(({ dashes }, agent) => {
  const pattern = dashes.map((length, index) => `${index % 2 ? 'off' : 'on'} ${POINTS_PER_PIXEL * length}pt`);
  const line = pattern.length > 0 ? `, dash pattern=${pattern.join(' ')}` : '';
  return `  ${agentStyle(agent)}/.style={color=muagent${agent + 1}${line}},`;
});

const FROM_T1 = ['textquotedbl', 'quotedblbase', 'guilsinglleft', 'guilsinglright', 'DH', 'dh', 'TH', 'th'];

/** The same in every export, so that one copy serves all the pictures of a document. */
export const PICTURE_PREAMBLE = String.raw`\usepackage{amsmath, amssymb, tikz}
% Characters that LaTeX's default encoding lacks.
${FROM_T1.map((name) => `\\DeclareTextSymbolDefault{\\${name}}{T1}`).join('\n')}
${COLOURS.join('\n')}
% The marks on a formula: tracked, in a clash, expanded already, and the origin of the others. Then words and places.
\providecommand{\mufocus}[1]{\textcolor{mufocus}{\underline{#1}}}
\providecommand{\muclash}[1]{\textcolor{muunsat}{\boldmath#1}}
\providecommand{\mudone}[1]{\textcolor{mumuted}{#1\,$\checkmark$}}
\providecommand{\muorigin}[1]{\textcolor{mumuted}{#1}}
\providecommand{\muaside}[1]{\textcolor{mumuted}{#1}}
\providecommand{\muplace}[1]{\textcolor{mumuted}{$^{#1}$}}
% The rows of a world, to the right of its name.
\providecommand{\murows}[1]{\hspace{18pt}\begin{tabular}{@{}c@{}}#1\end{tabular}}
\tikzset{
  mu picture/.style={x=1pt, y=1pt, >=stealth, semithick, text=mutext, font=\linespread{1}\fontsize{10}{12.5}\selectfont},
  % Nodes. The size is a least width and height in points.
  mu node/.style={draw=muedge, fill=white, align=center, inner sep=1pt},
  mu size/.style 2 args={minimum width=#1pt, minimum height=#2pt},
  mu choice/.style={mu node, rounded corners=8pt},
  mu state/.style={mu node, rounded corners=1.5pt},
  mu world/.style={mu node, rounded corners=9.5pt},
  mu card/.style={mu node, rounded corners=5pt},
  mu group/.style={mu node, rounded corners=1.5pt},
  mu box/.style={mu group, dashed, mu badge/.style 2 args={}},
  mu words/.style={align=center, inner sep=1pt, font=\linespread{1}\fontsize{9}{11.5}\selectfont},
  mu fork/.style={mu node, mu words, rounded corners=7pt},
  mu note/.style={mu words},
  mu key/.style={mu words, align=left, anchor=west},
  mu loop/.style={draw=muloop, fill=muloopfill, dashed, rounded corners=8pt},
  mu opened/.style={mu card, dashed},
  mu sentence/.style={mu words, anchor=south, yshift=4pt},
  mu caption/.style={text=mumuted, inner sep=2pt, font=\fontsize{8.5}{10}\selectfont},
  mu number/.style={label={[mu caption, anchor=east, yshift=-2pt]north west:#1}},
  mu name/.style={label={[mu caption, anchor=west, xshift=2pt]west:#1}},
  % Statuses.
  mu badge/.style 2 args={label={[circle, fill=#1, text=white, anchor=center, inner sep=0pt, minimum size=10.5pt,
    font=\fontsize{8}{8}\selectfont]north east:#2}},
  mu unexpanded/.style={dashed, mu badge={muedge}{+}},
  mu undecided/.style={draw=muundecided, fill=muundecidedfill, mu badge={muundecided}{?}},
  mu sat/.style={draw=musat, fill=musatfill, mu badge={musat}{$\checkmark$}},
  mu unsat/.style={draw=muunsat, fill=muunsatfill, mu badge={muunsat}{$\times$}},
  mu active/.style={preaction={draw=muaccent!35, solid, line width=5pt}},
  % Edges.
  mu edge/.style={->, draw=muedge},
  mu tracked/.style={draw=mufocus},
  mu cache hit/.style={draw=muaccent, dashed},
  mu trial/.style={dotted},
  mu label/.style={mu words, text=mumuted, fill=white, fill opacity=0.85, text opacity=1, rounded corners=2pt},
  % The states that an agent cannot tell apart.
  mu class/.style={draw, thick, fill, fill opacity=${TINT_OPACITY}, even odd rule},
  mu class name/.style={fill=white, inner sep=1pt, rounded corners=2pt},
${AGENTS.join('\n')}
}`;

/** A document's own choice, so not for copying. Without Latin Modern, T1 has bitmap fonts in a small installation. */
export const FONTS = String.raw`\IfFileExists{lmodern.sty}{\usepackage[T1]{fontenc}\usepackage{lmodern}}{}`;
