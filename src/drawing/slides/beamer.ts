import type { Script } from '../../views';
import { latexProse, latexText } from '../export/latex-text';
import { FONTS, PICTURE_PREAMBLE } from '../export/tikz/styles';
import { type Aspect, MOST_SCALE, type Page, SHARES, TITLE_HEIGHT } from './page';

const CLASS_OPTIONS: Record<Aspect, string> = { '16:9': 'aspectratio=169', '4:3': 'aspectratio=43' };

/** LaTeX does the last fitting, so that a frame also fits a deck with other margins, fonts or bars. */
const FRAME_PREAMBLE = String.raw`\usepackage{adjustbox}
% A style for some overlays. A handout shows the last overlay alone.
\tikzset{
  mu from/.code 2 args={\only<#1>{\pgfkeysalso{#2}}},
  mu during/.code 2 args={\only<#1|handout:0>{\pgfkeysalso{#2}}},
}
% The height that is left under a frame's title. Lower it if your theme has a taller one.
\providecommand{\muheight}{\textheight-3.7em}
\providecommand{\mutitle}[1]{\adjustbox{max width=0.92\textwidth}{#1}}
\providecommand{\mukey}[1]{{\scriptsize#1\par}\smallskip}
\providecommand{\muverdict}[1]{\mbox{\textbf{#1}}}
% A picture and a text, each fitted to a width and a height.
\ifdefined\mufigure\else
\newenvironment{mufigure}[2]
  {\begin{minipage}[c][\dimexpr#2\relax][c]{#1}\centering
   \adjustbox{scale=${MOST_SCALE}, max width=\linewidth, max totalheight=\dimexpr#2\relax}\bgroup\ignorespaces}
  {\unskip\egroup\end{minipage}}
\newenvironment{mutext}[2]
  {\begin{minipage}[c][\dimexpr#2\relax][t]{#1}
   \adjustbox{minipage=\linewidth, max totalheight=\dimexpr#2\relax}\bgroup\linespread{1}\footnotesize\raggedright}
  {\par\egroup\end{minipage}}
\fi`;

const indented = (lines: string[]) => lines.map((line) => `  ${line}`);

function textOf({ sentences, conclusion }: Script, { entries }: Page): string[] {
  const key = entries.map(({ latex, fitsLine }) => (fitsLine ? `\\mbox{${latex}}` : latex));
  const told = sentences.flatMap((sentence, index) => {
    const isLast = index === sentences.length - 1;
    const text = [latexProse(sentence), isLast && conclusion && `\\muverdict{${latexText(conclusion)}}`];
    const spec = isLast ? `${index + 1}-` : `${index + 1}|handout:0`;
    return text.some(Boolean) ? [`\\only<${spec}>{${text.filter(Boolean).join(' ')}}%`] : [];
  });
  return [...(key.length > 0 ? [`\\mukey{${key.join('\\qquad\n      ')}}%`] : []), ...told];
}

function frameOf(script: Script, page: Page, picture: string[]): string[] {
  const [figureSize, textSize, between] = page.isBeside
    ? [`{${SHARES.picture}\\linewidth}{\\muheight}`, `{${SHARES.text}\\linewidth}{\\muheight}`, '\\hfill']
    : [
        `{\\linewidth}{\\muheight-${page.textHeight}pt}`,
        `{\\linewidth}{${page.textHeight}pt}`,
        '\\par\\vskip-\\parskip\\smallskip',
      ];
  const text = textOf(script, page);
  return [
    `\\begin{frame}[t]{\\mutitle{${latexProse(page.title)}}}`,
    ...indented([
      `\\begin{mufigure}${figureSize}`,
      ...indented(picture),
      `\\end{mufigure}${between}`,
      ...(text.length > 0 ? [`\\begin{mutext}${textSize}`, ...indented(text), '\\end{mutext}'] : []),
    ]),
    '\\end{frame}',
  ];
}

/** A document with one frame. `extras` are further lines for its preamble. */
export const toBeamer = (script: Script, page: Page, picture: string[], extras: string[] = []): string =>
  [
    `\\documentclass[${CLASS_OPTIONS[page.aspect]}]{beamer}`,
    FONTS,
    '\\usefonttheme[onlymath]{serif}',
    '\\setbeamertemplate{navigation symbols}{}',
    '\\setbeamersize{text margin left=4mm, text margin right=4mm}',
    `\\newcommand{\\muheight}{\\textheight-${TITLE_HEIGHT}pt}`,
    '% To use the frame in another deck, copy from here to \\begin{document} into its preamble, once.',
    PICTURE_PREAMBLE,
    FRAME_PREAMBLE,
    ...extras,
    '\\begin{document}',
    ...frameOf(script, page, picture),
    '\\end{document}\n',
  ].join('\n');
